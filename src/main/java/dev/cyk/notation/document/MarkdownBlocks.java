package dev.cyk.notation.document;

import dev.cyk.notation.TextCursor;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Markdown's fenced and indented blocks, also inside lists and quotations. */
final class MarkdownBlocks {
  private static final int CODE_INDENT = 4;

  private static final Pattern FENCE =
      Pattern.compile(
          "([ \\t>]*+)(?:(?:[-*+:]|\\d++[.)])[ \\t]++)?(`{3,}+(?=[^`]*+$)|~{3,}+)(.*)",
          Pattern.DOTALL);

  /** Kramdown, in which Internet-Drafts are written, may name the language below the block. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?:\\.language-|\\b(?:type|lang)=[\"']?)([\\w-]+)");

  private MarkdownBlocks() {}

  static List<Block> in(Source document) {
    List<Span> lines = Lines.of(document);
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < lines.size(); ) {
      Span line = lines.get(i);
      int afterFence = takeFenced(lines, i, blocks);
      if (afterFence > i) {
        i = afterFence;
      } else if (Lines.atText(line).at("<!--")) {
        i = Lines.find(lines, i, later -> later.text().contains("-->")) + 1;
      } else if (startsIndented(lines, i)) {
        int end = i + 1;
        while (end < lines.size() && continuesIndented(lines.get(end))) {
          end++;
        }
        blocks.add(new Block("", line, lines.subList(i, end)));
        i = end;
      } else {
        i++;
      }
    }
    return blocks;
  }

  /** Adds the fenced block that opens at a line, if one does, and gives the next line to read. */
  static int takeFenced(List<Span> lines, int at, List<Block> blocks) {
    Matcher opening = FENCE.matcher(lines.get(at).text());
    if (!opening.matches()) {
      return at;
    }
    long quotes = opening.group(1).chars().filter(c -> c == '>').count();
    List<Span> content = new ArrayList<>();
    int end = at + 1;
    for (; end < lines.size(); end++) {
      Span line = unquoted(lines.get(end), quotes);
      if (line == null) {
        blocks.add(Block.labelled(opening.group(3), lines.get(at), content));
        return end;
      } else if (closes(line.text().strip(), opening.group(2))) {
        break;
      }
      content.add(line);
    }
    String below = end + 1 < lines.size() ? lines.get(end + 1).text().strip() : "";
    Matcher attribute = ATTRIBUTE.matcher(below);
    boolean labelledBelow =
        opening.group(3).isBlank() && below.startsWith("{:") && attribute.find();
    String label = labelledBelow ? attribute.group(1) : opening.group(3);
    blocks.add(Block.labelled(label, lines.get(at), content));
    return end + 1;
  }

  private static boolean closes(String line, String fence) {
    return line.startsWith(fence) && line.chars().allMatch(c -> c == fence.charAt(0));
  }

  /** The line without so many marks of quotation, or null if the quotation has ended. */
  private static @Nullable Span unquoted(Span line, long quotes) {
    Span rest = line;
    for (int i = 0; i < quotes; i++) {
      TextCursor cursor = Lines.atText(rest);
      if (!cursor.take(">")) {
        return null;
      }
      cursor.take(" ");
      rest = Lines.from(rest, cursor.position() - rest.start());
    }
    return rest;
  }

  private static boolean startsIndented(List<Span> lines, int at) {
    return !Lines.isBlank(lines.get(at))
        && Lines.indent(lines.get(at)) >= CODE_INDENT
        && (at == 0
            || Lines.isBlank(lines.get(at - 1))
            || lines.get(at - 1).text().startsWith("#"));
  }

  /** In a list, what is indented so far may be a paragraph, with a fenced block below it. */
  private static boolean continuesIndented(Span line) {
    return Lines.isBlank(line)
        || (Lines.indent(line) >= CODE_INDENT && !FENCE.matcher(line.text()).matches());
  }
}
