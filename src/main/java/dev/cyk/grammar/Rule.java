package dev.cyk.grammar;

import dev.cyk.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name and all that it derives.
 *
 * @param name without any brackets that the notation puts around names
 * @param span the name where the rule is first defined
 * @param standIn what the author wrote, if this is a helper that takes its place
 */
public record Rule(String name, Expr body, Span span, Kind kind, @Nullable StandIn standIn) {
  /** What a rule is to its grammar. */
  public enum Kind {
    /** An ordinary rule of the author's. */
    PLAIN,
    /** A rule that the author marks as lexical: a token, or a part of one. */
    TOKEN,
    /** A directly left-recursive rule whose operators are ordered by precedence, as in ANTLR. */
    OPERATORS,
    /**
     * Supplied by the notation, like ABNF's DIGIT, or left over from a rule that a suite's token
     * replaces. Shown, but never linted or covered.
     */
    BUILT_IN,
    /** Made by a transformation. Never shown. */
    HELPER
  }

  public Rule(String name, Expr body, Span span, Kind kind) {
    this(name, body, span, kind, null);
  }

  public Rule(String name, Expr body, Span span) {
    this(name, body, span, Kind.PLAIN);
  }

  /** Whether the rule stands in the user's files. */
  public boolean isAuthored() {
    return kind != Kind.BUILT_IN && kind != Kind.HELPER;
  }

  public List<Expr> alternatives() {
    return body instanceof Expr.Choice choice ? choice.alternatives() : List.of(body);
  }

  public Rule withKind(Kind newKind) {
    return new Rule(name, body, span, newKind, standIn);
  }

  public Rule withBody(Expr newBody) {
    return new Rule(name, newBody, span, kind, standIn);
  }
}
