package dev.cyk.notation.antlr;

import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicBoolean;
import org.antlr.v4.analysis.LeftRecursiveRuleAnalyzer;
import org.antlr.v4.automata.LexerATNFactory;
import org.antlr.v4.codegen.target.CykTarget;
import org.antlr.v4.parse.ATNBuilder;
import org.antlr.v4.parse.ActionSplitter;
import org.antlr.v4.parse.BlockSetTransformer;
import org.antlr.v4.parse.ToolANTLRLexer;
import org.antlr.v4.parse.ToolANTLRParser;
import org.antlr.v4.semantics.BasicSemanticChecks;
import org.antlr.v4.semantics.SymbolChecks;
import org.antlr.v4.tool.LexerGrammar;

/** Loads the large classes of ANTLR's later stages on another core while the first stage starts. */
final class ToolPreloader implements Runnable {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private ToolPreloader() {}

  static void startOnce() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(new ToolPreloader(), "cyk-antlr-preloader");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    load(ToolANTLRLexer.class);
    load(ToolANTLRParser.class);
    load(LexerGrammar.class);
    load(BlockSetTransformer.class);
    load(BasicSemanticChecks.class);
    load(LeftRecursiveRuleAnalyzer.class);
    load(SymbolChecks.class);
    load(ActionSplitter.class);
    load(CykTarget.class);
    load(LexerATNFactory.class);
    load(ATNBuilder.class);
  }

  private static void load(Class<?> type) {
    try {
      MethodHandles.lookup().ensureInitialized(type);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
