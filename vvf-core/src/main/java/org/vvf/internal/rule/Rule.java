package org.vvf.internal.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.PointTree;
import org.vvf.scenario.Scenario;

/**
 * Something that a deployment must keep to be feasible. A rule is one class with a {@link Type},
 * which {@link Rules} lists. An instance serves one thread, so it may keep working storage.
 *
 * <p>Positions are {@code x0, y0, x1, y1, ...} in local metres, and {@code tree} indexes them.
 */
interface Rule {
  /** Tells of the UAVs in later layouts; null for equal ones, as the scenario has them. */
  default void use(@Nullable Fleet fleet) {}

  /** Tells that later layouts are part of a fleet, whose rest offers these detours. */
  default void join(Detours detours) {}

  /** How far the layout is from keeping the rule, in metres: exactly 0 if it keeps it. */
  double violation(double[] xy, PointTree tree);

  /**
   * The smooth penalty that gradient methods minimize: returns the sum of the squared violations,
   * and adds {@code weight} times its gradient to {@code gradient}.
   *
   * @param pinned how many UAVs, from the first, cannot move
   */
  double penalty(double[] xy, PointTree tree, int pinned, double weight, double[] gradient);

  /**
   * The repair of a rule about single UAVs: moves one that breaks it to the nearest point that is
   * {@link Airspace#margin} inside the limit. A {@link PairRule} is repaired pair by pair instead.
   */
  default void project(double[] xy, int uav) {}

  /** The rule in a report's words, with its margin; empty if there is nothing to say. */
  Optional<Check> check(double[] xy, PointTree tree);

  /** About what the rule adds to an evaluation, per UAV, where measuring a cell costs 1. */
  default double work() {
    return 1;
  }

  /** Which of the three {@link org.vvf.scenario.Violations}, and constraints, a rule adds to. */
  enum Kind {
    SEPARATION,
    CONNECTIVITY,
    PLACEMENT
  }

  /**
   * What is known of a rule before there is an instance.
   *
   * @param kind the violation that it adds to
   * @param inForce whether a scenario has the rule
   * @param factory makes an instance for such a scenario
   * @param limits the {@linkplain Scenario#limits() limits} that it reads
   * @param identity reports the scenario's other settings that it reads
   */
  record Type(
      Kind kind,
      Predicate<Scenario> inForce,
      Function<Airspace, Rule> factory,
      List<Rules.Limit> limits,
      BiConsumer<Scenario, Rules.Facts> identity) {

    /** A rule that is in force when its one length, which gets a key and a flag, is given. */
    static Type withLimit(Kind kind, String key, String help, Function<Airspace, Rule> factory) {
      return new Type(
          kind,
          scenario -> scenario.limit(key) > 0,
          factory,
          List.of(new Rules.Limit(key, help)),
          (scenario, facts) -> {});
    }
  }
}
