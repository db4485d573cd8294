package dev.cyk.grammar;

/**
 * What a helper rule stands for, so that coverage and trees can speak of what the author wrote. One
 * part may have many stand-ins.
 *
 * @param rule the name of the rule that holds the part
 */
public record StandIn(String rule, Expr part, Role role) {
  /** The way through the rule that a derivation takes by using the helper. */
  public enum Role {
    NONE,
    ALTERNATIVE,
    INNER_ALTERNATIVE,
    OPTIONAL,
    REPETITION
  }
}
