package org.vvf.internal.search;

import org.vvf.optimizer.StopReason;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Task;
import org.vvf.scenario.Violations;
import org.vvf.spi.State;

/**
 * Redundancy removal. A fleet that meets the target loses the UAVs that cover least, and is
 * optimized again; if it then stalls short of the target, the last fleet that met it is the result.
 *
 * <p>Small fleets lose one UAV at a time, as in the paper. Large ones lose more, and close in by
 * bisection. A fleet that was only estimated grows, in doubling strides, until it is enough.
 *
 * <p>A search that can end by itself spends its last evaluations on the answer. With a budget it
 * does the same and then goes on, so that a longer run always begins as a shorter one.
 *
 * <p>In place of a target that is proven out of reach it seeks the {@linkplain Incumbents#aim aim}.
 */
public final class ShrinkingFleet extends FleetPlan {
  private static final int UNKNOWN = Integer.MAX_VALUE;
  private static final int ONE_AT_A_TIME_BELOW = 100;
  private static final int FUTILE_STRIDE = 8;
  // Of the coverage still missing.
  private static final double WORTHWHILE_SHARE = 0.02;
  private static final double NOTABLE_SHARE = 0.5;

  // Of a UAV's mean share: about what the last one adds to a fleet that has been optimized.
  private static final double AMPLE_SURPLUS = 0.5;

  // Of the default effort, which is kept for the polish.
  private static final double RESERVE = 0.15;

  // From this size a polish adds under a tenth of a point, so nothing is kept for it.
  private static final int NO_RESERVE_FROM = 500;

  // For a search that converges soon. Beyond this much of a UAV's mean share, a miss is not near.
  private static final double NEAR_MISS = 0.1;
  private static final double POLISH_GAIN = 1e-4;
  // Of the idle limit.
  private static final double LEAST_IDLE = 0.3;
  private static final double POLISH_IDLE = 0.4;

  private final double aim;

  private final long defaultEffort;
  private final int least;
  private final int most;
  private double boundOfMost = Double.NaN;
  private int tooFew;
  // A size that met the target, or had no room to keep apart.
  private int tooMany = UNKNOWN;
  private int stride = 1;

  /** The evaluation at which the polish ends; 0 outside it. */
  private long polishUntil;

  private int polishedSize;
  private int sizeBeforePolish;

  ShrinkingFleet(CountedRun run, FleetSearch search) {
    super(run, search);
    aim = run.incumbents().aim();
    least = Math.max(Math.max(1, task.pinned()), run.demand().fleetBound(aim));
    most = task.maxUavs();
    tooFew = least - 1;
    defaultEffort = search.defaultEffort();
  }

  /** The size that a task begins with: its own, or an estimate. */
  public static int firstSize(CountedRun run) {
    Task task = run.task();
    if (task.uavs() > 0) {
      return task.uavs();
    }
    double estimate = Math.ceil(run.demand().estimateFleet(run.incumbents().aim()));
    return (int) Math.min(task.maxUavs(), Math.max(estimate, task.start().size()));
  }

  @Override
  int firstSize() {
    return firstSize(run);
  }

  @Override
  void review(Deployment best) {
    boolean met = best.feasible() && best.coverage() >= aim;
    double missing = Math.abs(aim - best.coverage());
    boolean stalled = hasStalled(best, WORTHWHILE_SHARE * missing);
    boolean idle =
        isIdle(
            best,
            polishUntil > 0 ? POLISH_GAIN : NOTABLE_SHARE * missing,
            idleShare(best, missing));
    if (!met && size() == most && best.feasible() && best.coverage() >= boundOfMost()) {
      stop(StopReason.OPTIMAL);
    } else if (polishUntil > 0) {
      endPolishIfDue(best, idle);
    } else if (!met && hasUnpolishedAnswer() && (idle || isNearDefaultEnd())) {
      polish();
    } else if (!met && idle && !run.hasBudget()) {
      stop(StopReason.STALLED);
    } else if (met && (search.isSettled() || (search.shrinksEarly() && isAmple(missing)))) {
      shrink(missing);
    } else if (met && stalled) {
      stop(StopReason.VARIANCE);
    } else if (stalled && isTooLarge(best.violations())) {
      shrinkToFit();
    } else if (stalled) {
      growOrBisect(best, missing);
    }
  }

  /**
   * The coverage at which the largest fleet is optimal; found when first needed, as it is costly.
   */
  private double boundOfMost() {
    if (Double.isNaN(boundOfMost)) {
      boundOfMost = run.demand().coverageBound(most) * (1 - 1e-10);
    }
    return boundOfMost;
  }

  /** The farther a size is from the target, the sooner it is given up for an answer in hand. */
  private double idleShare(Deployment best, double missing) {
    if (!search.convergesSoon()) {
      return 1;
    }
    if (polishUntil > 0) {
      return POLISH_IDLE;
    }
    return best.feasible() && hasUnpolishedAnswer()
        ? Math.max(LEAST_IDLE, Math.min(1, NEAR_MISS / (missing * size())))
        : 1;
  }

  /** More UAVs may link fixed points; otherwise only fewer help a fleet that cannot connect. */
  private boolean isTooLarge(Violations violations) {
    int fixed = task.pinned() + Math.min(1, task.scenario().stations().size());
    return violations.separation() > 0 || (violations.connectivity() > 0 && fixed < 2);
  }

  private boolean isAmple(double surplus) {
    return size() > least && surplus * size() > AMPLE_SURPLUS;
  }

  private boolean hasUnpolishedAnswer() {
    Deployment best = run.incumbents().best();
    return idleLimit < Long.MAX_VALUE
        && best.feasible()
        && best.coverage() >= aim
        && best.uavs() != polishedSize;
  }

  private boolean isNearDefaultEnd() {
    return size() < NO_RESERVE_FROM
        && run.evaluations() >= (1 - RESERVE) * defaultEffort
        && run.evaluations() < defaultEffort;
  }

  /** The answer was left as soon as it met the target, so it may have much more to give. */
  private void polish() {
    polishedSize = run.incumbents().best().uavs();
    sizeBeforePolish = size();
    polishUntil =
        run.evaluations() + (isNearDefaultEnd() ? defaultEffort - run.evaluations() : idleLimit);
    resize(polishedSize, polishedSize);
  }

  private void endPolishIfDue(Deployment best, boolean idle) {
    if (run.evaluations() < polishUntil && best.coverage() < 1 && !idle) {
      return;
    }
    polishUntil = 0;
    if (run.hasBudget() || run.evaluations() >= defaultEffort) {
      resize(sizeBeforePolish, sizeBeforePolish);
    } else {
      stop(StopReason.STALLED);
    }
  }

  private void stop(StopReason reason) {
    finish(aim < task.target() ? StopReason.OUT_OF_REACH : reason);
  }

  private void shrink(double surplus) {
    tooMany = size();
    if (size() <= least) {
      stop(StopReason.OPTIMAL);
      return;
    }
    // A size given up earlier may be in reach after all, now that this one is.
    if (tooFew >= size() - 1) {
      // A large fleet that took long to get there has little more to lose.
      boolean near = search.shrinksEarly() && size() >= ONE_AT_A_TIME_BELOW;
      tooFew = near ? Math.max(least - 1, size() - 2 - 4 * discsFor(surplus)) : least - 1;
    }
    int step = size() < ONE_AT_A_TIME_BELOW ? 1 : Math.max(discsFor(surplus), size() / 100);
    int halfway = (tooFew + tooMany + 1) / 2;
    int lowest = tooFew < least ? least : Math.min(halfway, size() - 1);
    resize(size(), Math.max(lowest, size() - step));
  }

  /**
   * The fleet has no room to keep apart and connect. A smaller one that does is better, target or
   * not.
   */
  private void shrinkToFit() {
    tooMany = size();
    boolean triedFewer = tooFew < size() && run.incumbents().bestOf(tooFew).isPresent();
    if (!triedFewer) {
      tooFew = Math.max(1, task.pinned()) - 1;
    }
    if (size() > tooFew + 1) {
      resize(size(), Math.max(tooFew + 1, size() * 3 / 4));
    } else if (triedFewer && search.isPersistent()) {
      resize(tooFew, tooFew);
    } else {
      stop(StopReason.STALLED);
    }
  }

  private void growOrBisect(Deployment best, double deficit) {
    boolean futile = tooMany == UNKNOWN && isGrowthFutile(best, deficit);
    tooFew = Math.max(tooFew, size());
    if (futile || (size() == most && task.uavs() == 0)) {
      run.incumbents().preferEconomy();
    }
    if (futile) {
      stop(StopReason.OUT_OF_REACH);
    } else if (tooMany == UNKNOWN && size() < most) {
      stride = Math.max(stride, 2 * discsFor(deficit));
      resize(size(), Math.min(most, size() + stride));
      stride = Math.min(most, 2 * stride);
    } else if (tooMany != UNKNOWN && tooMany - tooFew > 1) {
      resize(tooMany, (tooFew + tooMany + 1) / 2);
    } else if (!search.isPersistent()) {
      stop(StopReason.STALLED);
    }
  }

  /**
   * Whether a fleet a fifth larger than the last covers hardly more: the rules exclude the rest.
   */
  private boolean isGrowthFutile(Deployment best, double deficit) {
    return size() - tooFew >= Math.max(FUTILE_STRIDE, size() / 5)
        && run.incumbents()
            .bestOf(tooFew)
            .filter(Deployment::feasible)
            .filter(smaller -> best.coverage() < smaller.coverage() + WORTHWHILE_SHARE * deficit)
            .isPresent();
  }

  private int discsFor(double coverage) {
    return (int)
        Math.min(most, coverage * run.demand().total() / run.demand().perDisc(run.radius()));
  }

  @Override
  void persist(State state) {
    super.persist(state);
    tooFew = state.field("tooFew", tooFew);
    tooMany = state.field("tooMany", tooMany);
    stride = state.field("stride", stride);
    if (state.has("polishUntil")) {
      polishUntil = state.field("polishUntil", polishUntil);
      polishedSize = state.field("polishedSize", polishedSize);
      sizeBeforePolish = state.field("sizeBeforePolish", sizeBeforePolish);
    }
  }
}
