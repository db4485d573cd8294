package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.tool.LexerGrammar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpretedLexerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          IF : 'if' ; ID : [a-z]+ ; W : ' ' -> skip ;                    => if iffy  => 'if'@0-2 ID@3-7
          A : [a] ; H : '#' -> channel(HIDDEN) ;                         => a#a      => A@0-1 A@2-3
          channels { C } A : [a] ; H : '#' -> channel(C) ;               => #a       => A@1-2
          A : [a] ; B : [b] -> type(A) ;                                 => ab       => A@0-1 A@1-2
          A : [a] ; B : [b] -> type(99) ;                                => b        => a token of no known type@0-1
          A : [a] ; Z : [z] -> type(EOF) ;                               => az?      => A@0-1
          C : '<' .*? '>' ;                                              => <a><b>   => C@0-3 C@3-6
          Q : '<' -> more, mode(S) ; mode S; E : [>] ; I : . -> more ;   => <ab>     => E@0-4
          options { caseInsensitive = true; } A : 'ä' [a-c] ;            => ÄBäb     => A@0-2 A@2-4
          L : [\\p{L}]+ ; E : [\\p{Emoji}] ;                             => 😀é😀?   => E@0-2 L@2-3 E@3-5 !5
          C : '#' ~[;]* (';' | EOF) ;                                    => #a;#b    => C@0-3 C@3-5
          A : [a] ; S : '<' [a]* '>' ;                                   => a<aa?a   => A@0-1 !1
          O : [(] -> pushMode(M) ; mode M; B : [b] ; X : -> popMode, skip ; => (b(   => O@0-1 B@1-2 O@2-3
          A : [a] ; C : [)] -> popMode ;                                 => a)a      => A@0-1 !1 the lexer does popMode here, but no mode was pushed
          """)
  void cutsTextAsAntlrDoes(String rules, String text, String tokens) {
    assertThat(Project.lexer(rules).tokens(text)).isEqualTo(tokens);
  }

  @Test
  void theLiteralsOfParserRulesComeBeforeTheLexerRules() {
    assertThat(Project.combined("s : 'do' ID ; ID : [a-z]+ ; W : ' ' -> skip ;").tokens("do dot"))
        .isEqualTo("'do'@0-2 ID@3-6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-> skip", "-> more", "-> channel(HIDDEN)", "-> pushMode(DEFAULT_MODE)"})
  void aRuleThatMatchesNothingForeverIsAnError(String command) {
    assertThatThrownBy(
            () -> Project.lexer("A : [a\\n] ; B : [b]* " + command + " ;").tokens("a\na?"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessage(
            "L.g4:1:15: the lexer never gets on at line 2, column 2 of this input:"
                + " a rule matches the empty string again and again");
  }

  @Test
  void textThatIsReadAgainAndAgainRunsOutOfSteps() {
    Lexer lexer = Project.lexer("A : 'a' -> skip ; B : 'a'+ 'b' ;").read().lexer();
    assertThatThrownBy(() -> lexer.tokenize("a".repeat(2_000), new Budget(100_000, 64)))
        .hasMessageContaining("maxSteps");
  }

  @Test
  void aRecursiveRuleRunsOutOfMemoryAndLeavesTheLexerSound() {
    Lexer lexer = Project.lexer("N : '(' N* ')' ;").read().lexer();
    assertThatThrownBy(() -> lexer.tokenize("(".repeat(100_000), new Budget(Long.MAX_VALUE, 1)))
        .hasMessageContaining("maxMemoryMb");
    assertThat(lexer.tokenize("(())()", Limits.DEFAULT.budget()).size()).isEqualTo(2);
  }

  @Test
  void agreesWithAntlrsOwnInterpreterOnManyThreads() throws Exception {
    String rules =
        """
        IF : 'if' ; ID : ('a'..'h' | 'i' | 'é')+ ; N : D+ ('.' D*)? ; fragment D : [0-9] ;
        C : '/*' (C | .)*? '*/' -> channel(HIDDEN) ; W : ' '+ -> skip ; Q : '"' -> more, pushMode(S) ;
        OTHER : . ;
        mode S; T : '"' -> popMode ; E : '/' . -> more ; X : ~'"' -> more ;
        """;
    Lexer lexer = Project.lexer(rules).read().lexer();
    LexerGrammar oracle = new LexerGrammar("lexer grammar L;\n" + rules);
    List<String> pieces = List.of("if", "a", "é", "1", ".", "/*", "*/", "/", " ", "\"", "😀");
    IntStream.range(0, 300)
        .parallel()
        .forEach(
            seed -> {
              String text =
                  new Random(seed)
                      .ints(20, 0, pieces.size())
                      .mapToObj(pieces::get)
                      .collect(Collectors.joining());
              Tokens tokens = lexer.tokenize(text, Limits.DEFAULT.budget());
              assertThat(
                      IntStream.range(0, tokens.size())
                          .mapToObj(i -> tokens.terminal(i) + tokens.text(i, i + 1)))
                  .as(text)
                  .isEqualTo(
                      oracle
                          .createLexerInterpreter(CharStreams.fromString(text))
                          .getAllTokens()
                          .stream()
                          .filter(token -> token.getChannel() == 0)
                          .map(token -> token.getType() + token.getText())
                          .toList());
            });
  }
}
