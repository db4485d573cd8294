package dev.cyk.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.normalform.cnf.CnfConversion;
import dev.cyk.notation.writer.GrammarText;
import dev.cyk.report.CnfLog;
import dev.cyk.report.Console;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Converts a grammar to strict Chomsky normal form, shows it after each step, and writes the result
 * as a grammar file.
 */
@Mojo(name = "cnf", requiresProject = false, threadSafe = true)
public final class CnfMojo extends WritingMojo {
  /** The most alternatives that a step's grammar may have and still be printed. */
  @Parameter(property = "cyk.maxShown", defaultValue = "200")
  private int maxShown;

  @Override
  boolean readsText() {
    return false;
  }

  @Override
  void run(SuiteSpec suite, Console console) {
    SuiteGrammar grammar = load(suite, console);
    String start = grammar.start().name();
    CnfConversion conversion =
        CnfConversion.of(grammar.language().startingAt(start), start, suite.limits());
    new CnfLog(console, maxShown).print(conversion);
    GrammarText file = GrammarText.of(conversion.language(), suite.limits());
    write(suite, "-cnf." + file.extension(), file.text(), console);
    file.caveats().forEach(console::info);
    long megabytes = (file.text().getBytes(UTF_8).length >> 20) + 1L;
    if (megabytes > suite.limits().grammarMegabytes()) {
      console.info("To read a file of this size back, set maxGrammarMb to " + megabytes);
    }
  }
}
