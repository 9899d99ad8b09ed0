package org.vvf.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Euclidean minimum spanning tree, by Borůvka's method on a {@link PointTree}.
 *
 * <p>Callers care only about links above some length. Shorter ones are taken as they come, which
 * leaves the longer ones exactly those of a minimum tree, and usually leaves nothing to search for.
 */
public final class SpanningTree {
  private static final int MIXED = -1;
  private static final int DETOUR = -1;
  // In thresholds or typical spacings: most longer links are found within this.
  private static final double NEAR = 1.3;

  private final Pairs links = new Pairs();
  private final Pairs near = new Pairs();
  private int[] parent = {};
  private int[] members = {};
  private int[] slotComponent = {};
  private int[] nodeComponent = {};
  private double[] shortest = {};

  /** The ends of each component's shortest edge, or DETOUR and its index. */
  private int[] shortestFrom = {};

  private int[] shortestTo = {};
  private int hub;
  private int components;
  private double @Nullable [] heights;
  private final Detours noDetours = new Detours(0);
  private Detours detours = noDetours;

  /** Spans the indexed points with a tree that is minimal in its links above a threshold. */
  public Pairs span(PointTree tree, double threshold) {
    return span(tree, threshold, tree.size(), noDetours, null);
  }

  /**
   * The same by slant distances, where the points from {@code firstWired} on need no links to each
   * other, and the tree may take detours, whose range must be the threshold.
   */
  public Pairs span(
      PointTree tree,
      double threshold,
      int firstWired,
      Detours allowed,
      double @Nullable [] pointHeights) {
    heights = pointHeights;
    detours = allowed;
    detours.takeNone();
    int count = tree.size();
    reserve(count, tree.nodes());
    links.clear();
    hub = 0;
    for (int uav = 0; uav < count; uav++) {
      parent[uav] = uav;
      members[uav] = 1;
    }
    components = count;
    for (int wired = firstWired + 1; wired < count; wired++) {
      merge(firstWired, wired);
    }
    for (int k = 0; k < detours.inRange(); k++) {
      merge(detours.first(k), detours.second(k));
    }
    near.findWithin(tree, threshold * (1 - 1e-9));
    for (int pair = 0; pair < near.size() && components > 1; pair++) {
      if (heights == null || slantSquared(pair) <= threshold * threshold * (1 - 1e-9)) {
        join(near.first(pair), near.second(pair));
      }
    }
    int hubWithinThreshold = hub;
    if (components > 1) {
      joinNearPairs(tree, Math.max(NEAR * threshold, NEAR * tree.spacing(0)));
    }
    while (components > 1) {
      joinNearestComponents(tree);
    }
    hub = hubWithinThreshold;
    return links;
  }

  /** A UAV of the largest group that the last tree's links below the threshold connect. */
  public int hub() {
    return hub;
  }

  private void reserve(int count, int nodes) {
    if (parent.length < count) {
      parent = new int[count];
      members = new int[count];
      slotComponent = new int[count];
      shortest = new double[count];
      shortestFrom = new int[count];
      shortestTo = new int[count];
    }
    if (nodeComponent.length < nodes) {
      nodeComponent = new int[2 * nodes];
    }
  }

  private int component(int uav) {
    int at = uav;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private void join(int first, int second) {
    if (merge(first, second)) {
      links.add(first, second);
    }
  }

  /** Makes the components of two points one, and tells whether they were two. */
  private boolean merge(int first, int second) {
    int a = component(first);
    int b = component(second);
    if (a != b) {
      int larger = members[a] >= members[b] ? a : b;
      parent[a + b - larger] = larger;
      members[larger] = members[a] + members[b];
      hub = members[larger] > members[hub] ? larger : hub;
      components--;
    }
    return a != b;
  }

  /**
   * Borůvka rounds on a list of all pairs within a distance, which is quicker than searching the
   * tree.
   */
  private void joinNearPairs(PointTree tree, double distance) {
    near.findWithin(tree, distance);
    for (int open = near.isComplete() ? near.size() : 0; open > 0; ) {
      Arrays.fill(shortest, 0, tree.size(), Double.POSITIVE_INFINITY);
      int pairs = open;
      open = 0;
      for (int pair = 0; pair < pairs; pair++) {
        int a = component(near.first(pair));
        int b = component(near.second(pair));
        // A pair that is longer on the slant may lose to one that is not listed.
        if (a != b && (heights == null || slantSquared(pair) <= distance * distance)) {
          offer(a, slantSquared(pair), near.first(pair), near.second(pair));
          offer(b, slantSquared(pair), near.first(pair), near.second(pair));
          near.copy(pair, open++);
        }
      }
      offerDetours(distance);
      joinShortest(tree.size());
    }
  }

  private double slantSquared(int pair) {
    return near.squaredLength(pair) + riseSquared(near.first(pair), near.second(pair));
  }

  private double riseSquared(int one, int other) {
    double rise = heights == null ? 0 : heights[one] - heights[other];
    return rise * rise;
  }

  private void offer(int component, double lengthSquared, int from, int to) {
    if (lengthSquared < shortest[component]) {
      shortest[component] = lengthSquared;
      shortestFrom[component] = from;
      shortestTo[component] = to;
    }
  }

  private void offerDetours(double longest) {
    for (int k = detours.inRange(); k < detours.size(); k++) {
      int a = component(detours.first(k));
      int b = component(detours.second(k));
      if (a != b && detours.squaredLength(k) <= longest * longest) {
        offer(a, detours.squaredLength(k), DETOUR, k);
        offer(b, detours.squaredLength(k), DETOUR, k);
      }
    }
  }

  private void joinShortest(int count) {
    for (int component = 0; component < count; component++) {
      if (shortest[component] == Double.POSITIVE_INFINITY) {
        continue;
      }
      int to = shortestTo[component];
      if (shortestFrom[component] != DETOUR) {
        join(shortestFrom[component], to);
      } else if (merge(detours.first(to), detours.second(to))) {
        detours.take(to);
      }
    }
  }

  /** One round: each component but the largest adds its shortest outgoing edge. */
  private void joinNearestComponents(PointTree tree) {
    int count = tree.size();
    labelComponents(tree);
    Arrays.fill(shortest, 0, count, Double.POSITIVE_INFINITY);
    offerDetours(Double.POSITIVE_INFINITY);
    shortest[hub] = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < count; slot++) {
      if (slotComponent[slot] != hub) {
        findShortestOutgoing(tree, 0, slot);
      }
    }
    joinShortest(count);
  }

  private void labelComponents(PointTree tree) {
    for (int node = tree.nodes() - 1; node >= 0; node--) {
      if (tree.isLeaf(node)) {
        int shared = component(tree.uav(tree.from(node)));
        for (int slot = tree.from(node); slot < tree.to(node); slot++) {
          slotComponent[slot] = component(tree.uav(slot));
          shared = slotComponent[slot] == shared ? shared : MIXED;
        }
        nodeComponent[node] = shared;
      } else {
        int left = nodeComponent[tree.left(node)];
        nodeComponent[node] = left == nodeComponent[tree.left(node) + 1] ? left : MIXED;
      }
    }
  }

  private void findShortestOutgoing(PointTree tree, int node, int slot) {
    int own = slotComponent[slot];
    double x = tree.x(slot);
    double y = tree.y(slot);
    if (nodeComponent[node] == own || tree.distanceSquared(node, x, y) >= shortest[own]) {
      return;
    }
    if (!tree.isLeaf(node)) {
      int nearer = tree.nearerChild(node, x, y);
      findShortestOutgoing(tree, nearer, slot);
      findShortestOutgoing(tree, tree.otherChild(node, nearer), slot);
      return;
    }
    for (int other = tree.from(node); other < tree.visibleTo(node); other++) {
      double distanceSquared = tree.squaredDistanceToSlot(other, x, y);
      if (distanceSquared < shortest[own] && slotComponent[other] != own) {
        int from = tree.uav(slot);
        offer(own, distanceSquared + riseSquared(from, tree.uav(other)), from, tree.uav(other));
      }
    }
  }
}
