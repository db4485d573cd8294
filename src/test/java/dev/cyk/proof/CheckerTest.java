package dev.cyk.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.IntSet;
import dev.cyk.proof.Inclusion.Side;
import dev.cyk.proof.certificate.CallStack;
import dev.cyk.proof.certificate.Certificate;
import dev.cyk.proof.certificate.Certificate.Claim;
import dev.cyk.proof.certificate.Certificate.Fact;
import dev.cyk.proof.certificate.Certificate.Table;
import dev.cyk.proof.certificate.Remainder;
import dev.cyk.proof.certificate.Remainder.Move;
import dev.cyk.proof.certificate.Remainder.Step;
import dev.cyk.proof.certificate.Remainder.Transition;
import dev.cyk.proof.certificate.TokenPairing;
import dev.cyk.proof.certificate.TokenPairing.Pair;
import dev.cyk.proof.checker.RuleChecker;
import dev.cyk.proof.checker.TokenChecker;
import dev.cyk.proof.checker.TokenChecker.Lexed;
import dev.cyk.search.Acceptors;
import dev.cyk.text.Limits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker must refuse evidence that is wrong in any one place. */
class CheckerTest {
  private static final String LOOP = "s = t ('+' t)*\nt = 'a' | '(' s ')'";
  private static final String RECURSION = "s = t | s '+' t\nt = 'a' | '(' s ')'";
  private static final Claim GOAL = new Claim(0, 0);

  private static Side side(String rules) {
    Version version = new Version(Acceptors.sketch(rules), Limits.DEFAULT);
    return new Side(version, new Letters().ofCharacters(version));
  }

  private static Certificate certificate() {
    Side left = side(LOOP);
    Side right = side(RECURSION);
    RulePairs pairs =
        RulePairs.of(left.version().grammar(), right.version().grammar(), name -> name);
    Certificate found =
        new Inclusion(left, right, pairs, Limits.DEFAULT.budget(), 10_000).prove(GOAL);
    assertThat(RuleChecker.confirms(found)).isTrue();
    return found;
  }

  private static boolean confirms(Certificate real, Set<Claim> alike, Table table) {
    return RuleChecker.confirms(
        new Certificate(real.left(), real.right(), GOAL, alike, Map.of(GOAL, table)));
  }

  private static Stream<Remainder> remainders(Certificate certificate) {
    return certificate.simulated().get(GOAL).facts().stream().map(Fact::remainder).distinct();
  }

  @Test
  void needsEveryFactAndEveryClaim() {
    Certificate real = certificate();
    Table table = real.simulated().get(GOAL);

    assertThat(table.facts()).hasSizeGreaterThan(5);
    for (Fact fact : table.facts()) {
      Set<Fact> fewer = new HashSet<>(table.facts());
      fewer.remove(fact);
      assertThat(confirms(real, real.alike(), new Table(table.start(), fewer))).isFalse();
    }
    assertThat(confirms(real, Set.of(), table)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"'ab', 'ac'", "[ab], 'a'", "x*, x+", "x+, x?", "x x, x | x", "x, s", "x x, x x x"})
  void refusesRulesThatAreNotAlike(String left, String right) {
    UnaryOperator<String> rules = body -> "s = " + body + "\nx = 'x'";
    Certificate forged =
        new Certificate(
            side(rules.apply(left)).network(Limits.DEFAULT.budget()),
            side(rules.apply(right)).network(Limits.DEFAULT.budget()),
            GOAL,
            Set.of(GOAL, new Claim(1, 1)),
            Map.of());

    assertThat(RuleChecker.confirms(forged)).isFalse();
  }

  @Test
  void refusesATableForAnotherRule() {
    Certificate real = certificate();
    Claim other = new Claim(0, 1);
    Table table = real.simulated().get(GOAL);

    assertThat(
            RuleChecker.confirms(
                new Certificate(
                    real.left(),
                    real.right(),
                    other,
                    real.alike(),
                    Map.of(GOAL, table, other, table))))
        .isFalse();
    assertThat(
            RuleChecker.confirms(
                new Certificate(real.left(), real.right(), other, real.alike(), real.simulated())))
        .isFalse();
  }

  @Test
  void refusesAnEndingThatSkipsAStep() {
    Certificate real = certificate();
    remainders(real)
        .filter(at -> at.ending != null)
        .forEach(at -> at.ending = new Step(CallStack.EMPTY, null, null, null));

    assertThat(RuleChecker.confirms(real)).isFalse();
  }

  @Test
  void refusesWrongTransitions() {
    List<UnaryOperator<Transition>> forgeries =
        List.of(
            step -> new Transition(step.symbols(), List.of(), step.to()),
            step -> new Transition(IntSet.EMPTY, step.moves(), step.to()),
            withMoves(move -> new Move(move.from(), move.edge(), CallStack.EMPTY)),
            withMoves(
                move ->
                    new Move(
                        new Step(move.from().stack, null, null, null), move.edge(), move.left())),
            withMoves(
                move ->
                    new Move(
                        new Step(move.from().stack, move.from(), move.edge(), null),
                        move.edge(),
                        move.left())),
            withMoves(
                move ->
                    new Move(
                        new Step(move.from().stack, move.from(), null, move),
                        move.edge(),
                        move.left())));
    for (UnaryOperator<Transition> forgery : forgeries) {
      Certificate real = certificate();
      remainders(real)
          .forEach(
              at ->
                  at.transitions.replaceAll(
                      (symbols, steps) -> steps.stream().map(forgery).toList()));

      assertThat(RuleChecker.confirms(real)).as("forgery %d", forgeries.indexOf(forgery)).isFalse();
    }
  }

  private static UnaryOperator<Transition> withMoves(UnaryOperator<Move> change) {
    return step ->
        new Transition(step.symbols(), step.moves().stream().map(change).toList(), step.to());
  }

  /** Pairs are written as two digits, with 0 for none. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          s: A B; A: 'a'; B: 'b'; => s: A B; A: [a]; B: 'b'; => 11 22 => true => true
          s: A B; A: 'a'; B: 'b'; => s: A B; A: [a]; B: 'b'; => 11 => true => false
          s: A B; A: 'a'; B: 'b'; => s: A B; A: 'b'; B: 'a'; => 11 22 => true => false
          s: A; A: 'a' .*? 'b'; => s: A; A: 'a' .* 'b'; => 11 => true => false
          s: A; A: 'a'; B: 'b' -> skip; => s: A; A: 'a'; B: 'b'; => 11 02 => false => false
          s: A B; A: 'a'; B: 'b'; => s: A B; A: 'a'; B: 'b'; C: 'ab'; => 11 22 03 => false => false
          s: B A; A: 'a'; B: 'b'; => s: B A; A: 'a'; B: 'b'; C: 'ab'; => 11 22 03 => false => true
          s: B A; A: 'a'; B: 'b'; => s: B A; A: 'a'; B: 'b'; C: 'ab'; => 11 22 => false => false
          s: B A; A: 'a'; B: 'b'; => s: B A; A: 'a'; B: 'b'; C: 'ab'; D: 'a'; => 11 22 03 => false => false
          s: A; A: 'a' EOF; => s: A; A: 'a' 'b' EOF; => 11 => true => false
          s: A; A: 'a' EOF | 'b'; => s: A; A: 'b'; => 11 => true => false
          """)
  void confirmsOnlyARightPairingOfTokens(
      String earlier, String current, String pairs, boolean sameSplits, boolean right) {
    Set<Pair> claimed =
        Arrays.stream(pairs.split(" "))
            .map(pair -> new Pair(terminal(pair.charAt(0)), terminal(pair.charAt(1))))
            .collect(Collectors.toSet());
    TokenPairing pairing = new TokenPairing(claimed, sameSplits, true, true);

    assertThat(
            TokenChecker.confirms(lexed(earlier), lexed(current), pairing, Limits.DEFAULT.budget()))
        .isEqualTo(right);
  }

  /** A new token 'ab' loses nothing just if no sentence has an A and then a B. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          s: t B; t: D A; => true
          s: t B; t: A D; => false
          s: A t; t: B D; => true
          s: A t; t: D B; => false
          s: t u; u: v; v: B; t: A; => true
          s: u; t: A B; u: D t; => true
          s: A t B; t: D?; => true
          s: A t B; t: D+; => false
          s: A t B; t: D? D; => false
          s: A t B; t: D? D?; => true
          s: A t; t: D* B; => true
          s: t B; t: A D*; => true
          s: A t; t: D | B; => true
          s: (B D A)+; => true
          s: (B D A)?; => false
          s: A EOF B; => true
          s: D | A B t; t: D t; => false
          s: A | B; => false
          """)
  void seesWhichTokensCanBeNeighbours(String rules, boolean meet) {
    String tokens = " A: 'a'; B: 'b'; D: 'd';";
    Set<Pair> pairs =
        Set.of(new Pair(1, 1), new Pair(2, 2), new Pair(3, 3), new Pair(TokenPairing.NONE, 4));

    assertThat(
            TokenChecker.confirms(
                lexed(rules + tokens),
                lexed(rules + tokens + " C: 'ab';"),
                new TokenPairing(pairs, false, true, true),
                Limits.DEFAULT.budget()))
        .isEqualTo(!meet);
  }

  private static int terminal(char digit) {
    return digit == '0' ? TokenPairing.NONE : digit - '0';
  }

  private static Lexed lexed(String rules) {
    Acceptor acceptor = Acceptors.antlr(rules);
    return new Lexed(acceptor.language().lexer().model(Limits.DEFAULT.budget()).modes(), acceptor);
  }
}
