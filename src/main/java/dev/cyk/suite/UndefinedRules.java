package dev.cyk.suite;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.NearNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the uses of rules that have no definition, or only one in words. */
public final class UndefinedRules {
  /** Looking for near names takes time in proportion to the grammar. */
  private static final int MOST_WITH_HELP = 50;

  private UndefinedRules() {}

  /**
   * One diagnostic for each prose value in these rules, and for each undefined name at its first
   * use.
   *
   * @param allowed whether they are warnings, not errors
   */
  public static List<Diagnostic> in(List<Rule> rules, Grammar grammar, boolean allowed) {
    List<Diagnostic> found = new ArrayList<>();
    Set<String> reported = new HashSet<>();
    for (Rule rule : rules) {
      rule.body()
          .walk(
              expr -> {
                if (expr instanceof Expr.Prose) {
                  found.add(
                      diagnostic(
                          expr, rule.name() + " is defined in words here", List.of(), allowed));
                } else if (expr instanceof Expr.Reference use
                    && grammar.indexOf(use.name()) < 0
                    && reported.add(use.name())) {
                  List<String> near =
                      found.size() < MOST_WITH_HELP
                          ? List.of(NearNames.help(use.name(), grammar.names()))
                          : List.of();
                  found.add(
                      diagnostic(use, "rule " + use.name() + " is not defined", near, allowed));
                }
              });
    }
    return found;
  }

  private static Diagnostic diagnostic(
      Expr use, String message, List<String> near, boolean allowed) {
    if (allowed) {
      return new Diagnostic(
          Diagnostic.Severity.WARNING, message + ", so it derives nothing", use.span(), near);
    }
    List<String> help = new ArrayList<>(near);
    if (near.isEmpty()) {
      help.add(
          "define it here or in one of <imports>, or set <allowUndefined> to have it derive nothing");
    }
    // Some specs write keywords in bare capitals, and course notes have words such as I and Mary.
    if (use instanceof Expr.Reference && Character.isUpperCase(use.span().text().charAt(0))) {
      help.add("if it is a terminal, put it in quotes");
    }
    return new Diagnostic(Diagnostic.Severity.ERROR, message, use.span(), help);
  }
}
