package org.vvf.internal.search;

import org.vvf.optimizer.StopReason;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Goal;

/** Keeps the fleet's size, until the proven bound is reached or the search gives up. */
final class FixedFleet extends FleetPlan {
  private static final double WORTHWHILE_GAIN = 1e-6;

  private static final double NOTABLE_GAIN = 2e-5;

  private final double enough;

  FixedFleet(CountedRun run, FleetSearch search) {
    super(run, search);
    double bound = task.goal() == Goal.MOST_COVERAGE ? run.demand().coverageBound(task.uavs()) : 1;
    enough = bound == 1 ? 1 : bound * (1 - 1e-10);
  }

  @Override
  void review(Deployment best) {
    boolean optimal =
        task.goal() == Goal.MOST_COVERAGE && best.feasible() && best.coverage() >= enough;
    boolean stalled = hasStalled(best, WORTHWHILE_GAIN) && !search.isPersistent();
    if (optimal || task.pinned() == size()) {
      finish(StopReason.OPTIMAL);
    } else if (stalled
        || (isIdle(best, NOTABLE_GAIN, 1)
            && !run.hasBudget()
            && task.goal() == Goal.MOST_COVERAGE)) {
      finish(StopReason.STALLED);
    }
  }
}
