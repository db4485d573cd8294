package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateTreesTest extends VerifyTestBase {
  private static final String CASES = "src/test/grammar/g.cases";

  @Test
  void onlyTreesChangeAndNoVerdictIsMended() {
    String before =
        """
        #   keep  this
        accept: aabb
          tree:
        accept:   abb
          tree: (S a b b)
        accept: ab
        \tTree :  (Old a b)\s
          node S: a
        accept: ab
          tree: ( S  a b )
        accept pending: ab
          tree: (S b a)
        accept: aabb
          tree lines:
           | (S a
           # why
           |  a b
           |  b)
        """;
    build.suite("g.cfg", PAIRS, before).set("updateTrees", true);

    assertThat(red())
        .contains(
            "filled the tree of " + CASES + ":3",
            "rewrote the tree of " + CASES + ":7",
            "updated 3 trees",
            "Failures: 2, Errors: 0, Skipped: 1");
    assertThat(build.read(CASES))
        .isEqualTo(
            before
                .replace("tree:\n", "tree: (S a (S a b) b)\n")
                .replace("Old", "S")
                .replace("(S a\n   # why\n   |  a b\n   |  b)", "(S a (S a b) b)\n   # why"));
    assertThat(red()).contains("no tree was updated");
  }

  @Test
  void noTreeIsWrittenThatWouldNotHold() {
    String cases = "accept: a+a+a\n  tree:\n";
    build.suite("g.cfg", "S -> S+S | a\n", cases).set("updateTrees", true);
    assertThat(unwrapped(red())).contains("several trees");
    assertThat(build.read(CASES)).isEqualTo(cases);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void theEncodingAndLineEndsStay(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String head =
        (marked ? "\uFEFF" : "") + "# é\r\naccept escaped: " + "é".repeat(60) + "\\u{3B1}\r\n";
    build.file("src/main/grammar/g.abnf", "s = 1*w\nw = %xE9 / %x3B1\n");
    build.file(CASES, (head + "  tree:").getBytes(charset)).set("updateTrees", true);

    green();
    assertThat(new String(Files.readAllBytes(build.path(CASES)), charset))
        .isEqualTo(
            head
                + "  tree lines:\r\n    | (s"
                + "\r\n    |   (w é)".repeat(60)
                + "\r\n    |   (w "
                + (marked ? "α" : "\\u{3B1}")
                + "))");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTreeFileKeepsItsLinkAndPermissionsAndNoneIsMade() throws IOException {
    build
        .file("g.cfg", PAIRS)
        .file("examples/a.txt", "ab")
        .file("examples/b.txt", "ab")
        .file("kept", "(S b a)\r\n")
        .configure(
            "<grammar>g.cfg</grammar><acceptFiles><acceptFile>examples</acceptFile></acceptFiles>")
        .set("updateTrees", true);
    Path kept = build.path("kept");
    Files.setPosixFilePermissions(kept, PosixFilePermissions.fromString("rwxr-----"));
    Files.createSymbolicLink(build.path("examples/a.txt.tree"), kept);
    green();
    assertThat(kept).content().isEqualTo("(S b a)\r\n");

    build.set("trees", true);
    assertThat(green()).contains("rewrote the tree of examples/a.txt.tree");
    assertThat(kept).content().isEqualTo("(S a b)\r\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)))
        .isEqualTo("rwxr-----");
    assertThat(build.path("examples/b.txt.tree")).doesNotExist();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          g.cfg # S -> aSb | c
          g.g4  # grammar g; s : 'a' s 'b' | 'c' ;
          """)
  void aTreeOfAnyDepthIsWrittenInShortLinesAndCompared(String file, String grammar) {
    int depth = 100_000;
    build.suite(
        file, grammar, "accept: " + "a".repeat(depth) + "c" + "b".repeat(depth) + "\n tree:\n");
    build.set("updateTrees", true).set("coverage", false);
    green();
    List<String> lines = build.read(CASES).lines().skip(1).toList();
    assertThat(lines.stream().mapToInt(String::length).max().orElseThrow()).isLessThan(200);

    build
        .file(CASES, build.read(CASES).replaceFirst("(?<=\\([sS] )c", "a"))
        .set("updateTrees", false);
    assertThat(unwrapped(red())).contains("over 'c'", "Failures: 1, Errors: 0");
  }
}
