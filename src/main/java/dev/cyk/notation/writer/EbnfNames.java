package dev.cyk.notation.writer;

import dev.cyk.grammar.Rule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives rules distinct names that W3C EBNF can spell, and changes as few as it can. */
final class EbnfNames {
  private final Set<String> taken = new HashSet<>();

  /** The new name of each of the rules. */
  Map<String, String> claim(List<Rule> rules) {
    Map<String, String> names = new HashMap<>();
    for (Rule rule : rules) {
      if (spellable(rule.name()).equals(rule.name()) && taken.add(rule.name())) {
        names.put(rule.name(), rule.name());
      }
    }
    rules.forEach(rule -> names.computeIfAbsent(rule.name(), this::fresh));
    return names;
  }

  String fresh(String wish) {
    String stem = spellable(wish);
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  private static String spellable(String name) {
    StringBuilder spelt = new StringBuilder(Character.isLetter(name.charAt(0)) ? "" : "r_");
    for (int i = 0; i < name.length() && name.charAt(i) != '\n'; i++) {
      char c = name.charAt(i);
      boolean joins = c == '-' && i + 1 < name.length() && Character.isLetter(name.charAt(i + 1));
      spelt.append(joins || Character.isLetterOrDigit(c) ? c : '_');
    }
    return spelt.toString();
  }
}
