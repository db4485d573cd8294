package dev.cyk.analysis;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Lexicon;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** What a language can do with line ends. Each answer errs towards yes. */
public final class LineEndUse {
  private LineEndUse() {}

  /** Whether some sentence may end with this character. */
  public static boolean canEndWith(Acceptor acceptor, char last, Budget budget) {
    return uses(acceptor, String.valueOf(last), true, budget);
  }

  /** Whether some sentence may hold a carriage return. */
  public static boolean canHoldCarriageReturn(Acceptor acceptor, Budget budget) {
    return uses(acceptor, "\r\n", false, budget);
  }

  /** Whether the first character of a line end can stand last in a sentence, or else anywhere. */
  private static boolean uses(Acceptor acceptor, String lineEnd, boolean lastOnly, Budget budget) {
    IntSet terminals = terminals(acceptor.grammar(), acceptor.start(), lastOnly);
    Lexer lexer = acceptor.language().lexer();
    if (lexer.mode() == Lexer.Mode.CHARACTERS) {
      return terminals.contains(lineEnd.charAt(0));
    }
    Tokens alone = lexer.tokenize(lineEnd, budget);
    if (alone.isComplete()
        && (alone.size() == 0 || terminals.contains(alone.terminal(alone.size() - 1)))) {
      return true;
    }
    Lexicon lexicon = lexer.lexicon();
    List<Expr> spellings = new ArrayList<>(lexicon.skipped());
    for (Map.Entry<Integer, Expr> spelling : lexicon.spellings().entrySet()) {
      if (terminals.contains(spelling.getKey())) {
        spellings.add(spelling.getValue());
      }
    }
    Span span = acceptor.startRule().span();
    List<Rule> rules = new ArrayList<>(lexicon.rules().rules());
    rules.add(new Rule("", new Expr.Choice(spellings, span), span, Rule.Kind.HELPER));
    BinaryGrammar lexical = new BinaryGrammar(new Grammar(rules), -1);
    return terminals(lexical, rules.size() - 1, lastOnly).contains(lineEnd.charAt(0));
  }

  private static IntSet terminals(BinaryGrammar grammar, int start, boolean lastOnly) {
    BitSet symbols = lastOnly ? lastSymbols(grammar, start) : grammar.usefulFrom(start);
    IntSet.Builder terminals = new IntSet.Builder();
    for (int symbol : grammar.terminalSymbols()) {
      if (symbols.get(symbol)) {
        terminals.add(grammar.terminals(symbol));
      }
    }
    return terminals.build();
  }

  private static BitSet lastSymbols(BinaryGrammar grammar, int start) {
    BitSet last = new BitSet();
    IntList pending = new IntList();
    pending.add(start);
    while (!pending.isEmpty()) {
      int symbol = pending.pop();
      if (symbol != Production.NONE && !last.get(symbol)) {
        last.set(symbol);
        for (Production production : grammar.byHead().get(symbol)) {
          pending.add(production.right());
          if (!production.isBinary() || grammar.nullableAtEnd().contains(production.right())) {
            pending.add(production.left());
          }
        }
      }
    }
    return last;
  }
}
