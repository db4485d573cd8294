package dev.cyk.notation.abnf;

import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.WrittenGrammar;
import dev.cyk.notation.Definitions;
import dev.cyk.notation.NotationEvidence;
import dev.cyk.notation.WrittenNotation;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.List;

/** The notation of the IETF's RFCs. */
public final class AbnfNotation extends WrittenNotation {
  @Override
  public String name() {
    return "abnf";
  }

  @Override
  public List<String> extensions() {
    return List.of("abnf");
  }

  @Override
  public int resemblance(Source source) {
    return NotationEvidence.of(source).abnf();
  }

  @Override
  protected WrittenGrammar readRules(
      List<Source> sources, Settings settings, Limits limits, Diagnostics diagnostics) {
    Definitions definitions =
        new Definitions(true, "write =/ to add alternatives, or rename one of them", diagnostics);
    List<List<AbnfRule>> files = new ArrayList<>();
    for (Source source : sources) {
      files.add(new AbnfParser(source, limits, diagnostics).parse());
    }
    for (AbnfRule written :
        files.size() == 1
            ? files.get(0)
            : Specifications.join(sources, files, definitions, diagnostics)) {
      if (written.incremental()) {
        definitions.extend(written.rule());
      } else {
        definitions.define(written.rule());
      }
    }
    Grammar grammar = new Grammar(Linker.link(definitions, diagnostics), null, true);
    return new WrittenGrammar(name(), grammar, sources, false, null);
  }
}
