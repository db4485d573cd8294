package dev.cyk.notation.antlr;

import dev.cyk.notation.GrammarRequest;
import dev.cyk.run.Workers;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Span;
import dev.cyk.tool.ToolBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code import} and {@code tokenVocab} from file to file, and has each grammar checked.
 */
final class GrammarLoader {
  private static final String LEXER_SUFFIX = "Lexer";

  private final QuietTool tool;
  private final GrammarRequest request;
  private final SourceReader reader;
  private final List<ToolBuild> builds;
  private final Diagnostics diagnostics;
  private final GrammarFinder finder;
  private final ToolPipeline pipeline;

  /** The files that wait for the tokens of the one being loaded. */
  private final List<Source> waiting = new ArrayList<>();

  /** For another thread, while the first leaves the finder and the diagnostics alone. */
  private GrammarLoader(GrammarLoader first, Source parser) {
    this(new QuietTool(first.diagnostics), first.request, first.diagnostics, first.finder);
    waiting.add(parser);
  }

  GrammarLoader(QuietTool tool, GrammarRequest request, Diagnostics diagnostics) {
    this(tool, request, diagnostics, new GrammarFinder(request));
  }

  private GrammarLoader(
      QuietTool tool, GrammarRequest request, Diagnostics diagnostics, GrammarFinder finder) {
    this.request = request;
    this.tool = tool;
    this.reader = request.reader();
    this.builds = request.builds();
    this.diagnostics = diagnostics;
    this.finder = finder;
    this.pipeline = new ToolPipeline(tool);
  }

  /** The main grammar, or null if the tool has been told of an error. */
  @Nullable CheckedGrammar load(Source source) {
    CheckedGrammar checked = loadWithVocabulary(source);
    if (checked != null) {
      for (Path unused : finder.unusedImports()) {
        tool.report(
            Diagnostic.warning(
                null,
                reader.name(unused)
                    + " is listed under <imports>, but no import or tokenVocab names it"));
      }
    }
    return checked;
  }

  private @Nullable CheckedGrammar loadWithVocabulary(Source source) {
    Grammar grammar = parse(source, source);
    if (grammar == null) {
      return null;
    }
    int errors = tool.getNumErrors();
    grammar.importedGrammars = new ArrayList<>();
    addImports(grammar, grammar, new ArrayList<>(List.of(source)));
    boolean importsAreSound = tool.getNumErrors() == errors;

    // Merging imports would change the options that the other thread reads.
    if (waiting.isEmpty()
        && grammar.isParser()
        && importsAreSound
        && grammar.importedGrammars.isEmpty()) {
      return checkBesideLexer(grammar, source);
    }
    waiting.add(source);
    TokenVocab vocabulary = vocabularyOf(grammar);
    waiting.remove(source);
    CheckedGrammar checked = importsAreSound ? pipeline.check(grammar, () -> vocabulary) : null;
    ToolBuild build = buildOf(source);
    if (build != null && checked != null && checked.lexer() != null && !grammar.isParser()) {
      new BuildCheck(tool).checkVersion(build.version(), checked.lexer());
    }
    return checked;
  }

  /** Most of a parser's checks need no tokens, so another thread reads its lexer meanwhile. */
  private @Nullable CheckedGrammar checkBesideLexer(Grammar parser, Source source) {
    GrammarLoader other = new GrammarLoader(this, source);
    FutureTask<TokenVocab> reading = new FutureTask<>(() -> other.vocabularyOf(parser));
    Workers.start(reading);
    try {
      return pipeline.check(parser, () -> await(reading, other.tool));
    } finally {
      await(reading, other.tool);
    }
  }

  private TokenVocab await(FutureTask<TokenVocab> reading, QuietTool ofLexer) {
    TokenVocab vocabulary;
    try {
      vocabulary = Workers.join(reading);
    } finally {
      tool.takeOver(ofLexer);
    }
    if (ofLexer.getNumErrors() > 0) {
      // They are reported, and each use of a token would be too.
      throw new DiagnosticException(List.of());
    }
    return vocabulary;
  }

  /** Parses a grammar, or one of its imports. */
  private @Nullable Grammar parse(Source source, Source main) {
    GrammarRootAST root = tool.parse(source, reader.limits());
    ToolBuild build = buildOf(main);
    return root == null
        ? null
        : pipeline.create(root, source.name(), build == null ? Map.of() : build.options());
  }

  private @Nullable ToolBuild buildOf(Source source) {
    return ToolBuild.of(finder.fileOf(source), builds);
  }

  /** Reads a file as the execution that builds {@code main} does. */
  private Source read(Path file, Path main) {
    return ToolBuild.readerOf(main, builds, reader).grammar(file, diagnostics);
  }

  /** Lists imports depth first, which is the order in which ANTLR lets their rules win. */
  private void addImports(Grammar root, Grammar importer, List<Source> trail) {
    GrammarAST statement = (GrammarAST) importer.ast.getFirstChildWithType(ANTLRParser.IMPORT);
    if (statement == null) {
      return;
    }
    for (GrammarAST entry : statement.getChildrenAsArray()) {
      boolean aliased = entry.getType() == ANTLRParser.ASSIGN;
      GrammarAST name = aliased ? (GrammarAST) entry.getChild(1) : entry;
      Span place = GrammarFile.of(importer.ast).span(name.getToken());
      Path file = finder.findImport(name.getText(), place.source(), trail.get(0));
      if (file == null) {
        tool.report(finder.notFound(name.getText(), place));
      } else if (holds(trail, file)) {
        tool.report(
            Diagnostic.warning(
                place, "this import closes a cycle, so ANTLR ignores it", cycle(trail, file)));
      } else if (!isImported(root, file)) {
        Source source = read(file, finder.fileOf(trail.get(0)));
        Grammar imported = parse(source, trail.get(0));
        if (imported != null) {
          imported.parent = root;
          root.importedGrammars.add(imported);
          trail.add(source);
          reader.limits().checkNesting(trail.size(), place);
          addImports(root, imported, trail);
          trail.remove(source);
        }
      }
    }
  }

  private boolean isImported(Grammar root, Path file) {
    String name = reader.name(file);
    return root.importedGrammars.stream().anyMatch(known -> known.fileName.equals(name));
  }

  private TokenVocab vocabularyOf(Grammar grammar) {
    String name = grammar.getOptionString("tokenVocab");
    GrammarAST option = grammar.ast.getOptionAST("tokenVocab");
    // An option in the pom reaches the lexer too.
    if (name == null || (option == null && name.equals(grammar.name))) {
      return TokenVocab.NONE;
    }
    Span place =
        option == null ? GrammarFile.nameOf(grammar.ast) : GrammarFile.of(grammar.ast).span(option);
    Path file = finder.findVocabulary(name, place.source());
    if (file == null && name.endsWith(LEXER_SUFFIX)) {
      // The lexer that ANTLR makes of a combined grammar, perhaps of this very one.
      String combined = name.substring(0, name.length() - LEXER_SUFFIX.length());
      if (grammar.isCombined() && grammar.name.equals(combined)) {
        return TokenVocab.NONE;
      }
      file = finder.findVocabulary(combined, place.source());
      file = file == null || holds(waiting, file) ? null : file;
    }
    if (file == null) {
      return tokensFile(grammar, name, place);
    }
    if (holds(waiting, file)) {
      tool.report(Diagnostic.error(place, "this tokenVocab closes a cycle", cycle(waiting, file)));
      return TokenVocab.NONE;
    }
    CheckedGrammar checked = loadLexer(read(file, file));
    if (checked == null) {
      return TokenVocab.NONE;
    }
    TokenVocab vocabulary = TokenVocab.of(checked);
    Path kept = finder.tokensInLibrary(name, place.source());
    if (kept != null) {
      new BuildCheck(tool).checkTokens(read(kept, file), vocabulary, place);
    }
    return vocabulary;
  }

  /** Most edits are to the parser, so the other version's lexer is often this one. */
  private @Nullable CheckedGrammar loadLexer(Source source) {
    AntlrLexer other = AntlrLexer.ofOtherVersion(request);
    if (other == null || !other.rules().areAllIn(source)) {
      return loadWithVocabulary(source);
    }
    tool.add(source);
    return new CheckedGrammar(other.rules().grammar(), List.of(), other.rules());
  }

  /** Numbers alone are of use only to a grammar that has lexer rules of its own. */
  private TokenVocab tokensFile(Grammar grammar, String name, Span place) {
    Path file = grammar.isParser() ? null : finder.findTokens(name, place.source());
    if (file == null) {
      tool.report(finder.notFound(name, place));
      return TokenVocab.NONE;
    }
    return TokenVocab.read(reader.grammar(file, diagnostics), tool);
  }

  private boolean holds(List<Source> sources, Path file) {
    String name = reader.name(file);
    return sources.stream().anyMatch(source -> source.name().equals(name));
  }

  private String cycle(List<Source> trail, Path file) {
    List<String> names = new ArrayList<>(trail.stream().map(Source::name).toList());
    names.add(reader.name(file));
    return String.join(" -> ", names.subList(names.indexOf(reader.name(file)), names.size()));
  }
}
