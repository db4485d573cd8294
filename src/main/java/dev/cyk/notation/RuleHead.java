package dev.cyk.notation;

import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The start of a line that looks like a rule in some notation: a left side and a defining symbol.
 *
 * @param name the left side, without angle brackets and with single spaces
 * @param span the left side as it is written
 * @param bracketed whether the left side is one name in angle brackets
 */
public record RuleHead(String name, Span span, boolean bracketed, Definer definer, Span symbol) {
  /** The kinds of defining symbol. */
  public enum Definer {
    ARROW("->", "→", "-->", "⟶", "=>", "⇒", "➔", "➝", "\uF0E0", "\uF0AE"),
    COLONS("::=", ":=", "⩴", "≔", "∷="),
    EQUALS("=");

    private static final String INITIALS = "-→⟶=⇒➔➝\uF0E0\uF0AE:⩴≔∷";

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> spellings;

    Definer(String... spellings) {
      this.spellings = List.of(spellings);
    }

    /** Takes the defining symbol at the cursor, if there is one. */
    public static @Nullable Definer take(TextCursor cursor) {
      if (cursor.sees(0, INITIALS)) {
        for (Definer definer : values()) {
          for (String spelling : definer.spellings) {
            if (cursor.take(spelling)) {
              return definer;
            }
          }
        }
      }
      return null;
    }
  }

  /** Whether the name is written {@code < name >}, as text copied from a typeset page has it. */
  public boolean isPadded() {
    return bracketed && new TextCursor(span.source(), span.start()).peek(1) == ' ';
  }

  /** The left sides of all the lines that look like rules. */
  public static Set<String> names(List<Source> sources) {
    Set<String> names = new HashSet<>();
    for (Source source : sources) {
      for (TextCursor line = new TextCursor(source); !line.atEnd(); line.nextLine()) {
        RuleHead head = at(line);
        if (head != null) {
          names.add(head.name());
        }
      }
    }
    return names;
  }

  /** The head of the line that starts at the cursor, if it has one. The cursor stays. */
  public static @Nullable RuleHead at(TextCursor line) {
    TextCursor cursor = line.copy();
    cursor.skipBlanks();
    skipNumber(cursor);
    int start = cursor.position();
    String bracketed = takeBracketed(cursor, true);
    if (bracketed == null && !Character.isLetterOrDigit(cursor.codePoint()) && !cursor.at("_")) {
      return null;
    }
    int nameEnd = cursor.position();
    int end = nameEnd;
    while (true) {
      cursor.skipBlanks();
      boolean lastInLine = cursor.take("\n");
      cursor.skipBlanks();
      int symbol = cursor.position();
      Definer definer = Definer.take(cursor);
      if (definer != null && !(lastInLine && definer == Definer.ARROW)) {
        Span span = cursor.source().span(start, end);
        String name = bracketed != null && end == nameEnd ? bracketed : null;
        return new RuleHead(
            name != null ? name : Typography.name(span.text()),
            span,
            name != null,
            definer,
            cursor.spanFrom(symbol));
      } else if (lastInLine
          || cursor.sees(0, "\"|#;:,()*%[")
          || (cursor.at("'") && cursor.peek(-1) == ' ' && cursor.peek(1) != ' ')) {
        return null;
      }
      cursor.advance(1);
      cursor.skipPlainWord();
      end = cursor.position();
    }
  }

  /** Skips a rule's number: {@code [12a]}, {@code (12)} or {@code 12.}. */
  private static void skipNumber(TextCursor cursor) {
    TextCursor ahead = cursor.copy();
    boolean square = ahead.take("[");
    boolean round = !square && ahead.take("(");
    boolean digits = !ahead.takeDigits().isEmpty();
    while (square && (Character.isLetterOrDigit(ahead.peek()) || ahead.sees(0, ".-"))) {
      digits |= Character.isDigit(ahead.peek());
      ahead.advance(1);
    }
    if (digits && ahead.sees(0, square ? "]" : round ? ")" : ".):")) {
      ahead.advance(1);
      if (square || ahead.peek() == ' ') {
        ahead.skipBlanks();
        cursor.moveTo(ahead.position());
      }
    }
  }

  /** Takes a name in angle brackets and gives it without them, or stays and gives null. */
  public static @Nullable String takeBracketed(TextCursor cursor) {
    return takeBracketed(cursor, false);
  }

  /** Takes whether a space may follow the bracket, which otherwise makes it a less-than sign. */
  public static @Nullable String takeBracketed(TextCursor cursor, boolean padded) {
    if (cursor.peek() != '<') {
      return null;
    }
    char first = cursor.peek(padded && cursor.peek(1) == ' ' ? 2 : 1);
    if (!Character.isLetterOrDigit(first) && first != '_') {
      return null;
    }
    int length = 1;
    while (!cursor.sees(length, "<>|\"\n")) {
      length++;
    }
    if (cursor.peek(length) != '>') {
      return null;
    }
    return Typography.name(cursor.takeSpan(length + 1).text().substring(1, length));
  }
}
