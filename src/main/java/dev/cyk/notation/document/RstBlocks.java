package dev.cyk.notation.document;

import dev.cyk.text.Extract;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The literal blocks and code directives of reStructuredText, and Sphinx's production lists. */
final class RstBlocks {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*+\\.\\. ++([\\w-]++(?::[\\w-]++)?) ?::(.*)", Pattern.DOTALL);
  private static final Pattern OPTION = Pattern.compile("\\s++:[\\w-]++:.*", Pattern.DOTALL);
  private static final Pattern BULLET = Pattern.compile("([-*+]|(\\d++|#)[.)]) ++");
  private static final Pattern PRODUCTION = Pattern.compile("\\s*+([\\w-]*+)\\s*+:");

  private RstBlocks() {}

  static List<Block> in(Source document) {
    List<Span> lines = Lines.of(document);
    List<Block> blocks = new ArrayList<>();
    String highlight = "";
    for (int i = 0; i < lines.size(); i++) {
      Span line = lines.get(i);
      String text = line.text().strip();
      Matcher directive = DIRECTIVE.matcher(line.text());
      String name = directive.matches() ? directive.group(1) : "";
      boolean code = List.of("code", "code-block", "sourcecode", "parsed-literal").contains(name);
      boolean comment =
          name.isEmpty() && (text.startsWith(".. ") || (text.equals("..") && !endsHere(lines, i)));
      boolean literal = name.isEmpty() && !comment && text.endsWith("::");
      if (name.equals("highlight")) {
        // Authors leave another language in force over blocks that are not in it.
        String language = directive.group(2).strip();
        highlight = Block.labelled(language, line, List.of()).isMarked() ? language : "";
      } else if (code || comment || literal || name.equals("productionlist")) {
        int end = Lines.endOfIndented(lines, i + 1, indentOfText(line, literal));
        List<Span> content = lines.subList(i + 1, end);
        if (code) {
          int options = endOfOptions(content, 0);
          String label = directive.group(2).isBlank() ? highlight : directive.group(2);
          blocks.add(Block.labelled(label, line, content.subList(options, content.size())));
        } else if (literal) {
          blocks.add(Block.labelled(highlight, line, content));
        } else if (!comment) {
          blocks.add(new Block("ebnf", line, productions(document, content)));
        }
        i = end - 1;
      } else if (name.equals("literalinclude")) {
        for (Span option : lines.subList(i + 1, endOfOptions(lines, i + 1))) {
          if (option.text().strip().startsWith(":language:")) {
            blocks.add(Block.labelled(option.text().replace(":language:", ""), line, List.of()));
          }
        }
      }
    }
    return blocks;
  }

  private static int endOfOptions(List<Span> lines, int first) {
    return Lines.find(lines, first, line -> !OPTION.matcher(line.text()).matches());
  }

  /** A comment with no text in its first two lines has none. */
  private static boolean endsHere(List<Span> lines, int at) {
    return at + 1 == lines.size() || Lines.isBlank(lines.get(at + 1));
  }

  /** The text of a list's item starts after its bullet. */
  private static int indentOfText(Span line, boolean paragraph) {
    Matcher bullet = BULLET.matcher(line.text().strip());
    return Lines.indent(line) + (paragraph && bullet.lookingAt() ? bullet.end() : 0);
  }

  /** Spells {@code name: `other` "x"} as Sphinx shows it: {@code name ::= other "x"}. */
  private static List<Span> productions(Source document, List<Span> lines) {
    Extract shown = new Extract(document);
    for (Span line : lines) {
      Matcher head = PRODUCTION.matcher(line.text());
      int body = line.start();
      if (head.lookingAt()) {
        shown.add(document.span(line.start(), line.start() + head.end(1)));
        shown.add(head.group(1).isEmpty() ? " " : " ::= ", line.start() + head.end() - 1);
        body += head.end();
      }
      addWithoutLinks(document.span(body, line.end()), shown);
      shown.add("\n", line.end());
    }
    return Lines.of(shown.source());
  }

  /** A link is {@code `name`}, or {@code `~group:name`} for a rule of another list. */
  private static void addWithoutLinks(Span body, Extract shown) {
    Matcher part =
        Pattern.compile("\"[^\"]*+\"|'[^']*+'|`~?(?:[\\w-]*+:)?([\\w-]++)`").matcher(body.text());
    int done = body.start();
    while (part.find()) {
      if (part.group(1) != null) {
        shown.add(body.source().span(done, body.start() + part.start()));
        shown.add(body.source().span(body.start() + part.start(1), body.start() + part.end(1)));
        done = body.start() + part.end();
      }
    }
    shown.add(body.source().span(done, body.end()));
  }
}
