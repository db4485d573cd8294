package dev.cyk.notation.antlr.hosted;

import dev.cyk.lexing.Tokens;
import dev.cyk.notation.antlr.Tokenizer;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import java.lang.reflect.Constructor;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** A lexer class of the project's, with a new instance for each text. */
public final class GeneratedLexer implements Tokenizer.Compiled {
  private final Constructor<? extends Lexer> constructor;
  private final Span grammar;
  private final int lastType;
  private final Lexer sample;

  public GeneratedLexer(Class<?> lexerClass, Span grammar, int lastType) {
    this.constructor = constructorOf(lexerClass, grammar);
    this.grammar = grammar;
    this.lastType = lastType;
    this.sample = create(constructor, new TextStream("", Limits.DEFAULT.budget()), grammar);
  }

  /** One text at a time, since the code of a lexer may keep state in static fields. */
  @Override
  public synchronized Tokens tokenize(String text, Budget budget) {
    TokenCollector collector = new TokenCollector(text, budget, grammar, lastType);
    return collector.drain(create(constructor, collector.input(), grammar));
  }

  @Override
  public List<String> ruleNames() {
    return List.of(sample.getRuleNames());
  }

  @Override
  public @Nullable String symbolicName(int type) {
    return sample.getVocabulary().getSymbolicName(type);
  }

  @Override
  public @Nullable String literalName(int type) {
    return sample.getVocabulary().getLiteralName(type);
  }

  private static Constructor<? extends Lexer> constructorOf(Class<?> lexerClass, Span grammar) {
    try {
      Constructor<? extends Lexer> constructor =
          lexerClass.asSubclass(Lexer.class).getDeclaredConstructor(CharStream.class);
      constructor.setAccessible(true);
      return constructor;
    } catch (ClassCastException | NoSuchMethodException e) {
      throw new DiagnosticException(
          grammar,
          lexerClass.getName()
              + " is not an ANTLR lexer with a constructor that takes a CharStream",
          "set the suite's <lexerClass> to the lexer that ANTLR generates, or to a subclass of it");
    }
  }

  private static Lexer create(
      Constructor<? extends Lexer> constructor, CharStream input, Span grammar) {
    try {
      return constructor.newInstance(input);
    } catch (ReflectiveOperationException e) {
      Throwable reason = e.getCause() != null ? e.getCause() : e;
      throw new DiagnosticException(
          grammar, "cannot create " + constructor.getName() + ": " + TokenCollector.shown(reason));
    }
  }
}
