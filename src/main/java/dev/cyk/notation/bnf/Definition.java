package dev.cyk.notation.bnf;

import dev.cyk.notation.Lexeme;
import dev.cyk.text.Span;
import java.util.List;

/** One left side, and the lexemes of its right side. */
record Definition(Lexeme name, Span definer, List<Lexeme> body) {
  /** The lexeme at an index. Outside the body there is a bar, which bounds an alternative alike. */
  Lexeme at(int index) {
    return index >= 0 && index < body.size()
        ? body.get(index)
        : new Lexeme(Lexeme.Kind.SIGN, "|", definer);
  }

  Lexeme last() {
    return at(body.size() - 1);
  }

  /** Whether there is just a bar so far, which is a terminal if nothing follows. */
  boolean isLoneBar() {
    return body.size() == 1 && last().is("|");
  }

  /** Whether the lexeme at an index is a whole alternative. */
  boolean isAlone(int index) {
    return at(index - 1).is("|") && at(index + 1).is("|");
  }
}
