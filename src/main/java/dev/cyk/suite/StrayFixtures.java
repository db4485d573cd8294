package dev.cyk.suite;

import dev.cyk.text.Diagnostics;
import dev.cyk.text.NearNames;
import dev.cyk.text.Visible;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files in the conventional folder of fixtures that no suite would run. */
public final class StrayFixtures {
  private static final int MOST_LISTED = 20;

  private StrayFixtures() {}

  /**
   * Records a diagnostic for each.
   *
   * @param configured whether the suites come from the pom, which may keep other files there
   */
  public static void check(
      ProjectLayout layout, List<SuiteSpec> suites, boolean configured, Diagnostics diagnostics) {
    List<Path> claimed = new ArrayList<>();
    for (SuiteSpec suite : suites) {
      suite.cases().places().forEach(claimed::add);
    }
    List<Path> stray = new ArrayList<>(layout.fixtureFiles());
    stray.removeIf(
        file ->
            claimed.stream().anyMatch(file::startsWith)
                || (!layout.holdsCases(file) && (configured || isReadme(file))));
    List<String> names = suites.stream().map(SuiteSpec::name).toList();
    Path root = layout.reader().baseDirectory().resolve(ProjectLayout.FIXTURES);
    for (Path file : stray.subList(0, Math.min(MOST_LISTED, stray.size()))) {
      String shown = layout.reader().name(file);
      String owner = ProjectLayout.suiteName(root.resolve(root.relativize(file).getName(0)));
      if (configured && names.contains(owner)) {
        diagnostics.warning(
            null, shown + " is not run, since suite " + owner + " names other <fixtures>");
      } else {
        String[] near = names.contains(owner) ? new String[0] : NearNames.help(owner, names);
        diagnostics.error(
            null,
            shown + " belongs to no grammar",
            near.length > 0
                ? near[0]
                : "the cases of a suite NAME are in "
                    + ProjectLayout.FIXTURES
                    + "/NAME.cases and "
                    + ProjectLayout.FIXTURES
                    + "/NAME/");
      }
    }
    if (stray.size() > MOST_LISTED && !configured) {
      diagnostics.error(
          null, "so do " + Visible.count(stray.size() - (long) MOST_LISTED, "more file"));
    }
  }

  private static boolean isReadme(Path file) {
    return ProjectLayout.suiteName(file).equalsIgnoreCase("readme");
  }
}
