package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserLoweringTest {
  private static final String TOKENS = "\nA : 'a' ; B : 'b' ; C : [c-z] ;";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          s : A 'b' EOF ;                                  => A 'b' EOF
          s : A | B | ;                                    => A | B | ε
          s : A? B*? (A B)+ (A | B)?? ;                    => A? B* (A B)+ (A | B)?
          s : x=A y+=(A | B) z=t # one | B # two ; t : C ; => A (A | B) t | B
          s : ~A ~(A | 'b') . ;                            => ~A ~(A | 'b') .
          s : {go();} A { ok() }?<fail='no'> B {done();} ; => A {ok()}? B
          s : t[1] ; t[int n] returns [int v] : C ;        => t
          s @init {a();} : (options {} : A) ; finally {}   => A
          s : <assoc=right> s A s | l=s B | C ;            => s A s | s B | C
          """)
  void lowersRulesAsWritten(String rules, String printed) {
    Rule first = Project.combined(rules + TOKENS).read().grammar().rules().get(0);
    assertThat(ExprPrinter.print(first.body())).isEqualTo(printed);
  }

  @Test
  void marksDirectLeftRecursionAsOperators() {
    Grammar grammar = Project.combined("s : e ; e : e A e | C ;" + TOKENS).read().grammar();
    assertThat(grammar.rules())
        .extracting(Rule::kind)
        .containsExactly(Rule.Kind.PLAIN, Rule.Kind.OPERATORS);
  }

  @Test
  void setsAndWildcardsNeverHoldTheEndOfInput() {
    Language language = Project.combined("s : . ~A EOF 'b' ;" + TOKENS).read();
    assertThat(language.grammar().rules().get(0).body().children())
        .map(item -> String.join(" ", language.lexer().describe(((Expr.Token) item).terminals())))
        .containsExactly("'a' 'b' C", "'b' C", "EOF", "'b'");
  }

  @Test
  void shortensAListOfNearlyAllTokens() {
    String letters =
        "abcdefghijklmno"
            .chars()
            .mapToObj(c -> "'" + (char) c + "'")
            .collect(Collectors.joining(" "));
    Language language = Project.combined("s : . ~('a' | 'b') ; t : " + letters + " ;").read();
    assertThat(language.grammar().rules().get(0).body().children())
        .flatMap(item -> language.lexer().describe(((Expr.Token) item).terminals()))
        .containsExactly("any token", "any token but 'a' and 'b'");
  }

  @Test
  void namesLeadALongListOfKeywords() {
    String letters =
        "abcdefghijklmnopqrst"
            .chars()
            .mapToObj(c -> "'" + (char) c + "'")
            .collect(Collectors.joining(" "));
    Language language =
        Project.combined("s : ~('a' | 'b' | 'c' | 'd' | 'e') ; t : " + letters + " ; ID : [u-z]+ ;")
            .read();
    Expr.Token rest = (Expr.Token) language.grammar().rules().get(0).body();
    assertThat(language.lexer().describe(rest.terminals())).startsWith("ID", "'f'", "'g'");
  }

  @Test
  void everyPartHasItsPlaceInItsOwnFile() {
    Language language =
        Project.combined("import U;\ns : /* 😀 */ e ;" + TOKENS)
            .file("U.g4", "parser grammar U;\ne\n  :\n  | e x=(A | 'b')+ e\n  | ~C {p}?\n  ;")
            .read();
    List<String> places = new ArrayList<>();
    for (Rule rule : language.grammar().rules()) {
      places.add(rule.span() + " rule " + rule.span().text());
      rule.alternatives()
          .forEach(alt -> alt.walk(e -> places.add(e.span() + " " + e.span().text())));
    }
    assertThat(places)
        .containsExactly(
            "T.g4:3:1 rule s",
            "T.g4:3:13 e",
            "U.g4:2:1 rule e",
            "U.g4:3:4 ",
            "U.g4:4:5 e x=(A | 'b')+ e",
            "U.g4:4:5 e",
            "U.g4:4:7 x=(A | 'b')+",
            "U.g4:4:9 (A | 'b')",
            "U.g4:4:10 A",
            "U.g4:4:14 'b'",
            "U.g4:4:20 e",
            "U.g4:5:5 ~C {p}?",
            "U.g4:5:5 ~C",
            "U.g4:5:8 {p}?");
  }

  @Test
  void saysOnceThatPredicatesCountAsTrue() {
    assertThat(Project.combined("s : {a}? A | {b}? B ;" + TOKENS).messages())
        .isEqualTo(
            "NOTE T.g4:2:5: 2 parser predicates count as true,"
                + " so input that only a predicate would refuse is accepted\n"
                + "  set <parser>generated</parser> to run them, or <falsePredicates> for those that are always false\n");
  }

  @Test
  void readsAGrammarWrittenForAnotherTarget() {
    assertThat(
            Project.combined("options { language = Python3; } s : s A | B ;" + TOKENS).messages())
        .isEmpty();
  }
}
