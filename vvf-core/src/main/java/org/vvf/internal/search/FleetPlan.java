package org.vvf.internal.search;

import java.util.Optional;
import org.vvf.Fleet;
import org.vvf.Layout;
import org.vvf.optimizer.StopReason;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Task;
import org.vvf.spi.State;

/** Decides, between iterations, what fleet size a search works on and when it is done. */
abstract class FleetPlan {
  final CountedRun run;
  final FleetSearch search;
  final Task task;

  /**
   * The evaluations without progress that end a run with no budget; the largest long if none do.
   */
  final long idleLimit;

  private int size;
  private Optional<StopReason> ending = Optional.empty();
  private long progressedAt;
  private double coverageAtProgress;
  private double violationAtProgress;
  private long gainedAt;
  private double coverageAtGain;

  FleetPlan(CountedRun run, FleetSearch search) {
    this.run = run;
    this.search = search;
    this.task = run.task();
    idleLimit = search.idleLimit();
  }

  static FleetPlan of(CountedRun run, FleetSearch search) {
    return switch (run.task().goal()) {
      case MOST_COVERAGE, SMALLEST_RADIUS -> new FixedFleet(run, search);
      case FEWEST_UAVS -> new ShrinkingFleet(run, search);
      case TRADE_OFF -> new SweptFleet(run, search);
    };
  }

  /** The size to begin with. */
  int firstSize() {
    return task.uavs();
  }

  /** Called after each iteration, with the best deployment of the present size. */
  abstract void review(Deployment best);

  /** Starts the search from the seeded start that all algorithms share. */
  final void begin() {
    run.enlist(firstSize());
    startFrom(run.start(), firstSize());
  }

  /** Restarts the search from the best fleet of one size, cut down or topped up to another. */
  final void resize(int from, int to) {
    run.enlist(to);
    startFrom(run.incumbents().incumbent(from).mostUseful(to, run.fleet(), task.pinned()), to);
  }

  private void startFrom(Layout given, int newSize) {
    size = newSize;
    progressedAt = run.evaluations();
    coverageAtProgress = -1;
    gainedAt = run.evaluations();
    coverageAtGain = -1;
    violationAtProgress = Double.POSITIVE_INFINITY;
    Fleet fleet = run.fleet();
    search.start(
        fleet == null
            ? run.randomLayouts().fill(given.toArray(), newSize, run.random())
            : run.randomLayouts().fill(given, fleet, run.random()));
  }

  /** Whether the search has used up its patience since it last made a worthwhile gain. */
  final boolean hasStalled(Deployment best, double worthwhileGain) {
    if (best.violations().total() < 0.9 * violationAtProgress
        || (best.feasible() && best.coverage() > coverageAtProgress + worthwhileGain)) {
      progressedAt = run.evaluations();
      coverageAtProgress = best.coverage();
      violationAtProgress = best.violations().total();
    }
    return run.evaluations() - progressedAt >= search.patience();
  }

  /** Whether the last gain of this much is at least a share of the idle limit ago. */
  final boolean isIdle(Deployment best, double worthwhileGain, double share) {
    if (best.feasible() && best.coverage() > coverageAtGain + worthwhileGain) {
      gainedAt = run.evaluations();
      coverageAtGain = best.coverage();
    }
    return run.evaluations() - gainedAt >= share * idleLimit;
  }

  final int size() {
    return size;
  }

  final void finish(StopReason reason) {
    ending = Optional.of(reason);
  }

  final Optional<StopReason> ending() {
    return ending;
  }

  void persist(State state) {
    size = state.field("size", size);
    run.enlist(size);
    boolean done = state.field("done", ending.isPresent());
    // Format 1 holds no reason.
    String reason =
        state.has("reason")
            ? state.field("reason", ending.orElse(StopReason.STALLED).name())
            : StopReason.STALLED.name();
    ending = done ? Optional.of(StopReason.valueOf(reason)) : Optional.empty();
    progressedAt = state.field("progressedAt", progressedAt);
    coverageAtProgress = state.field("coverageThen", coverageAtProgress);
    violationAtProgress = state.field("violationThen", violationAtProgress);
    gainedAt = state.has("gainedAt") ? state.field("gainedAt", gainedAt) : progressedAt;
    coverageAtGain =
        state.has("coverageAtGain")
            ? state.field("coverageAtGain", coverageAtGain)
            : coverageAtProgress;
  }
}
