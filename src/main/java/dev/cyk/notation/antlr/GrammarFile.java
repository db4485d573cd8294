package dev.cyk.notation.antlr;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.v4.parse.GrammarASTAdaptor;
import org.antlr.v4.parse.ToolANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** A source as ANTLR reads it. Every token points here, which leads back to its place. */
final class GrammarFile extends ANTLRStringStream {
  private final Source source;
  private final CommonTokenStream tokens = new CommonTokenStream();

  GrammarFile(Source source) {
    // With a last line break, only a block that is never closed reaches the end.
    super(source.text() + "\n");
    this.source = source;
    this.name = source.name();
  }

  /** The file in which a rule or grammar is declared. */
  static GrammarFile of(GrammarAST declaration) {
    return (GrammarFile) nameToken(declaration).getInputStream();
  }

  /** The name of a rule or grammar where it is declared. */
  static Span nameOf(GrammarAST declaration) {
    return of(declaration).span(nameToken(declaration));
  }

  /** The place of a token, unless ANTLR made the token up. */
  static @Nullable Span placeOf(@Nullable Token token) {
    return token != null && token.getInputStream() instanceof GrammarFile file
        ? file.span(token)
        : null;
  }

  static Token nameToken(GrammarAST declaration) {
    return ((GrammarAST) declaration.getChild(0)).getToken();
  }

  Source source() {
    return source;
  }

  /** The syntax tree, or null after the tool has been told what is wrong. */
  @Nullable GrammarRootAST parse(QuietTool tool, Limits limits) {
    GrammarScanner scanner = new GrammarScanner(this, tool, limits);
    tokens.setTokenSource(scanner);
    scanner.tokens = tokens;
    ToolANTLRParser parser = new ToolANTLRParser(tokens, tool);
    parser.setTreeAdaptor(new GrammarASTAdaptor(this));
    int errors = tool.getNumErrors();
    try {
      if (parser.grammarSpec().getTree() instanceof GrammarRootAST root
          && tool.getNumErrors() == errors) {
        return new IndexedRoot(root);
      }
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(tool::report);
    } catch (StackOverflowError e) {
      tool.report(Diagnostic.error(span(p, p), "the grammar nests too deeply here for ANTLR"));
    } catch (RecognitionException | RuntimeException e) {
      // ANTLR's recovery from a syntax error can fail, mostly after it has reported the error.
      return failed(tool, errors);
    }
    return failed(tool, errors);
  }

  private @Nullable GrammarRootAST failed(QuietTool tool, int errorsBefore) {
    if (tool.getNumErrors() == errorsBefore) {
      tool.report(Diagnostic.error(span(p, p), "syntax error: ANTLR cannot read past here"));
    }
    return null;
  }

  Span span(int start, int end) {
    int length = source.text().length();
    int from = Math.max(0, Math.min(start, length));
    return source.span(from, Math.max(from, Math.min(end, length)));
  }

  Span span(Token token) {
    CommonToken placed = (CommonToken) token;
    return span(placed.getStartIndex(), placed.getStopIndex() + 1);
  }

  /** All the text of a node. That of an empty alternative is empty, after the sign before it. */
  Span span(GrammarAST node) {
    int first = node.getTokenStartIndex();
    int last = node.getTokenStopIndex();
    if (first < 0) {
      return span(node.getToken());
    }
    int end = span(tokens.get(last)).end();
    return span(Math.min(span(tokens.get(first)).start(), end), end);
  }

  /** The place that ANTLR gives as a line from 1 and a UTF-16 column from 0. */
  Span spanAt(int line, int column, int length) {
    int lineStart = source.lineStart(Math.max(1, Math.min(line, source.lineCount())));
    int start = lineStart + Math.max(0, column);
    return span(start, start + length);
  }

  /** The first token of this file with the given text. */
  @Nullable Span find(String text) {
    for (Token token : tokens.getTokens()) {
      if (text.equals(token.getText())) {
        return span(token);
      }
    }
    return null;
  }
}
