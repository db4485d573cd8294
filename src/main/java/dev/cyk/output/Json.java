package dev.cyk.output;

import java.util.Collection;

/**
 * Writes JSON that is safe inside a script element: pure ASCII, and with no {@code <}. Commas are
 * put in as needed.
 */
public final class Json {
  private static final String HEX = "0123456789abcdef";

  private final StringBuilder text = new StringBuilder();
  private boolean afterValue;

  public Json object() {
    return open('{');
  }

  public Json endObject() {
    return close('}');
  }

  public Json array() {
    return open('[');
  }

  public Json endArray() {
    return close(']');
  }

  public Json key(String name) {
    separate().append('"').append(name).append("\":");
    afterValue = false;
    return this;
  }

  public Json value(long number) {
    separate().append(number);
    return this;
  }

  public Json value(boolean truth) {
    separate().append(truth);
    return this;
  }

  public Json value(String string) {
    separate().append('"');
    char[] chars = string.toCharArray();
    int copied = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < ' ' || c > '~' || c == '<' || c == '"' || c == '\\') {
        text.append(chars, copied, i - copied);
        escape(c);
        copied = i + 1;
      }
    }
    text.append(chars, copied, chars.length - copied).append('"');
    return this;
  }

  public Json values(Collection<String> strings) {
    array();
    for (String string : strings) {
      value(string);
    }
    return endArray();
  }

  public int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void escape(char c) {
    switch (c) {
      case '"', '\\' -> text.append('\\').append(c);
      case '\n' -> text.append("\\n");
      default -> {
        text.append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          text.append(HEX.charAt((c >> shift) & 15));
        }
      }
    }
  }

  private Json open(char bracket) {
    separate().append(bracket);
    afterValue = false;
    return this;
  }

  private Json close(char bracket) {
    text.append(bracket);
    afterValue = true;
    return this;
  }

  private StringBuilder separate() {
    if (afterValue) {
      text.append(',');
    }
    afterValue = true;
    return text;
  }
}
