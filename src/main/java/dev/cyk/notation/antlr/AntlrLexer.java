package dev.cyk.notation.antlr;

import dev.cyk.grammar.IntSet;
import dev.cyk.host.GeneratedParser;
import dev.cyk.host.HostProject;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Lexicon;
import dev.cyk.lexing.RuleMatch;
import dev.cyk.lexing.Tokens;
import dev.cyk.lexing.model.LexerModel;
import dev.cyk.lexing.model.ParserModel;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.text.Budget;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Setting;
import dev.cyk.text.Settings;
import dev.cyk.tool.GeneratedCode;
import dev.cyk.tool.LexerSetup;
import dev.cyk.tool.Tokenizer;
import dev.cyk.tool.ToolLexer;
import dev.cyk.tree.OwnParser;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lexer of an ANTLR grammar. */
final class AntlrLexer implements ToolLexer {
  private final Tokenizer tokenizer;
  private final TokenNames names;
  private final LexerRules rules;
  private final LexerSetup setup;
  private final Supplier<OwnParser> newParser;
  private final AntlrCode code;
  private @Nullable Lexicon lexicon;
  private @Nullable OwnParser parser;
  private @Nullable RuleMatcher matcher;
  private @Nullable UnseenTokens unseen;

  AntlrLexer(
      Tokenizer tokenizer,
      TokenNames names,
      LexerRules rules,
      LexerSetup setup,
      Supplier<OwnParser> newParser,
      AntlrCode code) {
    this.tokenizer = tokenizer;
    this.names = names;
    this.rules = rules;
    this.setup = setup;
    this.newParser = newParser;
    this.code = code;
  }

  /** The lexer that a request may reuse. A generated parser needs files that are all its own. */
  static @Nullable AntlrLexer ofOtherVersion(GrammarRequest request) {
    Language other = request.otherVersion();
    return other != null
            && !request.settings().has(Setting.PARSER)
            && other.lexer() instanceof AntlrLexer lexer
        ? lexer
        : null;
  }

  LexerRules rules() {
    return rules;
  }

  /** This lexer with what another has learnt, if both interpret the very same rules. */
  AntlrLexer sharingWith(@Nullable AntlrLexer other) {
    if (other == null
        || !(other.tokenizer instanceof InterpretedLexer)
        || !rules.equals(other.rules)
        || !setup.equals(other.setup)) {
      return this;
    }
    AntlrLexer same = new AntlrLexer(other.tokenizer, names, rules, setup, newParser, code);
    same.lexicon = other.lexicon();
    return same;
  }

  @Override
  public Tokens tokenize(String text, Budget budget) {
    return tokenizer.tokenize(text, budget);
  }

  @Override
  public synchronized List<RuleMatch> matchesAt(String text, int offset, Budget budget) {
    if (matcher == null) {
      matcher = new RuleMatcher(rules, setup);
    }
    return matcher.matchesAt(text, offset, budget);
  }

  @Override
  public synchronized @Nullable String whyNeverSeen(int terminal) {
    if (unseen == null) {
      unseen = new UnseenTokens(rules, lexicon().rules());
    }
    return unseen.reason(terminal, names.symbol(terminal));
  }

  @Override
  public Lexer withoutCode() {
    return tokenizer instanceof InterpretedLexer
        ? this
        : new AntlrLexer(
            new InterpretedLexer(rules, setup), names, rules, setup, this::parser, code);
  }

  @Override
  public @Nullable LexerModel model(Budget budget) {
    return new AntlrLexerModel(rules, setup, budget)
        .build(names, !(tokenizer instanceof InterpretedLexer));
  }

  @Override
  public ParserModel parserModel() {
    return AntlrParserModel.of(code.checked());
  }

  @Override
  public List<String> describe(IntSet terminals) {
    return names.describe(terminals);
  }

  @Override
  public synchronized Lexicon lexicon() {
    if (lexicon == null) {
      lexicon = new Spellings(rules).lexicon();
    }
    return lexicon;
  }

  @Override
  public synchronized OwnParser parser() {
    if (parser == null) {
      parser = newParser.get();
    }
    return parser;
  }

  @Override
  public GeneratedParser generatedParser() {
    return code.compiledParser();
  }

  @Override
  public @Nullable GeneratedCode lexerCode() {
    return code.ofLexer(setup);
  }

  @Override
  public GeneratedCode parserCode() {
    return code.ofParser();
  }

  @Override
  public ToolLexer loadedFrom(HostProject project, Settings settings, Diagnostics diagnostics) {
    GrammarRequest request = code.request().in(project).with(settings);
    Tokenizer loaded = Tokenizers.choose(rules, setup, request, diagnostics);
    return new AntlrLexer(loaded, names, rules, setup, this::parser, code.with(request));
  }

  @Override
  public int endOfInput() {
    return names.endOfInput();
  }
}
