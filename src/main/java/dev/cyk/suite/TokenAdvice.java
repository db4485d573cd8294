package dev.cyk.suite;

import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The lines of configuration that define the tokens which a grammar leaves open. */
final class TokenAdvice {
  /** What a name holds, and the pattern that such a token usually has. The first fit counts. */
  private static final String[][] USUAL = {
    {"string|^str$", "\"([^\"\\\\]|\\\\.)*\""},
    {"^new_?line$|^nl$|^eol$", "\\r?\\n"},
    {"letter|alpha", "\\p{L}"},
    {"hex", "[0-9A-Fa-f]+"},
    {"digit$", "[0-9]"},
    {"char.*(lit|const)", "'([^'\\\\]|\\\\.)'"},
    {"char|^any", "."},
    {"float|real|decimal", "[0-9]+\\.[0-9]+"},
    {"num|integer|^int|digits", "[0-9]+"},
    {"ident|name|^id$|_id$|word|symbol|variable|^var$", "[A-Za-z_][A-Za-z0-9_]*"}
  };

  private TokenAdvice() {}

  /**
   * Help that ends in the lines to paste.
   *
   * @param hasTokens whether the suite already has a list of tokens
   * @param readsCharacters whether the first token will change the mode
   */
  static List<String> help(Collection<String> names, boolean hasTokens, boolean readsCharacters) {
    List<String> help = new ArrayList<>();
    if (readsCharacters) {
      help.add(
          "with tokens, white space between the grammar's symbols is ignored; so for a part of a"
              + " word, define the rule of the whole word as a token");
    }
    help.add(
        "if the grammar leaves "
            + (names.size() == 1 ? "this token" : "these tokens")
            + " to a lexer, paste this into "
            + (hasTokens ? "<tokens>" : "the suite")
            + ", and correct "
            + (names.size() == 1 ? "the pattern:" : "the patterns:"));
    if (!hasTokens) {
      help.add("  <tokens>");
    }
    for (String name : names) {
      String item = Visible.text(name) + " = " + pattern(name);
      help.add("    <token>" + item.replace("&", "&amp;").replace("<", "&lt;") + "</token>");
    }
    if (!hasTokens) {
      help.add("  </tokens>");
    }
    return help;
  }

  /** A name that suggests no pattern is taken for a keyword. */
  private static String pattern(String name) {
    for (String[] usual : USUAL) {
      if (Pattern.compile(usual[0]).matcher(name.toLowerCase(Locale.ROOT)).find()) {
        return usual[1];
      }
    }
    return name.replaceAll("[^\\p{L}\\p{N}_ -]", ".");
  }
}
