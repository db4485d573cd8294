package dev.cyk.notation.antlr;

import java.util.List;
import java.util.StringJoiner;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/**
 * What the commands of a lexer rule do with its text.
 *
 * @param type the token type, where the outcome is a token
 * @param nextMode the mode afterwards, or null if it is the one popped off the stack
 * @param pushes whether the rule leaves its own mode on the stack
 * @param commands as they are written, from the arrow on
 */
record RuleEffect(
    Rule rule,
    Outcome outcome,
    int type,
    @Nullable String nextMode,
    boolean pushes,
    String commands) {
  /** Where the text goes. */
  enum Outcome {
    TOKEN,
    /** Skipped, or sent to a channel that the parser does not read. */
    UNSEEN,
    /** Kept as the beginning of the next token. */
    MORE
  }

  static RuleEffect of(Rule rule, LexerGrammar grammar) {
    Outcome outcome = Outcome.TOKEN;
    boolean hidden = false;
    int type = grammar.getTokenType(rule.name);
    String nextMode = rule.mode;
    boolean pushes = false;
    StringJoiner written = new StringJoiner(", ", "-> ", "");
    GrammarAST commands =
        (GrammarAST) rule.ast.getFirstDescendantWithType(ANTLRParser.LEXER_ALT_ACTION);
    for (int i = 1; commands != null && i < commands.getChildCount(); i++) {
      GrammarAST command = RuleLowering.child(commands, i);
      boolean call = command.getType() == ANTLRParser.LEXER_ACTION_CALL;
      String name = call ? command.getChild(0).getText() : command.getText();
      String argument = call ? command.getChild(1).getText() : "";
      written.add(call ? name + "(" + argument + ")" : name);
      switch (name) {
        case "skip" -> outcome = Outcome.UNSEEN;
        case "more" -> outcome = Outcome.MORE;
        case "channel" ->
            hidden = !argument.equals("DEFAULT_TOKEN_CHANNEL") && number(argument) != 0;
        case "type" -> {
          outcome = Outcome.TOKEN;
          type = number(argument) >= 0 ? number(argument) : grammar.getTokenType(argument);
        }
        case "mode", "pushMode" -> {
          pushes |= name.equals("pushMode");
          nextMode = modeNamed(argument, grammar);
        }
        case "popMode" -> nextMode = null;
        default -> {}
      }
    }
    return new RuleEffect(
        rule,
        hidden && outcome == Outcome.TOKEN ? Outcome.UNSEEN : outcome,
        type,
        nextMode,
        pushes,
        written.toString());
  }

  private static String modeNamed(String argument, LexerGrammar grammar) {
    int number = number(argument);
    List<String> modes = List.copyOf(grammar.modes.keySet());
    return number >= 0 && number < modes.size() ? modes.get(number) : argument;
  }

  /** The value of an argument in digits, or -1 for a name. */
  private static int number(String argument) {
    return Character.isDigit(argument.charAt(0)) ? Integer.parseInt(argument) : -1;
  }
}
