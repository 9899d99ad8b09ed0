package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.vvf.internal.demand.PointIndex;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Incumbent;
import org.vvf.spi.State;

/**
 * A search for the most weight on sparse points, where the linear program over the {@link
 * MaximalDiscs} is nearly whole. A <em>dive</em> lifts the UAVs around one place from the best
 * layout, and puts them back one by one, each on the disc that the {@link Relaxation} then favours.
 * It is given up once the relaxation shows that it cannot match the best.
 */
final class DivingWalk extends PointWalk {
  // Steps of the relaxation before the first UAV is placed, and before each other.
  private static final int FIRST_STEPS = 80;
  private static final int LATER_STEPS = 12;

  // A step's length falls evenly to the shortest.
  private static final double SHORTEST_STEP = 0.004;
  private static final double LONGEST_STEP = 0.08;

  // The UAVs that a dive lifts.
  private static final int FEWEST_LIFTED = 8;
  private static final int MOST_LIFTED = 50;

  private final MaximalDiscs discs;
  private final Relaxation relaxation;
  private final BitSet open = new BitSet();
  private long openWeight;

  /** What listing the discs cost, until that has been counted. */
  private long listingWork;

  private double[] layout = {};
  private int[] lifted = {};
  private int stepsLeft;

  DivingWalk(CountedRun run, PointIndex points, Consumer<Incumbent> incumbents) {
    super(run, points, wholeWeights(points.grid()), incumbents);
    discs = new MaximalDiscs(points.grid(), inner(run.radius()), repair);
    listingWork = discs.work;
    relaxation = new Relaxation(discs.discs, cover.weight);
  }

  @Override
  void begin() {
    resetBest();
    layout = best.clone();
    lifted = new int[0];
    cover.work += listingWork;
    listingWork = 0;
  }

  @Override
  void tryMove() {
    if (lifted.length == 0) {
      beginDive();
    } else if (!relaxation.hasUsefulDiscs()) {
      endDive();
    } else if (stepsLeft-- > 0) {
      cover.work += relaxation.stepWork();
      double needed = Math.max(0, (double) openWeight - leastUncovered);
      double length = Math.min(LONGEST_STEP, SHORTEST_STEP * (1 + stepsLeft));
      if (relaxation.step(lifted.length, length) < needed * (1 - 1e-12)) {
        lifted = new int[0];
      }
    } else {
      placeOne();
    }
  }

  private void beginDive() {
    layout = best.clone();
    int point = random.nextInt(cover.grid.size());
    double x = cover.grid.x()[point];
    double y = cover.grid.y()[point];
    lifted =
        nearest(x, y, FEWEST_LIFTED + random.nextInt(MOST_LIFTED - FEWEST_LIFTED + 1)).toArray();
    stepsLeft = FIRST_STEPS;
    cover.work += findOpenPoints();
  }

  private void placeOne() {
    MaximalDiscs.Disc disc = relaxation.favourite(random);
    int uav = lifted[lifted.length - 1];
    layout[2 * uav] = disc.x();
    layout[2 * uav + 1] = disc.y();
    lifted = Arrays.copyOf(lifted, lifted.length - 1);
    stepsLeft = LATER_STEPS;
    if (lifted.length == 0) {
      endDive();
    } else {
      cover.work += findOpenPoints();
    }
  }

  /** Finds the points that only the lifted UAVs might cover, and returns the work done. */
  private long findOpenPoints() {
    long before = discs.work;
    BitSet away = new BitSet();
    Arrays.stream(lifted).forEach(away::set);
    open.set(0, cover.grid.size());
    for (int uav = away.nextClearBit(0); uav < count; uav = away.nextClearBit(uav + 1)) {
      for (int point : discs.within(layout[2 * uav], layout[2 * uav + 1], cover.radius())) {
        open.clear(point);
      }
    }
    openWeight = open.stream().mapToLong(point -> cover.weight[point]).sum();
    return discs.work - before + relaxation.restrict(open);
  }

  private void endDive() {
    lifted = new int[0];
    repair.apply(layout);
    load(layout, cover.radius());
    if (keepsPairs() && cover.uncoveredWeight() <= leastUncovered) {
      keepAsBest();
    } else {
      load(best, cover.radius());
    }
  }

  @Override
  void review() {
    submitBest();
  }

  @Override
  public void persist(State state) {
    super.persist(state);
    relaxation.persist(state);
    persistBest(state);
    layout = state.field("layout", layout);
    lifted = persist(state, "lifted", lifted);
    stepsLeft = state.field("stepsLeft", stepsLeft);
    listingWork = state.field("listingWork", listingWork);
    if (state.isLoading() && lifted.length > 0) {
      findOpenPoints();
    }
  }
}
