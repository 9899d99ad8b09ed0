package org.vvf.internal.algorithm.vvfplus;

import org.vvf.internal.search.CountedRun;
import org.vvf.spi.State;

/**
 * How a fleet that suits {@link ConfinedHops} shares its evaluations. It first tries a number of
 * fresh lattices. It then takes turns between hops of the whole fleet, the fewer the larger it is,
 * and confined ones. For any other fleet nothing is ever due.
 */
final class HopTurns {
  private static final int MOST_WHOLE_HOPS = 25;
  private static final int WHOLE_HOPS_TIMES_UAVS = 3000;
  private static final int LATTICES_PER_WHOLE_HOP = 4;

  // Confined hops get so many times the evaluations of the turn before, which count up to a limit.
  private static final int CONFINED_SHARE = 4;
  private static final int LARGE_CONFINED_SHARE = 12;
  private static final int LONGEST_TURN = 200;

  private final CountedRun run;

  /** The evaluations of this turn: of whole passes, or counted down, of confined hops. */
  private int spent;

  private int latticesLeft;
  private int wholeHopsLeft;

  HopTurns(CountedRun run) {
    this.run = run;
  }

  /** Begins a walk. */
  void begin(int count, boolean withLattices) {
    spent = 0;
    latticesLeft = withLattices ? wholeHops(count, LATTICES_PER_WHOLE_HOP) : 0;
    wholeHopsLeft = wholeHops(count, 1);
  }

  /** Begins a walk that tries only the lattices that the last one had left. */
  void goOn(int count, boolean withLattices) {
    int left = latticesLeft;
    begin(count, withLattices);
    latticesLeft = Math.min(latticesLeft, left);
    wholeHopsLeft = 0;
  }

  private int wholeHops(int count, int times) {
    return ConfinedHops.suit(run, count)
        ? Math.min(MOST_WHOLE_HOPS, times * WHOLE_HOPS_TIMES_UAVS / count)
        : 0;
  }

  void countEvaluation(boolean confined) {
    spent += confined ? -1 : 1;
  }

  /** Whether a lattice or another hop of the whole fleet comes before the confined hops. */
  boolean hasWholeHops() {
    return latticesLeft + wholeHopsLeft > 0;
  }

  /** Takes a lattice, if one is due. */
  boolean takeLattice() {
    boolean due = latticesLeft > 0;
    latticesLeft -= due ? 1 : 0;
    return due;
  }

  /** Takes a hop of the whole fleet, if one is due. */
  boolean takeWholeHop() {
    boolean due = wholeHopsLeft > 0;
    wholeHopsLeft -= due ? 1 : 0;
    return due;
  }

  void beginConfined(int count) {
    int share = wholeHops(count, 1) > 0 ? CONFINED_SHARE : LARGE_CONFINED_SHARE;
    spent = share * Math.max(LONGEST_TURN / 2, Math.min(spent, LONGEST_TURN));
  }

  /** Ends the confined hops if they have had their share, and tells whether it did. */
  boolean endConfined(int count) {
    if (spent > 0) {
      return false;
    }
    spent = 0;
    wholeHopsLeft = wholeHops(count, 1);
    return true;
  }

  void persist(State state) {
    spent = state.field("spent", spent);
    latticesLeft = state.field("latticesLeft", latticesLeft);
    wholeHopsLeft = state.field("wholeHopsLeft", wholeHopsLeft);
  }
}
