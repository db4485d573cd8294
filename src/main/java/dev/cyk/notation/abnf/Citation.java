package dev.cyk.notation.abnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prose that names a rule of another specification, as {@code <host, see [URI], Section 3>} does.
 *
 * @param where the words after the name, in lower case
 */
record Citation(String name, String where) {
  private static final String POINTS_AWAY =
      "(?:(?:as |is )?(?:defined|specified|described|imported)|see|from|per|in|of)\\b|[\\[(]|rfc";

  private static final Pattern NAMED =
      Pattern.compile(
          "<?([a-z][\\w-]*+)(?:[,;:]? ?((?:" + POINTS_AWAY + ").*))?", Pattern.CASE_INSENSITIVE);

  private static final Pattern UNNAMED = Pattern.compile("(?:" + POINTS_AWAY + ").*");
  private static final Pattern SOURCE =
      Pattern.compile("\\[|rfc|section|appendix|\\bsee\\b|defined");
  private static final Pattern NARROWS =
      Pattern.compile("\\b(except|excluding|without|but|not)\\b");

  /** Null for a description. Prose such as {@code <see RFC 3986>} cites its own rule's name. */
  static @Nullable Citation in(Expr.Prose prose, Rule rule) {
    String words = prose.text().toLowerCase(Locale.ROOT);
    if (prose.flaw() != null || NARROWS.matcher(words).find()) {
      return null;
    }
    Matcher named = NAMED.matcher(prose.text());
    if (rule.body().equals(prose)
        && UNNAMED.matcher(words).matches()
        && !words.matches("[\\w-]++(,.*)?")) {
      return new Citation(rule.name(), words);
    } else if (!named.matches()) {
      return null;
    }
    String where = words.substring(named.end(1));
    return where.isEmpty() || SOURCE.matcher(where).find()
        ? new Citation(named.group(1), where)
        : null;
  }

  /** Whether it names a file, as {@code [RFC3986]} does {@code rfc3986.txt}. */
  boolean pointsTo(String fileStem) {
    String stem = fileStem.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    String joined = where.replaceAll("rfc[ -]", "rfc").replaceAll("(?<=\\w)[-_](?=\\w)", "");
    return Arrays.asList(joined.split("[^a-z0-9]+", -1)).contains(stem);
  }
}
