package dev.cyk.notation.antlr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.automata.LexerATNFactory;
import org.antlr.v4.codegen.target.CykTarget;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.semantics.SemanticPipeline;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.GrammarTransformPipeline;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/**
 * The stages of ANTLR's tool that find errors, number tokens and build the lexer's automaton. The
 * parser's automaton is built only if it may show an error. Lookahead analysis and code generation
 * serve only ANTLR's parser, and are left out.
 */
final class ToolPipeline {
  private final QuietTool tool;

  /** Stands in for the {@code .tokens} files that ANTLR would write and read back. */
  private final Map<Grammar, Supplier<TokenVocab>> vocabularies = new HashMap<>();

  ToolPipeline(QuietTool tool) {
    this.tool = tool;
  }

  /** The rules of a grammar's tree, those of its modes included. */
  static List<GrammarAST> rulesOf(GrammarRootAST root) {
    List<GrammarAST> rules = new ArrayList<>();
    for (GrammarAST section : root.getChildrenAsArray()) {
      if (section.getType() == ANTLRParser.RULES || section.getType() == ANTLRParser.MODE) {
        rules.addAll(section.getAllChildrenWithType(ANTLRParser.RULE));
      }
    }
    return rules;
  }

  /** Makes the grammar of a file, with the options that the project gives ANTLR. */
  Grammar create(GrammarRootAST root, String fileName, Map<String, String> options) {
    Grammar grammar =
        root.grammarType == ANTLRParser.LEXER ? lexerGrammar(root) : parserGrammar(root);
    root.cmdLineOptions = new HashMap<>(options);
    root.cmdLineOptions.put("language", CykTarget.LANGUAGE);
    grammar.fileName = fileName;
    GrammarTransformPipeline.setGrammarPtr(grammar, root);
    return grammar;
  }

  /** Checks a grammar whose imports are loaded. Gives null if there is, or has been, an error. */
  @Nullable CheckedGrammar check(Grammar grammar, Supplier<TokenVocab> vocabulary) {
    GrammarTransformPipeline transform = new GrammarTransformPipeline(grammar, tool);
    if (!grammar.importedGrammars.isEmpty()) {
      transform.integrateImportedGrammars(grammar);
    }
    List<GrammarAST> parserRules = new ArrayList<>();
    List<GrammarAST> lexerRules = new ArrayList<>();
    for (GrammarAST rule : rulesOf(grammar.ast)) {
      boolean lexical = Grammar.isTokenName(rule.getChild(0).getText());
      boolean reduced = needsSets(rule, lexical);
      (lexical ? lexerRules : parserRules).add(reduced ? rule.dupTree() : rule);
      if (reduced) {
        transform.reduceBlocksToSets(rule);
      }
    }

    LexerGrammar lexer = grammar instanceof LexerGrammar own ? own : null;
    if (grammar.isCombined()) {
      lexer = implicitLexer(grammar, transform);
    }
    vocabularies.put(grammar, vocabulary);
    analyse(grammar);
    if (tool.getNumErrors() > 0) {
      return null;
    }
    if (lexer == null) {
      return new CheckedGrammar(grammar, parserRules, vocabulary.get().lexer());
    }
    return new CheckedGrammar(
        grammar, parserRules, new LexerRules(lexer, lexerRules, GrammarFile.nameOf(grammar.ast)));
  }

  /**
   * Whether to pay for turning choices into sets. A lexer runs faster for it; in a parser rule it
   * only decides whether a block may carry a label.
   */
  private static boolean needsSets(GrammarAST node, boolean lexical) {
    if (node.getType() == ANTLRParser.BLOCK && node.getChildCount() > 1) {
      int parent = node.getParent().getType();
      if (lexical || parent == ANTLRParser.ASSIGN || parent == ANTLRParser.PLUS_ASSIGN) {
        return true;
      }
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      if (needsSets((GrammarAST) node.getChild(i), lexical)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable LexerGrammar implicitLexer(
      Grammar combined, GrammarTransformPipeline transform) {
    GrammarRootAST root = transform.extractImplicitLexer(combined);
    if (root == null) {
      return null;
    }
    root.cmdLineOptions = combined.ast.cmdLineOptions;
    LexerGrammar lexer = lexerGrammar(root);
    lexer.fileName = combined.fileName;
    lexer.originalGrammar = combined;
    lexer.implicitLexerOwner = combined;
    combined.implicitLexer = lexer;
    analyse(lexer);
    combined.importVocab(lexer);
    return lexer;
  }

  private void analyse(Grammar grammar) {
    // After an error in the lexer, every use of a token would be reported too.
    if ((!namesArePlain(grammar) && tool.checkForRuleIssues(grammar)) || tool.getNumErrors() > 0) {
      return;
    }
    new SemanticPipeline(grammar).process();
    if (tool.getNumErrors() > 0) {
      return;
    }
    if (grammar instanceof LexerGrammar lexer) {
      lexer.atn = new LexerATNFactory(lexer).createATN();
    } else if (AutomatonScreen.passes(grammar)) {
      return;
    } else {
      ParserAutomaton.buildOnce(grammar);
    }
    new RecursionCheck(grammar).run();
  }

  /**
   * Whether each rule is defined once and may be used where it is, which saves a pass of ANTLR's.
   */
  private static boolean namesArePlain(Grammar grammar) {
    List<GrammarAST> rules = rulesOf(grammar.ast);
    Set<String> names = new HashSet<>();
    for (GrammarAST rule : rules) {
      String name = rule.getChild(0).getText();
      if (!names.add(name) || Grammar.isTokenName(name) != grammar.isLexer()) {
        return false;
      }
    }
    return rules.stream().allMatch(rule -> usesOnly(names, rule, grammar.isLexer()));
  }

  private static boolean usesOnly(Set<String> names, GrammarAST node, boolean inLexer) {
    boolean isUse =
        node.getType() == ANTLRParser.RULE_REF
            || (inLexer
                && node.getType() == ANTLRParser.TOKEN_REF
                && !node.getText().equals("EOF"));
    boolean plain = !isUse || names.contains(node.getText());
    for (int i = 0; plain && i < node.getChildCount(); i++) {
      plain = usesOnly(names, (GrammarAST) node.getChild(i), inLexer);
    }
    return plain;
  }

  private Grammar parserGrammar(GrammarRootAST root) {
    return new Grammar(tool, root) {
      @Override
      public void importTokensFromTokensFile() {
        importVocabulary(this);
      }
    };
  }

  private LexerGrammar lexerGrammar(GrammarRootAST root) {
    return new LexerGrammar(tool, root) {
      @Override
      public void importTokensFromTokensFile() {
        importVocabulary(this);
      }
    };
  }

  private void importVocabulary(Grammar grammar) {
    vocabularies.getOrDefault(grammar, () -> TokenVocab.NONE).get().defineIn(grammar);
  }
}
