package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.rule.LinkGraph;
import org.vvf.internal.search.CountedRun;

/**
 * The layout that {@link Window}s are opened on, with its indexes.
 *
 * @param links null if none are required
 * @param radius a typical one
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record IndexedLayout(
    CountedRun run,
    double[] xy,
    PointTree tree,
    @Nullable LinkGraph links,
    LinkGraph.Excerpt excerpt,
    double radius) {
  // In radii: how far a free UAV may move, and by how much the longest link may grow.
  static final double SLACK = 0.6;
  static final double LINK_MARGIN = 0.1;

  /** New places for some UAVs, which are in rising order. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Move(int[] uavs, double[] places) {}

  static IndexedLayout of(CountedRun run, double[] xy, double radius) {
    PointTree tree = new PointTree();
    tree.build(xy, xy.length / 2);
    LinkGraph links =
        run.task().scenario().requiresLinks()
            ? new LinkGraph(run.airspace(), run.fleet(), xy, tree, LINK_MARGIN * radius)
            : null;
    return new IndexedLayout(run, xy, tree, links, LinkGraph.Excerpt.NONE, radius);
  }

  /** The same, on which the windows of these moves open sooner. */
  IndexedLayout readyFor(List<Move> moves) {
    if (links == null || moves.size() < 2) {
      return this;
    }
    BitSet kept = new BitSet();
    BitSet mayLeave = new BitSet();
    for (Move move : moves) {
      // With room to be framed again.
      markAround(move, links.reach(), 2 * SLACK, kept);
      Arrays.stream(move.uavs()).forEach(mayLeave::set);
    }
    return new IndexedLayout(run, xy, tree, links, links.excerpt(kept, mayLeave), radius);
  }

  /** The other UAVs that can matter to those of a move, before it and within the slack after it. */
  BitSet frame(Move move, double linkReach) {
    BitSet frame = new BitSet();
    markAround(move, linkReach, SLACK, frame);
    Arrays.stream(move.uavs()).forEach(frame::clear);
    return frame;
  }

  private void markAround(Move move, double linkReach, double slack, BitSet marks) {
    double byRules = Math.max(run.task().scenario().minSeparation(), linkReach);
    for (int k = 0; k < move.uavs().length; k++) {
      int uav = move.uavs()[k];
      double x = move.places()[2 * k];
      double y = move.places()[2 * k + 1];
      markAround(uav, x, y, byRules, slack * radius, marks);
      if (x != xy[2 * uav] || y != xy[2 * uav + 1]) {
        markAround(uav, xy[2 * uav], xy[2 * uav + 1], byRules, slack * radius, marks);
      }
      if (links != null) {
        links.forEachLinked(uav, marks::set);
      }
    }
  }

  private void markAround(int uav, double x, double y, double byRules, double slack, BitSet marks) {
    tree.forEachWithin(
        x,
        y,
        Math.max(run.radius(uav) + run.radius(), byRules) + slack,
        other -> {
          double dx = xy[2 * other] - x;
          double dy = xy[2 * other + 1] - y;
          double reach = Math.max(run.radius(uav) + run.radius(other), byRules) + slack;
          if (dx * dx + dy * dy < reach * reach) {
            marks.set(other);
          }
        });
  }
}
