package dev.cyk.notation.antlr;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.Tool;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/** Warns where the project's build makes another parser of a grammar than it says. */
record BuildCheck(QuietTool tool) {
  void checkVersion(String version, LexerRules lexer) {
    Matcher number = Pattern.compile("4\\.([0-9]{1,3})").matcher(version);
    int minor = number.lookingAt() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
    if (minor < 10) {
      for (Rule rule : lexer.grammar().rules.values()) {
        if (rule.caseInsensitive) {
          warn(lexer.find("caseInsensitive"), version, "ignores caseInsensitive", "4.10");
          break;
        }
      }
    }
    if (minor < 7) {
      Pattern surrogate = Pattern.compile("\\\\u[dD][89abAB]");
      for (GrammarAST rule : lexer.rules()) {
        if (surrogate.matcher(rule.toStringTree()).find()) {
          warn(
              GrammarFile.nameOf(rule),
              version,
              "reads a character above U+FFFF as two surrogates",
              "4.7");
          break;
        }
      }
    }
  }

  private void warn(Span place, String version, String difference, String since) {
    tool.report(
        Diagnostic.warning(
            place,
            "the project builds with ANTLR "
                + Visible.text(version)
                + ", which "
                + difference
                + ", so its parser can differ from these verdicts, which follow "
                + Tool.VERSION,
            "raise antlr4-maven-plugin and antlr4-runtime to " + since + " or later"));
  }

  /** ANTLR takes a {@code .tokens} file in its library before the one that it has just written. */
  void checkTokens(Source file, TokenVocab ofLexer, Span use) {
    Map<String, Integer> kept = TokenVocab.read(file, new QuietTool(new Diagnostics())).types();
    for (Map.Entry<String, Integer> token : ofLexer.types().entrySet()) {
      Integer type = kept.get(token.getKey());
      // Versions of ANTLR differ in which literals they record.
      boolean optional = token.getKey().startsWith("'") || token.getValue() < 1;
      if (type == null ? !optional : !type.equals(token.getValue())) {
        tool.report(
            Diagnostic.warning(
                use,
                file.name()
                    + " disagrees with the lexer: "
                    + Visible.text(token.getKey())
                    + " is "
                    + (type == null ? "missing" : type)
                    + " there, and "
                    + token.getValue()
                    + " in the lexer",
                "ANTLR numbers the parser's tokens by that file, so the project's parser misreads its lexer",
                "delete the file: the build writes a fresh one"));
        return;
      }
    }
  }
}
