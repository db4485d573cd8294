package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Lexicon;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          A : 'a\\n' F+ EOF ; fragment F : [0-9] ;                    => 'a\\n' F+ ε
          A : 'a' | 'c'..'e' | [\\u0041-C_] ;                         => 'a' | [c-e] | [A-C_]
          A : ~('\\u0000'..'a' | [c-\\u{10FFFF}]) ;                   => [b]
          A : '<' .*? '>' ;                                           => '<' [\\u{0}-\\u{10FFFF}]* '>'
          options { caseInsensitive = true; } A : 'if' [x-z] '+' 'é' ; => 'if'i [X-Zx-z] '+' [Éé]
          options { caseInsensitive = true; } A options { caseInsensitive = false; } : 'if' ; => 'if'
          """)
  void lowersLexerRulesToCharacters(String rules, String printed) {
    Rule rule = Project.lexer(rules).read().lexer().lexicon().rules().rule("A");
    assertThat(ExprPrinter.print(rule.body())).isEqualTo(printed);
  }

  @Test
  void spellsEachTypeByTheRulesThatGiveIt() {
    Project project =
        Project.combined(
            """
            s : 'let' ID ;
            ID : [a-z]+ ; QUOTED : '`' [a-z]+ '`' -> type(ID) ;
            SPACE : ' ' -> skip ; NOTE : '#' -> channel(HIDDEN) ; SEEN : [!] -> channel(0) ;
            """);
    assertThat(spellings(project))
        .containsExactly(
            "'let' = 'let'", "ID = ID | QUOTED", "SEEN = SEEN", "skipped SPACE", "skipped NOTE");
  }

  @Test
  void textKeptByMoreLeadsTheTokenThatEndsIt() {
    Project project =
        Project.lexer(
            """
            ID : [a-z] ; OPEN : '<' -> more, pushMode(TAG) ;
            mode TAG; CLOSE : [>] -> popMode ; INSIDE : [a-z] -> more ;
            """);
    assertThat(spellings(project)).containsExactly("ID = ID", "CLOSE = more:TAG CLOSE");
    Rule kept = project.read().lexer().lexicon().rules().rule("more:TAG");
    assertThat(kept.kind()).isEqualTo(Rule.Kind.HELPER);
    assertThat(ExprPrinter.print(kept.body())).isEqualTo("OPEN | more:TAG INSIDE");
  }

  @Test
  void moreWithinAModeIsOptional() {
    Lexicon lexicon = Project.lexer("SIGN : '-' -> more ; N : [0-9] ;").read().lexer().lexicon();
    assertThat(ExprPrinter.print(lexicon.rules().rule("more:DEFAULT_MODE").body()))
        .isEqualTo("ε | more:DEFAULT_MODE SIGN");
  }

  private static List<String> spellings(Project project) {
    Lexer lexer = project.read().lexer();
    List<String> lines = new ArrayList<>();
    lexer
        .lexicon()
        .spellings()
        .forEach(
            (type, text) ->
                lines.add(
                    lexer.describe(IntSet.of(type)).get(0) + " = " + ExprPrinter.print(text)));
    lexer.lexicon().skipped().forEach(text -> lines.add("skipped " + ExprPrinter.print(text)));
    return lines;
  }
}
