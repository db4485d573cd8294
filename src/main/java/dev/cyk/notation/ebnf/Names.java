package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Reference;
import dev.cyk.notation.EmptyString;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Typography;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The names that a grammar defines, which tell one name with spaces from several names. */
final class Names {
  private static final int MOST_WORDS = 16;

  private final Set<String> defined = new HashSet<>();

  /** Where spaces do not count, the first spelling of each name by its letters alone. */
  private final Map<String, String> spellings = new HashMap<>();

  private final EmptyString emptyString;
  private boolean commas;
  private int mostWords = 1;

  Names(List<Outline> outlines, List<String> suiteTokens, EmptyString emptyString) {
    this.emptyString = emptyString;
    boolean iso = outlines.get(0).dialect().has(Dialect.Trait.ISO_NAMES);
    for (Outline outline : outlines) {
      commas |= outline.joinsWithCommas();
      for (Outline.Entry entry : outline.entries()) {
        commas |= iso && entry.definer().text().equals("=");
        define(entry.name(), iso);
      }
    }
    for (String token : suiteTokens) {
      define(token, iso);
    }
  }

  private void define(String name, boolean iso) {
    defined.add(name);
    mostWords = Math.max(mostWords, Math.min(name.split(" ", -1).length, MOST_WORDS));
    if (iso) {
      spellings.putIfAbsent(name.replace(" ", ""), name);
    }
  }

  /** The name of the rule that an entry defines. */
  String of(Outline.Entry entry) {
    return spellings.getOrDefault(entry.name().replace(" ", ""), entry.name());
  }

  static boolean isPart(char c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Character.isSurrogate(c)
        || Typography.isMark(c);
  }

  static boolean isWord(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.NAME || lexeme.kind() == Lexeme.Kind.WORD;
  }

  static String join(List<Lexeme> words) {
    StringJoiner name = new StringJoiner(" ");
    for (Lexeme word : words) {
      name.add(word.text());
    }
    return name.toString();
  }

  /** What a run of words stands for. */
  List<Expr> resolve(List<Lexeme> words) {
    String whole = spellings.isEmpty() ? null : spellings.get(join(words).replace(" ", ""));
    if (whole != null) {
      return List.of(
          new Reference(whole, words.get(0).span().to(words.get(words.size() - 1).span())));
    }
    List<Expr> parts = new ArrayList<>();
    boolean allDefined = true;
    for (int start = 0; start < words.size(); ) {
      int end = Math.min(words.size(), start + mostWords);
      while (end > start + 1 && !defined.contains(join(words.subList(start, end)))) {
        end--;
      }
      Expr part = reference(words.subList(start, end));
      allDefined &= !(part instanceof Reference use) || defined.contains(use.name());
      parts.add(part);
      start = end;
    }
    return commas && !allDefined ? List.of(reference(words)) : parts;
  }

  private Expr reference(List<Lexeme> words) {
    Lexeme first = words.get(0);
    String name = words.size() == 1 ? first.text() : join(words);
    Span span = first.span().to(words.get(words.size() - 1).span());
    if (!defined.contains(name) && words.size() == 1) {
      if (emptyString.isSign(name)) {
        return new Expr.Sequence(List.of(), span);
      } else if (first.expr() != null) {
        return first.atom();
      }
    }
    return new Reference(name, span);
  }
}
