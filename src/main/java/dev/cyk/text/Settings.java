package dev.cyk.text;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one suite, by name. Each is read, and so checked, where it is used. An empty
 * value counts as none.
 */
public record Settings(Map<String, Value> values) {
  public static final Settings NONE = new Settings(Map.of());

  /**
   * One setting as the user wrote it.
   *
   * @param items its text, or the items of a list
   * @param place its file and line, or empty if it is in no file
   */
  public record Value(List<String> items, String place) {}

  /** The same, with one setting replaced. */
  public Settings with(String name, @Nullable String... items) {
    List<String> given = new ArrayList<>();
    for (String item : items) {
      if (item != null) {
        given.add(item);
      }
    }
    Map<String, Value> changed = new HashMap<>(values);
    changed.put(name, new Value(given, ""));
    return new Settings(changed);
  }

  public List<String> items(String name) {
    Value value = values.get(name);
    return value == null ? List.of() : value.items();
  }

  public @Nullable String text(String name) {
    List<String> items = items(name);
    return items.isEmpty() || items.get(0).isEmpty() ? null : items.get(0);
  }

  public boolean flag(String name) {
    return Boolean.TRUE.equals(optionalFlag(name));
  }

  /** Unlike Maven, it does not take a misspelt value for false. */
  public @Nullable Boolean optionalFlag(String name) {
    String value = choice(name, List.of("true", "false"));
    return value == null ? null : Boolean.valueOf(value);
  }

  /** One of these lower-case words, which may be written in any letter case. */
  public @Nullable String choice(String name, List<String> words) {
    String value = text(name);
    if (value != null && !words.contains(value.toLowerCase(Locale.ROOT))) {
      throw invalid(name, Visible.list(words, "or"));
    }
    return value == null ? null : value.toLowerCase(Locale.ROOT);
  }

  /** A whole number from 1. */
  public long count(String name, long byDefault, long most) {
    String value = text(name);
    try {
      long number = value == null ? byDefault : Long.decode(value);
      if (number > most) {
        throw invalid(name, "at most " + most);
      } else if (number < 1) {
        throw invalid(name, "at least 1");
      }
      return number;
    } catch (NumberFormatException e) {
      throw invalid(name, "a whole number");
    }
  }

  public int count(String name, int byDefault) {
    return (int) count(name, byDefault, Integer.MAX_VALUE);
  }

  /** In percent. A number up to 1 with no % sign is a ratio, as other coverage gates have it. */
  public @Nullable BigDecimal percentage(String name) {
    String value = text(name);
    if (value == null) {
      return null;
    }
    if (value.matches("[0-9]*\\.?[0-9]+ ?%?")) {
      BigDecimal number = new BigDecimal(value.replace("%", "").strip());
      if (!value.endsWith("%") && number.compareTo(BigDecimal.ONE) <= 0) {
        return number.movePointRight(2);
      } else if (number.compareTo(BigDecimal.valueOf(100)) <= 0) {
        return number;
      }
    }
    throw invalid(name, "a percentage from 0 to 100");
  }

  public @Nullable Charset charset(String name) {
    String value = text(name);
    try {
      return value == null ? null : Charset.forName(value);
    } catch (IllegalArgumentException e) {
      throw invalid(name, "the name of an encoding, such as UTF-8");
    }
  }

  /** A regular expression, compiled with these flags of {@link Pattern}. */
  public @Nullable Pattern pattern(String name, int flags) {
    String value = text(name);
    try {
      return value == null ? null : Pattern.compile(value, flags);
    } catch (PatternSyntaxException e) {
      throw error(
          name,
          name + " is no regular expression: " + Visible.quoted(e.getPattern()),
          Visible.text(e.getDescription()));
    }
  }

  /** The error for a value that is not what it must be. */
  public DiagnosticException invalid(String name, String wanted) {
    return error(
        name, name + " must be " + wanted + ", not " + Visible.quoted(String.valueOf(text(name))));
  }

  /** An error at the place of a setting. */
  public DiagnosticException error(String name, String message, String... help) {
    Value value = values.get(name);
    String place = value == null || value.place().isEmpty() ? "" : value.place() + ": ";
    return new DiagnosticException(null, place + message, help);
  }
}
