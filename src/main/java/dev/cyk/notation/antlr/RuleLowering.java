package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;

/** Turns ANTLR's tree of a rule into an expression. Labels, options and actions fall away. */
abstract class RuleLowering {
  /** A name, literal, set, range, negation or wildcard. */
  abstract Expr atom(GrammarAST node, Span span);

  final Expr body(GrammarAST rule) {
    GrammarFile file = GrammarFile.of(rule);
    return lower((GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK), file);
  }

  private Expr lower(GrammarAST node, GrammarFile file) {
    return switch (node.getType()) {
      case ANTLRParser.BLOCK -> choice(parts(node, file), file.span(node));
      case ANTLRParser.ALT -> Expr.sequence(parts(node, file), file.span(node));
      case ANTLRParser.OPTIONAL -> repeat(node, 0, 1, file);
      case ANTLRParser.CLOSURE -> repeat(node, 0, Expr.Repeat.UNBOUNDED, file);
      case ANTLRParser.POSITIVE_CLOSURE -> repeat(node, 1, Expr.Repeat.UNBOUNDED, file);
      case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN -> lower(child(node, 1), file);
      case ANTLRParser.LEXER_ALT_ACTION -> lower(child(node, 0), file);
      case ANTLRParser.SEMPRED -> guard(file.span(node.getToken()));
      case ANTLRParser.NOT, ANTLRParser.RANGE -> atom(node, file.span(node));
      default -> atom(node, file.span(node.getToken()));
    };
  }

  private List<Expr> parts(GrammarAST node, GrammarFile file) {
    List<Expr> parts = new ArrayList<>();
    for (GrammarAST child : node.getChildrenAsArray()) {
      switch (child.getType()) {
        case ANTLRParser.ACTION,
            ANTLRParser.AT,
            ANTLRParser.ELEMENT_OPTIONS,
            ANTLRParser.EPSILON,
            ANTLRParser.OPTIONS -> {}
        default -> parts.add(lower(child, file));
      }
    }
    return parts;
  }

  private static Expr choice(List<Expr> alternatives, Span block) {
    // An empty first alternative of a rule lies before the first token of the body.
    int start = Math.min(block.start(), alternatives.get(0).span().start());
    return Expr.choice(alternatives, block.source().span(start, block.end()));
  }

  private Expr repeat(GrammarAST node, int min, int max, GrammarFile file) {
    return new Expr.Repeat(lower(child(node, 0), file), min, max, file.span(node));
  }

  private static Expr guard(Span span) {
    return new Expr.Guard(Predicates.codeOf(span.text()), span);
  }

  static GrammarAST child(GrammarAST node, int index) {
    return (GrammarAST) node.getChild(index);
  }
}
