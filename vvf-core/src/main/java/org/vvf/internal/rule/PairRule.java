package org.vvf.internal.rule;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;

/** A rule that keeps the distances of some pairs of UAVs in a range; it gets penalty and repair. */
abstract class PairRule implements Rule {
  /** The range that the rule allows. */
  final double shortest;

  final double longest;

  /** The range that optimizers keep, which is narrower by the {@linkplain Airspace#guard guard}. */
  final double shortestKept;

  final double longestKept;

  /** The range, slightly narrower still, that penalty and repair aim for. */
  final double shortestAim;

  final double longestAim;

  PairRule(Airspace airspace, double shortest, double longest) {
    this.shortest = shortest;
    this.longest = longest;
    shortestKept = shortest + airspace.guard(shortest);
    longestKept = longest - airspace.guard(longest);
    shortestAim = shortest > 0 ? shortestKept + airspace.margin() : 0;
    longestAim = longestKept - airspace.margin();
  }

  /**
   * The rule's pairs, among them at least those whose distance is outside this range. The list may
   * be reused by the next call. It holds UAVs' indexes: {@code tree.uav(slot)}, not the slots.
   */
  abstract Pairs pairs(PointTree tree, double from, double to);

  /**
   * The pairs that the penalty acts on, or more. A rule may keep lists from one layout to the next
   * to find them sooner, if the result and its order depend on this layout alone.
   */
  Pairs pairsToPenalize(double[] xy, PointTree tree) {
    return pairs(tree, shortestAim, longestAim);
  }

  @Override
  public double penalty(double[] xy, PointTree tree, int pinned, double weight, double[] gradient) {
    Pairs pairs = pairsToPenalize(xy, tree);
    double squares = 0;
    for (int pair = 0; pair < pairs.size(); pair++) {
      double length = pairs.length(pair, xy);
      if (length > longestAim || length < shortestAim) {
        double excess = length - (length > longestAim ? longestAim : shortestAim);
        squares += excess * excess;
        int a = pairs.first(pair);
        int b = pairs.second(pair);
        for (int axis = 0; axis < 2 && length > 0; axis++) {
          double pull =
              2
                  * weight
                  * excess
                  * (pairs.coordinate(a, axis, xy) - pairs.coordinate(b, axis, xy))
                  / length;
          if (!pairs.isStation(a)) {
            gradient[2 * a + axis] += pull;
          }
          if (!pairs.isStation(b)) {
            gradient[2 * b + axis] -= pull;
          }
        }
      }
    }
    return squares;
  }

  static DoubleSummaryStatistics lengths(Pairs links, double[] xy) {
    return IntStream.range(0, links.size())
        .mapToDouble(link -> links.length(link, xy))
        .summaryStatistics();
  }
}
