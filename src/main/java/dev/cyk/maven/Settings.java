package dev.cyk.maven;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Visible;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one suite. A {@code -Dcyk.NAME} on the command line wins over the suite's own
 * element, which wins over the plugin's parameter of the same name.
 *
 * @param defaults the plugin's parameters, by name
 */
record Settings(
    Element suite,
    Map<String, @Nullable String> defaults,
    Properties commandLine,
    SourceReader reader) {
  /** Those that a suite and the plugin both have. */
  static final List<String> NAMES =
      List.of(
          "notation",
          "start",
          "encoding",
          "exact",
          "ignore",
          "tokenRules",
          "caseInsensitive",
          "allowUndefined",
          "lexerClass",
          "interpretLexer",
          "coverage",
          "minimumCoverage",
          "failOnAmbiguity");

  @Nullable String text(String name) {
    String value = commandLine.getProperty("cyk." + name);
    if (value == null) {
      value = suite.child(name).exists() ? suite.child(name).text(reader) : defaults.get(name);
    }
    return value == null || value.isEmpty() ? null : value;
  }

  /** Unlike Maven, it does not take a misspelt value for false. */
  boolean flag(String name) {
    String value = text(name);
    if (value != null && !value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw invalid(name, "true or false");
    }
    return Boolean.parseBoolean(value);
  }

  /** In percent. A number up to 1 with no % sign is a ratio, as other coverage gates have it. */
  @Nullable BigDecimal percentage(String name) {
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

  @Nullable Charset charset(String name) {
    String value = text(name);
    try {
      return value == null ? null : Charset.forName(value);
    } catch (IllegalArgumentException e) {
      throw invalid(name, "the name of an encoding, such as UTF-8");
    }
  }

  DiagnosticException invalid(String name, String wanted) {
    String message =
        name + " must be " + wanted + ", not " + Visible.quoted(String.valueOf(text(name)));
    return suite.child(name).exists()
        ? suite.child(name).error(reader, message)
        : new DiagnosticException(null, message);
  }
}
