package org.vvf.internal.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The edges of the minimum spanning tree that are longer than a range, for layouts that change
 * little from one call to the next: Borůvka's method on {@link NearPairs}.
 */
public final class LongLinks {
  // In ranges: longer edges are left to a search of the whole tree.
  private static final double LONGEST = 1.25;
  private static final double SKIN = 0.3;
  private static final long INDEX_BITS = (1 << 26) - 1;

  private final double range;
  private final NearPairs near;

  private final Pairs links = new Pairs();
  private int[] parent = {};
  private int[] roots = {};
  private int[] within = {};

  /** For each pair, its two points, and later their components. */
  private int[] ends = {};

  /** Squared lengths, each with its pair's index in the lowest bits, so that none are equal. */
  private long[] beyond = {};

  private long[] shortest = {};
  private int components;

  /** Finds the edges beyond this range. */
  public LongLinks(double range) {
    this.range = range;
    near = new NearPairs(LONGEST * range, SKIN * range);
  }

  /**
   * The edges, in an order that depends on the layout alone; null if one is too long to be found
   * here. The tree may take detours, whose range must be this one.
   */
  public @Nullable Pairs find(double[] xy, PointTree tree, Detours detours) {
    boolean complete = near.update(xy, tree);
    Pairs pairs = near.pairs();
    reserve(tree.size(), pairs.size() + detours.size());
    for (int point = 0; point < tree.size(); point++) {
      parent[point] = point;
    }
    int edges = addDetours(detours, pairs.size(), joinShort(xy, pairs));
    components = 0;
    for (int point = 0; point < tree.size(); point++) {
      // A parent comes before its children, so one step reaches the root.
      parent[point] = parent[parent[point]];
      roots[components] = point;
      components += 1 - differs(parent[point], point);
    }
    links.clear();
    while (components > 1 && complete) {
      edges = offerEdges(edges);
      complete = joinNearest(pairs, detours);
    }
    return components <= 1 ? links : null;
  }

  private void reserve(int points, int pairs) {
    if (parent.length < points) {
      parent = new int[points];
      roots = new int[points];
      shortest = new long[points];
    }
    if (within.length <= pairs) {
      within = new int[2 * pairs + 1];
      beyond = new long[within.length];
      ends = new int[2 * within.length];
    }
  }

  /** Joins the pairs in range, and returns how many longer ones it has listed. */
  private int joinShort(double[] xy, Pairs pairs) {
    int shortCount = 0;
    int longCount = 0;
    // Without branches: at a tight optimum, many lengths lie either side of the range.
    for (int pair = 0; pair < pairs.size(); pair++) {
      int a = pairs.first(pair);
      int b = pairs.second(pair);
      double dx = xy[2 * a] - xy[2 * b];
      double dy = xy[2 * a + 1] - xy[2 * b + 1];
      double squared = dx * dx + dy * dy;
      int isLong = Signs.negative(range * range - squared);
      ends[2 * pair] = a;
      ends[2 * pair + 1] = b;
      within[shortCount] = pair;
      beyond[longCount] = key(squared, pair);
      shortCount += 1 - isLong;
      longCount += isLong & Signs.negative(squared - LONGEST * LONGEST * range * range);
    }
    for (int k = 0; k < shortCount; k++) {
      join(ends[2 * within[k]], ends[2 * within[k] + 1]);
    }
    return longCount;
  }

  /** The same for detours, which are numbered after the pairs. Returns how many are now listed. */
  private int addDetours(Detours detours, int pairs, int listed) {
    detours.takeNone();
    int edges = listed;
    for (int k = 0; k < detours.size(); k++) {
      if (k < detours.inRange()) {
        join(detours.first(k), detours.second(k));
      } else if (detours.squaredLength(k) < LONGEST * LONGEST * range * range) {
        ends[2 * (pairs + k)] = detours.first(k);
        ends[2 * (pairs + k) + 1] = detours.second(k);
        beyond[edges++] = key(detours.squaredLength(k), pairs + k);
      }
    }
    return edges;
  }

  private static long key(double squaredLength, int pair) {
    return (Double.doubleToRawLongBits(squaredLength) & ~INDEX_BITS) | pair;
  }

  /** Finds each component's shortest edge, and returns how many edges are still of use. */
  private int offerEdges(int edges) {
    for (int k = 0; k < components; k++) {
      shortest[roots[k]] = Long.MAX_VALUE;
    }
    int kept = 0;
    for (int k = 0; k < edges; k++) {
      long key = beyond[k];
      int at = 2 * (int) (key & INDEX_BITS);
      int a = parent[ends[at]];
      int b = parent[ends[at + 1]];
      ends[at] = a;
      ends[at + 1] = b;
      int differs = differs(a, b);
      beyond[kept] = key;
      kept += differs;
      key |= (differs - 1L) >>> 1;
      shortest[a] = least(shortest[a], key);
      shortest[b] = least(shortest[b], key);
    }
    return kept;
  }

  /** Joins each component along its shortest edge; false if one has none. */
  private boolean joinNearest(Pairs pairs, Detours detours) {
    int left = 0;
    for (int k = 0; k < components; k++) {
      int root = roots[k];
      if (shortest[root] == Long.MAX_VALUE) {
        return false;
      }
      int pair = (int) (shortest[root] & INDEX_BITS);
      int other = ends[2 * pair] ^ ends[2 * pair + 1] ^ root;
      // Of two components that chose the same edge, the earlier stays a root.
      int stays =
          (1 - differs(pair, (int) (shortest[other] & INDEX_BITS))) & ((root - other) >>> 31);
      parent[root] = other + stays * (root - other);
      if (pair < pairs.size()) {
        links.addIf(1 - stays, pairs.first(pair), pairs.second(pair));
      } else if (stays == 0) {
        detours.take(pair - pairs.size());
      }
    }
    for (int k = 0; k < components; k++) {
      int old = roots[k];
      parent[old] = root(old);
      roots[left] = old;
      left += 1 - differs(parent[old], old);
    }
    components = left;
    return true;
  }

  /** 1 if two indexes differ, else 0. */
  private static int differs(int one, int other) {
    return -(one ^ other) >>> 31;
  }

  private static long least(long one, long other) {
    return other + ((one - other) & ((one - other) >> 63));
  }

  private void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** Trees are shallow, and two steps in vain cost less than a branch that is hard to predict. */
  private int root(int point) {
    int at = parent[parent[point]];
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
