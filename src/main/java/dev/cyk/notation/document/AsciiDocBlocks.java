package dev.cyk.notation.document;

import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** AsciiDoc's listing and literal blocks, delimited or as paragraphs. */
final class AsciiDocBlocks {
  private static final String DEFAULT_LANGUAGE = ":source-language:";
  private static final Pattern DELIMITER = Pattern.compile("-{4,}+|\\.{4,}+|/{4,}+|\\+{4,}+");
  private static final Pattern CALLOUT = Pattern.compile("[ \\t]<(\\d++|\\.)>[ \\t]*+$");

  private final List<Span> lines;
  private final List<Block> blocks = new ArrayList<>();
  private String defaultLanguage = "";

  /** What a line of attributes says of the next block, if it says that it is code. */
  private @Nullable String label;

  private AsciiDocBlocks(Source document) {
    lines = Lines.of(document);
  }

  static List<Block> in(Source document) {
    AsciiDocBlocks reader = new AsciiDocBlocks(document);
    for (int i = 0; i < reader.lines.size(); ) {
      i = reader.take(i);
    }
    return reader.blocks;
  }

  /** Reads what starts at a line, and gives the next line to read. */
  private int take(int at) {
    String text = lines.get(at).text().stripTrailing();
    if (DELIMITER.matcher(text).matches() && !underlinesTitle(at)) {
      int end = Lines.find(lines, at + 1, line -> line.text().stripTrailing().equals(text));
      if (text.startsWith("-") || text.startsWith(".")) {
        add(at, at + 1, end);
      }
      label = null;
      return end + 1;
    } else if (text.startsWith(DEFAULT_LANGUAGE)) {
      defaultLanguage = text.substring(DEFAULT_LANGUAGE.length());
    } else if (text.equals("[comment]") && at + 1 < lines.size()) {
      return afterComment(at + 1);
    } else if (text.startsWith("[") && text.endsWith("]")) {
      readAttributes(text.substring(1, text.length() - 1).split(",", -1));
    } else if (text.startsWith("```")) {
      label = null;
      return Math.max(at + 1, MarkdownBlocks.takeFenced(lines, at, blocks));
    } else if (!text.isBlank() && !text.startsWith(".") && !text.startsWith("//")) {
      return takeParagraph(at, text);
    }
    return at + 1;
  }

  /** The line after the block or paragraph that starts here. */
  private int afterComment(int at) {
    String text = lines.get(at).text().stripTrailing();
    boolean delimited = text.equals("--") || DELIMITER.matcher(text).matches();
    label = null;
    return 1
        + Lines.find(
            lines,
            delimited ? at + 1 : at,
            delimited ? line -> line.text().stripTrailing().equals(text) : Lines::isBlank);
  }

  private int takeParagraph(int at, String text) {
    int end;
    if (label != null) {
      boolean open = text.equals("--");
      end = Lines.find(lines, at + 1, open ? line -> line.text().equals("--") : Lines::isBlank);
      add(at, open ? at + 1 : at, end);
      return end + 1;
    } else if (Lines.indent(lines.get(at)) > 0 && (at == 0 || Lines.isBlank(lines.get(at - 1)))) {
      end = Math.max(at + 1, Lines.endOfIndented(lines, at, 0));
      add(at, at, end);
      return end;
    }
    return at + 1;
  }

  private void readAttributes(String[] attributes) {
    String style = attributes[0].split("[%#.]", -1)[0].strip();
    String second = attributes.length > 1 ? attributes[1].replaceFirst("^\\s*language=", "") : "";
    if (style.equals("source") || (style.isEmpty() && !second.isEmpty())) {
      label = second.isBlank() || second.contains("=") ? defaultLanguage : second;
    } else if (style.equals("listing") || style.equals("literal")) {
      label = "";
    } else if (style.endsWith("bnf")) {
      label = style;
    }
  }

  /** The older way to write a title: a line of dashes of about its length. */
  private boolean underlinesTitle(int at) {
    String above = at == 0 ? "" : lines.get(at - 1).text().strip();
    String line = lines.get(at).text().strip();
    return label == null
        && !above.isEmpty()
        && Character.isLetterOrDigit(above.charAt(0))
        && !above.endsWith(":")
        && Math.abs(above.length() - line.length()) <= 1
        && (line.startsWith("-") || line.startsWith("+"));
  }

  private void add(int at, int first, int end) {
    List<Span> content = new ArrayList<>();
    for (Span line : lines.subList(first, end)) {
      Matcher callout = CALLOUT.matcher(line.text());
      content.add(
          callout.find() ? line.source().span(line.start(), line.start() + callout.start()) : line);
    }
    blocks.add(Block.labelled(label == null ? "" : label, lines.get(at), content));
    label = null;
  }
}
