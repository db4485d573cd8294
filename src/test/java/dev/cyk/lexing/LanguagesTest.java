package dev.cyk.lexing;

import static dev.cyk.lexing.SketchedLanguages.accepts;
import static dev.cyk.lexing.SketchedLanguages.cut;
import static dev.cyk.lexing.SketchedLanguages.language;
import static dev.cyk.lexing.SketchedLanguages.spaced;
import static dev.cyk.lexing.SketchedLanguages.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.text.Budget;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  private static final String LET =
      """
      s = 'let' NAME '=' (NAME | NUMBER)
      NAME := letter (letter | [0-9])*
      NUMBER := [0-9]+ ('.' [0-9]+)?
      UNUSED := '=='
      letter = [a-z]""";

  private static TokenOptions ignore(String pattern) {
    return TokenOptions.of(Settings.NONE.with("ignore", pattern));
  }

  private static TokenOptions tokenRules(String pattern) {
    return TokenOptions.of(Settings.NONE.with("tokenRules", pattern));
  }

  private static TokenOptions anyCase(String pattern) {
    return TokenOptions.of(Settings.NONE.with("caseInsensitive", pattern));
  }

  private static Language passing(String pass, String rules, TokenOptions options) {
    return Languages.build(written(rules, false, pass), options, Limits.DEFAULT, new Diagnostics());
  }

  @Test
  void anyTalkOfTokensChoosesTokensMode() {
    String plain = "s = 'a' x\nx = 'b'";
    assertThat(language(plain).lexer().modeName()).isEqualTo("characters");
    assertThat(language(plain, anyCase("a")).lexer().modeName()).isEqualTo("characters");
    assertThat(
            List.of(
                spaced(plain),
                language(LET),
                language(plain, ignore(" ")),
                language(plain, tokenRules("x")),
                passing("' '", plain, TokenOptions.NONE)))
        .allMatch(built -> built.lexer().definitions() != null);
  }

  @ParameterizedTest
  @CsvSource({
    "let x=1.5, let|x|=|1.5",
    "letx = y, letx|=|y",
    "x==1, x|=|=|1",
    "1.x, 1!1",
    "'', ''"
  })
  void theLongestUsedTokenWins(String text, String tokens) {
    assertThat(cut(language(LET), text)).isEqualTo(tokens);
  }

  @Test
  void tiedKindsAllStayCandidates() {
    assertThat(accepts(language(LET), "let let = let")).isTrue();
    assertThat(accepts(language(LET), "x let = let")).isFalse();
  }

  @Test
  void onlyUsedTokenRulesStayInTheGrammar() {
    Language built = language(LET);
    assertThat(built.grammar())
        .hasToString("s -> 'let' NAME '=' (NAME | NUMBER)\nNAME -> NAME\nNUMBER -> NUMBER");
    assertThat(built.written().names()).contains("UNUSED", "letter");
    assertThat(built.lexer().describe(IntSet.range(0, 99)))
        .containsExactly("'='", "'let'", "NAME", "NUMBER");
    Expr.Token name = (Expr.Token) built.grammar().rule("NAME").body();
    assertThat(built.lexer().describe(name.terminals())).containsExactly("NAME");
  }

  @Test
  void tokenRulesReplacesTheGrammarsMarks() {
    assertThat(cut(language(LET, tokenRules("NAME")), "ab 12")).isEqualTo("ab|1|2");
  }

  @Test
  void aTokenRuleThatCanBeEmptyIsOptional() {
    Language built = language("s = '(' N ')' ''\nN := [0-9]*");
    assertThat(List.of("()", "( 12 )")).allMatch(text -> accepts(built, text));
    assertThat(accepts(built, "(1 2)")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "id id, id|id",
    "idid, !0",
    "(id), (|id|)",
    "id1, !0",
    "1id, !0",
    "11, 1|1",
    "idé, !0",
    "-id, -|id",
    "-i, -i",
    "猫猫, 猫|猫"
  })
  void noLiteralEndsInsideAWord(String text, String tokens) {
    assertThat(cut(spaced("s = 'id' | '(' | ')' | '1' | '-' | '-i' | '猫'"), text))
        .isEqualTo(tokens);
  }

  @Test
  void aTokenThatWouldEndInsideAWordIsGivenAsTheReason() {
    Lexer lexer = spaced("s = 'id' | 'a'").lexer();
    assertThat(lexer.tokenize("id aa id", Limits.DEFAULT.budget()).errorReason())
        .isEqualTo("'aa' is no terminal, and a token cannot end inside a word");
    assertThat(lexer.tokenize("id ba", Limits.DEFAULT.budget()).errorReason()).isNull();
  }

  @Test
  void wordsMatterOnlyAmongLiteralsWithWords() {
    assertThat(cut(spaced("s = 'a' s 'b' | ()"), "aabb")).isEqualTo("a|a|b|b");
    assertThat(cut(language("s = 'id' N\nN := [0-9]+"), "idid1")).isEqualTo("id|id|1");
  }

  @Test
  void ignoredTextMustBeLongerThanTheToken() {
    Language built = language("s = 'a' | '/' | '\\n'", ignore("\\s|//.*"));
    assertThat(cut(built, "a / a // a\n")).isEqualTo("a|/|a|\n");
  }

  @Test
  void aWideClassLeavesWhiteSpaceIgnored() {
    assertThat(cut(spaced("s = '<' [^>] '>' [\\n;]"), "< x >\n")).isEqualTo("<|x|>|\n");
  }

  @Test
  void whiteSpaceIsATokenOnlyIfTheStartRuleUsesIt() {
    Language built = spaced("s = 'a'+\nline = s '\\n'\nblank = ' '");
    assertThat(cut(built.startingAt("s"), "a a\n")).isEqualTo("a|a");
    assertThat(cut(built.startingAt("line"), "a a\n")).isEqualTo("a|a|\n");
  }

  @Test
  void passSaysWhatIsIgnoredUnlessTheSuiteDoes() {
    String rules = "s = 'a'+\ncomment = '{' [a ]* '}'";
    assertThat(cut(passing("'_' | comment", rules, TokenOptions.NONE), "a_{a a}a a"))
        .isEqualTo("a|a!8");
    assertThat(cut(passing("'_' | comment", rules, ignore(" ")), "a a_")).isEqualTo("a|a!3");
    assertThatThrownBy(() -> passing("coment", rules, TokenOptions.NONE))
        .hasMessage("g:1:1: @pass needs rule coment, which is not defined");
  }

  @Test
  void caseInsensitiveTakesWholeLiteralsButNoPartsOfTokens() {
    Language built =
        language(
            "s = 'get' | 'a' | 'über' | ON | HEX\nON := 'on' | 'off'\nHEX := '0x' [0-9]",
            anyCase("(?!a$).*"));
    assertThat(List.of("GeT", "a", "ÜBER", "Off", "0x1")).allMatch(text -> accepts(built, text));
    assertThat(List.of("A", "0X1")).noneMatch(text -> accepts(built, text));
  }

  @Test
  void caseInsensitiveWorksOnCharacters() {
    assertThat(language("s = 'go' 'to' 'é'", anyCase("go|é")).grammar())
        .hasToString("s -> 'go'i 'to' [Éé]");
  }

  @Test
  void settingsThatCannotWorkAreErrors() {
    assertThatThrownBy(
            () ->
                language(
                    LET,
                    TokenOptions.of(
                        Settings.NONE
                            .with("ignore", "[a")
                            .with("tokenRules", "name")
                            .with("caseInsensitive", "("))))
        .hasMessage(
            """
            <ignore> is not a regular expression: Unclosed character class in '[a'
            <caseInsensitive> is not a regular expression: Unclosed group in '('
            <tokenRules> 'name' matches no rule""");
    assertThatThrownBy(() -> language(LET, anyCase("LET")))
        .hasMessage("<caseInsensitive> 'LET' matches no literal");
  }

  @Test
  void aTokenRuleMayRecurAtOneEnd() {
    Language built = language("s = L R\nL := L 'a' | 'l'\nR := 'r' more?\nmore = 'b' R");
    assertThat(cut(built, "laarbrl")).isEqualTo("laa|rbr|l");
    assertThatThrownBy(() -> language("s = A B\nA := '(' A? ')'\nB := B B | 'b'"))
        .hasMessage(
            """
            g:2:1: rule A nests inside itself, so it cannot be used in a token
            g:3:1: rule B nests inside itself, so it cannot be used in a token""");
  }

  @Test
  void aLongChainOfRulesNeedsNoStack() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "r" + i + " = r" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(cut(language("s = T\nT := r0+\n" + chain + "r20000 = 'a'"), "aa a"))
        .isEqualTo("aa|a");
  }

  @Test
  void anExplodingAutomatonMeetsTheLimit() {
    WrittenGrammar grammar = written("s = 'x' T\nT := [ab]* 'a' [ab]{40,40}", false, null);
    Limits small = new Limits(1, 1, 100, 100, 1_000, 1);
    assertThatThrownBy(() -> Languages.build(grammar, TokenOptions.NONE, small, new Diagnostics()))
        .hasMessage("g:2:1: the automaton for a token needs too much memory (maxMemoryMb is 1)");
  }

  @Test
  void aGapInATokenRuleStaysVisible() {
    Language built = language("s = T\nT := 'a' missing | <a letter>");
    assertThat(built.grammar()).hasToString("s -> T\nT -> ∅");
    assertThat(built.written().rule("T").body().children()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[0-9]+", "d+\nd = [0-9]", "d | n d\nd = '0' | '1'", "d | d n\nd = e\ne = [a-z]"})
  void repeatedCharactersOutsideTokensGetAWarning(String word) {
    Diagnostics diagnostics = new Diagnostics();
    Languages.build(
        written("s = sign* n ([+-] n)*\nn = " + word + "\nsign = '+' | '-'", false, null),
        ignore(" "),
        Limits.DEFAULT,
        diagnostics);
    assertThat(diagnostics.all())
        .map(Object::toString)
        .containsExactly("g:2:1: ignored text may stand between the repeated characters of n");
  }

  @Test
  void aLexicalStartRuleRunsOnCharacters() {
    Language built = language(LET);
    assertThat(built.startingAt("s").grammar()).isSameAs(built.grammar());
    Language lexical = built.startingAt("NUMBER");
    assertThat(lexical.grammar()).isSameAs(built.startingAt("letter").grammar());
    assertThat(lexical.lexer().modeName()).isEqualTo("characters");
    assertThat(ShortSentences.of(lexical.grammar(), "NUMBER", 3))
        .contains("1.5")
        .doesNotContain("1 5");
  }

  @Test
  void theLexiconSpellsEveryTerminal() {
    Language built = language("s = 'ab' | N - 'b'\nN := [ab]+", ignore("[\\t;]"));
    Lexicon lexicon = built.lexer().lexicon();
    assertThat(lexicon.skipped()).map(ExprPrinter::print).containsExactly("'\\t'");
    assertThat(lexicon.rules().toString()).doesNotContain(" - ");
    for (String text : List.of("a", "b", "ab", "ba")) {
      int terminal = built.lexer().tokenize(text, Limits.DEFAULT.budget()).terminal(0);
      assertThat(ShortSentences.of(lexicon.rules(), lexicon.spellings().get(terminal), 2))
          .contains(text);
    }
  }

  @Test
  void aDifferenceFromOneTokenExcludesText() {
    Language built =
        language(
            "s = name - (reserved | 'x' [0-9])\nname = N\nN := [a-z0-9]+\nreserved = 'if'",
            anyCase("if"));
    assertThat(List.of("i", "iff", "x", "x12")).allMatch(text -> accepts(built, text));
    assertThat(List.of("if", "x1")).noneMatch(text -> accepts(built, text));
  }

  @Test
  void aDifferenceFromSeveralTokensExcludesTokens() {
    Language built = language("s = list - ('(' 'no' ')')\nlist = '(' (N | list)* ')'\nN := [a-z]+");
    assertThat(List.of("(now)", "(no no)", "((no))")).allMatch(text -> accepts(built, text));
    assertThat(accepts(built, "( no )")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      nullValues = "-",
      value = {"-, a", "-, /*", "'/\\*(.|\\n)*?\\*/', /*"})
  void workGrowsLinearlyThoughEachScanCouldRunToTheEnd(String ignore, String unit) {
    Language built =
        language("s = 'a' | '/' | '*' | T\nT := 'a'+ 'b' | '/*' [^!]* '!'", ignore(ignore));
    String text = (unit + "a").repeat(20_000);
    Budget budget = Limits.DEFAULT.budget();
    assertThat(built.lexer().tokenize(text, budget).size()).isEqualTo(text.length());
    assertThat(budget.spent()).isLessThan(200L * text.length());
  }
}
