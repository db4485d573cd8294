package dev.cyk.notation.antlr;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.tool.Grammar;

/**
 * The terminals of a grammar: ANTLR's token types from 1, and then one for {@code EOF}. Terminal 0
 * stands for a type that the grammar does not know, which nothing matches.
 */
final class TokenNames {
  /** From this many names on, a list is too long to read whole. */
  private static final int MANY = 12;

  private static final int FEW = 4;

  private final Vocabulary vocabulary;
  private final int lastType;

  TokenNames(Grammar grammar) {
    vocabulary = grammar.getVocabulary();
    lastType = grammar.getMaxTokenType();
  }

  int lastType() {
    return lastType;
  }

  int endOfInput() {
    return lastType + 1;
  }

  /** The name of a type, or its literal if it has none. */
  String symbol(int type) {
    return Objects.requireNonNullElse(vocabulary.getSymbolicName(type), name(type));
  }

  /** What a wildcard matches. */
  IntSet all() {
    return lastType == 0 ? IntSet.EMPTY : IntSet.range(1, lastType);
  }

  /** Literals and names, each sorted; {@code EOF} comes last. */
  List<String> describe(IntSet terminals) {
    IntSet types = terminals.minus(IntSet.of(endOfInput()));
    IntSet missing = all().minus(types);
    List<String> names = new ArrayList<>();
    if (types.size() < MANY || missing.size() > FEW) {
      names.addAll(sorted(types));
    } else if (missing.isEmpty()) {
      names.add("any token");
    } else {
      names.add("any token but " + Visible.list(sorted(missing), "and"));
    }
    if (terminals.contains(endOfInput())) {
      names.add("EOF");
    }
    return names;
  }

  private List<String> sorted(IntSet types) {
    List<String> names = new ArrayList<>(types.stream().mapToObj(this::name).sorted().toList());
    if (names.size() >= MANY) {
      // A message cuts a long list short, and ID says more than the first of 900 keywords.
      names.sort(Comparator.comparing(name -> name.startsWith("'")));
    }
    return names;
  }

  private String name(int type) {
    return type == 0 ? "a token of no known type" : Visible.text(vocabulary.getDisplayName(type));
  }
}
