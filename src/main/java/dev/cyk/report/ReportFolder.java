package dev.cyk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.analysis.Coverage;
import dev.cyk.report.html.HtmlReport;
import dev.cyk.suite.SuiteResult;
import dev.cyk.suite.explain.Explanation;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import dev.cyk.text.Visible;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The folder of reports during one build of one module, which may hold several executions. */
public final class ReportFolder {
  /** Near the top of each report, so that only our own files are ever removed. */
  static final String MARK = "written by cyk-maven-plugin";

  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final List<Coverage> coverage = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Path> written = new HashSet<>();
  private final HtmlReport html = new HtmlReport();
  private int explanations;

  public ReportFolder(Path folder) {
    this.folder = folder;
  }

  /** Removes the reports of earlier builds, which would pass for this one's. */
  public void removeOldReports() {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          if (!written.contains(file) && isReport(file)) {
            Files.delete(file);
          }
        }
      } catch (IOException e) {
        throw new DiagnosticException(
            null,
            "cannot remove the old reports in " + FileNames.text(folder) + ": " + e.getMessage());
      }
    }
  }

  /** Writes the reports of one execution. */
  public void add(List<SuiteResult> suites) {
    for (SuiteResult suite : suites) {
      String name = freeName(suite.name());
      write(FileNames.resolve(folder, "TEST-" + name + ".xml"), out -> XmlReport.write(suite, out));
      if (suite.coverage() != null) {
        coverage.add(suite.coverage());
      }
    }
    if (!coverage.isEmpty()) {
      write(folder.resolve("lcov.info"), out -> LcovReport.write(coverage, out));
    }
    html.add(suites);
    write(page(), html::writeTo);
  }

  /** Writes an explanation as these lines of text and into the page, and returns the two files. */
  public List<Path> add(Explanation explanation, String layout, List<String> text) {
    explanations++;
    Path textFile = ownFile(explanations == 1 ? "explain" : "explain-" + explanations, ".txt");
    write(
        textFile,
        out -> {
          out.write(MARK + "\n\n");
          for (String line : text) {
            out.write(Screen.FILE.show(line) + "\n");
          }
        });
    html.add(explanation, layout);
    write(page(), html::writeTo);
    return List.of(textFile, page());
  }

  /** The HTML report. */
  public Path page() {
    return ownFile("index", ".html");
  }

  private void write(Path file, OutputFile.Content content) {
    OutputFile.write(file, content);
    written.add(file);
  }

  /** The file of this name; if the user has one there, the first free one with a number. */
  private Path ownFile(String name, String extension) {
    Path file = folder.resolve(name + extension);
    try {
      for (int copy = 2; Files.exists(file) && !written.contains(file) && !isReport(file); copy++) {
        file = folder.resolve(name + "-" + copy + extension);
      }
      return file;
    } catch (IOException e) {
      throw new DiagnosticException(
          null, "cannot read " + FileNames.text(file) + ": " + e.getMessage());
    }
  }

  /**
   * A part of a file name that is safe on any system, and that no other suite has in any letter
   * case.
   */
  private String freeName(String suite) {
    String safe = safeName(suite);
    String name = safe;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = safe + "-" + copy;
    }
    return name;
  }

  /** A suite's name as a part of a file name, which cannot lead out of its folder. */
  public static String safeName(String suite) {
    StringBuilder safe = new StringBuilder();
    for (int c :
        suite
            .codePoints()
            .limit(suite.getBytes(UTF_8).length > 200 ? LONGEST_NAME : 200)
            .toArray()) {
      safe.appendCodePoint(Visible.isPlain(c) && "/\\:*?\"<>|".indexOf(c) < 0 ? c : '_');
    }
    return safe.toString();
  }

  private static boolean isReport(Path file) throws IOException {
    if (!Files.isRegularFile(file)
        || !Set.of("xml", "html", "info", "txt")
            .contains(FileNames.extension(FileNames.name(file)))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(200), UTF_8);
      return head.contains(MARK) || head.startsWith(LcovReport.MARK);
    }
  }
}
