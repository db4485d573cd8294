package dev.cyk.notation.textbook;

import dev.cyk.notation.EmptyString;
import dev.cyk.text.Diagnostics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, once for a grammar, whether its slashes separate alternatives or are terminals. */
final class Slashes {
  private final EmptyString emptyString;
  private @Nullable RightSidePiece spaced;
  private @Nullable RightSidePiece attached;
  private @Nullable RightSidePiece spacedInRuleWithoutBar;
  private boolean bars;
  private boolean sequences;
  private boolean bareTerminals;
  private boolean quotes;
  private boolean besideEmpty;
  private boolean compactWords;
  private boolean repeatedLeftSide;
  private boolean besideOwnName;

  private Slashes(EmptyString emptyString) {
    this.emptyString = emptyString;
  }

  /** Turns the slashes into bars if they are separators, and refuses them if they may be. */
  static void settle(
      List<WrittenProduction> productions, EmptyString emptyString, Diagnostics diagnostics) {
    if (!holdAny(productions)) {
      return;
    }
    Slashes slashes = new Slashes(emptyString);
    Set<String> names = new HashSet<>();
    productions.forEach(rule -> slashes.repeatedLeftSide |= !names.add(rule.head().name()));
    productions.forEach(rule -> slashes.survey(rule, names));
    if (slashes.separate()) {
      productions.forEach(rule -> slashes.split(rule, names));
      return;
    }
    RightSidePiece doubtful = slashes.doubtful();
    if (doubtful != null) {
      diagnostics.error(
          doubtful.span(),
          "this '/' may separate alternatives or be a terminal",
          "write | between alternatives, and '/' in quotes for the terminal");
      productions.forEach(rule -> slashes.split(rule, names));
    }
  }

  private static boolean holdAny(List<WrittenProduction> productions) {
    for (WrittenProduction rule : productions) {
      for (RightSidePiece piece : rule.pieces()) {
        if (holdsOne(piece)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsOne(RightSidePiece piece) {
    return piece.kind() == RightSidePiece.Kind.WORD && piece.text().contains("/");
  }

  private void survey(WrittenProduction rule, Set<String> names) {
    List<List<RightSidePiece>> alternatives = rule.alternatives();
    bars |= alternatives.size() > 1;
    for (List<RightSidePiece> pieces : alternatives) {
      for (int i = 0; i < pieces.size(); i++) {
        RightSidePiece piece = pieces.get(i);
        quotes |= piece.kind() == RightSidePiece.Kind.QUOTED;
        if (piece.isWord("/") && pieces.size() > 1) {
          spaced = spaced == null ? piece : spaced;
          if (alternatives.size() == 1 && spacedInRuleWithoutBar == null) {
            spacedInRuleWithoutBar = piece;
          }
          for (RightSidePiece near :
              pieces.subList(Math.max(0, i - 1), Math.min(pieces.size(), i + 2))) {
            besideEmpty |=
                near.kind() == RightSidePiece.Kind.WORD && emptyString.isSpelt(near.text());
            besideOwnName |= near.isWord(rule.head().name());
          }
        } else {
          RightSidePiece before = i == 0 ? null : pieces.get(i - 1);
          sequences |= before != null && !before.isWord("/") && !before.touches(piece);
          if (piece.kind() == RightSidePiece.Kind.WORD && !names.contains(piece.text())) {
            surveyWord(piece);
          }
        }
      }
    }
  }

  private void surveyWord(RightSidePiece word) {
    String text = word.text();
    bareTerminals |= !emptyString.isSpelt(text);
    compactWords |= text.length() > 1 && text.chars().anyMatch(Character::isUpperCase);
    int slash = text.indexOf('/');
    if (slash >= 0 && text.length() > 1) {
      attached = attached == null ? word.part(slash, slash + 1) : attached;
      for (String part : text.split("/", -1)) {
        besideEmpty |= emptyString.isSign(part);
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

  private @Nullable RightSidePiece doubtful() {
    if (!bars) {
      return spaced != null ? spaced : sequences ? null : attached;
    } else if (besideEmpty || (quotes && !bareTerminals) || (compactWords && !sequences)) {
      return spaced != null || !besideEmpty ? spaced : attached;
    }
    return sequences ? null : spacedInRuleWithoutBar;
  }

  private void split(WrittenProduction rule, Set<String> names) {
    List<RightSidePiece> pieces = List.copyOf(rule.pieces());
    rule.pieces().clear();
    for (RightSidePiece piece : pieces) {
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
        RightSidePiece part = piece.part(from, to);
        rule.pieces()
            .add(
                slash == from
                    ? new RightSidePiece(RightSidePiece.Kind.BAR, "/", part.span())
                    : part);
        from = to;
      }
    }
  }
}
