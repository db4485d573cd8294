package dev.cyk.suite;

import dev.cyk.analysis.LineEndUse;
import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Verdict;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Takes an editor's line ends out of case files where the language has no use for them. */
public final class LineEnds {
  /**
   * A text that differs from another only in line ends.
   *
   * @param change how, to go after "it derives"
   */
  record Variant(String text, String change) {}

  private final Acceptor acceptor;
  private final Limits limits;
  private final Map<Character, Boolean> canEndWith = new ConcurrentHashMap<>();
  private volatile @Nullable Boolean canHoldReturn;

  public LineEnds(Acceptor acceptor, Limits limits) {
    this.acceptor = acceptor;
    this.limits = limits;
  }

  /** The case that a file's text stands for. */
  public String read(String saved) {
    String text = saved;
    if (text.indexOf('\r') >= 0 && !canHoldReturn()) {
      text = withLineFeeds(text);
    }
    if (text.endsWith("\n") || text.endsWith("\r")) {
      char last = text.charAt(text.length() - 1);
      if (!canEndWith.computeIfAbsent(
          last, c -> LineEndUse.canEndWith(acceptor, c, limits.budget()))) {
        text = withoutFinalBreak(text);
      }
    }
    // A lexer's code or an ignore pattern may take line ends that no rule shows.
    boolean opaque = acceptor.language().lexer().mode() != Lexer.Mode.CHARACTERS;
    return opaque && !text.equals(saved) && acceptor.accepts(saved, limits.budget()) ? saved : text;
  }

  /** A way to change only the line ends of a rejected input so that it derives, if there is one. */
  static Optional<Variant> deciding(
      Acceptor acceptor, Tokens tokens, Verdict verdict, Limits limits) {
    String text = tokens.text();
    int failure = tokens.start(verdict.viable());
    // A token can reach across line ends, but what comes after a character cannot save it.
    boolean characters = acceptor.language().lexer().mode() == Lexer.Mode.CHARACTERS;
    boolean oneLine = text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
    if ((characters || oneLine)
        && failure < text.length()
        && "\r\n".indexOf(text.charAt(failure)) < 0) {
      if (oneLine || failure == 0 || text.charAt(failure - 1) != '\r') {
        return Optional.empty();
      }
    }
    Set<String> tried = new HashSet<>(Set.of(text));
    for (Variant variant : variants(text)) {
      if (tried.add(variant.text())
          && Guarded.attempt(() -> acceptor.accepts(variant.text(), limits.budget()))
              .orElse(false)) {
        return Optional.of(variant);
      }
    }
    return Optional.empty();
  }

  private static List<Variant> variants(String text) {
    String feeds = withLineFeeds(text);
    List<Variant> variants = new ArrayList<>();
    for (Variant style :
        List.of(
            new Variant(text, ""),
            new Variant(feeds, "with LF for its line ends"),
            new Variant(feeds.replace("\n", "\r\n"), "with CRLF for its line ends"))) {
      if (!variants.isEmpty() && style.text().equals(text) && !style.change().contains("CRLF")) {
        continue;
      }
      String same = style.text();
      String and = same.equals(text) ? "" : style.change() + " and ";
      variants.add(style);
      String bare = withoutFinalBreak(same);
      variants.add(new Variant(bare, and + "without its final line break"));
      variants.add(new Variant(withoutFinalBreaks(bare), and + "without its final line breaks"));
      if (bare.equals(same)) {
        boolean crlf = style.change().contains("CRLF") || same.contains("\r\n");
        variants.add(
            new Variant(
                same + (crlf ? "\r\n" : "\n"), and + "with a final " + (crlf ? "CRLF" : "LF")));
      }
    }
    return variants;
  }

  private boolean canHoldReturn() {
    Boolean known = canHoldReturn;
    if (known == null) {
      known = LineEndUse.canHoldCarriageReturn(acceptor, limits.budget());
      canHoldReturn = known;
    }
    return known;
  }

  /** A lone CR is a line end only in a text that has no other kind. */
  private static String withLineFeeds(String text) {
    return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
  }

  private static String withoutFinalBreak(String text) {
    int length = text.endsWith("\r\n") ? 2 : text.endsWith("\n") || text.endsWith("\r") ? 1 : 0;
    return text.substring(0, text.length() - length);
  }

  private static String withoutFinalBreaks(String text) {
    int end = text.length();
    while (end > 0 && "\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }
}
