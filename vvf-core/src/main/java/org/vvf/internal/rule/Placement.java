package org.vvf.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.Region;
import org.vvf.internal.text.Numbers;
import org.vvf.scenario.Scenario;

/**
 * UAVs hover inside the area, unless outside is allowed, and outside the no-fly zones and their
 * clearance. The violation is their summed distance from where they may hover. It is always in
 * force, since it also keeps optimizers within their bounds.
 */
final class Placement implements Rule {
  static final Type TYPE =
      new Type(
          Kind.PLACEMENT,
          scenario -> true,
          Placement::new,
          List.of(
              new Rules.Limit(
                  "clearance", "UAVs keep this far from every no-fly zone. Default: 0.")),
          (scenario, facts) -> {
            facts.add("noFly", scenario.noFly());
            facts.add("allowOutside", scenario.allowOutside() ? 1 : 0, 0);
          });

  private final Airspace airspace;
  private final Scenario scenario;
  private final double[] offset = new double[2];

  /** For each UAV, the x, y and squared radius of a disc that is known to be open. */
  private double[] openDiscs = {};

  private Placement(Airspace airspace) {
    this.airspace = airspace;
    scenario = airspace.scenario();
  }

  @Override
  public double violation(double[] xy, PointTree tree) {
    double sum = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      sum += airspace.misplacement(tree.x(slot), tree.y(slot));
    }
    return sum;
  }

  @Override
  public double penalty(double[] xy, PointTree tree, int pinned, double weight, double[] gradient) {
    if (openDiscs.length < 3 * tree.size()) {
      openDiscs = new double[3 * tree.size()];
    }
    double squares = 0;
    for (int uav = pinned; uav < tree.size(); uav++) {
      if (!isOpen(uav, xy[2 * uav], xy[2 * uav + 1])) {
        airspace.offsetFromOpen(xy[2 * uav], xy[2 * uav + 1], offset);
        squares += offset[0] * offset[0] + offset[1] * offset[1];
        gradient[2 * uav] += 2 * weight * offset[0];
        gradient[2 * uav + 1] += 2 * weight * offset[1];
      }
    }
    return squares;
  }

  /** A descent moves a UAV a little at a time, so it seldom leaves the disc found for it before. */
  private boolean isOpen(int uav, double x, double y) {
    double dx = x - openDiscs[3 * uav];
    double dy = y - openDiscs[3 * uav + 1];
    if (dx * dx + dy * dy < openDiscs[3 * uav + 2]) {
      return true;
    }
    double radius = airspace.openRadius(x, y);
    openDiscs[3 * uav] = x;
    openDiscs[3 * uav + 1] = y;
    openDiscs[3 * uav + 2] = radius * radius;
    return radius > 0 || airspace.isOpen(x, y);
  }

  @Override
  public void project(double[] xy, int uav) {
    airspace.place(xy, uav);
  }

  @Override
  public Optional<Check> check(double[] xy, PointTree tree) {
    List<String> required = new ArrayList<>();
    double spare = Double.POSITIVE_INFINITY;
    if (!scenario.allowOutside()) {
      required.add("inside the area");
      spare = leastDistance(airspace.ground(), tree);
    }
    if (!scenario.noFly().isEmpty()) {
      double clearance = scenario.clearance();
      required.add(
          clearance > 0
              ? Numbers.metres(clearance) + " from no-fly zones"
              : "outside no-fly zones");
      spare = Math.min(spare, leastDistance(airspace.noFly(), tree) - clearance);
    }
    if (required.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> misplaced =
        IntStream.range(0, tree.size())
            .filter(uav -> !airspace.allows(xy[2 * uav], xy[2 * uav + 1]))
            .boxed()
            .toList();
    boolean met = misplaced.isEmpty();
    return Optional.of(
        Check.of(
                "Placement",
                String.join(", ", required),
                met ? "all in place" : Numbers.count(misplaced.size(), "UAV") + " misplaced",
                met ? spare : violation(xy, tree),
                met ? "m" : "m in all",
                met)
            .brokenBy(misplaced));
  }

  private static double leastDistance(Region region, PointTree uavs) {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < uavs.size(); slot++) {
      if (!region.keepsFromBoundary(uavs.x(slot), uavs.y(slot), least)) {
        least = region.distanceToBoundary(uavs.x(slot), uavs.y(slot));
      }
    }
    return least;
  }

  @Override
  public double work() {
    return scenario.noFly().isEmpty() ? 0 : 1;
  }
}
