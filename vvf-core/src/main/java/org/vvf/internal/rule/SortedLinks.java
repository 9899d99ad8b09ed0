package org.vvf.internal.rule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.FixedLinks;
import org.vvf.internal.geometry.Pairs;

/**
 * Links in the order in which Kruskal's method takes them: those in range, then ever longer ones.
 */
final class SortedLinks {
  private static final long INDEX_BITS = (1 << 26) - 1;

  // What a root has in place of a parent. Of two roots, the one with the lower mark stays.
  private static final int PLAIN = -1;
  private static final int KEPT = -2;
  private static final int LEAVING = -3;

  /** The point that stands for all stations, after the UAVs. */
  private final int stations;

  private final FixedLinks links = new FixedLinks();

  private SortedLinks(int stations) {
    this.stations = stations;
  }

  /** The pairs of a layout, whose ends get numbers in a fleet of so many UAVs. */
  static SortedLinks of(
      Pairs pairs, double[] xy, double range, int count, IntUnaryOperator number) {
    long[] keys = new long[pairs.size()];
    for (int pair = 0; pair < keys.length; pair++) {
      double excess = Math.max(0, pairs.length(pair, xy) - range);
      keys[pair] = (Double.doubleToRawLongBits(excess) & ~INDEX_BITS) | pair;
    }
    Arrays.sort(keys);
    SortedLinks sorted = new SortedLinks(count);
    for (long key : keys) {
      int pair = (int) (key & INDEX_BITS);
      sorted.links.add(
          number.applyAsInt(pairs.first(pair)),
          number.applyAsInt(pairs.second(pair)),
          pairs.length(pair, xy));
    }
    return sorted;
  }

  /**
   * Fewer links that offer some UAVs, and the stations, the same detours. The links of those that
   * may leave remain as they are, so their other ends must be kept.
   */
  SortedLinks reduce(BitSet kept, BitSet mayLeave) {
    int[] parent = new int[stations + 1];
    Arrays.fill(parent, PLAIN);
    parent[stations] = KEPT;
    kept.stream().forEach(uav -> parent[uav] = KEPT);
    mayLeave.stream().forEach(uav -> parent[uav] = LEAVING);
    SortedLinks reduced = new SortedLinks(stations);
    for (int link = 0; link < links.size(); link++) {
      int a = root(parent, links.first(link));
      int b = root(parent, links.second(link));
      if (parent[a] == LEAVING || parent[b] == LEAVING) {
        reduced.links.add(links.first(link), links.second(link), links.length(link));
      } else if (a != b) {
        if (parent[a] == KEPT && parent[b] == KEPT) {
          reduced.links.add(a, b, links.length(link));
        }
        int stays = parent[a] == parent[b] ? Math.min(a, b) : parent[a] < parent[b] ? a : b;
        parent[a + b - stays] = stays;
      }
    }
    return reduced;
  }

  private static int root(int[] parent, int point) {
    int at = point;
    while (parent[at] >= 0) {
      int above = parent[parent[at]];
      parent[at] = above >= 0 ? above : parent[at];
      at = parent[at];
    }
    return at;
  }

  /**
   * The detours of a part that is numbered thus: those that stay, those that leave, the stations.
   */
  Detours detours(BitSet staying, BitSet leaving, double range) {
    int[] order = staying.stream().toArray();
    int station = order.length + leaving.cardinality();
    IntUnaryOperator number = end -> end == stations ? station : Arrays.binarySearch(order, end);
    FixedLinks reduced = reduce(staying, leaving).links;
    Detours detours = new Detours(range);
    for (int link = 0; link < reduced.size(); link++) {
      int a = reduced.first(link);
      int b = reduced.second(link);
      if (!leaving.get(a) && !leaving.get(b)) {
        detours.add(number.applyAsInt(a), number.applyAsInt(b), reduced.length(link));
      }
    }
    return detours;
  }
}
