package dev.cyk.notation.antlr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** ANTLR searches the whole tree for each token of a left-recursive rule. This root looks it up. */
final class IndexedRoot extends GrammarRootAST {
  private final Map<Integer, GrammarAST> byToken = new HashMap<>();

  /** Takes over a root's children. */
  IndexedRoot(GrammarRootAST root) {
    super(root);
    addChildren(List.of(root.getChildrenAsArray()));
  }

  @Override
  public @Nullable GrammarAST getNodeWithTokenIndex(int index) {
    if (byToken.isEmpty()) {
      add(this);
    }
    return byToken.get(index);
  }

  private void add(GrammarAST node) {
    if (node.getToken() != null) {
      byToken.putIfAbsent(node.getToken().getTokenIndex(), node);
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      add((GrammarAST) node.getChild(i));
    }
  }
}
