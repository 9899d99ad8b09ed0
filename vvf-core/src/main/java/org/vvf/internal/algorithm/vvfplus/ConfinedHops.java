package org.vvf.internal.algorithm.vvfplus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.vvf.internal.algorithm.vvfplus.IndexedLayout.Move;
import org.vvf.internal.parallel.Workers;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Rng;
import org.vvf.scenario.Goal;
import org.vvf.scenario.Task;
import org.vvf.spi.State;

/**
 * Hops whose descents move only the UAVs near what changed. A <em>round</em> tries several from one
 * layout, on as many threads as there are, and keeps those that gain and lie clear of each other.
 * Its partial passes count as their share of the fleet, and are paid for before its result is seen.
 */
final class ConfinedHops {
  /** The stage of the objective that is compared. */
  static final int STAGE = 1;

  private static final int SMALLEST_FLEET = 60;

  // In radii, around each place that a hop changes: of one or two UAVs, and of more.
  private static final double FREE_REACH = 3.5;
  private static final double SHAKEN_REACH = 2.2;

  private static final int UAVS_PER_HOP = 20;
  private static final int FEWEST_HOPS = 3;
  private static final int MOST_HOPS = 512;
  private static final int MAX_FRAMINGS = 4;

  // The hops of a batch share one reading of the whole fleet's links, and each then reads those
  // of the batch. The sum is least at about the square root of the fleet over this scale.
  private static final double BATCH_SCALE = 50;
  private static final int LARGEST_BATCH = 32;

  // In the objective's costPerUav.
  private static final double TOLERANCE = 1e-3;
  private static final double THRESHOLD = 0.02;

  /** New places for some UAVs, all the UAVs that they were measured with, and the value then. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Result(int[] free, double[] places, int[] members, double value) {}

  private final CountedRun run;
  private final PenalizedObjective objective;
  private final int threads;
  private final List<Window> windows = new ArrayList<>();
  private LocalOptimum optimum = LocalOptimum.NONE;
  private @Nullable IndexedLayout base;
  private double value;

  /** A layout that waits to be examined; else empty. */
  private double[] next = {};

  /** Cells that have been measured and not yet counted. */
  private long debt;

  private int hops;

  ConfinedHops(CountedRun run, PenalizedObjective objective, int threads) {
    this.run = run;
    this.objective = objective;
    this.threads = threads;
  }

  /**
   * A radius that is sought belongs to all discs, and every pass has to measure all stations. Where
   * links are cut, hops would settle for a soft penalty across the gap, which the repair undoes.
   */
  static boolean suit(CountedRun run, int count) {
    Task task = run.task();
    return count >= SMALLEST_FLEET
        && task.pinned() < count
        && task.goal() != Goal.SMALLEST_RADIUS
        && task.scenario().stations().size() < count / 4
        && !run.airspace().cutsLinks();
  }

  /** Begins from a layout that the objective has just examined. */
  void begin(LocalOptimum examined) {
    optimum = examined;
    value = objective.examinedValue(examined.xy(), STAGE);
    base = null;
    next = new double[0];
    debt = 0;
  }

  /** The layout that hops start from. */
  double[] xy() {
    return optimum.xy();
  }

  double value() {
    return value;
  }

  /** The hops since this was last asked. */
  int takeHops() {
    int taken = hops;
    hops = 0;
    return taken;
  }

  /** Makes one evaluation, and tells whether that ended a round. */
  boolean advance(Rng random) {
    int count = optimum.xy().length / 2;
    if (debt == 0 && next.length > 0) {
      examineNext(random);
      return true;
    }
    if (debt == 0) {
      hop(count, random);
    }
    debt = Math.max(0, debt - count);
    return debt == 0 && next.length == 0;
  }

  /** Two hops may each have counted on a link that the other gave up. */
  private void examineNext(Rng random) {
    LocalOptimum found = objective.examine(next, random);
    double foundValue = objective.examinedValue(next, STAGE);
    if (foundValue
        < value + THRESHOLD * objective.costPerUav(next.length / 2) * roundSize(next.length / 2)) {
      optimum = found;
      value = foundValue;
      base = null;
    }
    next = new double[0];
  }

  private static int roundSize(int count) {
    return Math.max(FEWEST_HOPS, Math.min(MOST_HOPS, count / UAVS_PER_HOP));
  }

  private void hop(int count, Rng random) {
    IndexedLayout from = base == null ? IndexedLayout.of(run, xy(), objective.lengthScale()) : base;
    base = from;
    long[] seeds = LongStream.generate(random::nextLong).limit(roundSize(count)).toArray();
    while (windows.size() < Math.min(threads, seeds.length)) {
      windows.add(new Window(from));
    }
    @Nullable Result[] results = tryHops(from, seeds);
    for (Window window : windows) {
      debt += window.work;
      window.work = 0;
    }
    hops += seeds.length;
    keep(
        Arrays.stream(results)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Result::value))
            .toList());
  }

  private @Nullable Result[] tryHops(IndexedLayout from, long[] seeds) {
    @Nullable Result[] results = new Result[seeds.length];
    int size =
        Math.max(1, (int) Math.min(LARGEST_BATCH, Math.sqrt(from.tree().size() / BATCH_SCALE)));
    Workers.run(
        threads,
        (seeds.length + size - 1) / size,
        (worker, batch) -> {
          int first = batch * size;
          List<Rng> randoms =
              Arrays.stream(seeds, first, Math.min(seeds.length, first + size))
                  .mapToObj(Rng::new)
                  .toList();
          List<Move> moves = randoms.stream().map(random -> hopAndFree(from, random)).toList();
          IndexedLayout ready = from.readyFor(moves);
          for (int k = 0; k < moves.size(); k++) {
            results[first + k] = tryHop(windows.get(worker), ready, moves.get(k), randoms.get(k));
          }
        });
    return results;
  }

  private void keep(List<Result> results) {
    BitSet moved = new BitSet();
    BitSet measured = new BitSet();
    next = results.isEmpty() ? next : xy().clone();
    for (Result result : results) {
      if (Arrays.stream(result.free()).noneMatch(measured::get)
          && Arrays.stream(result.members()).noneMatch(moved::get)) {
        Arrays.stream(result.members()).forEach(measured::set);
        for (int k = 0; k < result.free().length; k++) {
          moved.set(result.free()[k]);
          System.arraycopy(result.places(), 2 * k, next, 2 * result.free()[k], 2);
        }
      }
    }
  }

  /** One hop and its descent; null unless it ends at another optimum that is nearly as good. */
  private @Nullable Result tryHop(Window window, IndexedLayout from, Move move, Rng random) {
    double[] places = move.places();
    double unit = objective.costPerUav(from.tree().size());
    double goal =
        value + Math.min(0.1 * value, THRESHOLD * random.nextDouble() * random.nextDouble() * unit);
    double same = Math.min(TOLERANCE * unit, 0.01 * value);
    Descent descent = new Descent(window);
    for (int framing = 0; framing < MAX_FRAMINGS; framing++) {
      if (framing == 0) {
        window.open(from, move);
      } else {
        window.reopen(places);
      }
      // Soft rules first let UAVs pass each other, and links change.
      for (int stage = framing == 0 ? 0 : STAGE; stage <= STAGE; stage++) {
        window.level(value, stage);
        descent.begin(places, stage);
        while (!descent.advance((stage < STAGE ? 3 : 1) * TOLERANCE * unit, goal)) {}
        places = descent.variables().clone();
        if (!(descent.cost() < goal)) {
          return null;
        }
      }
      if (Math.abs(descent.cost() - value) < same) {
        return null;
      }
      if (window.holds(places)) {
        return new Result(move.uavs(), places, window.members(), descent.cost());
      }
    }
    return null;
  }

  /** The UAVs that a random hop moves, at their new places, and those near them, where they are. */
  private Move hopAndFree(IndexedLayout from, Rng random) {
    SortedMap<Integer, double[]> moved = new TreeMap<>();
    optimum.hop(
        run,
        from.radius(),
        from.tree(),
        random,
        (uav, x, y) -> moved.put(uav, new double[] {x, y}));
    double[] xy = from.xy();
    SortedMap<Integer, double[]> freed = new TreeMap<>(moved);
    IntConsumer release =
        uav -> freed.computeIfAbsent(uav, key -> Arrays.copyOfRange(xy, 2 * uav, 2 * uav + 2));
    double beyondRim = ((moved.size() > 2 ? SHAKEN_REACH : FREE_REACH) - 1) * from.radius();
    moved.forEach(
        (uav, place) -> {
          from.tree()
              .forEachWithin(xy[2 * uav], xy[2 * uav + 1], run.radius(uav) + beyondRim, release);
          from.tree().forEachWithin(place[0], place[1], run.radius(uav) + beyondRim, release);
        });
    SortedMap<Integer, double[]> free = freed.tailMap(run.task().pinned());
    return new Move(
        free.keySet().stream().mapToInt(uav -> uav).toArray(),
        free.values().stream().flatMapToDouble(Arrays::stream).toArray());
  }

  void persist(State state) {
    optimum = optimum.persist(state.part("optimum"));
    base = null;
    value = state.field("value", value);
    next = state.field("next", next);
    debt = state.field("debt", debt);
    hops = state.field("hops", hops);
  }
}
