package dev.cyk.normalform;

import dev.cyk.text.IntList;
import java.util.Arrays;

/** The strongly connected components of a directed graph, by Tarjan's method without recursion. */
public final class Components {
  private Components() {}

  /**
   * Numbers the nodes so that two have the same number exactly when each reaches the other. No edge
   * leads to a higher number.
   *
   * @param successors for each node, the nodes that its edges lead to
   */
  public static int[] of(int[][] successors) {
    int count = successors.length;
    int[] component = new int[count];
    int[] order = new int[count];
    int[] lowest = new int[count];
    int[] nextEdge = new int[count];
    Arrays.fill(component, -1);
    IntList path = new IntList();
    IntList open = new IntList();
    int visited = 0;
    int closed = 0;
    for (int root = 0; root < count; root++) {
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
        if (nextEdge[node] < successors[node].length) {
          int next = successors[node][nextEdge[node]];
          if (order[next] == 0) {
            path.add(next);
            continue;
          }
          if (component[next] < 0) {
            lowest[node] = Math.min(lowest[node], lowest[next]);
          }
          nextEdge[node]++;
        } else {
          path.pop();
          if (lowest[node] == order[node]) {
            while (component[node] < 0) {
              component[open.pop()] = closed;
            }
            closed++;
          }
        }
      }
    }
    return component;
  }
}
