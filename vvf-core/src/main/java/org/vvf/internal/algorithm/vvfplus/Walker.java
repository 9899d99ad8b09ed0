package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Incumbent;
import org.vvf.internal.search.Rng;
import org.vvf.spi.State;

/**
 * Basin hopping, one evaluation at a time. The walker hops from its <em>base</em>, a local optimum,
 * descends, and moves its base there if that is better or nearly as good. Optima that may beat its
 * best are polished through the later stages and measured exactly. It starts afresh when it has not
 * improved for many hops.
 *
 * <p>{@link StartChoice} picks its starts, and {@link HopTurns} the kinds of hop of a large fleet.
 */
final class Walker implements Walk {
  /** Fleets of this size go on from where they were when their size changes. */
  private static final int KEPT_FLEET = 250;

  // The stage whose costs are compared from hop to hop.
  private static final int COMPARED_STAGE = ConfinedHops.STAGE;
  private static final int PROBE_EVERY = 16;
  // These four are multiples of the objective's costPerUav; the tolerances are by stage.
  private static final double[] TOLERANCES = {1e-4, 1e-4, 1e-5, 1e-7, 1e-7};
  private static final double SAME_OPTIMUM = 1e-4;
  private static final double COVERAGE_THRESHOLD = 0.02;
  private static final double RADIUS_THRESHOLD = 0.05;
  // An optimum may trail the base by this share of what the base's cost rose in the next stage.
  private static final double MARGIN = 0.3;
  private static final double HOPS_WITHOUT_GAIN_PER_UAV = 3;

  // With confined hops. The tolerances are shares of the whole demand, before the polish and in it.
  private static final double LOOSE_TOLERANCE = 2e-5;
  private static final double LOOSE_POLISH = 6e-6;

  private enum Phase {
    CHOOSING("CHOOSING"),
    DESCENDING("DESCENDING"),
    PROBING("GLANCING"),
    MEASURING("MEASURING"),
    EXAMINING("SURVEYING"),
    CONFINED("CONFINED"),
    PROBING_HOPS("PROBING_HOPS");

    /** Its name in checkpoints, which never changes. */
    final String storedName;

    Phase(String storedName) {
      this.storedName = storedName;
    }

    static Phase stored(String name) {
      return Arrays.stream(values())
          .filter(phase -> phase.storedName.equals(name))
          .findFirst()
          .orElseThrow();
    }
  }

  private final CountedRun run;

  private final PenalizedObjective objective;
  private final StartChoice starts;
  private final HopTurns turns;
  private final Descent descent;
  private final ConfinedHops confinedHops;
  private Rng random = new Rng(0);
  private Phase phase = Phase.CHOOSING;
  private int count;

  private LocalOptimum base = LocalOptimum.NONE;
  private double[] baseCosts = new double[COMPARED_STAGE + 1];
  private double[] costs = new double[COMPARED_STAGE + 1];
  private double[] compared = {};
  private double threshold;
  private double lowestOfWalk;
  private int hopsWithoutGain;
  private double polishedCost;

  /** Whether this descent follows confined hops. */
  private boolean polishes;

  /**
   * A walker that uses {@code threads} threads for a pass, and reports each new best of its own.
   */
  Walker(
      CountedRun run, @Nullable Lattices lattices, int threads, Consumer<Incumbent> onImprovement) {
    this.run = run;
    objective = new PenalizedObjective(run, threads, onImprovement);
    starts = new StartChoice(run, lattices, objective);
    turns = new HopTurns(run);
    descent = new Descent(objective);
    confinedHops = new ConfinedHops(run, objective, threads);
  }

  @Override
  public void start(double[] xy, boolean ownLayout, long seed) {
    random = new Rng(seed);
    boolean resized = count > 0 && !ownLayout;
    count = xy.length / 2;
    objective.reset();
    polishedCost = Double.POSITIVE_INFINITY;
    // A large fleet's best honeycomb took long to find, and suits the next size as well.
    beginWalk(ownLayout ? new double[0] : xy, resized && confines() && count >= KEPT_FLEET);
  }

  private void beginWalk(double[] from, boolean goesOn) {
    base = LocalOptimum.NONE;
    Arrays.fill(baseCosts, Double.POSITIVE_INFINITY);
    lowestOfWalk = Double.POSITIVE_INFINITY;
    hopsWithoutGain = 0;
    if (goesOn) {
      turns.goOn(count, starts.suitsLattices(count));
    } else {
      turns.begin(count, starts.suitsLattices(count));
    }
    starts.begin(from, count, goesOn);
    phase = Phase.CHOOSING;
  }

  private void beginAfresh() {
    beginWalk(new double[0], false);
  }

  @Override
  public void advance() {
    turns.countEvaluation(phase == Phase.CONFINED || phase == Phase.PROBING_HOPS);
    switch (phase) {
      case CHOOSING -> choose();
      case DESCENDING -> descend();
      case PROBING -> probe();
      case MEASURING -> measure();
      case EXAMINING -> examine();
      case CONFINED -> hopConfined();
      case PROBING_HOPS -> probeHops();
    }
  }

  private void choose() {
    StartChoice.Progress progress = starts.advance(count, random);
    if (progress != StartChoice.Progress.GOES_ON) {
      descendFrom(starts.chosen());
    }
    if (progress == StartChoice.Progress.MADE_UNMEASURED) {
      // With nothing to compare, the descent's first evaluation measures the start as well.
      descend();
    }
  }

  private void descendFrom(double[] xy) {
    double scale = objective.seeksRadius() ? RADIUS_THRESHOLD : COVERAGE_THRESHOLD;
    threshold = scale * random.nextDouble() * random.nextDouble() * objective.costPerUav(count);
    threshold = Math.min(threshold, 0.1 * lowestOfWalk);
    descent.begin(objective.variables(xy), 0);
    polishes = false;
    phase = Phase.DESCENDING;
  }

  private void descend() {
    int stage = descent.stage();
    double tolerance =
        objective.costPerUav(count)
            * (confines()
                ? count * (stage > COMPARED_STAGE ? LOOSE_POLISH : LOOSE_TOLERANCE)
                : TOLERANCES[stage]);
    double goal = goal(stage);
    if (!descent.advance(tolerance, goal)) {
      boolean due = descent.evaluations() % (base.isEmpty() ? PROBE_EVERY : 4 * PROBE_EVERY) == 0;
      if (due && descent.cost() < objective.leastCost()) {
        phase = Phase.PROBING;
      }
    } else if (stage > COMPARED_STAGE) {
      boolean promising = descent.cost() < goal;
      if (promising && stage + 1 < objective.stages()) {
        descent.begin(descent.variables(), stage + 1);
      } else {
        phase = promising ? Phase.MEASURING : Phase.EXAMINING;
      }
    } else if (descent.cost() > goal || isBase(stage)) {
      hop();
    } else {
      passStage(stage);
    }
  }

  /** The cost that the present descent must get below to be of use. */
  private double goal(int stage) {
    if (stage > COMPARED_STAGE) {
      return objective.leastCost();
    }
    double rise =
        Double.isInfinite(baseCosts[stage]) ? 0 : baseCosts[COMPARED_STAGE] - baseCosts[stage];
    return baseCosts[stage] + MARGIN * Math.max(0, rise) + threshold;
  }

  private boolean isBase(int stage) {
    return Math.abs(descent.cost() - baseCosts[stage]) < sameOptimum();
  }

  private double sameOptimum() {
    return Math.min(SAME_OPTIMUM * objective.costPerUav(count), 1e-2 * descent.cost());
  }

  /** Goes on to the next stage; after the compared one, this optimum becomes the base. */
  private void passStage(int stage) {
    costs[stage] = descent.cost();
    if (stage < COMPARED_STAGE) {
      descent.begin(descent.variables(), stage + 1);
      return;
    }
    compared = objective.positions(descent.variables());
    System.arraycopy(costs, 0, baseCosts, 0, costs.length);
    if (descent.cost() < lowestOfWalk - sameOptimum()) {
      lowestOfWalk = descent.cost();
      hopsWithoutGain = 0;
    }
    if (descent.cost() < objective.leastCost() + sameOptimum()
        && Math.abs(descent.cost() - polishedCost) > sameOptimum()) {
      if (turns.hasWholeHops() && !polishes) {
        // A polish would be undone soon; the repair alone loses little.
        phase = Phase.MEASURING;
      } else {
        descent.begin(descent.variables(), stage + 1);
      }
    } else {
      phase = Phase.EXAMINING;
    }
  }

  /**
   * Measures a long descent before it ends, so that a run stopped at any time has a good result.
   */
  private void probe() {
    objective.measure(objective.positions(descent.variables()));
    phase = Phase.DESCENDING;
  }

  private void measure() {
    objective.measure(objective.positions(descent.variables()));
    polishedCost = costs[COMPARED_STAGE];
    phase = Phase.EXAMINING;
  }

  private void examine() {
    boolean rescaled = objective.calibrate();
    base = objective.examine(compared, random);
    if (rescaled) {
      beginWalk(compared.clone(), false);
    } else if (confines() && !turns.hasWholeHops()) {
      confinedHops.begin(base);
      turns.beginConfined(count);
      phase = Phase.CONFINED;
    } else {
      hop();
    }
  }

  private boolean confines() {
    return ConfinedHops.suit(run, count);
  }

  private void hopConfined() {
    double before = confinedHops.value();
    if (!confinedHops.advance(random)) {
      return;
    }
    hopsWithoutGain += confinedHops.takeHops();
    if (confinedHops.value() < lowestOfWalk - 10 * sameOptimum()) {
      lowestOfWalk = confinedHops.value();
      hopsWithoutGain = 0;
    }
    if (confinedHops.value() < Math.min(before, objective.leastCost())) {
      phase = Phase.PROBING_HOPS;
    } else {
      leaveHopsIfDue();
    }
  }

  private void probeHops() {
    objective.measure(confinedHops.xy().clone());
    phase = Phase.CONFINED;
    leaveHopsIfDue();
  }

  /** Now and then a descent of the whole fleet eases what the frames held, and polishes. */
  private void leaveHopsIfDue() {
    if (hopsWithoutGain > HOPS_WITHOUT_GAIN_PER_UAV * count) {
      beginAfresh();
    } else if (turns.endConfined(count)) {
      Arrays.fill(baseCosts, Double.POSITIVE_INFINITY);
      descent.begin(confinedHops.xy(), COMPARED_STAGE);
      polishes = true;
      phase = Phase.DESCENDING;
    }
  }

  private void hop() {
    int pinned = run.task().pinned();
    if (turns.takeLattice()) {
      starts.begin(new double[0], count, false);
      phase = Phase.CHOOSING;
    } else if (!base.isEmpty() && turns.takeWholeHop()) {
      descendFrom(base.hop(run, objective.lengthScale(), random));
    } else if (!base.isEmpty() && confines()) {
      compared = base.xy();
      phase = Phase.EXAMINING;
    } else if (base.isEmpty()
        || pinned == count
        || ++hopsWithoutGain > HOPS_WITHOUT_GAIN_PER_UAV * count) {
      beginAfresh();
    } else {
      descendFrom(base.hop(run, objective.lengthScale(), random));
    }
  }

  @Override
  public void persist(State state) {
    random.persist(state);
    objective.persist(state.part("landscape"));
    descent.persist(state.part("descent"));
    base = base.persist(state.part("base"));
    phase = Phase.stored(state.field("phase", phase.storedName));
    count = state.field("count", count);
    starts.persist(state);
    baseCosts = state.field("baseCosts", baseCosts);
    costs = state.field("costs", costs);
    compared = state.field("judged", compared);
    threshold = state.field("threshold", threshold);
    lowestOfWalk = state.field("lowestOfWalk", lowestOfWalk);
    hopsWithoutGain = state.field("idleHops", hopsWithoutGain);
    polishedCost = state.field("polishedCost", polishedCost);
    // Release 1.0.0 had no confined hops.
    if (state.has("spent")) {
      turns.persist(state);
      polishes = state.field("polishes", polishes);
      confinedHops.persist(state.part("confined"));
    }
  }
}
