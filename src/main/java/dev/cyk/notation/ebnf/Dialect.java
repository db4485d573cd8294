package dev.cyk.notation.ebnf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One explicit way to read a file. A suite names it, or {@link DialectGuess} chooses it; the reader
 * only follows it.
 */
record Dialect(Brackets brackets, Set<Trait> traits) {
  /** What square brackets are. */
  enum Brackets {
    CLASSES,
    OPTIONS,
    /** Both, each pair by what it holds. */
    MIXED
  }

  /** A way in which dialects differ. */
  enum Trait {
    /** The dialect was named, so nothing about it is in doubt. */
    NAMED,
    ESCAPES,
    PERIOD_IS_ANY_CHARACTER,
    DOLLAR_IS_END_OF_INPUT,
    LOWER_CASE_NAMES_ARE_TOKENS,
    /** Spaces in a name do not count, and a hyphen is the minus sign. */
    ISO_NAMES,
    /** A bar at the start of a right side follows an empty alternative, even in the next line. */
    BLANK_ALTERNATIVES,
    /** A number sign is never a code point, and the start rule is {@code root}. */
    GBNF,
    /** The marks of the REx parser generator. */
    REX
  }

  /** The dialect of a notation's name, or null if the name leaves it open. */
  static @Nullable Dialect named(String notation) {
    return switch (notation) {
      case "w3c-ebnf" ->
          named(Brackets.CLASSES, Trait.PERIOD_IS_ANY_CHARACTER, Trait.DOLLAR_IS_END_OF_INPUT);
      case "iso-ebnf" -> named(Brackets.OPTIONS, Trait.ISO_NAMES, Trait.BLANK_ALTERNATIVES);
      case "go-ebnf" -> named(Brackets.OPTIONS, Trait.ESCAPES, Trait.LOWER_CASE_NAMES_ARE_TOKENS);
      case "gbnf" ->
          named(
              Brackets.CLASSES,
              Trait.ESCAPES,
              Trait.PERIOD_IS_ANY_CHARACTER,
              Trait.BLANK_ALTERNATIVES,
              Trait.GBNF);
      default -> null;
    };
  }

  private static Dialect named(Brackets brackets, Trait... traits) {
    return new Dialect(brackets, Set.of(traits)).with(Trait.NAMED);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  Dialect with(Trait... more) {
    Set<Trait> all = new HashSet<>(traits);
    all.addAll(List.of(more));
    return new Dialect(brackets, all);
  }
}
