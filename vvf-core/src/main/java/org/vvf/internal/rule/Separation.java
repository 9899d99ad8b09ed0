package org.vvf.internal.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vvf.internal.geometry.NearPairs;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.SpanningTree;
import org.vvf.internal.text.Numbers;

/**
 * Every two UAVs are at least the minimum separation apart. The violation is half the sum, over the
 * UAVs, of how much too close the nearest other one is.
 */
final class Separation extends PairRule {
  static final Type TYPE =
      new Type(
          Kind.SEPARATION,
          scenario -> scenario.minSeparation() > 0,
          Separation::new,
          List.of(),
          (scenario, facts) -> facts.add("minSeparation", scenario.minSeparation(), 0));

  // In radii.
  private static final double SKIN = 0.8;

  private final Pairs close = new Pairs();
  private final Pairs tooClose = new Pairs();
  private final NearPairs near;

  private Separation(Airspace airspace) {
    super(airspace, airspace.scenario().minSeparation(), Double.POSITIVE_INFINITY);
    near = new NearPairs(shortestAim, SKIN * airspace.scenario().radius());
  }

  @Override
  public double violation(double[] xy, PointTree tree) {
    if (close.provesNoneWithin(tree, shortest * (1 + 1e-9))) {
      return 0;
    }
    double sum = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      sum += Math.max(0, shortest - tree.nearestDistance(slot, shortest));
    }
    return sum / 2;
  }

  @Override
  Pairs pairs(PointTree tree, double from, double to) {
    close.findWithin(tree, from);
    return close;
  }

  @Override
  Pairs pairsToPenalize(double[] xy, PointTree tree) {
    Pairs candidates = near.update(xy, tree) ? near.pairs() : super.pairsToPenalize(xy, tree);
    tooClose.copyNearer(candidates, xy, shortestAim);

    return tooClose;
  }

  @Override
  public Optional<Check> check(double[] xy, PointTree tree) {
    if (tree.size() < 2) {
      return Optional.empty();
    }
    // The closest pair is always an edge of the minimum spanning tree.
    double closest = lengths(new SpanningTree().span(tree, 0), xy).getMin();
    return Optional.of(
        Check.of(
                "Separation",
                "at least " + Numbers.metres(shortest),
                "closest pair " + Numbers.metres(closest),
                closest - shortest,
                "m",
                violation(xy, tree) == 0)
            .brokenBy(
                IntStream.range(0, tree.size())
                    .filter(slot -> tree.nearestDistance(slot, shortest) < shortest)
                    .map(tree::uav)
                    .sorted()
                    .boxed()
                    .toList()));
  }

  @Override
  public double work() {
    return 0.5;
  }
}
