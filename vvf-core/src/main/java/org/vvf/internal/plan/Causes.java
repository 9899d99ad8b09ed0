package org.vvf.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vvf.Fleet;
import org.vvf.Layout;
import org.vvf.internal.demand.DemandIndex;
import org.vvf.internal.demand.Reach;
import org.vvf.internal.text.Numbers;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Violations;

/** Says why a search stopped, and why it missed what was asked, with the flags that would help. */
public final class Causes {
  private Causes() {}

  /** Why the search ended, to follow "stopped:". */
  public static String stopped(RunSummary run) {
    return switch (run.stopped()) {
      case EVALUATIONS -> "its evaluations were spent";
      case TIME -> "its time was up";
      case CANCELLED -> "interrupted";
      case OPTIMAL -> "nothing better is possible";
      case STALLED -> "it made no more progress";
      case VARIANCE ->
          "the loads stayed too uneven to remove a UAV; --max-variance none lifts that";
      case OUT_OF_REACH -> "more UAVs would not reach the target";
    };
  }

  /** Why the plan misses its target or a rule, a sentence for each cause; none if it is met. */
  public static List<String> of(Plan plan) {
    List<String> causes = new ArrayList<>();
    if (plan.isOutOfReach()) {
      causes.add(outOfReach(plan));
    }
    if (plan.isStockTooSmall() && plan.run() != null) {
      causes.add(stockTooSmall(plan, Objects.requireNonNull(plan.scenario().fleet()).size()));
    }
    RunSummary run = plan.run();
    if (run == null || plan.isMet()) {
      return causes;
    }
    Violations violations = plan.deployment().violations();
    if (violations.separation() > 0) {
      causes.add(tooClose(plan));
    }
    if (violations.connectivity() > 0) {
      causes.add(unconnected(plan));
    }
    if (plan.isOutOfReach()
        && plan.deployment().coverage() >= plan.task().target() * plan.demand().reach().share()) {
      causes.add("This fleet covers " + plan.targetText() + " of what is in reach.");
    } else if (causes.isEmpty() && plan.deployment().feasible()) {
      causes.add(shortOfTarget(plan, run));
    }
    return causes;
  }

  private static String outOfReach(Plan plan) {
    Scenario scenario = plan.scenario();
    Reach reach = plan.demand().reach();
    String share = Summary.upperBound(reach.share());
    boolean outsideHelps =
        !scenario.allowOutside()
            && DemandIndex.of(scenario.withAllowOutside(true)).reach().share()
                > reach.share() + 1e-3;
    String outside = outsideHelps ? "give --allow-outside, " : "";
    if (reach.gap() > 0) {
      return gap(plan)
          + ", so a connected fleet reaches at most "
          + share
          + ": "
          + outside
          + "raise --link-range, or lower --target.";
    }
    return "The no-fly zones leave at most "
        + share
        + (scenario.demand() == null ? " of the ground" : " of the demand")
        + " in reach: "
        + outside
        + (hasFleet(plan) ? "add wider discs to --fleet" : "raise --radius")
        + ", or lower --target"
        + (scenario.clearance() > 0 ? " or --clearance." : ".");
  }

  private static String gap(Plan plan) {
    return "A gap of "
        + Numbers.metres(plan.demand().reach().gap())
        + " exceeds the link range of "
        + Numbers.metres(plan.scenario().linkRange());
  }

  private static String tooClose(Plan plan) {
    Layout pins = plan.task().start();
    int[] suspects =
        plan.offenders().stream()
            .mapToInt(uav -> uav)
            .filter(uav -> uav < plan.task().pinned())
            .toArray();
    for (int a : suspects) {
      for (int b : suspects) {
        double apart = Math.hypot(pins.x(a) - pins.x(b), pins.y(a) - pins.y(b));
        if (a < b && apart < plan.scenario().minSeparation()) {
          return "Pinned UAVs %s and %s are only %s apart: lower --min-separation or --pinned, or move one in --start."
              .formatted(a + 1, b + 1, Numbers.metres(apart));
        }
      }
    }
    return "No way was found to keep so many UAVs apart: "
        + (hasFleet(plan) ? "shrink --fleet or lower" : "lower --uavs or")
        + " --min-separation"
        + orOutside(plan)
        + ".";
  }

  /** Even a fleet of one class refuses --uavs and --radius, so the command counts too. */
  private static boolean hasFleet(Plan plan) {
    return plan.scenario().fleet() != null
        || (plan.command() != null && plan.command().givesFleet());
  }

  private static String stockTooSmall(Plan plan, int uavs) {
    return "The fleet is too small for the target: its "
        + Numbers.count(uavs, "UAV")
        + (plan.scenario().stations().hasDiscs() ? " and the stations" : "")
        + " can cover at most "
        + Summary.upperBound(plan.demand().coverageBound(uavs))
        + ". Add to --fleet, or lower --target.";
  }

  private static String unconnected(Plan plan) {
    String more = hasFleet(plan) ? "add to --fleet or raise" : "raise --uavs or";
    if (plan.scenario().stations().size() > 0) {
      return "No way was found to link every UAV to a station: "
          + (plan.task().pinned() > 0 ? more : "raise")
          + " --link-range"
          + orOutside(plan)
          + ".";
    }
    if (plan.demand().reach().gap() > 0) {
      return gap(plan)
          + ", and the fleet did not fit on one side: raise --link-range or "
          + (hasFleet(plan) ? "shrink --fleet" : "lower --uavs")
          + orOutside(plan)
          + ".";
    }
    return plan.task().pinned() > 1
        ? "No chain of links was found between the pinned UAVs: "
            + more
            + " --link-range"
            + orOutside(plan)
            + "."
        : "No way was found to connect the fleet: raise --link-range" + orOutside(plan) + ".";
  }

  private static String orOutside(Plan plan) {
    return plan.scenario().allowOutside() ? "" : ", or give --allow-outside";
  }

  private static String shortOfTarget(Plan plan, RunSummary run) {
    int most = plan.task().uavs();
    Fleet stock = plan.scenario().fleet();
    boolean isWholeFleet = hasFleet(plan) && (stock == null || stock.size() == most);
    if (most > 0 && most < plan.fleetBound()) {
      return isWholeFleet
          ? stockTooSmall(plan, most)
          : Numbers.count(most, "UAV") + " cannot reach the target: raise --uavs, or leave it out.";
    }
    boolean crowded = plan.scenario().minSeparation() > plan.scenario().radius();
    String effort =
        switch (run.stopped()) {
          case EVALUATIONS -> "raise --evaluations";
          case TIME -> "raise --time";
          case CANCELLED -> "let it run longer";
          default -> "try another --algorithm or --seed";
        };
    double reach = plan.demand().reach().share();
    return "No fleet was found that reaches the target"
        + (reach < 1 ? ", and at most " + Summary.upperBound(reach) + " is in reach: " : ": ")
        + (most != plan.deployment().uavs()
            ? ""
            : isWholeFleet ? "add to --fleet, " : "raise --uavs, ")
        + (crowded ? "lower --min-separation, " : "")
        + effort
        + ", or lower --target.";
  }
}
