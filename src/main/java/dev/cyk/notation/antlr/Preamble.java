package dev.cyk.notation.antlr;

import dev.cyk.notation.Notation;
import java.util.ArrayList;
import java.util.List;

/** Skims what stands before a grammar's first rule, for the questions asked without ANTLR. */
final class Preamble {
  private final String text;
  private int position;

  Preamble(String text) {
    this.text = text;
  }

  /** How surely the text opens with {@code grammar Name;}. */
  int resemblance() {
    String word = next();
    if (word.equals("lexer") || word.equals("parser")) {
      word = next();
    }
    if (!word.equals("grammar") || !isName(next())) {
      return 0;
    }
    return next().equals(";") ? Notation.SURE : 60;
  }

  boolean isLexer() {
    return next().equals("lexer");
  }

  /** The names after {@code import} and {@code tokenVocab}. */
  List<String> grammarsNamed() {
    List<String> names = new ArrayList<>();
    String previous = "";
    boolean importing = false;
    for (String word = next(); !word.isEmpty() && !word.equals(":"); word = next()) {
      if (word.equals("{") && !previous.equals("options")) {
        skipBlock();
      } else if (word.equals("=") && previous.equals("tokenVocab")) {
        String path = next().replace("'", "");
        names.add(path.substring(path.lastIndexOf('/') + 1));
      } else if (importing && (word.equals(",") || word.equals(";"))) {
        names.add(previous);
      }
      importing = word.equals("import") || (importing && !word.equals(";"));
      previous = word;
    }
    return names;
  }

  private void skipBlock() {
    for (int depth = 1; depth > 0 && position < text.length(); ) {
      String word = next();
      if (word.equals("{")) {
        depth++;
      } else if (word.equals("}")) {
        depth--;
      }
    }
  }

  /** The next name, quoted text or sign; empty at the end. */
  private String next() {
    skipSpaceAndComments();
    int start = position;
    if (start == text.length()) {
      return "";
    }
    char first = text.charAt(position++);
    if (first == '\'' || first == '"') {
      while (position < text.length() && text.charAt(position) != first) {
        position += text.charAt(position) == '\\' ? 2 : 1;
      }
      position = Math.min(position + 1, text.length());
    } else if (Character.isLetter(first)) {
      while (position < text.length() && Character.isJavaIdentifierPart(text.charAt(position))) {
        position++;
      }
    } else if (text.startsWith("::", start)) {
      position++;
    }
    return text.substring(start, position);
  }

  private void skipSpaceAndComments() {
    while (position < text.length()) {
      if (text.startsWith("//", position)) {
        skipPast("\n");
      } else if (text.startsWith("/*", position)) {
        skipPast("*/");
      } else if (Character.isWhitespace(text.charAt(position))) {
        position++;
      } else {
        return;
      }
    }
  }

  private void skipPast(String commentEnd) {
    int found = text.indexOf(commentEnd, position + 2);
    position = found < 0 ? text.length() : found + commentEnd.length();
  }

  private static boolean isName(String word) {
    return !word.isEmpty() && Character.isLetter(word.charAt(0));
  }
}
