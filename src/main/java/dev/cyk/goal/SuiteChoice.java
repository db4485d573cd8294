package dev.cyk.goal;

import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.List;

/** Narrows a module's suites to those that a goal works on. */
public final class SuiteChoice {
  private SuiteChoice() {}

  /** The only suite, for work that cannot be done on several at once. */
  public static SuiteSpec only(List<SuiteSpec> suites, String work) {
    if (suites.size() > 1) {
      throw new DiagnosticException(
          null,
          work + " needs one suite, but there are " + suites.size(),
          "choose with -Dcyk.suite=NAME from " + names(suites));
    }
    return suites.get(0);
  }

  /** The suites of this name, of which there must be one. */
  public static List<SuiteSpec> named(List<SuiteSpec> all, String name) {
    List<SuiteSpec> chosen = all.stream().filter(spec -> spec.name().equals(name)).toList();
    if (chosen.isEmpty()) {
      throw new DiagnosticException(
          null, "there is no suite " + Visible.quoted(name), "the suites are " + names(all));
    }
    return chosen;
  }

  public static String names(List<SuiteSpec> suites) {
    return Visible.shortened(String.join(", ", suites.stream().map(SuiteSpec::name).toList()), 300);
  }
}
