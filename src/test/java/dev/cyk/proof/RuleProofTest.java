package dev.cyk.proof;

import static dev.cyk.proof.Versions.prove;
import static dev.cyk.proof.Versions.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.lexing.TokenOptions;
import dev.cyk.search.Acceptors;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs of grammars in the written notations. A semicolon separates rules. */
class RuleProofTest {
  private static Acceptor sketch(String rules) {
    return Acceptors.sketch(rules.replace("; ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          s = x 'c'; x = '(' x ')' | 'a' ~ s = y 'c'; y = '(' y ')' | 'a' ~ trees
          s = 'a' ('b' 'c') ~ s = ('a' 'b') 'c' ~ trees
          s = 'ab'+ 'cd' ~ s = 'ab'+ 'cd' ~ trees
          s = 'ab' | 'cd' ~ s = 'cd' | 'ab' ~ language
          s = 'a'+ | 'a'* ~ s = 'a'* | 'a'+ ~ language
          s = 'a'? | 'a'* ~ s = 'a'* | 'a'? ~ language
          s = ('a' | 'b')* ~ s = ('b' | 'a')* ~ language
          s = x y; x = 'a'; y = 'b' ~ s = y x; y = 'a'; x = 'b' ~ language
          s = 'a' | 'b' 'c' ~ s = 'b' 'c' | 'a' ~ language
          s = x; x = '(' x ')' | 'a' ~ s = y; y = 'a' | '(' y ')' ~ language
          s = '(' s ')' | 'a' ~ s = '(' ('(' s ')' | 'a') ')' | 'a' ~ language
          s = t | s '+' t; t = 'a' | '(' s ')' ~ s = t ('+' t)*; t = 'a' | '(' s ')' ~ language
          s = t | s '+' t; t = 'a' | '(' s ')' ~ s = t | t '+' s; t = 'a' | '(' s ')' ~ language
          s = s '+' s | s '*' s | '-' s | '(' s ')' | 'a' ~ s = p ('+' p)*; p = f ('*' f)*; f = '-' f | '(' s ')' | 'a' ~ language
          s = x 'a' | 'c'; x = s 'b' | 'd' ~ s = ('c' | 'da') 'ba'* ~ language
          s = x | y; x = 'a' | '(' s ')'; y = 'b' ~ s = x | y; x = 'a'; y = 'b' | '(' s ')' ~ language
          s = x 'b' | '(' s ')'; x = 'a'? ~ s = x? 'b' | '(' s ')'; x = 'a' ~ language
          s = x 'p' | x 'q'; x = 'a' s? ~ s = x 'p' | 'a' s? 'q'; x = 'a' s? ~ language
          s = x y; x = 'a'*; y = 'a'* 'b' ~ s = x 'b'; x = 'a'* ~ language
          s = ('a' 'b')* 'a' ~ s = 'a' ('b' 'a')* ~ language
          s = [a-z]+ - 'if' ~ s = [a-hj-z] [a-z]* | 'i' ([a-eg-z] [a-z]* | 'f' [a-z]+)? ~ language
          s = x - 'b'; x = [ab]+; y = [ab]+ ~ s = y - 'b'; x = [ab]+; y = [ab]+ ~ language
          s = 'a' EOF ~ s = 'a' ~ language
          s = 'a' EOF 'b'? ~ s = 'a' 'b'? ~ nothing
          s = 'a' | '(' s ')' ~ s = 'a' | 'b' | '(' s ')' ~ wider
          s = 'a'* ~ s = 'a'+ ~ narrower
          s = 'a' s 'b' | () ~ s = 'a'* 'b'* ~ wider
          s = 'a' s 'b' | () ~ s = 'b' s 'a' | () ~ nothing
          s = 'a' x | 'b' x ~ s = [ab] x ~ language
          s = 'a' x? ~ s = 'a' ~ narrower
          s = 'a' ~ s = s ~ narrower
          s = x; x = 'a' ~ s = x; x = s ~ narrower
          s = x{1,1000000} 'b'; x = 'a' ~ s = y{1,1000000} 'b'; y = 'a' ~ trees
          s = N (',' N)*; N := [0-9]+ ~ s = N | s ',' N; N := D D*; D := [0-9] ~ language
          s = N ',' N; N := [0-9]+ ~ s = M ',' M; M := [0-9] [0-9]* ~ trees
          s = N ',' N; N := [0-9]+ ~ s = N ',' N; N := [0-9]* ~ wider
          s = W+; W := [a-z]+ ~ s = (W | 'if' '!')+; W := [a-z]+ ~ wider
          s = 'a' 'b' N; N := [0-9] ~ s = 'ab' N; N := [0-9] ~ nothing
          s = 'a' N; N := [0-9] ~ s = 'a' [0-9] ~ nothing
          """)
  void provesWhatHolds(String earlier, String current, String expected) {
    Proof proof = prove(sketch(earlier), sketch(current));

    assertThat(verdict(proof)).isEqualTo(expected);
    assertThat(proof.lines()).noneMatch(line -> line.contains("checker"));
  }

  @Test
  void saysWhatAProofRestsOn() {
    Proof proof =
        prove(
            sketch("s = item* end; item = '(' item ')' | 'a'; end = '.' '.'"),
            sketch("s = part* '.' '.'; part = group | 'a'; group = '(' part ')'"));

    assertThat(proof.lines())
        .containsExactly(
            "Proved: the same language. Trees and generated parsers may still differ.",
            "The proof: renamed item to part; inlined end; extracted group; regrouped s and part;"
                + " every other rule that s reaches is unchanged.");
  }

  @Test
  void namesTheHarmlessOfTwoEdits() {
    Proof proof =
        prove(
            sketch("s = list '.'; list = item | item ',' list; item = 'a' | '(' list ')'"),
            sketch("s = list '.'; list = item more*; more = ',' item; item = [ab] | '(' list ')'"));

    assertThat(proof.lines())
        .containsExactly(
            "Proved: nothing is lost. Every text that the baseline accepts is still accepted.",
            "Proved to change no verdict: the edit of list and more.");
  }

  @Test
  void anEditThatLeansOnAnotherIsNotHarmless() {
    Proof proof = prove(sketch("s = x | 'b'; x = 'a'"), sketch("s = x; x = 'a' | 'b' | 'c'"));

    assertThat(proof.harmless()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          ID - 'nil' ~ ID - ('nil' | 'top')
          ID - 'nil' ~ ID
          ID ID - ('nil' ID) ~ ID ID - ('top' ID)
          [0-5] ~ [0-6]
          ID ~ ID | 'top' 'x'{0,0}
          """)
  void aRuleThatMakesOtherTokensIsNotHarmless(String before, String after) {
    String rules = "s = 'let' name; name = %s; ID := [a-z]+";

    assertThat(prove(sketch(rules.formatted(before)), sketch(rules.formatted(after))).lines())
        .noneMatch(line -> line.contains("no verdict"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'let' ()", "('let'){1,1}"})
  void underReservedWordsRegroupingAPartOfATokenIsNotHarmless(String after) {
    String rules = "s = 'let' N | '!' word; N := word | [a-z]; word = %s";
    Acceptor earlier = reserving(rules.formatted("'let'"));
    Acceptor current = reserving(rules.formatted(after));

    assertThat(earlier.accepts("let let", Limits.DEFAULT.budget())).isTrue();
    assertThat(current.accepts("let let", Limits.DEFAULT.budget())).isFalse();
    assertThat(prove(earlier, current).harmless()).isEmpty();
  }

  private static Acceptor reserving(String rules) {
    return Acceptors.of(
        SketchedLanguages.language(
            rules.replace("; ", "\n"),
            TokenOptions.of(Settings.NONE.with("reservedWords", "true"))));
  }

  @Test
  void anInlinedRuleIsHarmlessBesideAnotherEdit() {
    Proof proof =
        prove(
            sketch("s = x y; x = z z; y = 'a'; z = 'b'+ 'c'"),
            sketch("s = x y; x = 'b'+ 'c' z; y = 'a' | 'd'; z = 'b'+ 'c'"));

    assertThat(proof.harmless()).containsExactly("x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'b'* 'c'", "'b'{1,2} 'c'", "'e'+ 'c'"})
  void inliningARuleThatIsEditedTooIsNotHarmless(String body) {
    Proof proof =
        prove(sketch("s = x z; x = z; z = 'b'+ 'c'"), sketch("s = x z; x = 'b'+ 'c'; z = " + body));

    assertThat(proof.harmless()).isEmpty();
  }

  @Test
  void anEditedTokenIsNotHarmlessForHavingItsName() {
    Proof proof = prove(sketch("s = N N; N := [0-8]"), sketch("s = N N; N := [0-9]"));

    assertThat(proof.harmless()).isEmpty();
  }

  @Test
  void aRegularPartGivesATextThatNoSearchWrites() {
    Proof proof =
        prove(
            Versions.read("g.abnf", Map.of("g.abnf", "word = 1*30000\"a\"\n"), Settings.NONE),
            Versions.read("g.abnf", Map.of("g.abnf", "word = 1*30001\"a\"\n"), Settings.NONE));

    assertThat(verdict(proof)).isEqualTo("wider");
    assertThat(proof.leads()).containsExactly("a".repeat(30_001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          s = 'a' <any word> ~ s = 'a' <any word> ~ rule s is described in words
          s = [ab] - x ~ s = [ab] ~ rule x is not defined
          s = N; N := 'a' x? ~ s = N; N := 'a' ~ rule x is not defined
          s = 'a'{1000000,1000000} ~ s = 'aa'{500000,500000} ~ it ran out of steps or memory
          s = [ab]* 'a' [ab]{30,30} ~ s = [ab]* 'a' [ab]{29,29} [ab] ~ it ran out of steps or memory
          """)
  void givesUpAndSaysWhy(String earlier, String current, String reason) {
    assertThat(prove(sketch(earlier), sketch(current)).lines())
        .containsExactly("The prover gave up: " + reason + ".");
  }

  @Test
  void theLimitsOfTheSuiteBoundIt() {
    Limits few = Limits.of(Settings.NONE.with("maxSteps", "100"));
    Acceptor earlier = sketch("s = 'a' | s ',' 'a'");
    Acceptor current = sketch("s = 'a' (',' 'a')*");

    assertThat(verdict(Prover.prove(earlier, current, name -> name, few))).isEqualTo("nothing");
  }

  @Test
  void aChangedIgnorePatternIsNoProof() {
    Acceptor spaces = ignoring("s = 'a' 'b'", " +");

    assertThat(verdict(prove(spaces, ignoring("s = x 'b'\nx = 'a'", " +")))).isEqualTo("language");
    assertThat(verdict(prove(spaces, ignoring("s = 'a' 'b'", "[ \\t]+")))).isEqualTo("nothing");
  }

  @Test
  void aNewTokenThatWasIgnoredTextLosesSomething() {
    Acceptor earlier = ignoring("s = 'a'", "#[a-z]*");

    assertThat(verdict(prove(earlier, ignoring("s = 'a' | '!x' 'a'", "#[a-z]*"))))
        .isEqualTo("wider");
    assertThat(verdict(prove(earlier, ignoring("s = 'a' | '#x' 'a' 'a'", "#[a-z]*"))))
        .isEqualTo("nothing");
  }

  private static Acceptor ignoring(String rules, String pattern) {
    return Acceptors.of(
        SketchedLanguages.language(rules, TokenOptions.of(Settings.NONE.with("ignore", pattern))));
  }

  @Test
  void changedWeightsMayChangeTheTrees() {
    String rules = "S -> A [%s] | B [%s]\nA -> 'a' [1.0]\nB -> 'a' [1.0]\n";
    Acceptor earlier =
        Versions.read("g.cfg", Map.of("g.cfg", rules.formatted(0.9, 0.1)), Settings.NONE);
    Acceptor current =
        Versions.read("g.cfg", Map.of("g.cfg", rules.formatted(0.1, 0.9)), Settings.NONE);

    assertThat(verdict(prove(earlier, earlier))).isEqualTo("trees");
    assertThat(verdict(prove(earlier, current))).isEqualTo("language");
  }

  @Test
  void theStepsFollowTheEditAndALongChainNeedsNoStack() {
    String chain =
        IntStream.range(0, 5_000)
            .mapToObj(i -> "r" + i + " = '(' r" + (i + 1) + " ')'; ")
            .collect(Collectors.joining());
    Limits linear = Limits.of(Settings.NONE.with("maxSteps", "30000"));

    Proof proof =
        Prover.prove(
            sketch(chain + "r5000 = 'a'+"),
            sketch(chain + "r5000 = 'a' 'a'*"),
            name -> name,
            linear);

    assertThat(verdict(proof)).isEqualTo("language");
  }
}
