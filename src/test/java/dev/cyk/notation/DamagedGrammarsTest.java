package dev.cyk.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.abnf.AbnfNotation;
import dev.cyk.notation.bnf.BnfNotation;
import dev.cyk.notation.ebnf.EbnfNotation;
import dev.cyk.notation.textbook.TextbookNotation;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Source;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the text, a reader gives rules whose spans are sound, or a diagnostic with a place. */
class DamagedGrammarsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 3_000);
  private static final String[] SCRAPS =
      ("' \" ` \\ | / ( ) [ ] { } < > * + ? - , ; . ... # % ::= = -> (* *) /* */ !! ^ _ 0 9 #x %x S a"
              + " ε “ – 😀 \n \n\n \t <a> @pass --p [0.5] \\u{ _{")
          .split(" ", -1);

  static Stream<Arguments> grammars() {
    return Stream.of(
        Arguments.of(new TextbookNotation(), "S_0 → aS'b / AB\nS' -> ε # no more\nA1 → (A)"),
        Arguments.of(new TextbookNotation(), "%start E\nE -> E + 'x' [0.5]\n | <a> \\\n ( E )"),
        Arguments.of(new AbnfNotation(), "a = 1*2(b / %x41-5A) ; c\n [\"d\"] <e>\nb =/ %s\"f\" SP"),
        Arguments.of(new BnfNotation(), "T\n<a> ::= [ x { , <a> }... ] | ;\n<b> ::= !! c d"),
        Arguments.of(new BnfNotation(), "<a> ::= \"x\" (<a> | [0-9])+ ; c\n<b> ::= 'a'..'z';"),
        Arguments.of(new EbnfNotation(), "[1] a ::= [^a-z#x20] - 'b'* [b]\n@terminals\nb ::= a{2}"),
        Arguments.of(
            new EbnfNotation(), "A = 3 * b c, {\"\\\"\"}- (* d *) .\nb c = ? e ? | [A] ."));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("grammars")
  void randomEditsNeverCrashAReader(WrittenNotation notation, String grammar) {
    Random random = new Random(grammar.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder edited = new StringBuilder(grammar);
      for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
        int at = random.nextInt(edited.length() + 1);
        int end = Math.min(edited.length(), at + random.nextInt(random.nextInt(12) + 1));
        edited.replace(
            at, end, random.nextInt(4) == 0 ? " " : SCRAPS[random.nextInt(SCRAPS.length)]);
      }
      String text = edited.toString();
      assertThatCode(() -> check(notation, text)).as(text).doesNotThrowAnyException();
    }
  }

  private static void check(WrittenNotation notation, String text) {
    assertThat(notation.resemblance(Source.of("g", text))).isBetween(0, 100);
    Reading reading = Reading.of(notation, text);
    for (Diagnostic diagnostic : reading.diagnostics()) {
      assertThat(diagnostic.span().text()).isSubstringOf(text);
    }
    for (Rule rule : reading.written().grammar().rules()) {
      assertThat(rule.name()).isNotBlank();
      for (Expr alternative : rule.alternatives()) {
        alternative.walk(DamagedGrammarsTest::checkHoldsItsChildren);
      }
    }
  }

  private static void checkHoldsItsChildren(Expr parent) {
    for (Expr child : parent.children()) {
      assertThat(child.span().start()).isBetween(parent.span().start(), child.span().end());
      assertThat(child.span().end()).isLessThanOrEqualTo(parent.span().end());
    }
  }
}
