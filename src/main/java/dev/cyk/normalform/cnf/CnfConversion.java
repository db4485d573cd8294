package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import dev.cyk.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A language in strict Chomsky normal form, and the way there. Its size is at most quadratic.
 *
 * @param language has the lexer of the original, and its first rule is its start rule
 * @param steps the grammar after each step; none if the original was already in the form
 */
public record CnfConversion(Language language, List<Step> steps) {
  /** The steps, in their order. */
  public enum Pass {
    OPERATORS,
    END_OF_INPUT,
    START,
    TERM,
    BIN,
    DEL,
    UNIT,
    USELESS
  }

  /** A step's result, in which each body is a choice of sequences of symbols. */
  public record Step(Pass pass, Grammar grammar, boolean changed) {}

  /** Converts what a rule of the language's grammar derives, or throws at the memory limit. */
  public static CnfConversion of(Language original, String start, Limits limits) {
    FreshNames names = new FreshNames(original);
    Grammar grammar = ExpandOperators.apply(original.grammar(), start, names);
    List<Step> steps = new ArrayList<>();
    if (ChomskyForm.check(original, start) != null) {
      steps.add(new Step(Pass.OPERATORS, grammar, !isPlain(original.grammar(), start)));
      int endOfInput = original.lexer().endOfInput();
      grammar = note(steps, Pass.END_OF_INPUT, RemoveEndOfInput.apply(grammar, endOfInput, names));
      grammar = note(steps, Pass.START, AddStart.apply(grammar, names));
      grammar = note(steps, Pass.TERM, IsolateTerminals.apply(grammar, names));
      grammar = note(steps, Pass.BIN, Binarise.apply(grammar, names));
      Grammar small = note(steps, Pass.DEL, RemoveEmptyRules.apply(grammar));
      grammar = note(steps, Pass.UNIT, RemoveUnitRules.apply(small, limits));
      grammar = note(steps, Pass.USELESS, RemoveUselessSymbols.apply(grammar, small));
    }
    return new CnfConversion(
        new Language(original.notation(), grammar, original.lexer(), original.sources()),
        List.copyOf(steps));
  }

  /** What a rule derives, without operators and {@code EOF}. The first rule is the start. */
  public static Grammar plain(Language original, String start) {
    FreshNames names = new FreshNames(original);
    return RemoveEndOfInput.apply(
        ExpandOperators.apply(original.grammar(), start, names),
        original.lexer().endOfInput(),
        names);
  }

  /** The start rule's name, which is new if the old one could be empty and was used. */
  public String start() {
    return language.grammar().rules().get(0).name();
  }

  private static Grammar note(List<Step> steps, Pass pass, Grammar result) {
    List<Rule> before = steps.get(steps.size() - 1).grammar().rules();
    boolean same = before.size() == result.rules().size();
    for (int i = 0; same && i < before.size(); i++) {
      same = Bnf.alternatives(before.get(i)).equals(Bnf.alternatives(result.rules().get(i)));
    }
    steps.add(new Step(pass, result, !same));
    return result;
  }

  private static boolean isPlain(Grammar grammar, String start) {
    return ChomskyForm.inUse(grammar, start).stream()
        .flatMap(rule -> rule.alternatives().stream())
        .flatMap(body -> body instanceof Expr.Sequence ? body.children().stream() : Stream.of(body))
        .allMatch(
            symbol ->
                symbol.children().isEmpty()
                    && !(symbol instanceof Expr.Literal literal && literal.text().length() > 1));
  }
}
