package dev.cyk.notation.bnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.WrittenGrammar;
import dev.cyk.notation.Definitions;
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
    Definitions definitions = new Definitions(diagnostics);
    for (Source source : sources) {
      Style style = Style.read(source, names, diagnostics);
      for (Definition definition : style.definitions()) {
        try {
          Expr body = new RightSide(definition, style, limits).parse();
          definitions.extend(new Rule(definition.name().text(), body, definition.name().span()));
        } catch (DiagnosticException fault) {
          fault.diagnostics().forEach(diagnostics::add);
        }
      }
    }
    return new WrittenGrammar(name(), new Grammar(definitions.rules()), sources, false, null);
  }
}
