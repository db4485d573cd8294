package dev.cyk.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.suite.SuiteResult;
import dev.cyk.suite.explain.Explanation;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/**
 * One self-contained page over all that is added to it. Users' text reaches it only as JSON, which
 * its script shows as text; its policy lets nothing else run or load.
 */
public final class HtmlReport {
  /** The page's one script, in parts. {@code head.html} allows it by its hash. */
  private static final List<String> SCRIPT =
      List.of("dom", "table", "splits", "stepper", "tree", "evidence", "coverage", "page");

  /** Only what the page shows is kept, not the results, which can be far larger. */
  private final Json suites = new Json();

  private final Json explanations = new Json();

  /** Adds the suites of one execution. */
  public void add(List<SuiteResult> results) {
    new SuiteData(suites).write(results);
  }

  /** Adds an explanation, whose table opens in the layout of this name. */
  public void add(Explanation explanation, String layout) {
    ExplanationData.write(explanation, layout, explanations);
  }

  public void writeTo(Writer out) throws IOException {
    out.write(resource("head.html"));
    out.write("<style>\n" + resource("page.css") + resource("table.css") + "</style>\n");
    out.write("<script type=\"application/json\" id=\"data\">{\"suites\":[");
    out.write(suites.toString());
    out.write("],\"explanations\":[");
    out.write(explanations.toString());
    out.write("]}</script>\n<script>");
    for (String part : SCRIPT) {
      out.write(resource(part + ".js"));
    }
    out.write("</script>\n");
    out.write(resource("body.html"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
