package dev.cyk.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trees that count for a text: the preferred one, or all among which nothing decides.
 *
 * <p>A node is asked for by its name or label, and by its UTF-16 offsets in the text. Not
 * thread-safe, and it goes on spending the budget that it was made with.
 */
public final class Parse implements ParseResult {
  /** A node that is asked for, at the offsets that a tree would give it. */
  record Wanted(String name, int start, int end) {
    static Wanted of(ParseTree.Node node) {
      return new Wanted(node.name(), node.start(), node.end());
    }
  }

  private final ParseTree tree;
  private final @Nullable PackedTrees several;

  /** The parse that is this tree alone. */
  public Parse(ParseTree tree) {
    this.tree = tree;
    several = null;
  }

  Parse(PackedTrees packed) {
    tree = packed.first();
    several = packed.hasChoice() ? packed : null;
  }

  /** The preferred tree, or else one of them. */
  public ParseTree tree() {
    return tree;
  }

  /** A tree that differs from {@link #tree} and counts as much, if there is one. */
  public @Nullable ParseTree rival() {
    return several == null ? null : several.rival();
  }

  /** Whether every tree has this node. */
  public boolean always(String name, int start, int end) {
    return without(name, start, end) == null;
  }

  /** Whether some tree has this node. */
  public boolean sometimes(String name, int start, int end) {
    return with(name, start, end) != null;
  }

  /** A tree that has this node, if there is one. */
  public @Nullable ParseTree with(String name, int start, int end) {
    Wanted wanted = wanted(name, start, end);
    if (has(wanted)) {
      return tree;
    }
    return several == null ? null : several.with(wanted);
  }

  /** A tree that lacks this node, if there is one. */
  public @Nullable ParseTree without(String name, int start, int end) {
    Wanted wanted = wanted(name, start, end);
    if (!has(wanted)) {
      return tree;
    }
    return several == null ? null : several.without(wanted);
  }

  /** The nodes of {@link #tree} that have a name and are in every tree. */
  public List<ParseTree.Node> certain() {
    PackedTrees others = rival() == null ? null : several;
    return tree.nodes().stream()
        .filter(node -> !node.name().isEmpty())
        .filter(node -> others == null || others.without(Wanted.of(node)) == null)
        .toList();
  }

  private Wanted wanted(String name, int start, int end) {
    int from = start < end ? start : emptyPlace(start);
    return new Wanted(name, from, start < end ? end : from);
  }

  private boolean has(Wanted wanted) {
    for (ParseTree.Node node : tree.nodes()) {
      if (node.start() == wanted.start && node.end() == wanted.end && node.isCalled(wanted.name)) {
        return true;
      }
    }
    return false;
  }

  /** Where an empty node stands that is said to be at this offset, perhaps in ignored text. */
  private int emptyPlace(int offset) {
    int place = 0;
    for (ParseTree.Node node : tree.nodes()) {
      if (node.isToken() && node.start() < offset) {
        place = node.end();
      }
    }
    return place <= offset ? place : -1;
  }
}
