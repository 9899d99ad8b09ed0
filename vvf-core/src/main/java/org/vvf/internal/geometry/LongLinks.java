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
  private int[] within = {};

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
   * here.
   *
   * @param joinedTo for each of the first points, another that it needs no link to, or itself
   */
  public @Nullable Pairs find(double[] xy, PointTree tree, int[] joinedTo) {
    boolean complete = near.update(xy, tree);
    components = tree.size();
    if (parent.length < components) {
      parent = new int[components];
      shortest = new long[components];
    }
    for (int point = 0; point < tree.size(); point++) {
      parent[point] = point;
    }
    for (int point = 0; point < joinedTo.length; point++) {
      join(point, joinedTo[point]);
    }
    Pairs pairs = near.pairs();
    if (within.length <= pairs.size()) {
      within = new int[2 * pairs.size() + 1];
      beyond = new long[within.length];
    }
    int shortCount = 0;
    int longCount = 0;
    // Without branches: at a tight optimum, many lengths lie either side of the range.
    for (int pair = 0; pair < pairs.size(); pair++) {
      double dx = xy[2 * pairs.first(pair)] - xy[2 * pairs.second(pair)];
      double dy = xy[2 * pairs.first(pair) + 1] - xy[2 * pairs.second(pair) + 1];
      double squared = dx * dx + dy * dy;
      int isLong = Signs.negative(range * range - squared);
      within[shortCount] = pair;
      beyond[longCount] = (Double.doubleToRawLongBits(squared) & ~INDEX_BITS) | pair;
      shortCount += 1 - isLong;
      longCount += isLong & Signs.negative(squared - LONGEST * LONGEST * range * range);
    }
    for (int k = 0; k < shortCount && components > 1; k++) {
      join(pairs.first(within[k]), pairs.second(within[k]));
    }
    links.clear();
    while (complete && components > 1 && longCount > 0) {
      longCount = joinNearest(pairs, longCount, tree.size());
    }
    return components > 1 ? null : links;
  }

  /** Gives each component its shortest edge, and returns how many edges were still of use. */
  private int joinNearest(Pairs pairs, int edges, int count) {
    for (int point = 0; point < count; point++) {
      // A parent comes before its children, so one step reaches the root.
      parent[point] = parent[parent[point]];
      shortest[point] = Long.MAX_VALUE;
    }
    int kept = 0;
    for (int k = 0; k < edges; k++) {
      long key = beyond[k];
      int a = parent[pairs.first((int) (key & INDEX_BITS))];
      int b = parent[pairs.second((int) (key & INDEX_BITS))];
      int differs = -(a ^ b) >>> 31;
      beyond[kept] = key;
      kept += differs;
      key |= (differs - 1L) >>> 1;
      shortest[a] = least(shortest[a], key);
      shortest[b] = least(shortest[b], key);
    }
    for (int point = 0; point < count; point++) {
      int pair = (int) (shortest[point] & INDEX_BITS);
      if (shortest[point] < Long.MAX_VALUE && join(pairs.first(pair), pairs.second(pair))) {
        links.add(pairs.first(pair), pairs.second(pair));
      }
    }
    return kept;
  }

  private static long least(long one, long other) {
    return other + ((one - other) & ((one - other) >> 63));
  }

  private boolean join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    components -= a == b ? 0 : 1;
    return a != b;
  }

  private int root(int point) {
    int at = point;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
