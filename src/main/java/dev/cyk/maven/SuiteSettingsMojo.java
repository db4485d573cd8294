package dev.cyk.maven;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Declares the suite settings: each field is one, and its Javadoc is its help. The values are read
 * by {@link Execution}, for this execution as for the others, so nothing reads the fields.
 */
@SuppressWarnings("UnusedVariable")
public abstract class SuiteSettingsMojo extends AbstractMojo {
  /**
   * Suite setting: textbook, bnf, ebnf, w3c-ebnf, iso-ebnf, go-ebnf, gbnf, abnf, antlr4 or javacc.
   * By default the content tells.
   */
  @Parameter(property = "cyk.notation")
  private @Nullable String notation;

  /**
   * Suite setting: the start rule. By default the one that the grammar declares, else its first.
   */
  @Parameter(property = "cyk.start")
  private @Nullable String start;

  /**
   * Suite setting: the encoding of grammar and fixtures that have no byte-order mark. By default
   * {@code project.build.sourceEncoding}, else UTF-8.
   */
  @Parameter(property = "cyk.encoding")
  private @Nullable String encoding;

  /**
   * Suite setting: true takes case files as they are, with no BOM, line-end or encoding leniency.
   */
  @Parameter(property = "cyk.exact")
  private @Nullable Boolean exact;

  /**
   * Suite setting: a regular expression for what may stand between tokens. It selects tokens mode.
   */
  @Parameter(property = "cyk.ignore")
  private @Nullable String ignore;

  /** Suite setting: a regular expression for the names of the rules that are tokens. */
  @Parameter(property = "cyk.tokenRules")
  private @Nullable String tokenRules;

  /** Suite setting: a regular expression for the literals that match in any letter case. */
  @Parameter(property = "cyk.caseInsensitive")
  private @Nullable String caseInsensitive;

  /** Suite setting: true has a reachable undefined rule derive nothing, with a warning. */
  @Parameter(property = "cyk.allowUndefined")
  private @Nullable Boolean allowUndefined;

  /**
   * Suite setting: the class of the compiled lexer or token manager. By default as the generator
   * names it.
   */
  @Parameter(property = "cyk.lexerClass")
  private @Nullable String lexerClass;

  /** Suite setting: true runs a lexer or token manager without its actions and predicates. */
  @Parameter(property = "cyk.interpretLexer")
  private @Nullable Boolean interpretLexer;

  /**
   * Suite setting: a git revision, or {@code auto} for the base of the pull request. Then verify
   * fails on each change to the language since that base that no case shows.
   */
  @Parameter(property = "cyk.changesSince")
  private @Nullable String changesSince;

  /**
   * Suite setting: JavaCC's options as {@code NAME=VALUE}, between commas. They overrule those of
   * the pom's JavaCC plugin and of the file.
   */
  @Parameter(property = "cyk.javaccOptions")
  private @Nullable String javaccOptions;

  /**
   * Suite setting: {@code CLASS#METHOD}, a static method that makes JavaCC's parser for one input,
   * where its constructor is not enough. That parser's token manager makes the tokens.
   */
  @Parameter(property = "cyk.parserFactory")
  private @Nullable String parserFactory;

  /** Suite setting: false leaves coverage unmeasured, unless it has a minimum. */
  @Parameter(property = "cyk.coverage", defaultValue = "true")
  private @Nullable Boolean coverage;

  /**
   * Suite setting: the least share of the reachable alternatives and optional parts that accept
   * cases must take, as a percentage (90) or a ratio (0.9).
   */
  @Parameter(property = "cyk.minimumCoverage")
  private @Nullable String minimumCoverage;

  /**
   * Suite setting: true fails an accept case with several derivations, unless it is marked
   * ambiguous.
   */
  @Parameter(property = "cyk.failOnAmbiguity")
  private @Nullable Boolean failOnAmbiguity;

  /** Suite setting: true takes {@code FILE.tree} beside a case file as the tree of that case. */
  @Parameter(property = "cyk.trees")
  private @Nullable Boolean trees;

  /**
   * Suite setting: the project's own parser, which must agree on every case: {@code generated} for
   * ANTLR's or JavaCC's, a subclass of that, or {@code CLASS#METHOD} or {@code CLASS#new} for any
   * entry point on the test classpath or in the JDK.
   */
  @Parameter(property = "cyk.parser")
  private @Nullable String parser;

  /**
   * Suite setting: for {@code compare}, the earlier parser: a released version of this project,
   * {@code GROUP:ARTIFACT:VERSION}, or a jar or folder of classes. A text on which both parsers
   * agree fails nothing.
   */
  @Parameter(property = "cyk.baselineParser")
  private @Nullable String baselineParser;

  /**
   * Suite setting: the exception classes by which the parser refuses, between commas. By default
   * any exception but those that mean a bug: null pointer, index, class cast.
   */
  @Parameter(property = "cyk.rejectsWith")
  private @Nullable String rejectsWith;

  /** Suite setting: the seconds that the parser may take for one input. */
  @Parameter(property = "cyk.parserTimeout", defaultValue = "10")
  private int parserTimeout;

  /** Suite setting: options for the JVM in which the parser runs, such as {@code -Xmx4g}. */
  @Parameter(property = "cyk.parserArgLine")
  private @Nullable String parserArgLine;

  /**
   * Suite setting: a regular expression for the whole text of the predicates that count as false.
   */
  @Parameter(property = "cyk.falsePredicates")
  private @Nullable String falsePredicates;

  /** Suite setting: upper or lower, the letter case in which an ANTLR lexer sees the input. */
  @Parameter(property = "cyk.inputCase")
  private @Nullable String inputCase;

  /** Suite setting: a regular expression for what stands between the cases of one case file. */
  @Parameter(property = "cyk.split")
  private @Nullable String split;

  /**
   * Suite setting: a {@code <token>} for each {@code NAME = REGEX}, which defines a token or
   * replaces the rule of that name. It selects tokens mode.
   */
  @Parameter(property = "cyk.tokens")
  private @Nullable List<String> tokens;

  /** Suite setting: true makes a text that is one of the grammar's literals no other token. */
  @Parameter(property = "cyk.reservedWords")
  private @Nullable Boolean reservedWords;

  /** Suite setting: the symbol or word that the grammar uses for the empty string. */
  @Parameter(property = "cyk.emptyString")
  private @Nullable String emptyString;

  /**
   * Suite setting: whether a backslash in a literal or class starts an escape. By default the
   * content tells.
   */
  @Parameter(property = "cyk.escapes")
  private @Nullable Boolean escapes;

  /**
   * Suite setting: whether all brackets of a textbook grammar or of unquoted BNF are terminals. By
   * default the content tells.
   */
  @Parameter(property = "cyk.plainBrackets")
  private @Nullable Boolean plainBrackets;

  /**
   * Suite setting: a regular expression. Each rule of the grammar or of a document that a match
   * touches is left out.
   */
  @Parameter(property = "cyk.skipRules")
  private @Nullable String skipRules;

  /** Suite setting: the largest grammar file, in megabytes. */
  @Parameter(property = "cyk.maxGrammarMb", defaultValue = "16")
  private int maxGrammarMb;

  /** Suite setting: the largest case file or {@code .cases} file, in megabytes. */
  @Parameter(property = "cyk.maxCaseMb", defaultValue = "64")
  private int maxCaseMb;

  /** Suite setting: how deeply brackets and operators may nest in a grammar. */
  @Parameter(property = "cyk.maxNesting", defaultValue = "1000")
  private int maxNesting;

  /** Suite setting: the largest count of a repetition in a grammar. */
  @Parameter(property = "cyk.maxRepeat", defaultValue = "1000000")
  private int maxRepeat;

  /**
   * Suite setting: the most work for one case, in steps, which unlike seconds are the same on every
   * run.
   */
  @Parameter(property = "cyk.maxSteps", defaultValue = "1000000000")
  private long maxSteps;

  /** Suite setting: the most memory for the tokens or the chart of one case, in megabytes. */
  @Parameter(property = "cyk.maxMemoryMb", defaultValue = "64")
  private int maxMemoryMb;

  /** The type of each setting, by its name. */
  static Map<String, Class<?>> declared() {
    Map<String, Class<?>> types = new TreeMap<>();
    for (Field field : SuiteSettingsMojo.class.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        types.put(field.getName(), field.getType());
      }
    }
    return types;
  }
}
