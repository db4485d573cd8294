package dev.cyk.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What running text says, where it stands in the place of syntax. */
public final class PlainWords {
  private static final Set<String> NOTHING = words("empty nothing epsilon eps lambda none ε λ");
  private static final Set<String> AROUND_NOTHING =
      words(
          "a all allowed also alternative an args arguments at be block body can case clause"
              + " default derives do else expression given here input intentionally is just left"
              + " list match matches may ok option or parameters params part prefix production"
              + " program rule sequence statement string suffix tail the this too word");
  private static final Set<String> OPENERS = words("a all an any every one some the zero");
  private static final Set<String> KINDS_OF_TEXT =
      words(
          "ascii byte char character codepoint digit identifier integer letter number"
              + " point sequence string symbol text unicode whitespace");
  private static final Set<String> LINKS =
      words("but containing consisting except excluding followed of other that which without");
  private static final Set<String> POINTERS = words("see defined described specified");
  private static final Set<String> PLACES = words("above below chapter elsewhere rfc section the");

  private PlainWords() {}

  /** Whether a comment only says that nothing stands there, as {@code can be empty} does. */
  public static boolean sayNothing(String comment) {
    List<String> words = split(comment);
    words.removeAll(AROUND_NOTHING);
    return comment.isBlank() || (!words.isEmpty() && NOTHING.containsAll(words));
  }

  /**
   * Whether words without quotes describe a text, as {@code any character but "} does, and are not
   * keywords, as {@code unsigned char} and {@code character set <name>} are.
   */
  public static boolean describe(String text) {
    String[] parts = text.split(" ", 3);
    if (parts.length < 2 || !isWord(parts[0].replace(":", ""))) {
      return false;
    } else if (parts[0].equalsIgnoreCase("unicode:")) {
      return true;
    }
    int name = text.indexOf('<');
    List<String> words = split(name < 0 ? text : text.substring(0, name));
    if (words.size() < 2 || !(isWord(parts[1].split("\\P{L}", -1)[0]) || isAcronym(parts[1]))) {
      return false;
    }
    String first = words.get(0);
    if (POINTERS.contains(first)) {
      return !Collections.disjoint(words, PLACES) || words.get(1).equals("in");
    } else if (words.stream().noneMatch(PlainWords::isKindOfText)) {
      return first.equals("anything") || (first.equals("any") && words.size() > 2);
    }
    // "the letter" and "a <noun>" are parts of English sentences.
    boolean phrase = first.equals("the") ? words.size() == 2 : first.equals("a") && name >= 0;
    return (OPENERS.contains(first) && !phrase)
        || (words.size() > 2 && !Collections.disjoint(words, LINKS));
  }

  private static boolean isAcronym(String word) {
    return word.equals("ASCII") || word.startsWith("UTF") || word.startsWith("RFC");
  }

  private static boolean isKindOfText(String word) {
    return KINDS_OF_TEXT.contains(word.endsWith("s") ? word.substring(0, word.length() - 1) : word);
  }

  /** A word of running text, which a keyword in capitals is not. */
  private static boolean isWord(String word) {
    return !word.isEmpty()
        && Character.isLetter(word.charAt(0))
        && word.chars().skip(1).allMatch(Character::isLowerCase);
  }

  private static List<String> split(String text) {
    List<String> words =
        new ArrayList<>(List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
