package dev.cyk.goal.diff;

import dev.cyk.output.Console;
import dev.cyk.output.Screen;
import dev.cyk.sample.SuiteCasesFile;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.Source;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;

/** The witnesses of a change, as a list in the log and as a {@code .cases} file. */
final class DiffText {
  private static final int MOST_LOGGED = 40;
  private static final int MOST_RULES_NAMED = 12;

  /** The most characters shown before a node, so that a line that is cut still has it. */
  private static final int LEAD = 40;

  private DiffText() {}

  public static void log(SuiteDiff diff, Console console) {
    List<String> files = diff.earlier().language().sources().stream().map(Source::name).toList();
    console.info(
        "  baseline "
            + diff.baseline()
            + (files.size() > 1 ? ", read from " + String.join(", ", files) : ""));
    for (Finding kind : Finding.values()) {
      List<Comparison.Witness> witnesses = diff.found().witnesses(kind);
      if (!witnesses.isEmpty()) {
        console.info("  " + heading(kind, witnesses));
      }
      for (Comparison.Witness witness :
          witnesses.subList(0, Math.min(MOST_LOGGED, witnesses.size()))) {
        String start =
            witness.start().equals(diff.today().start().name())
                ? ""
                : " (start " + witness.start() + ")";
        console.info(
            console
                .screen()
                .wrap("    " + place(witness.cause()) + ": " + cause(witness.cause()) + start, 6));
        for (String line : lines(witness)) {
          console.info(
              List.of(
                  "        "
                      + Screen.fit(console.screen().show(line), console.screen().width() - 8)));
        }
      }
      if (witnesses.size() > MOST_LOGGED) {
        console.info("    and " + (witnesses.size() - MOST_LOGGED) + " more, in the file");
      }
    }
    summary(diff).forEach(line -> console.info("  " + line));
  }

  public static String file(SuiteDiff diff) {
    SuiteGrammar today = diff.today();
    SuiteCasesFile out = new SuiteCasesFile(today);
    out.comment(
        "Written by cyk:diff: "
            + today.language().sources().get(0).name()
            + " against "
            + diff.baseline()
            + ".");
    out.comment("Each case holds for today's grammar, and did not for the baseline.");
    summary(diff).forEach(out::comment);
    for (Finding kind : Finding.values()) {
      List<Comparison.Witness> witnesses = diff.found().witnesses(kind);
      if (!witnesses.isEmpty()) {
        out.blankLine().comment(heading(kind, witnesses));
      }
      for (Comparison.Witness witness : witnesses) {
        out.start(witness.start()).blankLine().comment(cause(witness.cause()));
        Comparison.Reparsing reparsing = witness.reparsing();
        if (reparsing != null) {
          Comparison.Claim now = reparsing.now();
          out.comment(lines(witness).get(1));
          if (now.certain()) {
            out.accept(witness.text());
          } else {
            out.acceptAmbiguous(witness.text());
          }
          out.node(now.name(), witness.text(), now.start(), now.end(), false);
          if (reparsing.whole() != null) {
            out.tree(reparsing.whole());
          }
        } else if (kind == Finding.WIDENING) {
          out.accept(witness.text());
        } else {
          out.reject(witness.text(), witness.rejectAt());
        }
      }
    }
    return out.text();
  }

  private static String heading(Finding kind, List<Comparison.Witness> witnesses) {
    return kind.heading + " (" + witnesses.size() + "):";
  }

  private static String place(Comparison.Cause cause) {
    return cause.place().fileAndLine() + (cause.inBaseline() ? " in the baseline" : "");
  }

  private static String cause(Comparison.Cause cause) {
    return cause.rule()
        + ": "
        + cause.edit()
        + (cause.through().isEmpty() ? "" : ", through " + cause.through());
  }

  /** The text; for one that is parsed differently, once with each version's node. */
  static List<String> lines(Comparison.Witness witness) {
    Comparison.Reparsing reparsing = witness.reparsing();
    return reparsing == null
        ? List.of(shown(witness.text()))
        : List.of(
            "now: " + marked(witness.text(), reparsing.now()),
            "was: " + marked(witness.text(), reparsing.before()));
  }

  private static String marked(String text, Comparison.Claim claim) {
    int from =
        text.offsetByCodePoints(
            claim.start(), -Math.min(LEAD, text.codePointCount(0, claim.start())));
    return (from > 0 ? "..." : "")
        + text.substring(from, claim.start())
        + "["
        + claim.name()
        + ": "
        + text.substring(claim.start(), claim.end())
        + "]"
        + text.substring(claim.end())
        + (claim.certain() ? "" : "   (in some of its trees)");
  }

  private static String shown(String text) {
    return text.isEmpty()
        ? "(the empty string)"
        : text.equals(text.strip()) ? text : Visible.quoted(text);
  }

  private static List<String> summary(SuiteDiff diff) {
    if (diff.sameFiles()) {
      return List.of("The grammar's text is the same as in the baseline, so nothing was searched.");
    }
    Comparison found = diff.found();
    List<String> lines = new ArrayList<>(found.remarks());
    if (!found.quietRules().isEmpty()) {
      lines.add("Changed, with no witness found: " + names(found.quietRules()));
    }
    if (!found.unreachedRules().isEmpty()) {
      lines.add(
          "Changed, but not searched, since no start rule reaches it: "
              + names(found.unreachedRules())
              + ". Choose another with -Dcyk.start=RULE.");
    }
    String aimed =
        found.changedRules().isEmpty()
            ? ""
            : "aimed at " + Visible.count(found.changedRules().size(), "changed rule") + ", ";
    lines.add(
        "Searched "
            + Visible.count(found.texts(), "text")
            + ": "
            + aimed
            + "spread over both grammars"
            + exhaustive(diff)
            + ". Compared the trees of "
            + Visible.count(found.trees(), "text")
            + ".");
    if (found.witnesses().isEmpty()) {
      lines.add(
          "No difference found. That is no proof that there is none; a larger cyk.searchSteps searches further.");
    }
    return lines;
  }

  private static String names(List<String> rules) {
    return String.join(", ", rules.subList(0, Math.min(MOST_RULES_NAMED, rules.size())))
        + (rules.size() > MOST_RULES_NAMED
            ? " and " + (rules.size() - MOST_RULES_NAMED) + " more"
            : "");
  }

  private static String exhaustive(SuiteDiff diff) {
    int length = diff.found().exhaustive();
    boolean characters = diff.today().acceptor().language().lexer().readsCharacters();
    if (length < 1) {
      return "";
    }
    return ", and each kind of sentence"
        + (length == Integer.MAX_VALUE
            ? ""
            : " of up to " + Visible.count(length, characters ? "character" : "token"));
  }
}
