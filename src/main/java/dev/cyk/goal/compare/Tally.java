package dev.cyk.goal.compare;

import dev.cyk.coverage.Coverage;
import dev.cyk.coverage.CoverageCounter;
import dev.cyk.finding.FindingKind;
import dev.cyk.fixture.Place;
import dev.cyk.search.TrialCounts;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far the search of one suite got, over all its start rules. */
final class Tally {
  /** A parser that accepts fewer of the sentences than this share has hardly been searched. */
  private static final double NEARLY_NOTHING = 0.05;

  private static final int MOST_GAPS = 8;
  private static final int LONGEST_QUOTE = 40;

  final TrialCounts trials = new TrialCounts();
  final CoverageCounter coverage;

  /** The accepted sentences whose branches were counted. */
  long measured;

  /** Disagreements out of which a known cause was taken. */
  long known;

  /** Disagreements for which no steps were left. */
  long unexamined;

  boolean gaveUp;

  /** What the search is doing, for another thread. */
  volatile String status = "reading the grammar";

  /** A text that a parser gave another answer when it was asked again. */
  @Nullable String varied;

  /** The shortest case that all accept. */
  @Nullable Place host;

  private long texts;
  private long derived;
  private long accepted;
  private long acceptedSentences;
  private long crashed;
  private long standing;
  private long leftToCode;
  private long notAsked;
  private String whyNotAsked = "";

  Tally(CoverageCounter coverage) {
    this.coverage = coverage;
  }

  void add(Verdicts verdicts) {
    texts++;
    derived += verdicts.derives() ? 1 : 0;
    accepted += verdicts.parserAccepts() ? 1 : 0;
    acceptedSentences += verdicts.derives() && verdicts.parserAccepts() ? 1 : 0;
    crashed += verdicts.deviation() == FindingKind.CRASH && !verdicts.isMended() ? 1 : 0;
    standing += verdicts.age() == Verdicts.Age.STANDING ? 1 : 0;
    leftToCode +=
        verdicts.derives() && verdicts.deviation() == null && !verdicts.allAccept() ? 1 : 0;
  }

  void notAsked(String reason) {
    whyNotAsked = notAsked++ == 0 ? reason : whyNotAsked;
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT, "Tried %,d texts, of which the grammar derives %,d.", texts, derived));
    lines.add(
        String.format(
            Locale.ROOT,
            "The parser accepts %s of the texts, and %s of those that derive.",
            share(accepted, texts),
            share(acceptedSentences, derived)));
    addBranches(lines);
    add(
        lines,
        standing,
        "Both parsers leave the grammar in the same way on %s, which fails nothing.");
    add(lines, known, "Took a known cause out of %s, and tried the rest of each again.");
    if (leftToCode > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "The parser refuses %,d that derive only through a predicate or an action, which is no finding.",
              leftToCode));
    }
    add(
        lines,
        unexamined,
        "Not examined, since no steps were left: the disagreement on %s. Raise cyk.searchSteps.");
    if (notAsked > 0) {
      lines.add(
          texts(notAsked)
              + " could not be given to the parser. The first: "
              + Visible.text(whyNotAsked));
    }
    lines.addAll(trials.summary());
    return lines;
  }

  /** Why the search says less than it seems to. Under a gate each of these is an error. */
  List<Diagnostic> faults(Diagnostic.Severity severity) {
    List<Diagnostic> faults = new ArrayList<>();
    Diagnostic unjudged = trials.reason();
    if (gaveUp) {
      faults.add(
          new Diagnostic(
              severity,
              "the search ended early, since a parser hung or ended its JVM again and again",
              null,
              List.of("fix that, or raise <parserTimeout> if the parser is only slow")));
    } else if (texts == crashed || (derived == 0 && (unjudged != null || notAsked > 0))) {
      String reason =
          unjudged != null
              ? unjudged.message()
              : notAsked > 0 ? Visible.text(whyNotAsked) : "the parser crashes on every text";
      faults.add(
          new Diagnostic(
              severity,
              "no sentence of the grammar could be compared: " + reason,
              unjudged == null ? null : unjudged.span(),
              unjudged == null ? List.of() : unjudged.help()));
    }
    if (varied != null) {
      faults.add(
          new Diagnostic(
              severity,
              "the parser's answers vary: asked again, it judged "
                  + Visible.quoted(Visible.shortened(varied, 60))
                  + " differently",
              null,
              List.of("if it keeps state from an earlier input, reset that in the entry point")));
    }
    return faults;
  }

  /** A warning if the parser refused nearly every sentence. */
  Optional<Diagnostic> littleReached(String suite) {
    if (derived == 0 || acceptedSentences >= NEARLY_NOTHING * derived) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning(
            null,
            "the parser accepts nearly nothing ("
                + share(acceptedSentences, derived)
                + " of the sentences), so the search reached little of it",
            host == null
                ? "add an accept case to the suite "
                    + suite
                    + " with the header and declarations that the parser demands; texts are grafted into it"
                : "texts were grafted into cases such as "
                    + host
                    + "; add an accept case to graft into for the branches that are listed above"));
  }

  private void addBranches(List<String> lines) {
    Coverage taken = coverage.result();
    List<Coverage.Gap> gaps = taken.gaps();
    if (measured == 0) {
      return;
    }
    lines.add(
        String.format(
            Locale.ROOT,
            "The accepted sentences, in a sample of %s, take %,d of %,d branches%s",
            texts(measured),
            taken.covered(),
            taken.items().size(),
            gaps.isEmpty() ? "." : ". None takes:"));
    for (Coverage.Gap gap : gaps.subList(0, Math.min(MOST_GAPS, gaps.size()))) {
      String part = gap.wholeRule() ? "rule " : gap.span().brief(LONGEST_QUOTE) + " in ";
      lines.add("  " + gap.span().fileAndLine() + ": " + part + gap.rule().name());
    }
    if (gaps.size() > MOST_GAPS) {
      lines.add(String.format(Locale.ROOT, "  and %,d more", gaps.size() - MOST_GAPS));
    }
  }

  private static void add(List<String> lines, long texts, String sentence) {
    if (texts > 0) {
      lines.add(sentence.replace("%s", texts(texts)));
    }
  }

  private static String texts(long count) {
    return String.format(Locale.ROOT, count == 1 ? "%d text" : "%,d texts", count);
  }

  /** Rounded down, so that 100% means all. */
  private static String share(long part, long whole) {
    return whole == 0
        ? "none"
        : String.format(Locale.ROOT, "%.1f%%", Math.floorDiv(1000 * part, whole) / 10.0);
  }
}
