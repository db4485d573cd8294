package org.antlr.v4.codegen.target;

import java.util.Set;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.codegen.Target;
import org.jspecify.annotations.NullMarked;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;

/**
 * A target language that generates nothing, for {@code dev.cyk.notation.antlr}. ANTLR asks for a
 * target even to check a grammar, and compiling the Java target's templates takes longer than
 * reading most grammars. It finds targets by name, and only in this package.
 */
@NullMarked
public final class CykTarget extends Target {
  public static final String LANGUAGE = "Cyk";

  /** What the rewriting of left recursion and the check of lexer commands look up. */
  private static final String TEMPLATES =
      """
      recRuleArg() ::= "p"
      recRuleSetResultAction() ::= ""
      recRuleAltPredicate(ruleName, opPrec) ::= "precedence"
      LexerSkipCommand() ::= "skip"
      LexerMoreCommand() ::= "more"
      LexerPopModeCommand() ::= "popMode"
      LexerTypeCommand(arg, grammar) ::= "type"
      LexerChannelCommand(arg, grammar) ::= "channel"
      LexerModeCommand(arg, grammar) ::= "mode"
      LexerPushModeCommand(arg, grammar) ::= "pushMode"
      """;

  private static final STGroup GROUP = new STGroupString(TEMPLATES);

  static {
    // Loading on first use would not be safe when suites are read side by side.
    GROUP.load();
  }

  public CykTarget(CodeGenerator generator) {
    super(generator);
  }

  @Override
  public synchronized STGroup getTemplates() {
    return GROUP;
  }

  @Override
  protected Set<String> getReservedWords() {
    return Set.of();
  }
}
