package dev.cyk.goal.lint;

import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.normalform.cnf.ChomskyForm;
import dev.cyk.output.Console;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Visible;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/** What {@code lint} prints for one suite: the findings, then the facts. */
final class LintLog {
  private static final int MOST_IN_FULL = 20;

  /** The members of a class that make the most readable example, the best first. */
  private static final List<IntSet> READABLE =
      List.of(
          IntSet.range('a', 'z'),
          IntSet.range('0', '9'),
          IntSet.range('A', 'Z'),
          IntSet.range('!', '~'),
          IntSet.of(' '));

  private LintLog() {}

  public static void print(SuiteLint lint, Console console) {
    for (int rank = 0; rank < lint.findings().size(); rank++) {
      Diagnostic finding = lint.findings().get(rank);
      if (rank < MOST_IN_FULL) {
        console.report(finding);
      } else if (finding.severity() == Diagnostic.Severity.NOTE) {
        console.info(finding.toString());
      } else {
        console.warn(finding.toString());
      }
    }
    for (LanguageFacts facts : lint.facts()) {
      print(facts, lint.language().startingAt(facts.start()).lexer(), console);
    }
    console.info(lint.warnings() == 0 ? "no warnings" : Visible.count(lint.warnings(), "warning"));
  }

  private static void print(LanguageFacts facts, Lexer lexer, Console console) {
    boolean characters = lexer.readsCharacters();
    LanguageFacts.Sentence shortest = facts.shortest();
    String finite = characters ? "finite" : "finite, counted in tokens";
    console.info(
        "the language of "
            + facts.start()
            + " is "
            + (shortest == null ? "empty" : facts.finite() ? finite : "infinite"));
    if (shortest != null) {
      console.info("  shortest sentence: " + sentence(shortest, lexer));
    }
    ChomskyForm.Violation violation = facts.notInCnf();
    console.info(
        "  Chomsky normal form: " + (violation == null ? "yes" : "no; " + reason(violation)));
  }

  private static String reason(ChomskyForm.Violation violation) {
    return "at "
        + violation.alternative().span().fileAndLine()
        + ", "
        + violation.rule().name()
        + " -> "
        + Visible.shortened(ExprPrinter.print(violation.alternative()), 40).replace("ε", "''")
        + " "
        + violation.reason();
  }

  private static String sentence(LanguageFacts.Sentence sentence, Lexer lexer) {
    BigInteger length = sentence.length();
    if (length.signum() == 0) {
      return "the empty string";
    }
    boolean characters = lexer.readsCharacters();
    StringJoiner text = new StringJoiner(characters ? "" : " ");
    for (IntSet terminals : sentence.beginning()) {
      text.add(characters ? readable(terminals) : token(terminals, lexer));
    }
    boolean whole = length.equals(BigInteger.valueOf(sentence.beginning().size()));
    return (characters ? Visible.quoted(text.toString()) : text.toString())
        + (whole ? " (" : " ... (")
        + length
        + (characters ? " character" : " token")
        + (length.equals(BigInteger.ONE) ? ")" : "s)");
  }

  private static String token(IntSet terminals, Lexer lexer) {
    return lexer.describe(IntSet.of(terminals.first(0))).get(0);
  }

  private static String readable(IntSet set) {
    IntSet best =
        READABLE.stream()
            .map(set::intersection)
            .filter(part -> !part.isEmpty())
            .findFirst()
            .orElse(set);
    return Character.toString(best.first(0));
  }
}
