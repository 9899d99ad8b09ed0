package org.vvf.internal.algorithm.vvfplus;

import org.jspecify.annotations.Nullable;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Rng;
import org.vvf.spi.State;

/**
 * The layout that a descent begins from: a given one, a fresh one, or the best of many lattices.
 */
final class StartChoice {
  /** Fleets of this size begin from the best of several lattices. */
  private static final int LATTICE_FLEET = 150;

  private static final int LATTICES_TRIED = 24;
  private static final double LATTICE_SHARE = 0.5;

  /** How far a choice has come. */
  enum Progress {
    GOES_ON,
    MADE,
    /** There was only one start, and drawing it was no evaluation. */
    MADE_UNMEASURED
  }

  private final CountedRun run;
  private final @Nullable Lattices lattices;
  private final PenalizedObjective objective;
  private double[] chosen = {};
  private double chosenCost;
  private int choicesLeft;

  StartChoice(CountedRun run, @Nullable Lattices lattices, PenalizedObjective objective) {
    this.run = run;
    this.lattices = lattices;
    this.objective = objective;
  }

  /** Whether fresh lattices are worth trying as hops. */
  boolean suitsLattices(int count) {
    return ConfinedHops.suit(run, count) && lattices != null && run.fleet() == null;
  }

  private boolean triesLattices(int count) {
    return count >= LATTICE_FLEET || suitsLattices(count);
  }

  /** Begins a choice, in which a given layout, unless it is empty, is the first or the only one. */
  void begin(double[] given, int count, boolean only) {
    chosen = given;
    chosenCost = Double.POSITIVE_INFINITY;
    choicesLeft = only || !triesLattices(count) ? 1 : LATTICES_TRIED;
  }

  /** Tries one more start. */
  Progress advance(int count, Rng random) {
    boolean given = chosenCost == Double.POSITIVE_INFINITY && chosen.length > 0;
    double[] xy = given ? chosen : freshLayout(count, random);
    // The first layout is reported whatever it is, so it must keep the rules. Nor can a descent
    // mend a lattice whose parts lie too far apart to link.
    boolean repairs =
        given
            || objective.seeksRadius()
            || Double.isInfinite(objective.leastCost())
            || run.airspace().cutsLinks();
    if (repairs || !triesLattices(count)) {
      objective.repair(xy);
    } else {
      System.arraycopy(run.pins(), 0, xy, 0, run.pins().length);
    }
    boolean measures = triesLattices(count) || objective.seeksRadius();
    double cost = !measures ? 0 : repairs ? objective.rank(xy) : objective.rankRoughly(xy);
    if (cost < chosenCost) {
      chosen = xy;
      chosenCost = cost;
    }
    choicesLeft--;
    return !measures
        ? Progress.MADE_UNMEASURED
        : choicesLeft == 0 ? Progress.MADE : Progress.GOES_ON;
  }

  private double[] freshLayout(int count, Rng random) {
    return lattices != null && (triesLattices(count) || random.nextDouble() < LATTICE_SHARE)
        ? lattices.draw(count, random)
        : run.randomLayouts().fill(new double[0], count, random);
  }

  /** The best start so far. */
  double[] chosen() {
    return chosen;
  }

  void persist(State state) {
    chosen = state.field("chosen", chosen);
    chosenCost = state.field("chosenCost", chosenCost);
    choicesLeft = state.field("choicesLeft", choicesLeft);
  }
}
