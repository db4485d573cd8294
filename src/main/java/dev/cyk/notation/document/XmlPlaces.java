package dev.cyk.notation.document;

import dev.cyk.notation.TextCursor;
import dev.cyk.text.Extract;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.HashMap;
import java.util.Map;

/** Follows an XML parser through its text, since it does not tell where each character stood. */
final class XmlPlaces {
  private static final String CDATA = "<![CDATA[";

  private final Source document;
  private final String text;
  private final Map<String, Integer> entityLengths = new HashMap<>();
  private int position;
  private boolean inCdata;
  private Span startTag;

  XmlPlaces(Source document) {
    this.document = document;
    this.text = document.text();
    this.startTag = document.span(0, 0);
  }

  void declare(String entity, int length) {
    entityLengths.putIfAbsent(entity, length);
  }

  /** Moves past the next start tag of this name. */
  void enter(String element) {
    while (position < text.length()) {
      int start = position;
      boolean wanted =
          !inCdata
              && text.startsWith("<" + element, start)
              && new TextCursor(document, start).sees(element.length() + 1, " \n/>");
      if (!skipMarkup()) {
        position++;
      } else if (wanted) {
        startTag = document.span(start, position);
        return;
      }
    }
  }

  Span startTag() {
    return startTag;
  }

  /**
   * Adds an element's content to the extract, each character with its place.
   *
   * @param here whether it stands here, and not in the value of an entity
   */
  void spell(CharSequence content, boolean here, Extract extract) {
    for (int done = 0; done < content.length(); ) {
      if (here && skipMarkup()) {
        continue;
      }
      int origin = position;
      int length = here ? takeCharacters() : content.length();
      int end = Math.min(content.length(), done + length);
      extract.add(content.subSequence(done, end).toString(), origin);
      done = end;
    }
    extract.add("\n", position);
  }

  /** Moves past a character or a reference, and says how many characters it stands for. */
  private int takeCharacters() {
    if (inCdata || !text.startsWith("&", position)) {
      position = Math.min(position + 1, text.length());
      return 1;
    }
    int start = position + 1;
    skipPast(";");
    String name = text.substring(start, Math.max(start, position - 1));
    if (name.matches("#0*+[0-9]{1,7}|#x0*+\\p{XDigit}{1,6}")) {
      boolean hex = name.startsWith("#x");
      return Character.charCount(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    }
    return entityLengths.getOrDefault(name, 1);
  }

  private boolean skipMarkup() {
    if (text.startsWith(inCdata ? "]]>" : CDATA, position)) {
      position += inCdata ? "]]>".length() : CDATA.length();
      inCdata = !inCdata;
    } else if (inCdata || !text.startsWith("<", position)) {
      return false;
    } else if (text.startsWith("<!--", position)) {
      skipPast("-->");
    } else if (text.startsWith("<?", position)) {
      skipPast("?>");
    } else {
      skipTag();
    }
    return true;
  }

  /** A document type ends here at its '[', since declarations and comments follow. */
  private void skipTag() {
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == '>' || c == '[') {
        return;
      } else if (c == '"' || c == '\'') {
        skipPast(String.valueOf(c));
      }
    }
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, position);
    position = found < 0 ? text.length() : found + end.length();
  }
}
