package dev.cyk.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.text.Visible;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Where text is shown: how wide it is, and which characters it has.
 *
 * @param width the most columns in a line
 * @param isConsole whether to keep things short; a report file holds them whole
 */
public record Screen(int width, Charset charset, boolean isConsole) {
  /** A report file. */
  public static final Screen FILE = new Screen(400, UTF_8, false);

  /** A console of 120 columns, less Maven's longest prefix. */
  public static Screen console(Charset charset) {
    return new Screen(110, charset, true);
  }

  /** The text on one line, with escapes for what would be invisible, active or lost here. */
  public String show(String text) {
    String visible = Visible.text(text);
    if (charset.equals(UTF_8) || isAscii(visible)) {
      return visible;
    }
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder shown = new StringBuilder();
    for (int codePoint : visible.codePoints().toArray()) {
      String character = Character.toString(codePoint);
      shown.append(encoder.canEncode(character) ? character : Visible.escape(codePoint));
    }
    return shown.toString();
  }

  /**
   * Breaks a line at spaces to fit. Later lines get the indent; a word that is too long stays
   * whole.
   */
  public List<String> wrap(String line, int indent) {
    List<String> lines = new ArrayList<>();
    String rest = show(line);
    String margin = "";
    while (true) {
      int room = width - margin.length();
      int fits = head(rest, room).length();
      int lead = rest.length() - rest.stripLeading().length();
      int cut = rest.lastIndexOf(' ', fits);
      // The space of a quoted ' ' is no place to break.
      cut = cut > 0 && rest.startsWith("' '", cut - 1) ? rest.lastIndexOf(' ', cut - 1) : cut;
      cut = cut > lead ? cut : rest.indexOf(' ', Math.max(fits, lead));
      if (fits == rest.length() || cut < 0) {
        lines.add(margin + rest);
        return lines;
      }
      lines.add(margin + rest.substring(0, cut));
      rest = rest.substring(cut + 1);
      margin = " ".repeat(indent);
    }
  }

  /** The columns that shown text takes in a terminal. */
  public static int columns(String shown) {
    int columns = 0;
    for (int i = 0; i < shown.length(); i += Character.charCount(shown.codePointAt(i))) {
      columns += columns(shown.codePointAt(i));
    }
    return columns;
  }

  /** Shown text with spaces after it, up to so many columns. */
  public static String pad(String shown, int columns) {
    return shown + " ".repeat(Math.max(0, columns - columns(shown)));
  }

  /** Shown text within so many columns, with dots for what is cut from its end. */
  public static String fit(String shown, int columns) {
    return columns(shown) <= columns ? shown : head(shown, columns - 3) + "...";
  }

  /** Shown text within so many columns, with dots for what is cut from its start. */
  public static String fitEnd(String shown, int columns) {
    if (columns(shown) <= columns) {
      return shown;
    }
    int kept = head(new StringBuilder(shown).reverse().toString(), columns - 3).length();
    return "..." + shown.substring(shown.length() - kept);
  }

  private static String head(String shown, int columns) {
    int end = 0;
    for (int used = 0; end < shown.length(); end += Character.charCount(shown.codePointAt(end))) {
      used += columns(shown.codePointAt(end));
      if (used > columns) {
        break;
      }
    }
    return shown.substring(0, end);
  }

  private static boolean isAscii(String text) {
    return text.getBytes(UTF_8).length == text.length();
  }

  /** Combining marks take no column; East Asian scripts, full-width forms and emoji take two. */
  private static int columns(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
