package dev.cyk.notation.textbook;

import dev.cyk.notation.Conventions;
import dev.cyk.notation.RuleHead;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a grammar as a whole shows about how its words are to be read. */
final class WordStyle {
  private static final String OPERATORS = "()[]{}*+?";
  private static final int LONGEST_CONTEXT = 3;

  private final Set<String> names;
  private final Conventions conventions;
  private final Set<String> used = new HashSet<>();
  private final Set<String> usedInBrackets = new HashSet<>();
  private final BitSet bareCharacters = new BitSet();
  private final boolean signs;
  private boolean sequences;
  private boolean bracketedNames;
  private boolean longNames;
  private boolean quotes;
  private boolean quotesFreely;
  private boolean quotesWords;
  private boolean bareTerminals;
  private boolean bareOtherThanOperators;
  private boolean strayCapitals;
  private boolean lowerCaseNames;
  private boolean capitalisedNames;
  private boolean allCapitalNames;

  WordStyle(List<WrittenProduction> productions, Set<String> names, Conventions conventions) {
    this.conventions = conventions;
    this.names = names;
    signs =
        Boolean.FALSE.equals(conventions.plainBrackets()) && Operators.hasSigns(productions, names);
    for (WrittenProduction production : productions) {
      surveyName(production.head());
      RightSidePiece before = null;
      for (RightSidePiece piece : production.pieces()) {
        if (piece.kind() == RightSidePiece.Kind.BAR) {
          before = null;
          continue;
        }
        sequences |= before != null && !before.touches(piece);
        before = piece;
        if (piece.kind() == RightSidePiece.Kind.QUOTED) {
          surveyQuoted(piece.text());
        } else if (names.contains(piece.text())) {
          used.add(piece.text());
          if (piece.kind() == RightSidePiece.Kind.NAME) {
            usedInBrackets.add(piece.text());
          }
        } else if (piece.kind() == RightSidePiece.Kind.WORD) {
          surveyWord(piece.text());
        }
      }
    }
  }

  private void surveyName(RuleHead head) {
    String name = head.name();
    bracketedNames |= head.bracketed();
    if (!head.bracketed()) {
      boolean capital = Character.isUpperCase(name.codePointAt(0));
      longNames |= !CompactNames.isName(name) && !name.contains(" ");
      lowerCaseNames |= !capital;
      capitalisedNames |= capital;
      allCapitalNames = allCapitalNames || (capital && !hasLowerCase(name));
    }
  }

  private void surveyQuoted(String text) {
    quotes = true;
    if (!text.isEmpty() && !text.contains(" ")) {
      int first = text.codePointAt(0);
      boolean word = Character.isLetterOrDigit(first) && !Character.isUpperCase(first);
      quotesWords |= word && !names.contains(text) && first != 'λ' && first != 'ε';
      quotesFreely |= quotesWords || "+*(=<".indexOf(first) >= 0;
    }
  }

  private void surveyWord(String word) {
    if (conventions.emptyString().isSpelt(word)) {
      return;
    }
    bareTerminals = true;
    for (int i = 0, run = 0; i <= word.length(); i++) {
      if (i == word.length() || !SpacedWords.isNamePart(word.charAt(i))) {
        String name = word.substring(run, i);
        if (!names.contains(name)) {
          strayCapitals |= name.chars().anyMatch(Character::isUpperCase);
          bareOtherThanOperators |= !name.isEmpty();
        }
        bareOtherThanOperators |= i < word.length() && OPERATORS.indexOf(word.charAt(i)) < 0;
        run = i + 1;
      }
    }
    for (int i = 0; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i))) {
        i = CompactNames.longestEnd(word, i) - 1;
      } else {
        bareCharacters.set(word.charAt(i));
      }
    }
  }

  /** Whether brackets are operators, but the grammar's parentheses are those of a program. */
  boolean hasSigns() {
    return signs;
  }

  Conventions conventions() {
    return conventions;
  }

  /** Whether each word is a symbol, rather than each character. */
  boolean isSpaced() {
    return sequences
        || bracketedNames
        || (quotes && !bareTerminals)
        || (longNames && (quotes || !strayCapitals));
  }

  /**
   * Whether a word is a terminal although a rule is named after it, as in {@code const <const>}.
   */
  boolean isKeyword(String word) {
    return usedInBrackets.contains(word)
        && word.length() > 1
        && Character.isLowerCase(word.charAt(0));
  }

  /** Whether a left side is several symbols, as {@code aB} is in a compact grammar. */
  boolean isSeveralSymbols(RuleHead head) {
    String name = head.name();
    if (head.bracketed() || CompactNames.isName(name)) {
      return false;
    }
    if (name.contains(" ") || !isSpaced()) {
      return true;
    } else if (quotes || name.length() == 1) {
      return false;
    }
    long rules =
        name.chars()
            .filter(c -> Character.isUpperCase(c) && names.contains(Character.toString(c)))
            .count();
    boolean inContext = name.length() <= LONGEST_CONTEXT && Character.isLowerCase(name.charAt(0));
    return sequences ? rules > 0 && inContext && !used.contains(name) : rules == name.length();
  }

  /** Whether the character is a terminal in some word, away from any name that it could end. */
  boolean isBareTerminal(char c) {
    return bareCharacters.get(c);
  }

  /** Whether all names are short enough that a word such as {@code aSb} may hold some. */
  boolean hasOnlyCompactNames() {
    return !longNames && !bracketedNames;
  }

  /** Whether the terminals are in quotes, so that brackets and stars without them are suspect. */
  boolean quotesAllButOperators() {
    return quotesFreely && !bareOtherThanOperators;
  }

  /** Whether a word that no rule defines is still meant as a rule, since it looks like one. */
  boolean looksLikeName(String word) {
    int first = word.codePointAt(0);
    if (bracketedNames || !(Character.isLetter(first) || first == '_')) {
      return false;
    } else if (quotesWords || (quotesFreely && lowerCaseNames)) {
      return true;
    }
    return Character.isUpperCase(first)
        && (hasLowerCase(word) ? capitalisedNames : allCapitalNames);
  }

  private static boolean hasLowerCase(String word) {
    return word.chars().anyMatch(Character::isLowerCase);
  }
}
