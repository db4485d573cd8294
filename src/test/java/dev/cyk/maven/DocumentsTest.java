package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Builds whose grammar is in a document. */
class DocumentsTest extends VerifyTestBase {
  private static final String LISTS =
      """
      # Lists

      > ```abnf
      > list = item *("," item)
      > item = DIGIT / "x"
      > note = text
      > ```
      """;

  @Test
  void coverageAndReportsSpeakOfTheDocument() {
    build.suite("lists.md", LISTS, "accept: 1,2\nreject: 1,\n").set("failOnWarning", true);

    assertThat(green())
        .contains("lists.md:5: not covered: \"x\" in item")
        .contains("lists.md: took 1 block of grammar from this Markdown");
    int start = LISTS.indexOf("\"x\"");
    assertThat(build.read("target/cyk-reports/index.html"))
        .contains("# Lists", start + "," + (start + 3) + ",0");
    assertThat(build.read("target/cyk-reports/lcov.info")).contains("lists.md", "BRDA:5,");
  }

  @Test
  void aClashFailsOnlyTheCasesThatReachItWhateverIsAllowed() {
    String twice = LISTS + "```abnf\nnote = \"other\"\n```\n";
    build.suite("lists.md", twice, "accept: 1\n").set("allowUndefined", true);
    green();

    build.suite("lists.md", twice, "accept: 1\nstart: note\nreject: x\n");
    assertThat(red()).contains("lists.md:9:1: note is already defined at");
  }

  @Test
  void anErrorQuotesTheLineAsTheDocumentHasIt() {
    build.suite("lists.md", LISTS.replace("DIGIT", "digits"), "accept: 1\n");

    assertThat(only("ERROR", red()))
        .contains(
            "lists.md:5:10: rule digits is not defined",
            "  > item = digits / \"x\"\n           ^^^^^^\n");
  }

  @Test
  void aReadmeBesideAGrammarIsNoSuite() {
    build.suite("pairs.cfg", PAIRS, "accept: ab\n");
    build.file("src/main/grammar/README.md", LISTS).file("src/main/grammar/pairs.md", LISTS);

    assertThat(green()).contains("Cases run: 1,").doesNotContain(".md");
  }

  @Test
  void whatAsciiDocMarksAsACommentIsNoGrammar() {
    String block = "[source,abnf]\n----\nl RULE\n----\n";
    build.suite(
        "g.adoc",
        block.replace("RULE", "= \"a\"")
            + "\n[comment]\n--\n"
            + block.replace("RULE", "=/ \"z\"")
            + "--\n",
        "accept: a\nreject: z\n");
    assertThat(green()).contains("2 passed");
  }
}
