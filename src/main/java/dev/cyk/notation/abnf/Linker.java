package dev.cyk.notation.abnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.Definitions;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells each reference as its rule is spelt, and adds the core rules that are used. */
final class Linker {
  private final Map<String, Rule> authored = new HashMap<>();
  private final Map<String, Rule> builtIn = new LinkedHashMap<>();
  private final Map<String, String> undefined = new HashMap<>();
  private final Set<String> overruled = new HashSet<>();
  private final Diagnostics diagnostics;

  private Linker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static List<Rule> link(Definitions definitions, Diagnostics diagnostics) {
    for (Rule addition : definitions.onlyExtended()) {
      Expr core = CoreRules.body(key(addition.name()), addition.span());
      Diagnostic undefined =
          Diagnostic.error(
              addition.span(),
              "=/ adds to " + addition.name() + ", which is never defined",
              "define it with =, or list the file that does under <imports>");
      if (core != null) {
        definitions.define(addition.withBody(core));
      } else if (Definitions.isInDocument(addition)) {
        definitions.define(
            addition.withBody(new Expr.Prose("undefined", addition.span(), undefined)));
      } else {
        diagnostics.add(undefined);
      }
    }
    return new Linker(diagnostics).link(definitions.rules());
  }

  private List<Rule> link(List<Rule> written) {
    List<Rule> rules = new ArrayList<>(written.size());
    for (Rule rule : written) {
      if (!citesCoreRule(rule)) {
        authored.put(key(rule.name()), rule);
        rules.add(rule);
      }
    }
    rules.replaceAll(rule -> rule.withBody(resolve(rule.body())));
    rules.addAll(builtIn.values());
    return rules;
  }

  /** As in {@code SP = <Defined in RFC 5234>}. */
  private static boolean citesCoreRule(Rule rule) {
    return rule.body() instanceof Expr.Prose prose
        && CoreRules.body(key(rule.name()), rule.span()) != null
        && Stream.of("5234", "4234", "2234").anyMatch(prose.text()::contains);
  }

  private Expr resolve(Expr expr) {
    if (!(expr instanceof Expr.Reference reference)) {
      return expr.mapChildren(this::resolve);
    }
    String key = key(reference.name());
    Rule rule = authored.containsKey(key) ? authored.get(key) : coreRule(key);
    String name =
        rule != null ? rule.name() : undefined.computeIfAbsent(key, unused -> reference.name());
    return name.equals(reference.name()) ? reference : new Expr.Reference(name, reference.span());
  }

  private @Nullable Rule coreRule(String name) {
    Rule rule = builtIn.get(name);
    if (rule == null) {
      Span span = Source.of("RFC 5234", name).span(0, name.length());
      Expr body = CoreRules.body(name, span);
      if (body != null) {
        rule = new Rule(name, resolveInCore(body, name), span, Rule.Kind.BUILT_IN);
        builtIn.put(name, rule);
      }
    }
    return rule;
  }

  /** Names ignore case, so a user's {@code cr} must not change what {@code CRLF} means. */
  private Expr resolveInCore(Expr expr, String user) {
    if (!(expr instanceof Expr.Reference reference)) {
      return expr.mapChildren(child -> resolveInCore(child, user));
    }
    Rule own = authored.get(reference.name());
    Expr core = Objects.requireNonNull(CoreRules.body(reference.name(), reference.span()));
    if (own == null) {
      return resolve(reference);
    }
    if (!ExprPrinter.print(own.body()).equals(ExprPrinter.print(core))
        && overruled.add(reference.name())) {
      diagnostics.warning(
          own.span(),
          "the core rule " + user + " keeps RFC 5234's " + reference.name() + ", not this one",
          "define " + user + " as well to change it");
    }
    return resolveInCore(core, user);
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
