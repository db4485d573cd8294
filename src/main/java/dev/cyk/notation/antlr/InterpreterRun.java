package dev.cyk.notation.antlr;

import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.tree.Parse;
import dev.cyk.tree.ParseResult;
import dev.cyk.tree.ParseTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InterpreterRuleContext;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** One run of ANTLR's interpreter, over the very tokens that CYK was given. */
final class InterpreterRun extends ParserInterpreter {
  private static final int BYTES_PER_TOKEN = 100;
  private static final int BYTES_PER_CONTEXT = 120;

  private final InterpretedParser parser;
  private final Tokens tokens;
  private final Budget budget;
  private long contexts;

  InterpreterRun(InterpretedParser parser, Tokens tokens, Budget budget, boolean prunes) {
    super("", parser.vocabulary, parser.ruleNames, parser.statesAlone, stream(tokens, budget));
    this.parser = parser;
    this.tokens = tokens;
    this.budget = budget;
    setInterpreter(new Predictor(this, parser, budget, prunes));
    removeErrorListeners();
    setErrorHandler(new FirstError());
  }

  private static TokenStream stream(Tokens tokens, Budget budget) {
    budget.hold((long) BYTES_PER_TOKEN * tokens.size());
    List<Token> all = new ArrayList<>(tokens.size() + 1);
    for (int index = 0; index < tokens.size(); index++) {
      all.add(new CommonToken(tokens.terminal(index), ""));
    }
    all.add(new CommonToken(Token.EOF, ""));
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(all));
    stream.fill();
    return stream;
  }

  ParseResult from(int startRule) {
    ParserRuleContext root;
    try {
      root = parse(startRule);
    } catch (ParseCancellationException refused) {
      RecognitionException error = (RecognitionException) refused.getCause();
      return new ParseResult.NoTree(
          tokens.start(
              (error == null ? getCurrentToken() : error.getOffendingToken()).getTokenIndex()),
          "it reports a syntax error in " + parser.ruleNames.get(_ctx.getRuleIndex()));
    } catch (StackOverflowError e) {
      throw new DiagnosticException(null, "this input nests too deeply for ANTLR's prediction");
    }
    if (getCurrentToken().getType() != Token.EOF) {
      return new ParseResult.NoTree(
          tokens.start(getCurrentToken().getTokenIndex()),
          "it ends " + parser.ruleNames.get(startRule) + " and leaves the rest unread");
    }
    return new Parse(flat(root));
  }

  private ParseTree flat(ParserRuleContext root) {
    ParseTree.Builder tree = new ParseTree.Builder(tokens.text(), budget);
    Object close = new Object();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Context rule) {
        tree.open(parser.ruleNames.get(rule.getRuleIndex()), rule.taken.label(), rule.taken.expr());
        pending.push(close);
        for (int child = rule.getChildCount() - 1; child >= 0; child--) {
          pending.push(rule.getChild(child));
        }
      } else if (!(next instanceof TerminalNode leaf)) {
        tree.close();
      } else if (leaf.getSymbol().getType() == Token.EOF) {
        tree.endOfInput(tokens.endText());
      } else {
        int at = leaf.getSymbol().getTokenIndex();
        tree.token(
            parser.tokenName(tokens.terminal(at)),
            tokens.tokenText(at),
            tokens.start(at),
            tokens.end(at));
      }
    }
    return tree.build();
  }

  @Override
  protected InterpreterRuleContext createInterpreterRuleContext(
      @Nullable ParserRuleContext parent, int invokingState, int rule) {
    budget.hold(BYTES_PER_CONTEXT * ++contexts);
    return new Context(parent, invokingState, rule, parser.alternatives.first(rule));
  }

  @Override
  protected void visitState(ATNState state) {
    budget.spend(1);
    super.visitState(state);
  }

  @Override
  protected int visitDecisionState(DecisionState state) {
    int choice = super.visitDecisionState(state);
    OuterAlternatives.Written chosen = parser.alternatives.chosen(state, choice);
    if (chosen != null) {
      ((Context) _ctx).taken = chosen;
    }
    return choice;
  }

  @Override
  public boolean sempred(@Nullable RuleContext context, int rule, int predicate) {
    return !parser.falsePredicates.get(predicate);
  }

  private static final class Context extends InterpreterRuleContext {
    private OuterAlternatives.Written taken;

    Context(
        @Nullable ParserRuleContext parent, int state, int rule, OuterAlternatives.Written first) {
      super(parent, state, rule);
      taken = first;
    }
  }

  /** Stops at once, and words no message. */
  private static final class FirstError extends BailErrorStrategy {
    @Override
    public void reportError(Parser parser, RecognitionException error) {}
  }
}
