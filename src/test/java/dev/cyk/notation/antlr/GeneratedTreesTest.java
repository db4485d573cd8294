package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Recogniser;
import dev.cyk.lexing.Language;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.tree.Parse;
import dev.cyk.tree.TreeLayout;
import dev.cyk.tree.Trees;
import dev.cyk.tree.WrittenTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin's trees are those of the parser that ANTLR generates. */
class GeneratedTreesTest {
  private static final String RULES =
      """
      file : stat* EOF ;
      stat : 'if' e 'then' stat ('else' stat)? # If
           | 'lazy' stat ('else' stat)?? # Lazy
           | {false}? e ';' # Never
           | ID '(' ID ')' ';' # Declaration
           | e ';' # Expression
           | '{' .*? '}' nothing # Skipped
           | mods ID+ ID? ';' # Names ;
      mods : ( | 'pub') ;
      nothing : ;
      e : e '(' (e (',' e)*)? ')' # Call
        | <assoc=right> e '^' e # Power
        | '-' e # Minus
        | e op=('*' | '/') e # Times
        | e '!' # Bang
        | e ('+' | '-') e # Plus
        | 'not' e # Not
        | <assoc=right> e '?' e ':' e # Choice
        | '(' e ')' # Group
        | atom # Leaf ;
      atom : ID | TEXT ;
      ID : [a-z]+ ;
      TEXT : '"' ~'"'* '"' ;
      WS : ' ' -> skip ;
      """;

  private final Random random = new Random(1);

  @Test
  void randomProgramsGetTheSameTreesAndLabels(@TempDir Path folder) throws Exception {
    // The generated parser needs a condition that javac cannot see through.
    String rules = RULES.replace("{false}", "{_input == null}");
    Path file = Files.writeString(folder.resolve("T.g4"), "grammar T;\n" + rules);
    ReferenceParser generated = ReferenceParser.build(List.of(file), folder, folder);
    Language language = Project.combined(rules).with("falsePredicates", "_input == null").read();
    Trees trees = new Trees(new Acceptor(language, new Recogniser(BinaryGrammar.of(language)), 0));

    for (int trial = 0; trial < 300; trial++) {
      String text = statement(3) + " " + statement(1);
      ReferenceParser.Printed expected = generated.parse("file", text);
      Parse parse = trees.parse(text, Limits.DEFAULT.budget()).orElseThrow();

      assertThat(ReferenceParser.Printed.of(parse.tree())).as(text).isEqualTo(expected);
      for (String form :
          List.of(expected.tree(), String.join("\n", TreeLayout.lines(parse.tree())))) {
        WrittenTree written =
            new WrittenTree(List.of(Source.of("", form).span(0, form.length())), false);
        assertThat(written.is(parse.tree())).as(form).isTrue();
      }
    }
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0 -> "f(x);";
      case 1 -> pick("pub a b;", "a b c;", "a;", "{ ( a }", "{}");
      case 2, 3 -> expression(3) + ";";
      default ->
          pick("if " + expression(1) + " then ", "lazy ")
              + statement(depth - 1)
              + (random.nextBoolean() ? "" : " else " + statement(depth - 1));
    };
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 0 -> pick("a", "e", "atom", "\" (a\t\n) \"");
      case 1 -> pick("- ", "not ") + expression(depth - 1);
      case 2 -> expression(depth - 1) + pick("!", "()", "(a, " + expression(depth - 1) + ")");
      case 3 -> "(" + expression(depth - 1) + ")";
      default ->
          expression(depth - 1)
              + pick(" ^ ", " * ", " / ", " + ", " - ", " ? a : ")
              + expression(depth - 1);
    };
  }

  private String pick(String... among) {
    return among[random.nextInt(among.length)];
  }
}
