package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Verdict;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.Visible;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds where an input fails only because a sign in it merely looks like the grammar's. */
final class LookAlikes {
  /** What a reader takes for one sign, such as a letter with its accents. */
  private static final Pattern SIGN = Pattern.compile("\\X");

  /** How far from the failure the sign may be, in chars. */
  private static final int REACH = 40;

  /** Cyrillic, Greek and punctuation, each above the ASCII that it passes for. */
  private static final String DOUBLES =
      "аеорсухіјѕһԁԛԝАВЕКМНОРСТХУІЈЅ" + "ονΑΒΕΖΗΙΚΜΝΟΡΤΥΧ" + "‘’‚′ʼ“”„‐‒–—−⁄∕∗×∣∶∼ǃ";

  private static final String ORIGINALS =
      "aeopcyxijshdqwABEKMHOPCTXYIJS" + "ovABEZHIKMNOPTYX" + "'''''\"\"\"-----//*x|:~!";

  private final Acceptor acceptor;
  private final Tokens tokens;
  private final Budget budget;

  LookAlikes(Acceptor acceptor, Tokens tokens, Budget budget) {
    this.acceptor = acceptor;
    this.tokens = tokens;
    this.budget = budget;
  }

  /**
   * Tries each sign near the failure, alone and with all after it. Going backwards, the first that
   * helps is one that had to change.
   */
  Optional<String> cause(int failure) {
    String text = tokens.text();
    int offset = tokens.start(failure);
    // A failing accent belongs to the letter before it, which may be in the token before.
    int from = Math.max(tokens.start(Math.max(0, failure - 2)), offset - REACH);
    int to = Math.min(text.length(), offset + REACH);
    List<MatchResult> signs =
        SIGN.matcher(text).region(Math.min(from, offset), to).results().toList();
    Map<String, String> ofGrammar = signsOfGrammar();
    List<UnaryOperator<String>> changes =
        List.of(
            sign -> Normalizer.normalize(sign, Normalizer.Form.NFC),
            sign -> Normalizer.normalize(sign, Normalizer.Form.NFD),
            LookAlikes::shape,
            sign -> ofGrammar.getOrDefault(shape(sign), sign));
    Set<String> tried = new HashSet<>();
    for (int index = signs.size() - 1; index >= 0; index--) {
      MatchResult sign = signs.get(index);
      for (UnaryOperator<String> change : changes) {
        String other = change.apply(sign.group());
        if (other.equals(sign.group())) {
          continue;
        }
        String later =
            signs.subList(index + 1, signs.size()).stream()
                .map(next -> change.apply(next.group()))
                .collect(Collectors.joining());
        int beyond = sign.start() + other.length() + Math.max(0, offset - sign.end());
        for (String rest : List.of(text.substring(sign.end(), to), later)) {
          String changed = text.substring(0, sign.start()) + other + rest;
          if (tried.add(changed.substring(signs.get(0).start()))
              && getsBeyond(changed + text.substring(to), beyond)) {
            return Optional.of(describe(sign, other));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean getsBeyond(String text, int offset) {
    Tokens changed = acceptor.tokenize(text, budget);
    Verdict verdict = acceptor.recognise(changed, budget);
    return verdict.accepted() || changed.start(verdict.viable()) > offset;
  }

  /** The grammar's signs outside ASCII, by their shape. */
  private Map<String, String> signsOfGrammar() {
    Map<String, String> signs = new HashMap<>();
    Grammar lexical = acceptor.language().lexer().lexicon().rules();
    for (Grammar grammar : List.of(acceptor.language().written(), lexical)) {
      for (Rule rule : grammar.rules()) {
        rule.body().walk(expr -> addSigns(expr, signs));
      }
    }
    acceptor
        .language()
        .lexer()
        .lexicon()
        .spellings()
        .values()
        .forEach(expr -> addSigns(expr, signs));
    return signs;
  }

  private static void addSigns(Expr expr, Map<String, String> signs) {
    String text = "";
    if (expr instanceof Expr.Literal literal) {
      text = literal.text();
    } else if (expr instanceof Expr.CharClass set && set.codePoints().size() == 1) {
      text = Character.toString(set.codePoints().first(0));
    }
    if (!isAscii(text)) {
      SIGN.matcher(text)
          .results()
          .map(MatchResult::group)
          .filter(sign -> !isAscii(sign))
          .forEach(sign -> signs.putIfAbsent(shape(sign), sign));
    }
  }

  /** The same for all signs that look alike; empty for one that cannot be seen. */
  private static String shape(String sign) {
    int type = Character.getType(sign.codePointAt(0));
    if (type == Character.OTHER_NUMBER
        || (type == Character.MODIFIER_LETTER && !DOUBLES.contains(sign))) {
      // Unicode equates a superscript with its letter or digit, but no reader does.
      return sign;
    }
    StringBuilder shape = new StringBuilder();
    for (int codePoint : Normalizer.normalize(sign, Normalizer.Form.NFKC).codePoints().toArray()) {
      int index = DOUBLES.indexOf(codePoint);
      boolean selector = codePoint >= 0xFE00 && codePoint <= 0xFE0F;
      if (Character.getType(codePoint) != Character.FORMAT && !selector) {
        shape.appendCodePoint(index < 0 ? codePoint : ORIGINALS.charAt(index));
      }
    }
    return shape.toString();
  }

  private String describe(MatchResult sign, String other) {
    String has =
        "at " + Position.of(tokens.text(), sign.start()) + " the input has " + spelt(sign.group());
    if (other.isEmpty()) {
      return "an invisible character is in the way: " + has;
    }
    boolean composed = other.equals(Normalizer.normalize(sign.group(), Normalizer.Form.NFC));
    return "two texts look alike but differ: "
        + has
        + ", where the grammar takes "
        + spelt(other)
        + (composed ? "; save the case in Unicode's composed form, NFC" : "");
  }

  private static String spelt(String sign) {
    return sign.codePoints().mapToObj(Visible::named).collect(Collectors.joining(" + "));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
