package dev.cyk.notation.antlr;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.NearNames;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.runtime.Token;
import org.antlr.v4.Tool;
import org.antlr.v4.parse.GrammarToken;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.LeftRecursionCyclesMessage;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** ANTLR's tool with its messages turned into diagnostics. It prints and writes nothing. */
final class QuietTool extends Tool {
  private static final int MOST_ERRORS = 1_000;
  private static final int MOST_WARNINGS = 100;
  private static final int LONGEST_MESSAGE = 400;
  private static final String TOO_DEEP = "the rules nest or chain too deeply for ANTLR";

  private final Diagnostics diagnostics;
  private final List<GrammarFile> files = new ArrayList<>();
  private final Set<String> ruleNames = new LinkedHashSet<>();

  /** Held back until ANTLR is done, because it swallows what is thrown inside its visitors. */
  private final Set<Diagnostic> pending = new LinkedHashSet<>();

  QuietTool(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Does some work with the tool, and throws all the errors that came up, if any did. */
  <T> T run(Source main, Supplier<@Nullable T> work) {
    T result = null;
    try {
      result = work.get();
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(this::report);
    } catch (StackOverflowError e) {
      report(Diagnostic.error(main.span(0, 0), TOO_DEEP));
    } catch (RuntimeException e) {
      if (getNumErrors() == 0) {
        report(Diagnostic.error(main.span(0, 0), "ANTLR fails on this grammar: " + shown("" + e)));
      }
    }
    pending.forEach(diagnostics::add);
    diagnostics.throwIfErrors();
    return Objects.requireNonNull(result);
  }

  /** Counts a file among those that were read. */
  GrammarFile add(Source source) {
    GrammarFile file = new GrammarFile(source);
    files.add(file);
    return file;
  }

  /** The syntax tree of a file, or null if it has errors. */
  @Nullable GrammarRootAST parse(Source source, Limits limits) {
    GrammarRootAST root = add(source).parse(this, limits);
    if (root != null) {
      for (GrammarAST rule : ToolPipeline.rulesOf(root)) {
        ruleNames.add(rule.getChild(0).getText());
      }
    }
    return root;
  }

  /** Takes the files and messages of a tool that has finished. Its messages come first. */
  void takeOver(QuietTool other) {
    if (other.files.isEmpty() && other.pending.isEmpty()) {
      return;
    }
    errMgr.errors += other.getNumErrors();
    files.addAll(other.files);
    ruleNames.addAll(other.ruleNames);
    other.pending.addAll(pending);
    pending.clear();
    pending.addAll(other.pending);
    other.files.clear();
    other.pending.clear();
  }

  /** The files read so far, the first one first. */
  List<Source> sources() {
    return files.stream().map(GrammarFile::source).distinct().toList();
  }

  /** Records a diagnostic of our own. An error stops ANTLR's later stages as its own do. */
  void report(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      errMgr.errors++;
    }
    pending.add(diagnostic);
  }

  @Override
  public void error(ANTLRMessage message) {
    if (message.getErrorType() == ErrorType.FILE_AND_GRAMMAR_NAME_DIFFER) {
      // It matters only to generated code, and a saved copy of a grammar is often renamed.
      errMgr.errors--;
      if (place(message).source().extract() == null) {
        warning(message);
      }
    } else if (message.getCause() instanceof StackOverflowError) {
      pending.add(Diagnostic.error(place(message), TOO_DEEP));
    } else if (getNumErrors() <= MOST_ERRORS) {
      pending.add(Diagnostic.error(place(message), headline(message, "error"), help(message)));
    }
  }

  @Override
  public void warning(ANTLRMessage message) {
    if (errMgr.warnings <= MOST_WARNINGS) {
      pending.add(Diagnostic.warning(place(message), headline(message, "warning"), help(message)));
    }
  }

  @Override
  public void info(String message) {}

  @Override
  public void log(@Nullable String component, String message) {}

  private static String headline(ANTLRMessage message, String severity) {
    String text = shown(message.getMessageTemplate(false).render(Locale.ROOT).strip());
    text = text.startsWith("The ") ? "t" + text.substring(1) : text;
    return text + " (ANTLR " + severity + " " + message.getErrorType().code + ")";
  }

  private static String shown(String text) {
    return Visible.text(Visible.shortened(text, LONGEST_MESSAGE));
  }

  private String[] help(ANTLRMessage message) {
    return switch (message.getErrorType()) {
      case UNDEFINED_RULE_REF, IMPLICIT_TOKEN_DEFINITION ->
          NearNames.help(String.valueOf(message.getArgs()[0]), ruleNames);
      default -> new String[0];
    };
  }

  private Span place(ANTLRMessage message) {
    Token token =
        message instanceof LeftRecursionCyclesMessage
            ? firstInCycle(message)
            : message.offendingToken;
    if (token instanceof GrammarToken rewritten && rewritten.originalTokenIndex >= 0) {
      token = rewritten.g.originalTokenStream.get(rewritten.originalTokenIndex);
    }
    Span exact = GrammarFile.placeOf(token);
    if (exact != null) {
      return exact;
    }
    GrammarFile file = fileNamed(message.fileName);
    String text = token == null ? null : token.getText();
    if (text == null || message.getErrorType() == ErrorType.SYNTAX_ERROR) {
      return file.spanAt(message.line, message.charPosition, 0);
    }
    // A piece of an action has its true line; one of a rewritten left-recursive rule does not.
    Span stated = file.spanAt(message.line, message.charPosition, text.length());
    Span found = stated.text().equals(text) ? stated : file.find(text);
    return found != null ? found : stated;
  }

  private static Token firstInCycle(ANTLRMessage message) {
    Collection<?> cycle = (Collection<?>) ((Collection<?>) message.getArgs()[0]).iterator().next();
    return GrammarFile.nameToken(((Rule) cycle.iterator().next()).ast);
  }

  private GrammarFile fileNamed(@Nullable String name) {
    for (GrammarFile file : files) {
      if (file.source().name().equals(name)) {
        return file;
      }
    }
    return files.get(0);
  }
}
