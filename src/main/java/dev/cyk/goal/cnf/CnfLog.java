package dev.cyk.goal.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.cnf.CnfConversion;
import dev.cyk.output.Console;
import dev.cyk.text.Visible;
import java.util.StringJoiner;

/** What {@code cnf} prints for one suite: the grammar after each step, where it is small enough. */
final class CnfLog {
  private final Console console;
  private final int mostShown;
  private final String empty;
  private boolean leftOut;

  /** Takes the number of alternatives above which only a grammar's size is shown. */
  public CnfLog(Console console, int mostShown) {
    this.console = console;
    this.mostShown = mostShown;
    empty = console.screen().show("ε").equals("ε") ? "ε" : "''";
  }

  public void print(CnfConversion conversion) {
    if (conversion.steps().isEmpty()) {
      print("The grammar is already in Chomsky normal form", conversion.language().grammar());
    }
    for (CnfConversion.Step step : conversion.steps()) {
      if (step.changed()) {
        print(title(step.pass()), step.grammar());
      } else if (step.pass().compareTo(CnfConversion.Pass.START) >= 0) {
        console.info(title(step.pass()) + ": nothing to do");
      }
    }
    if (leftOut) {
      console.info(
          "To see a grammar of more than "
              + Visible.count(mostShown, "alternative")
              + ", pass -Dcyk.maxShown=N");
    }
  }

  private void print(String title, Grammar grammar) {
    long alternatives =
        grammar.rules().stream().mapToLong(rule -> rule.alternatives().size()).sum();
    console.info(
        title
            + ": "
            + Visible.count(grammar.rules().size(), "rule")
            + ", "
            + Visible.count(alternatives, "alternative"));
    if (alternatives > mostShown) {
      leftOut = true;
      return;
    }
    for (Rule rule : grammar.rules()) {
      StringJoiner body = new StringJoiner(" | ").setEmptyValue("(derives nothing)");
      for (Expr alternative : rule.alternatives()) {
        body.add(alternative.children().isEmpty() ? empty : ExprPrinter.print(alternative));
      }
      String name = ExprPrinter.print(new Expr.Reference(rule.name(), rule.span()));
      console.info("  " + name + " -> " + body);
    }
  }

  private static String title(CnfConversion.Pass pass) {
    return switch (pass) {
      case OPERATORS -> "First, write operators and literals out as plain rules";
      case END_OF_INPUT -> "Then take EOF out";
      case START -> "1. START, a new start symbol if the old one is nullable and used";
      case TERM -> "2. TERM, a rule for each terminal that is not alone";
      case BIN -> "3. BIN, binarise long alternatives";
      case DEL -> "4. DEL, remove empty rules";
      case UNIT -> "5. UNIT, remove unit rules";
      case USELESS -> "6. USELESS, remove useless symbols";
    };
  }
}
