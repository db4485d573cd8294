package dev.cyk.notation.antlr;

import dev.cyk.text.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContext;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/**
 * ANTLR's prediction, charged to a budget, since it can take exponential time.
 *
 * <p>When it prunes, a closure leaves out the states that cannot read the next token, which in a
 * large grammar are nearly all. They would be dropped one token later, so the first alternative
 * that can read the whole input is the same. Where none can, the error may be found at another
 * token.
 */
final class Predictor extends ParserATNSimulator {
  /** A step of ANTLR's prediction takes as long as so many of ours. */
  private static final int STEPS_PER_CONFIGURATION = 10;

  /** As the next token, it keeps every state. */
  private static final int ANY = Token.INVALID_TYPE;

  /** Up to so many tokens from the end, learning states for all stacks costs more than it saves. */
  private static final int SHORT_INPUT = 64;

  /** That holds only so often for one decision and token, and only so deep in a stack of calls. */
  private static final int FEW_USES = 8;

  private static final int SHALLOW = 1_000;

  /** The states that predictions have learnt. Thread-safe. */
  static final class Memory {
    private final Map<Long, Learnt> byStart = new ConcurrentHashMap<>();
    private final Map<PredictionContext, PredictionContext> stacks = new ConcurrentHashMap<>();

    private Learnt of(DecisionState decision, int next) {
      return byStart.computeIfAbsent(key(decision.decision, 0, next), key -> new Learnt(decision));
    }
  }

  /** For one decision and first token. An edge is known by its token and by the one after it. */
  private static final class Learnt extends DFA {
    private final Map<Long, DFAState> edges = new ConcurrentHashMap<>();
    private final AtomicLong uses = new AtomicLong();

    Learnt(DecisionState decision) {
      super(decision, decision.decision);
    }
  }

  private final InterpretedParser interpreted;
  private final Budget budget;
  private final boolean prunes;

  /** The token that the closure in progress must be able to read. */
  private int next = ANY;

  Predictor(Parser parser, InterpretedParser interpreted, Budget budget, boolean prunes) {
    super(
        parser, interpreted.automaton, new DFA[interpreted.automaton.getNumberOfDecisions()], null);
    this.interpreted = interpreted;
    this.budget = budget;
    this.prunes = prunes;
  }

  /** Token types have at most five digits. The factor spreads the keys over a hash table. */
  private static long key(int number, int token, int next) {
    return ((number * 131_101L) + token) * 131_101L + next;
  }

  private int after(int token) {
    return prunes && token != Token.EOF ? _input.LA(2) : ANY;
  }

  private Map<Long, DFAState> edges() {
    return ((Learnt) Objects.requireNonNull(_dfa)).edges;
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    DecisionState state = atn.getDecisionState(decision);
    int only = prunes ? onlyAlternative(state, input.LA(1), context) : ATN.INVALID_ALT_NUMBER;
    if (only != ATN.INVALID_ALT_NUMBER) {
      return only;
    }
    Learnt learnt = interpreted.memory.of(state, prunes ? input.LA(1) : ANY);
    decisionToDFA[decision] = learnt;
    boolean isShort = input.size() - input.index() <= SHORT_INPUT;
    return prunes
            && isShort
            && learnt.uses.incrementAndGet() <= FEW_USES
            && context.depth() <= SHALLOW
        ? predictInFullContext(input, learnt, context)
        : super.adaptivePredict(input, decision, context);
  }

  /** The number of the one alternative that can read this token, if just one can. */
  private int onlyAlternative(DecisionState state, int token, RuleContext stack) {
    int only = ATN.INVALID_ALT_NUMBER;
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      if (interpreted.firstTokens.mayRead(state.transition(i).target, token, stack)) {
        if (only != ATN.INVALID_ALT_NUMBER) {
          return ATN.INVALID_ALT_NUMBER;
        }
        only = i + 1;
      }
    }
    return only;
  }

  /** ANTLR's second stage alone, LL without SLL. */
  private int predictInFullContext(TokenStream input, DFA states, ParserRuleContext context) {
    _input = input;
    _startIndex = input.index();
    _outerContext = context;
    try {
      ATNConfigSet start = computeStartState(states.atnStartState, context, true);
      return execATNWithFullContext(states, null, start, input, _startIndex, context);
    } finally {
      mergeCache = null;
      input.seek(_startIndex);
    }
  }

  @Override
  protected @Nullable DFAState getExistingTargetState(DFAState from, int token) {
    return edges().get(key(from.stateNumber, token, after(token)));
  }

  @Override
  protected DFAState addDFAEdge(DFA states, DFAState from, int token, DFAState to) {
    DFAState known = addDFAState(states, to);
    edges().put(key(from.stateNumber, token, after(token)), known);
    return known;
  }

  @Override
  protected ATNConfigSet computeStartState(ATNState state, RuleContext context, boolean full) {
    budget.spend((long) STEPS_PER_CONFIGURATION * context.depth());
    next = prunes ? _input.get(_startIndex).getType() : ANY;
    mergeCache = newMerger(full);
    return super.computeStartState(state, context, full);
  }

  @Override
  protected @Nullable ATNConfigSet computeReachSet(ATNConfigSet from, int token, boolean full) {
    next = after(token);
    if (mergeCache == null) {
      mergeCache = newMerger(full);
    }
    return super.computeReachSet(from, token, full);
  }

  private StackMerger newMerger(boolean full) {
    return new StackMerger(full ? new HashMap<>() : interpreted.memory.stacks, full, budget);
  }

  @Override
  protected @Nullable ATNConfig getEpsilonTarget(
      ATNConfig from,
      Transition step,
      boolean collectPredicates,
      boolean inContext,
      boolean full,
      boolean endIsEmpty) {
    return step.isEpsilon() && isPruned(step.target)
        ? null
        : super.getEpsilonTarget(from, step, collectPredicates, inContext, full, endIsEmpty);
  }

  @Override
  protected void closureCheckingStopState(
      ATNConfig configuration,
      ATNConfigSet configurations,
      Set<ATNConfig> busy,
      boolean collectPredicates,
      boolean full,
      int depth,
      boolean endIsEmpty) {
    if (!isPruned(configuration.state)) {
      budget.spend(STEPS_PER_CONFIGURATION);
      super.closureCheckingStopState(
          interpreted.mergedChoices.shortcut(configuration),
          configurations,
          busy,
          collectPredicates,
          full,
          depth,
          endIsEmpty);
    }
  }

  private boolean isPruned(ATNState state) {
    return next != ANY && !interpreted.firstTokens.mayRead(state, next);
  }
}
