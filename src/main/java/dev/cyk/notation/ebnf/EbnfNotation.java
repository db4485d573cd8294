package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.TokenOptions;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rules with plain names and quoted terminals, in any of the usual dialects. */
public final class EbnfNotation extends WrittenNotation {
  @Override
  public String name() {
    return "ebnf";
  }

  @Override
  public List<String> extensions() {
    return List.of("ebnf", "isoebnf");
  }

  @Override
  public int resemblance(Source source) {
    return NotationEvidence.of(source).ebnf();
  }

  @Override
  protected WrittenGrammar readRules(
      List<Source> sources, Settings settings, Limits limits, Diagnostics diagnostics) {
    Set<String> lineHeads = new HashSet<>(RuleHead.names(sources));
    lineHeads.addAll(TokenOptions.of(settings).tokenNames());
    List<Outline> outlines = new ArrayList<>();
    for (Source source : sources) {
      outlines.add(
          new Outline(EbnfScanner.scan(source, lineHeads, limits, diagnostics), diagnostics));
    }
    Names names = new Names(outlines);
    Definitions definitions =
        new Definitions(false, "join the two with |, or rename one of them", diagnostics);
    List<Expr> passes = new ArrayList<>();
    for (Outline outline : outlines) {
      for (Outline.Entry entry : outline.entries()) {
        try {
          Expr body = new BodyParser(entry, names, limits).parse();
          if (entry.definer().is(Outline.PASS)) {
            passes.add(body);
          } else {
            definitions.define(new Rule(entry.name(), body, entry.span(), entry.kind()));
          }
        } catch (DiagnosticException fault) {
          fault.diagnostics().forEach(diagnostics::add);
        }
      }
    }
    List<Rule> rules = definitions.rules();
    if (outlines.get(0).endsRulesWithPeriods()) {
      rules = GoConvention.apply(rules);
    }
    Expr pass = passes.isEmpty() ? null : Expr.choice(passes, passes.get(0).span());
    return new WrittenGrammar(name(), new Grammar(rules), sources, false, pass);
  }
}
