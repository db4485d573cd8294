package dev.cyk.chart;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.util.BitSet;

/**
 * A chart with back-links. A node is a symbol over a stretch of the input; each of its links is one
 * way to derive it, by a production and the nodes of its right side.
 *
 * <p>Following first links always ends. A node for the empty string has no place, and is shared.
 */
public final class Forest {
  /** No node, no link, or no place. */
  public static final int NONE = -1;

  private final BinaryGrammar grammar;

  /** Symbol, start, end and first link of each node. */
  private final IntList nodes;

  /** Production, left node, right node and next link of each link. */
  private final IntList links;

  private int root = NONE;

  Forest(BinaryGrammar grammar, int likelyNodes) {
    this.grammar = grammar;
    nodes = new IntList(4 * likelyNodes);
    links = new IntList(4 * likelyNodes);
  }

  public BinaryGrammar grammar() {
    return grammar;
  }

  /** The start rule over the whole input, or NONE if the input does not derive. */
  public int root() {
    return root;
  }

  public int nodeCount() {
    return nodes.size() >> 2;
  }

  public int symbol(int node) {
    return nodes.get(4 * node);
  }

  /** The index of the node's first token, or NONE if it is empty. */
  public int start(int node) {
    return nodes.get(4 * node + 1);
  }

  /** The index after the node's last token, or NONE if it is empty. */
  public int end(int node) {
    return nodes.get(4 * node + 2);
  }

  public int length(int node) {
    return end(node) - start(node);
  }

  /** NONE for a terminal symbol. */
  public int firstLink(int node) {
    return nodes.get(4 * node + 3);
  }

  public int nextLink(int link) {
    return links.get(4 * link + 3);
  }

  public Production production(int link) {
    return grammar.productions().get(links.get(4 * link));
  }

  public int left(int link) {
    return links.get(4 * link + 1);
  }

  public int right(int link) {
    return links.get(4 * link + 2);
  }

  /** The nodes that occur in some derivation of the whole input. */
  public BitSet used() {
    BitSet used = new BitSet();
    IntList pending = new IntList();
    pending.add(root);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (node != NONE && !used.get(node)) {
        used.set(node);
        for (int link = firstLink(node); link != NONE; link = nextLink(link)) {
          pending.add(left(link));
          pending.add(right(link));
        }
      }
    }
    return used;
  }

  /** The ids of the productions that occur in some derivation of the whole input. */
  public BitSet usedProductions() {
    BitSet productions = new BitSet();
    BitSet used = used();
    for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
      for (int link = firstLink(node); link != NONE; link = nextLink(link)) {
        productions.set(links.get(4 * link));
      }
    }
    return productions;
  }

  long bytes() {
    return 4L * (nodes.size() + links.size());
  }

  void setRoot(int node) {
    root = node;
  }

  int addNode(int symbol, int start, int end) {
    nodes.add(symbol);
    nodes.add(start);
    nodes.add(end);
    nodes.add(NONE);
    return nodeCount() - 1;
  }

  /** Adds a link, and leaves the node's first link first. */
  void addLink(int node, int production, int left, int right) {
    int link = links.size() >> 2;
    int first = firstLink(node);
    links.add(production);
    links.add(left);
    links.add(right);
    if (first == NONE) {
      links.add(NONE);
      nodes.set(4 * node + 3, link);
    } else {
      links.add(nextLink(first));
      links.set(4 * first + 3, link);
    }
  }
}
