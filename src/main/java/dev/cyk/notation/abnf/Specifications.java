package dev.cyk.notation.abnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.Definitions;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins files that may be specifications of their own. An import is one if it is a document, if
 * prose cites one of its rules, or if it needs a rule of its own whose name is taken. Those rules
 * are then called {@code FILE.NAME}.
 */
final class Specifications {
  private static final class Part {
    final String stem;
    final List<AbnfRule> rules;

    /** The rules that it defines itself, by {@link Linker#key}. */
    final Map<String, Rule> own = new LinkedHashMap<>();

    /** The rules that it has, but leaves to another file under the same name. */
    final Map<String, Rule> cited = new LinkedHashMap<>();

    final Map<String, String> renamed = new HashMap<>();
    boolean separate;

    Part(Source source, List<AbnfRule> rules) {
      String file = source.name().substring(source.name().lastIndexOf('/') + 1);
      this.stem = FileNames.withoutExtension(file);
      this.rules = rules;
      this.separate = source.extract() != null;
      for (AbnfRule written : rules) {
        Rule rule = written.rule();
        if (!written.incremental()) {
          (isDefinedElsewhere(rule) ? cited : own).putIfAbsent(Linker.key(rule.name()), rule);
        }
      }
    }

    /** The keys of the rules that its other rules use. */
    Set<String> used() {
      Set<String> used = new HashSet<>();
      for (AbnfRule written : rules) {
        Rule rule = written.rule();
        rule.body()
            .walk(
                expr -> {
                  if (expr instanceof Expr.Reference use
                      && !use.name().equalsIgnoreCase(rule.name())) {
                    used.add(Linker.key(use.name()));
                  }
                });
      }
      return used;
    }

    String nameOf(String name) {
      return renamed.getOrDefault(Linker.key(name), name);
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Set<Rule> choices = new HashSet<>();
  private final Definitions definitions;

  private Specifications(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The rules of all files, with each citation replaced by the rule that it names. */
  static List<AbnfRule> join(
      List<Source> sources,
      List<List<AbnfRule>> files,
      Definitions definitions,
      Diagnostics diagnostics) {
    Specifications all = new Specifications(definitions);
    for (int i = 0; i < files.size(); i++) {
      all.parts.add(new Part(sources.get(i), files.get(i)));
    }
    all.parts.forEach(all::markCited);
    all.parts.forEach(all::ownChoices);
    all.separateNames(diagnostics);
    List<AbnfRule> joined = new ArrayList<>();
    for (Part part : all.parts) {
      for (AbnfRule written : part.rules) {
        Rule rule = written.rule();
        boolean yields = !written.incremental() && all.yields(rule, part);
        Expr body = yields ? rule.body() : all.link(rule.body(), rule, part);
        String name = part.nameOf(rule.name());
        // As in port = <port, see [URI]>, which only holds the place of the other file's rule.
        boolean itself = body instanceof Expr.Reference use && use.name().equalsIgnoreCase(name);
        Rule linked = new Rule(name, itself ? rule.body() : body, rule.span());
        joined.add(new AbnfRule(linked, written.incremental()));
      }
    }
    return joined;
  }

  private static boolean isDefinedElsewhere(Rule rule) {
    Citation citation = rule.body() instanceof Expr.Prose prose ? Citation.in(prose, rule) : null;
    return citation != null && citation.name().equalsIgnoreCase(rule.name());
  }

  private void markCited(Part citing) {
    for (AbnfRule written : citing.rules) {
      written
          .rule()
          .body()
          .walk(
              expr -> {
                Citation citation = citation(expr, written.rule());
                if (citation != null) {
                  homes(citation, citing).forEach(home -> home.separate = true);
                }
              });
    }
  }

  /**
   * A citation that chooses a later file's rule over an earlier one's keeps the name for itself.
   */
  private void ownChoices(Part part) {
    part.cited.forEach(
        (key, rule) -> {
          List<Part> homes = homes(Objects.requireNonNull(citation(rule.body(), rule)), part);
          Part first = firstOwner(key);
          if (first != null
              && !homes.isEmpty()
              && !definitions.areAlike(ruleOf(first, key), ruleOf(homes.get(0), key))) {
            part.own.putIfAbsent(key, rule);
            choices.add(rule);
          }
        });
  }

  private @Nullable Part firstOwner(String key) {
    return parts.stream().filter(part -> part.own.containsKey(key)).findFirst().orElse(null);
  }

  /** Whether the rule is all prose, which only holds the place of another file's rule. */
  private boolean yields(Rule rule, Part part) {
    String key = Linker.key(rule.name());
    return rule.body() instanceof Expr.Prose
        && !choices.contains(rule)
        && !part.renamed.containsKey(key)
        && parts.stream()
            .filter(other -> other != part && !other.renamed.containsKey(key))
            .map(other -> other.own.get(key))
            .anyMatch(other -> other != null && isReplaced(rule, other, part));
  }

  private static @Nullable Citation citation(Expr expr, Rule rule) {
    return expr instanceof Expr.Prose prose ? Citation.in(prose, rule) : null;
  }

  /** The other files that define a cited rule: those that the prose names, if it names any. */
  private List<Part> homes(Citation citation, Part citing) {
    String key = Linker.key(citation.name());
    List<Part> homes =
        parts.stream().filter(part -> part != citing && part.own.containsKey(key)).toList();
    homes = preferring(homes, home -> citation.pointsTo(home.stem));
    homes = preferring(homes, home -> home != parts.get(0));
    return preferring(homes, home -> ruleOf(home, key).name().equals(citation.name()));
  }

  private static List<Part> preferring(List<Part> homes, Predicate<Part> test) {
    List<Part> better = homes.stream().filter(test).toList();
    return better.isEmpty() ? homes : better;
  }

  private static Rule ruleOf(Part part, String key) {
    return Objects.requireNonNull(part.own.get(key));
  }

  /**
   * Rules that read alike differ if what they use does, so one clash separates all shared names.
   */
  private void separateNames(Diagnostics diagnostics) {
    Map<String, Rule> first = new HashMap<>();
    Set<String> stems = new HashSet<>();
    for (Part part : parts) {
      List<Rule> shared = new ArrayList<>();
      Set<String> clashes = new HashSet<>();
      for (Rule rule : part.own.values()) {
        Rule earlier = first.get(Linker.key(rule.name()));
        if (earlier == null || isReplaced(earlier, rule, part)) {
          first.put(Linker.key(rule.name()), rule);
        } else if (!isReplaced(rule, earlier, part)) {
          shared.add(rule);
          if (!definitions.areAlike(earlier, rule)) {
            clashes.add(Linker.key(rule.name()));
          }
        }
      }
      if (!clashes.isEmpty() && (part.separate || !Collections.disjoint(clashes, part.used()))) {
        part.separate = true;
        String stem =
            stems.add(Linker.key(part.stem)) ? part.stem : part.stem + parts.indexOf(part);
        shared.forEach(rule -> part.renamed.put(Linker.key(rule.name()), stem + "." + rule.name()));
        Rule rule = shared.get(0);
        diagnostics.note(
            rule.span(),
            "an earlier file has a rule of this name, so this one is called "
                + part.nameOf(rule.name())
                + (shared.size() == 1 ? "" : ", and " + (shared.size() - 1) + " more likewise"));
      }
    }
  }

  /** Whether a rule leaves to words what the other spells out. A citation in it is not that. */
  private boolean isReplaced(Rule rule, Rule other, Part later) {
    if (rule.body() instanceof Expr.Prose) {
      return !choices.contains(rule) && !(other.body() instanceof Expr.Prose);
    }
    List<Expr> words = new ArrayList<>();
    rule.body()
        .walk(
            expr -> {
              if (expr instanceof Expr.Prose && (!later.separate || citation(expr, rule) == null)) {
                words.add(expr);
              }
            });
    return !words.isEmpty() && !Definitions.hasProse(other.body());
  }

  private Expr link(Expr expr, Rule rule, Part part) {
    if (expr instanceof Expr.Reference use) {
      String key = Linker.key(use.name());
      Part first = firstOwner(key);
      Expr core = CoreRules.body(use.name(), use.span());
      if (core != null && first != null && !part.own.containsKey(key)) {
        // Another document's rule char is not what this file means by CHAR.
        Rule namesake = ruleOf(first, key);
        if (Definitions.isInDocument(namesake) && !namesake.name().equals(use.name())) {
          return core;
        }
      }
      if (first == null
          || first == parts.get(0)
          || !first.separate
          || part.own.containsKey(key)
          || part.cited.containsKey(key)) {
        return new Expr.Reference(part.nameOf(use.name()), use.span());
      }
      return oneOf(use, use.name(), homes(new Citation(use.name(), ""), part));
    }
    Citation citation = citation(expr, rule);
    return citation == null
        ? expr.mapChildren(child -> link(child, rule, part))
        : oneOf(expr, citation.name(), homes(citation, part));
  }

  /** A use of the rule that these files define, if they agree on it. */
  private Expr oneOf(Expr use, String name, List<Part> homes) {
    if (homes.isEmpty()) {
      return use;
    }
    String key = Linker.key(name);
    Rule chosen = ruleOf(homes.get(0), key);
    for (Part other : homes) {
      if (other.renamed.containsKey(key) && !definitions.areAlike(chosen, ruleOf(other, key))) {
        Diagnostic flaw =
            Diagnostic.error(
                use.span(),
                name
                    + " may be the rule at "
                    + chosen.span().fileAndLine()
                    + " or at "
                    + ruleOf(other, key).span().fileAndLine(),
                "say which in the first of the <imports>: "
                    + name
                    + " = <"
                    + name
                    + ", see ["
                    + other.stem
                    + "]>");
        return new Expr.Prose(name, use.span(), flaw);
      }
    }
    return new Expr.Reference(homes.get(0).nameOf(chosen.name()), use.span());
  }
}
