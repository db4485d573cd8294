package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the definitions of a grammar's files into one rule a name, in the order first seen. */
public final class Definitions {
  /** The rule as its main definition gives it, if one was seen, and what other lines add. */
  private static final class Entry {
    @Nullable Rule main;
    final List<Rule> additions = new ArrayList<>(0);
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final boolean namesIgnoreCase;
  private final String howToJoin;
  private final Diagnostics diagnostics;

  /** Takes the line of help for a rule that is defined twice. */
  public Definitions(boolean namesIgnoreCase, String howToJoin, Diagnostics diagnostics) {
    this.namesIgnoreCase = namesIgnoreCase;
    this.howToJoin = howToJoin;
    this.diagnostics = diagnostics;
  }

  /** For a notation where a left side may be repeated, which only calls {@link #extend}. */
  public Definitions(Diagnostics diagnostics) {
    this(false, "", diagnostics);
  }

  /** Adds a rule's one definition. Prose only holds the place of a definition in another file. */
  public void define(Rule rule) {
    Entry entry = entry(rule.name());
    Rule earlier = entry.main;
    if (earlier == null || standsIn(earlier, rule)) {
      entry.main = rule;
    } else if (ExprPrinter.print(earlier.body()).equals(ExprPrinter.print(rule.body()))
        && earlier.kind() == rule.kind()) {
      if (earlier.span().source() == rule.span().source()) {
        diagnostics.warning(rule.span(), twice(rule, earlier), "both say the same; remove one");
      }
    } else if (!standsIn(rule, earlier)) {
      diagnostics.error(rule.span(), twice(rule, earlier), howToJoin);
    }
  }

  /** Adds alternatives to a rule, whose definition may come later or never. */
  public void extend(Rule rule) {
    Entry entry = entry(rule.name());
    if (entry.main == null
        && entry.additions.size() == 1
        && standsIn(entry.additions.get(0), rule)) {
      entry.additions.clear();
    }
    entry.additions.add(rule);
  }

  /** The first addition to each rule that has no definition. */
  public List<Rule> onlyExtended() {
    List<Rule> orphans = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (entry.main == null) {
        orphans.add(entry.additions.get(0));
      }
    }
    return orphans;
  }

  /** The rules. A body that is joined from several places has the span of the first. */
  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>(entries.size());
    for (Entry entry : entries.values()) {
      Rule first = entry.main != null ? entry.main : entry.additions.get(0);
      if (entry.additions.size() == (entry.main == null ? 1 : 0)) {
        rules.add(first);
        continue;
      }
      List<Expr> alternatives = new ArrayList<>();
      if (entry.main != null) {
        alternatives.addAll(first.alternatives());
      }
      for (Rule addition : entry.additions) {
        alternatives.addAll(addition.alternatives());
      }
      rules.add(first.withBody(Expr.choice(alternatives, first.body().span())));
    }
    return rules;
  }

  private Entry entry(String name) {
    String key = namesIgnoreCase ? name.toLowerCase(Locale.ROOT) : name;
    return entries.computeIfAbsent(key, unused -> new Entry());
  }

  private static boolean standsIn(Rule placeholder, Rule other) {
    return placeholder.body() instanceof Expr.Prose
        && placeholder.span().source() != other.span().source();
  }

  private static String twice(Rule rule, Rule earlier) {
    return Visible.text(rule.name())
        + " is already defined"
        + (rule.name().equals(earlier.name()) ? "" : ", as " + earlier.name() + ",")
        + " at "
        + earlier.span().fileAndLine();
  }
}
