package org.vvf.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A reusable list of pairs of UAVs. In a list of links, an end may also be a station. */
public final class Pairs {
  // In typical spacings. Keeps the list linear in size even if all points are within reach.
  private static final double MAX_REACH = 4.1;

  private final Neighbourhood neighbourhood = new Neighbourhood();
  private int[] ends = new int[128];
  private double[] foundSquared = new double[64];
  private int size;
  private boolean incomplete;
  private int firstStation = Integer.MAX_VALUE;
  private double[] stations = {};
  private double @Nullable [] heights;

  /** Lists the pairs within a distance; where dozens are that near, just the nearer ones. */
  public void findWithin(PointTree tree, double distance) {
    clear();
    for (int leaf = 0; leaf < tree.nodes(); leaf++) {
      if (!tree.isLeaf(leaf)) {
        continue;
      }
      double reach = Math.min(distance, MAX_REACH * tree.spacing(leaf));
      incomplete |= reach < distance;
      if (tree.isUnsplit()) {
        findAmongAll(tree, reach * reach);
        return;
      }
      neighbourhood.gather(tree, leaf, reach);
      for (int slot = tree.from(leaf); slot < tree.to(leaf); slot++) {
        int near = neighbourhood.selectBefore(slot, tree.x(slot), tree.y(slot), reach * reach);
        for (int k = 0; k < near; k++) {
          int other = neighbourhood.slot(k);
          double lengthSquared = tree.squaredDistanceToSlot(other, tree.x(slot), tree.y(slot));
          add(tree.uav(slot), tree.uav(other));
          foundSquared[size - 1] = lengthSquared;
        }
      }
    }
  }

  /** The same list for a tree of one leaf, without gathering and with no branch for each pair. */
  private void findAmongAll(PointTree tree, double reachSquared) {
    int most = tree.size() * tree.size() / 2 + 1;
    if (foundSquared.length < most) {
      ends = new int[2 * most];
      foundSquared = new double[most];
    }
    int found = 0;
    for (int slot = 1; slot < tree.size(); slot++) {
      double x = tree.x(slot);
      double y = tree.y(slot);
      // The slots of an unsplit tree are its UAVs.
      for (int other = 0; other < slot; other++) {
        double squared = tree.squaredDistanceToSlot(other, x, y);
        ends[2 * found] = slot;
        ends[2 * found + 1] = other;
        foundSquared[found] = squared;
        found += 1 - Signs.negative(reachSquared - squared);
      }
    }
    size = found;
  }

  /** A quick test that, if true, shows that no two points are within a distance. */
  public boolean provesNoneWithin(PointTree tree, double distance) {
    findWithin(tree, distance);
    return size == 0 && !incomplete;
  }

  /** Whether {@link #findWithin} left no pair out. */
  public boolean isComplete() {
    return !incomplete;
  }

  /** A pair's squared length when {@link #findWithin} found it. */
  double squaredLength(int pair) {
    return foundSquared[pair];
  }

  void copy(int pair, int over) {
    ends[2 * over] = first(pair);
    ends[2 * over + 1] = second(pair);
    foundSquared[over] = foundSquared[pair];
  }

  /** Empties the list, for a rule that chooses its own pairs. */
  public void clear() {
    size = 0;
    incomplete = false;
  }

  /** Adds two UAVs, by their indexes in the layout. */
  public void add(int first, int second) {
    addIf(1, first, second);
  }

  /** Adds them if the flag is 1 and not if it is 0, without a branch. */
  void addIf(int flag, int first, int second) {
    if (2 * size == ends.length) {
      ends = Arrays.copyOf(ends, 4 * size);
      foundSquared = Arrays.copyOf(foundSquared, 2 * size);
    }
    ends[2 * size] = first;
    ends[2 * size + 1] = second;
    size += flag;
  }

  /** Makes this list those pairs of UAVs in another that are nearer than a distance. */
  public void copyNearer(Pairs other, double[] xy, double distance) {
    clear();
    for (int pair = 0; pair < other.size; pair++) {
      if (other.level(pair, xy) < distance) {
        add(other.first(pair), other.second(pair));
      }
    }
  }

  /**
   * Orders the pairs of a tree by their later ends, then by their earlier ones, and so in the same
   * way whatever else is listed.
   */
  void sort(PointTree tree) {
    if (tree.isUnsplit()) {
      return;
    }
    for (int pair = 0; pair < size; pair++) {
      int earlier = Math.min(first(pair), second(pair));
      ends[2 * pair] = Math.max(first(pair), second(pair));
      ends[2 * pair + 1] = earlier;
    }
    int[] spare = new int[2 * size];
    sortByEnd(1, ends, spare, tree.size());
    sortByEnd(0, spare, ends, tree.size());
  }

  /** A counting sort, which keeps the order of equals. */
  private void sortByEnd(int end, int[] from, int[] into, int points) {
    int[] next = new int[points + 1];
    for (int pair = 0; pair < size; pair++) {
      next[from[2 * pair + end] + 1]++;
    }
    for (int point = 1; point < points; point++) {
      next[point] += next[point - 1];
    }
    for (int pair = 0; pair < size; pair++) {
      int place = next[from[2 * pair + end]]++;
      into[2 * place] = from[2 * pair];
      into[2 * place + 1] = from[2 * pair + 1];
    }
  }

  /** The number of pairs. */
  public int size() {
    return size;
  }

  /** One UAV of a pair. */
  public int first(int pair) {
    return ends[2 * pair];
  }

  /** The other UAV of a pair. */
  public int second(int pair) {
    return ends[2 * pair + 1];
  }

  /** Makes the ends from an index on stand for stations, and gives each end a height or none. */
  public void setEnds(int first, double[] stationXy, double @Nullable [] endHeights) {
    firstStation = first;
    stations = stationXy;
    heights = endHeights;
  }

  public boolean isStation(int end) {
    return end >= firstStation;
  }

  /** An end's easting, or on axis 1 its northing, in a layout. */
  public double coordinate(int end, int axis, double[] xy) {
    return isStation(end) ? stations[2 * (end - firstStation) + axis] : xy[2 * end + axis];
  }

  /** How much the heights of a pair's ends differ, with either sign. */
  public double rise(int pair) {
    return heights == null ? 0 : heights[first(pair)] - heights[second(pair)];
  }

  /** The slant distance between a pair's ends in a layout. */
  public double length(int pair, double[] xy) {
    return Math.sqrt(levelSquared(pair, xy) + rise(pair) * rise(pair));
  }

  /** The horizontal distance between them. */
  public double level(int pair, double[] xy) {
    return Math.sqrt(levelSquared(pair, xy));
  }

  private double levelSquared(int pair, double[] xy) {
    double dx = coordinate(first(pair), 0, xy) - coordinate(second(pair), 0, xy);
    double dy = coordinate(first(pair), 1, xy) - coordinate(second(pair), 1, xy);
    return dx * dx + dy * dy;
  }
}
