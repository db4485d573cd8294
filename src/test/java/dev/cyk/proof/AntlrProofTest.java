package dev.cyk.proof;

import static dev.cyk.proof.Versions.combined;
import static dev.cyk.proof.Versions.prove;
import static dev.cyk.proof.Versions.split;
import static dev.cyk.proof.Versions.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntlrProofTest {
  private static final Settings INTERPRETED = Settings.NONE.with("interpretLexer", "true");

  private static Proof proof(String earlier, String current) {
    return prove(combined(earlier, INTERPRETED), combined(current, INTERPRETED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          s: A B; A: 'a'; B: 'b'; => s: X 'b'; B: 'b'; X: [a]; => parser
          s: K; K: I F; fragment I: [iI]; fragment F: [fF]; => options { caseInsensitive = true; } s: K; K: 'if'; => parser
          s: A+; A: 'a'; W: ' ' -> skip; => s: A+; A: 'a'; W: ' ' -> channel(HIDDEN); => parser
          s: T; T: '<' .*? '>'; => s: T; T: '<' ~'>'* '>'; => parser
          s: T T; T: '<' .*? '>'; => s: T T; T: '<' .* '>'; => nothing
          s: T; T: '(' (T | 'a')* ')'; => s: (T); T: ('(') (T | 'a')* ')'; => parser
          s: A; A: 'a'; N: '#' -> skip; => s: A; A: 'a'; N: '#'; => narrower
          s: K I; K: 'if'; I: [a-z]+; W: ' ' -> skip; => s: K I; I: [a-z]+; K: 'if'; W: ' ' -> skip; => narrower
          s: A B; A: 'a'; B: 'b'; => s: B A; B: 'a'; A: 'b'; => language
          s: B; B: 't' | 'f'; => s: T | F; T: 't'; F: 'f'; => language
          s: A; A: 'a'; U: '+'; => s: A; A: 'a'; => trees
          s: .; A: 'a'; U: '+'; => s: .; A: 'a'; => narrower
          s: ~A; A: 'a'; B: 'b'; => s: ~A; A: 'a'; B: 'b'; C: 'c'; => wider
          s: ~A; A: 'a'; B: 'b'; => s: B; A: 'a'; B: 'b'; => language
          s: I+; I: [a-z]+; => s: (I | 'if' '!')+; I: [a-z]+; => nothing
          s: I+; I: [a-z]+; => s: (I | 'if' '!'?)+; I: [a-z]+; => wider
          s: I ('+' | '=') I; I: [a-z]; => s: I ('+' | '=' | '+=') I; I: [a-z]; => wider
          s: I ('+' | '=')+ I; I: [a-z]; => s: I ('+' | '=')+ I | '+='; I: [a-z]; => nothing
          s: A+; A: 'a'; W: ' '+ -> skip; => s: A+; A: 'a'; W: [ _]+ -> skip; => wider
          s: C+; C: '#' 'a'* '!'?; => s: C+; C: '#' 'a'* ('!' | EOF); => narrower
          s: A | B; A: 'a'; B: 'a' EOF; => s: A; A: 'a'; B: 'a' EOF; => narrower
          s: A EOF; A: 'a'; => s: A; A: 'a'; => language
          s: A* A*; A: 'a'; => s: A*? A*; A: 'a'; => language
          e: e '^' e | 'a'; => e: <assoc=right> e '^' e | 'a'; => language
          e: e '^' e | 'a'; => e: e '^' (e) | 'a'; => language
          e: e '*' e | e '+' e | 'a'; => e: e '+' e | e '*' e | 'a'; => language
          e: e '*' e | 'a'; => x: x '*' x | 'a'; => parser
          s: 'a' #X | 'b' #Y; => s: 'a' #Y | 'b' #X; => language
          e: e 'a' #X | 'b' #Y; => e: e 'a' #Y | 'b' #X; => language
          s: x='a' y='b'; => s: y='a' x='b'; => parser
          s: 'a' s?; => s: 'a' s?; t: s 'a'; => language
          s: 'a' {one();}; => s: 'a' {two();}; => trees
          s: {p()}? x; x: 'a' | 'b'; => s: {p()}? ('a' | 'b'); => language
          s: {p()}? 'a'; => s: {q()}? 'a'; => nothing
          s: {p()}? 'a' | 'b'; => s: 'a' | {p()}? 'b'; => nothing
          @parser::members { int n = 1; } s: {n > 0}? 'a'; => @parser::members { int n = 0; } s: {n > 0}? 'a'; => nothing
          s: A B; A: 'a' {x();}; B: 'b'+; => s: t; t: A B; A: 'a' {x();}; B: 'b' 'b'*; => language
          s: {p()}? 'a'; W: ' ' -> skip; => s: {p()}? 'a'; W: ' ' -> channel(HIDDEN); => nothing
          s: A; A: 'a' {x();}; => s: A; A: 'a' {y();}; => nothing
          s: A; A: 'a' {p()}? 'b'; => s: A; A: 'a' 'b' {p()}?; => nothing
          s: A; A: 'a' {x();}; W: ' ' -> skip; => s: A; A: 'a' {x();}; W: ' ' -> channel(HIDDEN); => nothing
          s: A; A: 'a' {setType(B);}; B: 'b'; => s: A | B; A: 'a' {setType(B);}; B: 'b'; => wider
          tokens { X } s: A; A: 'a' {x();}; => tokens { X } s: A | X; A: 'a' {x();}; => wider
          s: B | A; A: 'a' {x();}; B: 'a'; => s: B | A; A: 'a' {x();}; B: 'a' EOF?; => nothing
          @lexer::members { int n; } s: A; A: 'a'; => @lexer::members { int m; } s: A; A: 'a'; => nothing
          """)
  void provesWhatHolds(String earlier, String current, String expected) {
    Proof proof = proof(earlier, current);

    assertThat(verdict(proof)).isEqualTo(expected);
    assertThat(proof.lines()).noneMatch(line -> line.contains("checker"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          O: '<' -> pushMode(N); mode M; X: 'x'; mode N; T: 'a'+; C: '>' -> popMode; => parser
          O: '<' -> mode(M); mode M; T: 'a'+; C: '>' -> popMode; => nothing
          O: '<' -> pushMode(M); mode M; T: 'a'+; C: '>'; => nothing
          O: '<' -> pushMode(M); mode M; T: 'a'+; C: '>' -> popMode; W: ' ' -> skip; => wider
          O: '<' -> pushMode(M); mode M; T: 'a'+; C: '>' -> popMode; U: 'b' -> type(T); => wider
          O: '<' -> pushMode(9); mode M; T: 'a'+; C: '>' -> popMode; => nothing
          """)
  void followsModes(String lexer, String expected) {
    String parser = "s: (O T C)+;";
    Acceptor earlier = split(parser, "O: '<' -> pushMode(M); mode M; T: 'a'+; C: '>' -> popMode;");

    assertThat(verdict(prove(earlier, split(parser, lexer)))).isEqualTo(expected);
  }

  @Test
  void aChannelThatOutlastsItsMatchIsNoProof() {
    Acceptor plain = split("s: A;", "A: 'a'; P: '#' -> more;");
    Acceptor hiding = split("s: A;", "A: 'a'; P: '#' -> channel(HIDDEN), more;");

    assertThat(verdict(prove(plain, hiding))).isEqualTo("nothing");
  }

  @Test
  void heedsTheCaseOfTheInput() {
    String earlier = "s: A; A: [a-zA-Z]+;";
    String current = "s: A; A: [A-Z]+;";
    Settings upper = Settings.NONE.with("inputCase", "upper");

    assertThat(verdict(prove(combined(earlier, upper), combined(current, upper))))
        .isEqualTo("parser");
    assertThat(verdict(proof(earlier, current))).isEqualTo("narrower");
  }

  @Test
  void aFalsePredicateDerivesNothing() {
    Settings never = Settings.NONE.with("falsePredicates", "no");

    Proof proof =
        prove(
            combined("s: 'a' | 'b' {no}? | C; C: 'c' | 'd' {no}?;", never),
            combined("s: 'a' | 'b' 'b' {no}? | C; C: 'c';", never));

    assertThat(verdict(proof)).isEqualTo("language");
  }

  @Test
  void takingAWiderTokenInPlaceOfALiteralIsNotHarmless() {
    assertThat(proof("s: 'a';", "s: A; A: 'a' | 'b';").harmless()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, A", "false, \\u0061"})
  void swappingLiteralsThatMatchTheSameTextIsNotHarmless(boolean anyCase, String twin) {
    String rules = "options { caseInsensitive = %s; } s: t | u; t: '%s' | '%s'; u: 'a' 'x';";
    Acceptor earlier = combined(rules.formatted(anyCase, "a", twin), Settings.NONE);
    Acceptor current = combined(rules.formatted(anyCase, twin, "a"), Settings.NONE);

    assertThat(earlier.accepts("ax", Limits.DEFAULT.budget())).isTrue();
    assertThat(current.accepts("ax", Limits.DEFAULT.budget())).isFalse();
    assertThat(prove(earlier, current).harmless()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"u: s A;, parser", "u: A s;, language"})
  void aRuleThatTheStartDoesNotReachCountsForTrees(String unreached, String expected) {
    String rules = "s: A+; %s A: 'a';";

    assertThat(verdict(proof(rules.formatted("u: s A;"), rules.formatted(unreached))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skip", "type(B)"})
  void aRespeltTokenWithAnotherCommandIsNotHarmless(String command) {
    Proof proof =
        proof("s: A B; A: 'a'+; B: 'b';", "s: A B; A: 'a' 'a'* -> " + command + "; B: 'b';");

    assertThat(proof.harmless()).isEmpty();
  }

  @Test
  void aRenamedTokenLeavesARegroupedRuleHarmless() {
    Proof proof =
        proof(
            "s: t C; t: A B | A; A: 'a'; B: 'b'; C: 'c';",
            "s: t C+; t: X B?; X: 'a'; B: 'b'; C: 'c';");

    assertThat(proof.harmless()).contains("t").doesNotContain("s");
  }

  @Test
  void aDeadBranchIsNotHarmlessIfItMakesAToken() {
    Settings never = Settings.NONE.with("falsePredicates", "no");

    Proof proof =
        prove(
            combined("s: I | {no}? I; I: [a-z]+;", never),
            combined("s: I | {no}? 'if'; I: [a-z]+;", never));

    assertThat(verdict(proof)).isEqualTo("narrower");
    assertThat(proof.harmless()).isEmpty();
  }

  @Test
  void aRespeltRuleForNamesIsNotFollowedThroughEveryKeyword() {
    String keywords =
        IntStream.range(0, 300)
            .mapToObj(i -> "K%d: 'k%dword';".formatted(i, i))
            .collect(Collectors.joining());
    Acceptor earlier = combined("s: .; " + keywords + "I: [a-z0-9]+;", Settings.NONE);
    Acceptor current = combined("s: .; " + keywords + "I: [a-z0-9] [a-z0-9]*;", Settings.NONE);
    Limits few = Limits.of(Settings.NONE.with("maxSteps", "20000"));

    assertThat(verdict(Prover.prove(earlier, current, name -> name, few))).isEqualTo("parser");
  }

  @Test
  void aLexerThatDiffersGivesASentence() {
    String rules = "s: 'let' T ';'; W: ' ' -> skip; T: '<' %s '>';";
    Acceptor earlier = combined(rules.formatted("[a-z]*"), Settings.NONE);
    Acceptor current = combined(rules.formatted("([a-z]* | 'x42y')"), Settings.NONE);

    assertThat(prove(earlier, current).leads())
        .contains("let <x42y> ;")
        .noneMatch(text -> earlier.accepts(text, Limits.DEFAULT.budget()));
  }

  @Test
  void namesHarmlessLexerRulesBesideAnotherEdit() {
    Proof proof =
        proof(
            "s: N I J; N: [0-9]+; I: [a-m]+; J: [n-z]; K: 'k';",
            "s: N I J; N: D+; fragment D: [0-9]; K: ('k'); I: [a-m] [a-m]*; J: [n-y];");

    assertThat(proof.harmless()).containsExactly("N", "D");
  }

  @Test
  void saysWhatItAssumesOfCode() {
    assertThat(proof("s: A; A: 'a' {x();};", "t: A; A: 'a' {x();};").lines())
        .containsExactly(
            "Proved: the same language, the same trees and the same generated parser.",
            "The proof: renamed s to t; every other rule that t reaches is unchanged; the lexers give the"
                + " same tokens; the lexer's code is unchanged, and so are the classes that it"
                + " calls, by assumption.");
  }
}
