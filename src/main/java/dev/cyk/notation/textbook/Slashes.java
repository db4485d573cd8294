package dev.cyk.notation.textbook;

import dev.cyk.notation.EmptyString;
import dev.cyk.text.Diagnostics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, once for a grammar, whether its slashes separate alternatives or are terminals. */
final class Slashes {
  private @Nullable Piece spaced;
  private @Nullable Piece attached;
  private @Nullable Piece spacedInRuleWithoutBar;
  private boolean bars;
  private boolean sequences;
  private boolean bareTerminals;
  private boolean quotes;
  private boolean besideEmpty;
  private boolean compactWords;
  private boolean repeatedLeftSide;
  private boolean besideOwnName;

  private Slashes() {}

  /** Turns the slashes into bars if they are separators, and refuses them if they may be. */
  static void settle(List<Production> productions, Diagnostics diagnostics) {
    if (!holdAny(productions)) {
      return;
    }
    Slashes slashes = new Slashes();
    Set<String> names = new HashSet<>();
    productions.forEach(rule -> slashes.repeatedLeftSide |= !names.add(rule.head().name()));
    productions.forEach(rule -> slashes.survey(rule, names));
    if (slashes.separate()) {
      productions.forEach(rule -> slashes.split(rule, names));
      return;
    }
    Piece doubtful = slashes.doubtful();
    if (doubtful != null) {
      diagnostics.error(
          doubtful.span(),
          "this '/' may separate alternatives or be a terminal",
          "write | between alternatives, and '/' in quotes for the terminal");
      productions.forEach(rule -> slashes.split(rule, names));
    }
  }

  private static boolean holdAny(List<Production> productions) {
    for (Production rule : productions) {
      for (Piece piece : rule.pieces()) {
        if (holdsOne(piece)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsOne(Piece piece) {
    return piece.kind() == Piece.Kind.WORD && piece.text().contains("/");
  }

  private void survey(Production rule, Set<String> names) {
    List<List<Piece>> alternatives = rule.alternatives();
    bars |= alternatives.size() > 1;
    for (List<Piece> pieces : alternatives) {
      for (int i = 0; i < pieces.size(); i++) {
        Piece piece = pieces.get(i);
        quotes |= piece.kind() == Piece.Kind.QUOTED;
        if (piece.isWord("/") && pieces.size() > 1) {
          spaced = spaced == null ? piece : spaced;
          if (alternatives.size() == 1 && spacedInRuleWithoutBar == null) {
            spacedInRuleWithoutBar = piece;
          }
          for (Piece near : pieces.subList(Math.max(0, i - 1), Math.min(pieces.size(), i + 2))) {
            besideEmpty |= near.kind() == Piece.Kind.WORD && EmptyString.isSpelt(near.text());
            besideOwnName |= near.isWord(rule.head().name());
          }
        } else {
          Piece before = i == 0 ? null : pieces.get(i - 1);
          sequences |= before != null && !before.isWord("/") && !before.touches(piece);
          if (piece.kind() == Piece.Kind.WORD && !names.contains(piece.text())) {
            surveyWord(piece);
          }
        }
      }
    }
  }

  private void surveyWord(Piece word) {
    String text = word.text();
    bareTerminals |= !EmptyString.isSpelt(text);
    compactWords |= text.length() > 1 && text.chars().anyMatch(Character::isUpperCase);
    int slash = text.indexOf('/');
    if (slash >= 0 && text.length() > 1) {
      attached = attached == null ? word.part(slash, slash + 1) : attached;
      for (String part : text.split("/", -1)) {
        besideEmpty |= EmptyString.isSign(part);
      }
    }
  }

  private boolean separate() {
    if (bars || besideEmpty || spaced == null) {
      return !bars && besideEmpty;
    } else if (quotes && !bareTerminals) {
      return true;
    }
    return !sequences && attached == null && (compactWords || !(repeatedLeftSide || besideOwnName));
  }

  private @Nullable Piece doubtful() {
    if (!bars) {
      return spaced != null ? spaced : sequences ? null : attached;
    } else if (besideEmpty || (quotes && !bareTerminals) || (compactWords && !sequences)) {
      return spaced != null || !besideEmpty ? spaced : attached;
    }
    return sequences ? null : spacedInRuleWithoutBar;
  }

  private void split(Production rule, Set<String> names) {
    List<Piece> pieces = List.copyOf(rule.pieces());
    rule.pieces().clear();
    for (Piece piece : pieces) {
      if (!holdsOne(piece)
          || pieces.size() + piece.text().length() == 2
          || names.contains(piece.text())) {
        rule.pieces().add(piece);
        continue;
      }
      String text = piece.text();
      for (int from = 0; from < text.length(); ) {
        int slash = text.indexOf('/', from);
        int to = slash == from ? from + 1 : slash < 0 ? text.length() : slash;
        Piece part = piece.part(from, to);
        rule.pieces().add(slash == from ? new Piece(Piece.Kind.BAR, "/", part.span()) : part);
        from = to;
      }
    }
  }
}
