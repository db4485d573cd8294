package dev.cyk.grammar;

import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The strongly connected components of a directed graph, by Tarjan's method without recursion. */
public final class StrongComponents {
  private final int[] component;
  private final List<int[]> members = new ArrayList<>();
  private final BitSet cyclic = new BitSet();

  /** Takes the successors of each node. */
  public StrongComponents(int[][] successors) {
    int nodes = successors.length;
    component = new int[nodes];
    Arrays.fill(component, -1);
    int[] order = new int[nodes];
    int[] lowest = new int[nodes];
    int[] nextEdge = new int[nodes];
    IntList path = new IntList();
    IntList open = new IntList();
    int visited = 0;
    for (int root = 0; root < nodes; root++) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (order[node] == 0) {
          order[node] = ++visited;
          lowest[node] = visited;
          open.add(node);
        }
        if (nextEdge[node] == successors[node].length) {
          path.pop();
          if (lowest[node] == order[node]) {
            close(node, open);
          }
          continue;
        }
        int next = successors[node][nextEdge[node]];
        if (order[next] == 0) {
          path.add(next);
          continue;
        }
        nextEdge[node]++;
        if (component[next] < 0) {
          lowest[node] = Math.min(lowest[node], lowest[next]);
          cyclic.set(node);
        }
      }
    }
  }

  private void close(int root, IntList open) {
    IntList found = new IntList();
    while (component[root] < 0) {
      int node = open.pop();
      component[node] = members.size();
      found.add(node);
    }
    int[] sorted = found.toArray();
    Arrays.sort(sorted);
    members.add(sorted);
  }

  /** A node's component. Edges lead only to the same component or to one with a lower number. */
  public int of(int node) {
    return component[node];
  }

  public int count() {
    return members.size();
  }

  /** The nodes of a component, in increasing order. */
  public int[] members(int number) {
    return members.get(number).clone();
  }

  /** Whether a path of one or more edges leads from the node back to it. */
  public boolean isOnCycle(int node) {
    return cyclic.get(node);
  }
}
