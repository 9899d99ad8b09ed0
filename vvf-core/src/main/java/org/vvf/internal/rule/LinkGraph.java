package org.vvf.internal.rule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;

/**
 * A layout's shortest links and those that could replace them, which tell what {@link Detours} the
 * rest of the fleet offers when some UAVs leave. Immutable.
 */
public final class LinkGraph {
  private static final int NONE = -1;

  private final Airspace airspace;
  private final @Nullable Fleet fleet;
  private final double[] xy;
  private final int count;
  private final double aim;
  private final double reach;

  // Each end of a shortest link, by UAV, as a linked list. All stations are one point.
  private final int[] firstEnd;
  private final int[] nextEnd;
  private final int[] ends;

  /** All pairs within the reach, or without one the shortest links; null if they are too many. */
  private final @Nullable SortedLinks candidates;

  /**
   * The links of a layout, which must not change.
   *
   * @param margin by how much the reach exceeds the longest link
   */
  public LinkGraph(
      Airspace airspace, @Nullable Fleet fleet, double[] xy, PointTree tree, double margin) {
    this.airspace = airspace;
    this.fleet = fleet;
    this.xy = xy;
    count = tree.size();
    aim = Connectivity.aim(airspace);
    Links links = links(fleet);
    Pairs shortest = links.span(tree, aim);
    double longest = PairRule.lengths(shortest, xy).getMax();
    reach = longest > aim ? longest + margin : 0;
    Pairs pairs = reach > 0 ? links.near(tree, reach) : shortest;
    candidates =
        pairs.isComplete()
            ? SortedLinks.of(pairs, xy, aim, count, end -> Math.min(end, count))
            : null;
    firstEnd = new int[count + 1];
    nextEnd = new int[2 * shortest.size()];
    ends = new int[nextEnd.length];
    Arrays.fill(firstEnd, NONE);
    for (int end = 0; end < ends.length; end++) {
      ends[end] =
          Math.min(count, end % 2 == 0 ? shortest.first(end / 2) : shortest.second(end / 2));
      nextEnd[end] = firstEnd[ends[end]];
      firstEnd[ends[end]] = end;
    }
  }

  private Links links(@Nullable Fleet uavs) {
    Links links = new Links(airspace.scenario());
    links.use(uavs);
    return links;
  }

  /** A little more than the longest link; 0 if none is too long, so that none needs replacing. */
  public double reach() {
    return reach;
  }

  /** Tells of the UAVs that one is linked to. */
  public void forEachLinked(int uav, IntConsumer action) {
    for (int end = firstEnd[uav]; end != NONE; end = nextEnd[end]) {
      if (ends[end ^ 1] < count) {
        action.accept(ends[end ^ 1]);
      }
    }
  }

  /** The links that can matter to some UAVs, so that not every part has to read all. */
  public static final class Excerpt {
    /** Serves no part. */
    public static final Excerpt NONE = new Excerpt(new BitSet(), new BitSet(), null);

    private final BitSet kept;
    private final BitSet mayLeave;
    private final @Nullable SortedLinks links;

    private Excerpt(BitSet kept, BitSet mayLeave, @Nullable SortedLinks links) {
      this.kept = kept;
      this.mayLeave = mayLeave;
      this.links = links;
    }

    private boolean serves(BitSet staying, BitSet leaving) {
      return staying.stream().allMatch(kept::get) && leaving.stream().allMatch(mayLeave::get);
    }
  }

  /**
   * An excerpt for parts among some UAVs.
   *
   * @param kept among them, all within the reach of one that may leave, or linked to it
   */
  public Excerpt excerpt(BitSet kept, BitSet mayLeave) {
    return new Excerpt(
        kept, mayLeave, candidates == null ? null : candidates.reduce(kept, mayLeave));
  }

  /**
   * The detours, right up to a length, of a part: some UAVs that stay, then those that leave.
   *
   * @param staying among them, all that are linked to one that leaves
   * @param excerpt saves time if it was made for this part
   */
  public Detours detours(BitSet staying, BitSet leaving, double length, Excerpt excerpt) {
    if (staying.isEmpty()) {
      return new Detours(aim);
    }
    SortedLinks links = excerpt.serves(staying, leaving) ? excerpt.links : candidates;
    return (links != null && length <= reach ? links : spanRest(leaving))
        .detours(staying, leaving, aim);
  }

  private SortedLinks spanRest(BitSet leaving) {
    int[] rest = IntStream.range(0, count).filter(uav -> !leaving.get(uav)).toArray();
    double[] places = new double[2 * rest.length];
    Arrays.setAll(places, k -> xy[2 * rest[k / 2] + k % 2]);
    Pairs links = links(fleet == null ? null : fleet.select(rest)).span(index(places), aim);
    return SortedLinks.of(links, places, aim, count, end -> end < rest.length ? rest[end] : count);
  }

  /** The longest link or detour that a part needs at these places; 0 if none is too long. */
  public double longestLink(double[] places, @Nullable Fleet part, Detours detours) {
    Links links = links(part);
    links.join(detours);
    double link = PairRule.lengths(links.span(index(places), aim), places).getMax();
    return Math.max(link > aim ? link : 0, detours.longestTaken());
  }

  private static PointTree index(double[] places) {
    PointTree tree = new PointTree();
    tree.build(places, places.length / 2);
    return tree;
  }
}
