package dev.cyk.goal.lint;

import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.StrongComponents;
import dev.cyk.lexing.Language;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.normalform.cnf.ChomskyForm;
import dev.cyk.normalform.cnf.ChomskyForm.Violation;
import dev.cyk.normalform.cnf.CnfConversion;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is true of the language of one start rule. Outside characters mode, a sentence is a sequence
 * of tokens.
 *
 * @param shortest a shortest sentence, or null if the language is empty
 * @param notInCnf why the grammar is not in Chomsky normal form, or null if it is
 */
record LanguageFacts(
    String start, boolean finite, @Nullable Sentence shortest, @Nullable Violation notInCnf) {
  private static final int MOST_SHOWN = 60;

  /**
   * A sentence, which may be far too long to write down.
   *
   * @param beginning its first terminals, each as a set to pick from
   */
  record Sentence(BigInteger length, List<IntSet> beginning) {}

  public static LanguageFacts of(Language language, String start) {
    BinaryGrammar binary = new BinaryGrammar(CnfConversion.plain(language, start), -1);
    return new LanguageFacts(
        start, isFinite(binary), shortest(binary), ChomskyForm.check(language, start));
  }

  public boolean isEmpty() {
    return shortest == null;
  }

  /**
   * It is infinite exactly if a useful symbol derives itself beside something that is not empty.
   */
  private static boolean isFinite(BinaryGrammar binary) {
    int[][] parts = new int[binary.symbolCount()][];
    Arrays.setAll(
        parts,
        head ->
            Arrays.stream(binary.byHead().get(head))
                .flatMapToInt(production -> IntStream.of(production.left(), production.right()))
                .filter(symbol -> symbol != Production.NONE)
                .toArray());
    StrongComponents groups = new StrongComponents(parts);
    BitSet holdsText = new BitSet();
    for (int group = 0; group < groups.count(); group++) {
      for (int symbol : groups.members(group)) {
        if (binary.isTerminal(symbol)
            || Arrays.stream(parts[symbol]).map(groups::of).anyMatch(holdsText::get)) {
          holdsText.set(group);
        }
      }
    }
    for (int head : binary.usefulFrom(0).stream().toArray()) {
      for (Production production : binary.byHead().get(head)) {
        if (production.isBinary()) {
          int left = groups.of(production.left());
          int right = groups.of(production.right());
          if ((left == groups.of(head) && holdsText.get(right))
              || (right == groups.of(head) && holdsText.get(left))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static @Nullable Sentence shortest(BinaryGrammar binary) {
    if (!binary.productive().contains(0)) {
      return null;
    }
    ShortestDerivations shortest = new ShortestDerivations(binary);
    return new Sentence(shortest.length(0), shortest.beginning(0, MOST_SHOWN));
  }
}
