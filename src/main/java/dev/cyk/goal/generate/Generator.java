package dev.cyk.goal.generate;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.coverage.Coverage;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.Branch;
import dev.cyk.sample.Aim;
import dev.cyk.sample.RuleGraph;
import dev.cyk.sample.RuleNode;
import dev.cyk.sample.Sample;
import dev.cyk.sample.Sampler;
import dev.cyk.sample.StepCounter;
import dev.cyk.sample.TrialRunner;
import dev.cyk.sample.Variety;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a short sentence for each branch that has none. A text counts only once the lexer and the
 * recogniser have shown that it takes its branch.
 */
final class Generator {
  private static final int NEAR_ROUTES = 8;
  private static final int RANDOM_TRIES = 40;

  /** The most steps for one branch. */
  private static final long MOST_STEPS = 2_000_000;

  private record Found(Sample sample, Tokens tokens) {}

  private final TrialRunner judge;
  private final Sampler sampler;
  private final long seed;
  private final BitSet covered = new BitSet();
  private final Map<Integer, Found> found = new HashMap<>();
  private final Map<Integer, String> reasons = new HashMap<>();

  public Generator(Acceptor acceptor, Limits limits, long seed) {
    judge = new TrialRunner(acceptor, limits, new StepCounter());
    sampler = new Sampler(judge);
    this.seed = seed;
  }

  /**
   * Covers the branches.
   *
   * @param hasCase whether a branch is covered already
   * @param mayReject whether a rejected text makes a good case
   */
  public Generation generate(Predicate<Branch> hasCase, Predicate<String> mayReject) {
    Acceptor acceptor = judge.acceptor();
    List<Branch> open = new ArrayList<>(Coverage.reachable(acceptor.grammar(), acceptor.start()));
    open.removeIf(hasCase);
    // A long sentence takes many branches on its way, which then need no case of their own.
    open.sort(Comparator.comparingDouble(branch -> -target(branch).sentenceCost()));
    for (Branch branch : open) {
      if (!covered.get(branch.production().id())) {
        cover(branch);
      }
    }
    List<Source> sources = acceptor.language().sources();
    open.sort(
        Comparator.comparingInt((Branch branch) -> sources.indexOf(branch.expr().span().source()))
            .thenComparingInt(branch -> branch.expr().span().start()));
    NearMisses nearMisses = new NearMisses(judge, sampler.texts(), mayReject);
    List<Generation.Example> examples = new ArrayList<>();
    List<Generation.Miss> misses = new ArrayList<>();
    for (Branch branch : open) {
      int id = branch.production().id();
      Found sentence = found.get(id);
      if (sentence != null) {
        Sample sample = sentence.sample;
        examples.add(
            new Generation.Example(
                acceptor.startRule().name(),
                branch,
                sample.text(),
                nearMisses.find(sentence.tokens, sample.from(), sample.to(), random(branch))));
      } else if (!covered.get(id)) {
        misses.add(
            new Generation.Miss(
                branch, reasons.getOrDefault(id, "none of the texts tried takes it")));
      }
    }
    return new Generation(examples, misses);
  }

  private RuleNode target(Branch branch) {
    boolean repeated =
        branch.kind() == Branch.Kind.OPTIONAL || branch.kind() == Branch.Kind.REPETITION;
    Expr expr = repeated ? branch.expr().children().get(0) : branch.expr();
    return Objects.requireNonNull(sampler.graph().part(expr));
  }

  /** Each branch has a sequence of its own, so an edit elsewhere leaves its cases as they were. */
  private Random random(Branch branch) {
    int name = (branch.rule().name() + " " + branch.expr().span().brief(200)).hashCode();
    return new Random(new SplittableRandom(seed * 1_000_003 + name).nextLong());
  }

  private void cover(Branch branch) {
    RuleNode target = target(branch);
    RuleGraph graph = sampler.graph();
    long limit = judge.effort().spent() + MOST_STEPS;
    if (takes(branch, sampler.sample(Aim.at(graph.route(target)), Variety.none()))) {
      return;
    }
    List<List<RuleNode>> routes = graph.routes(target, NEAR_ROUTES);
    Random random = random(branch);
    for (int i = 1; i < routes.size() + RANDOM_TRIES && judge.effort().spent() < limit; i++) {
      Sample sample =
          i < routes.size()
              ? sampler.sample(Aim.at(routes.get(i)), Variety.none())
              : sampler.sample(Aim.at(graph.randomRoute(target, random)), Variety.some(random));
      if (takes(branch, sample)) {
        return;
      }
    }
  }

  /** Keeps the sample if it takes the branch, and else the first reason why one did not. */
  private boolean takes(Branch branch, @Nullable Sample sample) {
    int id = branch.production().id();
    if (sample == null) {
      reasons.putIfAbsent(
          id, "its shortest sentence is too long: the limit is " + Sampler.LONGEST + " terminals");
      return false;
    }
    TrialRunner.Ruling ruling = judge.rule(sample.text());
    Forest forest = ruling != null && ruling.accepted() ? judge.forest(ruling.tokens()) : null;
    BitSet used = forest == null ? new BitSet() : forest.usedProductions();
    if (ruling != null && used.get(id)) {
      covered.or(used);
      found.put(id, new Found(sample, ruling.tokens()));
      return true;
    }
    if (!sample.obstacle().isEmpty()) {
      reasons.computeIfAbsent(id, absent -> explain(sample.obstacle()));
    } else if (ruling == null || (ruling.accepted() && forest == null)) {
      reasons.putIfAbsent(id, "checking its shortest sentence takes too many steps");
    }
    return false;
  }

  private String explain(IntSet obstacle) {
    int terminal = sampler.texts().easiest(obstacle);
    String name = name(terminal);
    String text = sampler.texts().best(terminal);
    if (text == null) {
      return "it needs " + name + ", which no lexer rule hands to the parser";
    }
    String reason = "it needs " + name + ", which the lexer did not give there";
    Tokens alone = judge.tokenize(text);
    if (alone == null
        || alone.size() > 1
        || !alone.isComplete()
        || sampler.texts().standsAlone(terminal)) {
      return reason;
    }
    return reason
        + "; on its own, "
        + Visible.quoted(Visible.shortened(text, 30))
        + " is "
        + (alone.size() == 0 ? "skipped" : name(alone.terminal(0)));
  }

  private String name(int terminal) {
    Lexer lexer = judge.lexer();
    return lexer.lexicon().spellings().get(terminal) instanceof Expr.Reference rule
        ? rule.name()
        : String.join(", ", lexer.describe(IntSet.of(terminal)));
  }
}
