package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vvf.Fleet;
import org.vvf.internal.demand.UniformGround;
import org.vvf.internal.kernel.CoveragePass;
import org.vvf.internal.rule.Repair;
import org.vvf.internal.rule.Rules;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Incumbent;
import org.vvf.internal.search.Rng;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Goal;
import org.vvf.scenario.Violations;
import org.vvf.spi.State;

/**
 * The function that VVFPlus descends, in stages that come ever closer to the real problem.
 *
 * <p>For coverage, it is the uncovered area plus the rules' penalty, whose weight grows by stage.
 * For the smallest radius, the radius is one more variable, added to the uncovered area with a
 * weight, the pressure, that falls by stage. Either way the <em>cost</em>, an uncovered area or a
 * radius, rises from stage to stage toward that of the exact, repaired layout.
 */
final class PenalizedObjective implements Objective {
  private static final double[] PENALTY_WEIGHTS = {1, 20, 400, 20_000};
  private static final double[] PRESSURES = {0.2, 0.03, 3e-3, 1e-4, 3e-6};
  private static final double RADIUS_PENALTY_WEIGHT = 2;

  private final CountedRun run;
  private final boolean seeksRadius;
  private final int pinned;

  /** Demand is weighed in square metres, the unit of the penalty. */
  private final double scale;

  private final double area;
  private final CoveragePass cells;
  private final Rules rules;
  private final Repair repair;
  private final Consumer<Incumbent> onImprovement;
  private double[] gradient = {};
  private double lengthScale;

  /** What a mixed fleet must leave uncovered. Costs are beyond it, so that they can near 0. */
  private double floor;

  private double leastCost;
  private double leastViolation;

  /** Whether the last evaluation was a new best, as the next then tends to be. */
  private boolean improving;

  PenalizedObjective(CountedRun run, int threads, Consumer<Incumbent> onImprovement) {
    this.run = run;
    this.onImprovement = onImprovement;
    seeksRadius = run.task().goal() == Goal.SMALLEST_RADIUS;
    pinned = run.task().pinned();
    scale = run.demand().squareMetresPerUnit();
    area = run.demand().total() * scale;
    cells = run.demand().newPass(threads);
    rules = new Rules(run.airspace());
    repair = new Repair(rules, run.pins());
  }

  /** Forgets the best layout, as the fleet's size changes. */
  void reset() {
    useFleet();
    Fleet fleet = run.fleet();
    lengthScale =
        fleet == null
            ? run.radius()
            : IntStream.range(0, fleet.size()).mapToDouble(fleet::radius).average().orElseThrow();
    leastCost = Double.POSITIVE_INFINITY;
    leastViolation = Double.POSITIVE_INFINITY;
  }

  private void useFleet() {
    cells.use(run.fleet());
    rules.use(run.fleet());
    Fleet fleet = run.fleet();
    floor = fleet == null ? 0 : (1 - run.demand().coverageBound(fleet.size())) * area;
  }

  int stages() {
    return seeksRadius ? PRESSURES.length : PENALTY_WEIGHTS.length;
  }

  boolean seeksRadius() {
    return seeksRadius;
  }

  static double penaltyWeight(int stage) {
    return PENALTY_WEIGHTS[stage];
  }

  /** The radius, or a mixed fleet's mean, or an estimate of it while it is sought. */
  @Override
  public double lengthScale() {
    return lengthScale;
  }

  /** The cost of the best feasible layout measured; infinite if there is none. */
  double leastCost() {
    return leastViolation == 0 ? leastCost : Double.POSITIVE_INFINITY;
  }

  /** The cost of one UAV's worth of ground: the scale of tolerances. */
  double costPerUav(int count) {
    return seeksRadius
        ? lengthScale / count
        : Math.min(area / count, run.demand().perDisc(lengthScale) * scale);
  }

  /** The variables for a layout: its coordinates, then the scaled radius if that is sought. */
  double[] variables(double[] xy) {
    double[] variables = Arrays.copyOf(xy, xy.length + (seeksRadius ? 1 : 0));
    if (seeksRadius) {
      variables[xy.length] = 0.9 * lengthScale * radiusScale(xy.length / 2);
    }
    return variables;
  }

  double[] positions(double[] variables) {
    return Arrays.copyOf(variables, variables.length / 2 * 2);
  }

  // The radius affects every disc; this scale gives it about the curvature of a coordinate.
  private static double radiusScale(int count) {
    return 2 * Math.sqrt(count);
  }

  private double pressure(int stage) {
    return PRESSURES[stage] * area / lengthScale;
  }

  @Override
  public double cost(double value, int stage) {
    return seeksRadius ? value / pressure(stage) : value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  /** One evaluation: the function's value in square metres. */
  @Override
  public double evaluate(double[] variables, int stage) {
    int count = variables.length / 2;
    if (gradient.length != variables.length) {
      gradient = new double[variables.length];
    }
    double radius =
        seeksRadius ? Math.abs(variables[2 * count]) / radiusScale(count) : run.radius();
    boolean first = leastViolation == Double.POSITIVE_INFINITY;
    boolean byDisc = seeksRadius || first || improving;
    double coverage =
        byDisc
            ? cells.measureDiscs(variables, count, radius)
            : cells.measureGradient(variables, count, radius);
    for (int k = 0; k < 2 * count; k++) {
      gradient[k] = -cells.results().gradient(k) * scale;
    }
    double weight = seeksRadius ? RADIUS_PENALTY_WEIGHT : PENALTY_WEIGHTS[stage];
    double penalty = rules.penalty(variables, cells.tree(), pinned, weight, gradient);
    Arrays.fill(gradient, 0, 2 * pinned, 0);
    double value = cells.uncovered() * scale - floor + penalty;
    if (seeksRadius) {
      double force = pressure(stage);
      for (int uav = 0; uav < count; uav++) {
        force -= cells.results().arcLength(uav);
      }
      gradient[2 * count] = Math.signum(variables[2 * count]) * force / radiusScale(count);
      return value + pressure(stage) * radius;
    }
    improving = penalty == 0 && (1 - coverage) * area - floor < leastCost();
    if (first || improving) {
      record(variables, radius, byDisc ? coverage : cells.measureDiscs(variables, count, radius));
    }
    return value;
  }

  /** Puts the pinned UAVs in place and repairs the rest. */
  void repair(double[] xy) {
    repair.apply(xy);
  }

  /** One evaluation: repairs a layout in place, and returns its exact cost. */
  double measure(double[] xy) {
    repair(xy);
    int count = xy.length / 2;
    return seeksRadius
        ? record(xy, cells.coveringRadius(xy, count, lengthScale), 1)
        : record(xy, run.radius(), cells.measureDiscs(xy, count, run.radius()));
  }

  /** One evaluation: the score of a start; lower is better. */
  double rank(double[] xy) {
    double cost = measure(xy);
    // A start's exact radius shows only its largest hole, which a descent soon closes.
    return seeksRadius && cost < Double.MAX_VALUE ? cells.uncovered() : cost;
  }

  /** One evaluation: the cost of a start, without regard to the rules. */
  double rankRoughly(double[] xy) {
    return (1 - cells.measureGradient(xy, xy.length / 2, lengthScale)) * area - floor;
  }

  /** Takes the best radius so far as the scale of lengths, and tells whether that is a change. */
  boolean calibrate() {
    boolean off = seeksRadius && (leastCost < 0.9 * lengthScale || leastCost > 1.3 * lengthScale);
    lengthScale = off ? leastCost : lengthScale;
    return off;
  }

  /** One evaluation: finds a layout's holes, and what each UAV covers. */
  LocalOptimum examine(double[] xy, Rng random) {
    LocalOptimum optimum =
        LocalOptimum.of(xy, cells, seeksRadius ? 0.9 * lengthScale : lengthScale);
    if (!(run.demand() instanceof UniformGround)) {
      optimum.aimAtUsers(run, cells.tree(), random);
    }
    return optimum;
  }

  /** The function's value at the layout that was just examined. */
  double examinedValue(double[] xy, int stage) {
    gradient = gradient.length == xy.length ? gradient : new double[xy.length];
    return cells.uncovered() * scale
        - floor
        + rules.penalty(xy, cells.tree(), pinned, PENALTY_WEIGHTS[stage], gradient);
  }

  private double record(double[] xy, double radius, double coverage) {
    Violations violations = rules.measure(xy, cells.tree());
    double cost = seeksRadius ? radius : (1 - coverage) * area - floor;
    if (violations.total() < leastViolation
        || (violations.total() == leastViolation && cost < leastCost)) {
      leastViolation = violations.total();
      leastCost = cost;
      onImprovement.accept(
          Incumbent.of(new Deployment(run.layout(xy), radius, coverage, violations), cells));
    }
    return violations.none() ? cost : Double.MAX_VALUE;
  }

  void persist(State state) {
    useFleet();
    lengthScale = state.field("unit", lengthScale);
    leastCost = state.field("leastCost", leastCost);
    leastViolation = state.field("leastViolation", leastViolation);
    improving = state.has("improving") && state.field("improving", improving);
  }
}
