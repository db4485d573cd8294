package dev.cyk.notation.textbook;

import dev.cyk.notation.RuleHead;
import java.util.ArrayList;
import java.util.List;

/** One left side with its line and the lines that continue it. */
record WrittenProduction(RuleHead head, List<RightSidePiece> pieces) {
  /** The pieces between the bars. */
  List<List<RightSidePiece>> alternatives() {
    List<List<RightSidePiece>> alternatives = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= pieces.size(); i++) {
      if (i == pieces.size() || pieces.get(i).kind() == RightSidePiece.Kind.BAR) {
        alternatives.add(pieces.subList(start, i));
        start = i + 1;
      }
    }
    return alternatives;
  }
}
