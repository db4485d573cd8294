package dev.cyk.notation.bnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.WrittenGrammar;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.Definitions;
import dev.cyk.notation.EmptyAlternatives;
import dev.cyk.notation.NotationEvidence;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.WrittenNotation;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import dev.cyk.text.Source;
import java.util.List;
import java.util.Set;

/** Rules whose names stand in angle brackets. */
public final class BnfNotation extends WrittenNotation {
  private static final int WORDS_OF_A_SENTENCE = 3;

  @Override
  public String name() {
    return "bnf";
  }

  @Override
  public List<String> extensions() {
    return List.of("bnf");
  }

  @Override
  public int resemblance(Source source) {
    return NotationEvidence.of(source).bnf();
  }

  @Override
  protected WrittenGrammar readRules(
      List<Source> sources, Settings settings, Limits limits, Diagnostics diagnostics) {
    Set<String> names = RuleHead.names(sources);
    Conventions conventions = Conventions.of(settings);
    Definitions definitions = new Definitions(diagnostics);
    for (Source source : sources) {
      Style style = Style.read(source, names, conventions, diagnostics);
      for (Definition definition : style.definitions()) {
        try {
          Expr body = new RightSide(definition, style, limits).parse();
          definitions.extend(new Rule(definition.name().text(), body, definition.name().span()));
        } catch (DiagnosticException fault) {
          fault.diagnostics().forEach(diagnostics::add);
        }
      }
    }
    List<Rule> rules =
        EmptyAlternatives.settle(
            definitions.rules(), conventions.emptyString(), sources, diagnostics);
    for (Rule rule : rules) {
      warnOfSentence(rule, diagnostics);
    }
    return new WrittenGrammar(name(), new Grammar(rules), sources, false, null);
  }

  /** A rule that is nothing but a few plain words more likely describes its text than spells it. */
  private static void warnOfSentence(Rule rule, Diagnostics diagnostics) {
    List<Expr> words = rule.body() instanceof Expr.Sequence ? rule.body().children() : List.of();
    if (words.size() < WORDS_OF_A_SENTENCE) {
      return;
    }
    int letters = 0;
    for (Expr word : words) {
      if (!(word instanceof Expr.Literal bare && bare.text().equals(word.span().text()))) {
        return;
      }
      letters += bare.text().length() > 1 && Character.isLowerCase(bare.text().charAt(1)) ? 1 : 0;
    }
    if (letters >= WORDS_OF_A_SENTENCE) {
      diagnostics.warning(
          rule.body().span(),
          "these words are read as terminals, not as a description of " + rule.name(),
          "if they describe it, define "
              + rule.name()
              + " in <tokens>; if not, put them in quotes");
    }
  }
}
