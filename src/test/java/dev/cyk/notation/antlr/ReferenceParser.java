package dev.cyk.notation.antlr;

import dev.cyk.tree.ParseTree;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Utils;
import org.antlr.v4.tool.ANTLRMessage;

/** A parser as ANTLR generates it and javac compiles it: what the plugin's trees are held to. */
public record ReferenceParser(Class<?> lexer, Class<?> parser) {
  /**
   * A tree as {@code toStringTree} gives it.
   *
   * @param contexts the label or else the rule of each node, in lower case
   */
  public record Printed(String tree, List<String> contexts) {
    public static Printed of(ParseTree tree) {
      StringBuilder text = new StringBuilder();
      List<String> contexts = new ArrayList<>();
      List<ParseTree.Node> nodes = tree.nodes();
      for (int index = 0; index < nodes.size(); index++) {
        ParseTree.Node node = nodes.get(index);
        int deeper = (index + 1 < nodes.size() ? nodes.get(index + 1).depth() : 0) - node.depth();
        text.append(index == 0 ? "" : " ").append(deeper > 0 ? "(" : "");
        text.append(node.isToken() ? Utils.escapeWhitespace(node.token(), false) : node.name());
        text.append(")".repeat(Math.max(0, -deeper)));
        if (!node.isToken()) {
          contexts.add(
              (node.label().isEmpty() ? node.name() : node.label()).toLowerCase(Locale.ROOT));
        }
      }
      return new Printed(text.toString(), contexts);
    }
  }

  /** Generates these grammars into a folder, and compiles them there. Lexers come first. */
  public static ReferenceParser build(List<Path> grammars, Path library, Path folder)
      throws Exception {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-o",
                "" + folder,
                "-lib",
                "" + library,
                "-Xexact-output-dir",
                "-no-listener",
                "-encoding",
                "UTF-8"));
    grammars.forEach(grammar -> arguments.add(grammar.toString()));
    Tool tool =
        new Tool(arguments.toArray(String[]::new)) {
          @Override
          public void warning(ANTLRMessage message) {}
        };
    tool.processGrammarsOnCommandLine();
    List<String> sources;
    try (Stream<Path> files = Files.list(folder)) {
      sources = files.map(Path::toString).filter(name -> name.endsWith(".java")).toList();
    }
    List<String> javac =
        new ArrayList<>(
            List.of("-proc:none", "-encoding", "UTF-8", "-cp", "" + runtime(), "-d", "" + folder));
    javac.addAll(sources);
    if (tool.getNumErrors() > 0
        || ToolProvider.getSystemJavaCompiler()
                .run(null, null, OutputStream.nullOutputStream(), javac.toArray(String[]::new))
            != 0) {
      throw new IOException("cannot generate and compile " + grammars);
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Parser.class.getClassLoader());
    Class<?> lexer = null;
    Class<?> parser = null;
    for (String source : sources) {
      Class<?> type = loader.loadClass(new File(source).getName().replace(".java", ""));
      lexer = Lexer.class.isAssignableFrom(type) ? type : lexer;
      parser = Parser.class.isAssignableFrom(type) ? type : parser;
    }
    return new ReferenceParser(lexer, parser);
  }

  public static Path runtime() throws Exception {
    return Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Null if the parser reports an error, or leaves input over. */
  public Printed parse(String start, String text) throws ReflectiveOperationException {
    Lexer tokens =
        (Lexer) lexer.getConstructor(CharStream.class).newInstance(CharStreams.fromString(text));
    Parser instance =
        (Parser)
            parser.getConstructor(TokenStream.class).newInstance(new CommonTokenStream(tokens));
    tokens.removeErrorListeners();
    instance.removeErrorListeners();
    ParserRuleContext root = (ParserRuleContext) parser.getMethod(start).invoke(instance);
    if (instance.getNumberOfSyntaxErrors() > 0
        || instance.getCurrentToken().getType() != Token.EOF) {
      return null;
    }
    List<String> contexts = new ArrayList<>();
    Deque<ParserRuleContext> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      ParserRuleContext node = pending.pop();
      contexts.add(
          node.getClass().getSimpleName().replaceFirst("Context$", "").toLowerCase(Locale.ROOT));
      List<ParserRuleContext> children = node.getRuleContexts(ParserRuleContext.class);
      for (int child = children.size() - 1; child >= 0; child--) {
        pending.push(children.get(child));
      }
    }
    return new Printed(root.toStringTree(instance), contexts);
  }
}
