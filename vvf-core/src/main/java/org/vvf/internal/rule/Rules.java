package org.vvf.internal.rule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.vvf.Fleet;
import org.vvf.InputException;
import org.vvf.Layout;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.rule.Rule.Kind;
import org.vvf.internal.text.Names;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Violations;

/** The rules that are in force in a scenario, taken together. Not thread-safe. */
public final class Rules {
  /** Every rule. Placement stays first; pairs are repaired in this order. */
  private static final List<Rule.Type> TYPES =
      List.of(Placement.TYPE, Connectivity.TYPE, Separation.TYPE);

  private static final int MAX_PROJECTION_ROUNDS = 100;

  /**
   * A length that a rule reads from {@link Scenario#limits()}.
   *
   * @param key its key in problem names and studies; with hyphens, its flag
   * @param help one sentence for the command's help
   */
  public record Limit(String key, String help) {}

  /** Takes the settings that tell one scenario from another. A default value adds nothing. */
  public interface Facts {
    /** Adds a number, unless it is the default. */
    void add(String name, double value, double byDefault);

    /** Adds a shape, unless it is empty. */
    void add(String name, Geometry shape);
  }

  private final Airspace airspace;
  private final Rule[] rules;
  private final Kind[] kinds;
  private final int projectionRounds;
  private final double work;
  private @Nullable Fleet fleet;
  private final double[] byKind = new double[Kind.values().length];

  /** The rules of this airspace's scenario. A limit that no rule reads is refused. */
  public Rules(Airspace airspace) {
    this(airspace, TYPES);
  }

  Rules(Airspace airspace, List<Rule.Type> candidates) {
    this.airspace = airspace;
    Scenario scenario = airspace.scenario();
    List<String> known = limits().stream().map(Limit::key).toList();
    for (String key : scenario.limits().keySet()) {
      if (!known.contains(key)) {
        throw new InputException("no rule has the limit " + Names.quote(key) + "; known: " + known);
      }
    }
    List<Rule.Type> types =
        candidates.stream().filter(type -> type.inForce().test(scenario)).toList();
    rules = types.stream().map(type -> type.factory().apply(airspace)).toArray(Rule[]::new);
    kinds = types.stream().map(Rule.Type::kind).toArray(Kind[]::new);
    projectionRounds = rules.length - pairRules().size() > 1 ? MAX_PROJECTION_ROUNDS : 1;
    work = Arrays.stream(rules).mapToDouble(Rule::work).sum();
  }

  /** The limits of all rules. */
  public static List<Limit> limits() {
    return TYPES.stream().flatMap(type -> type.limits().stream()).toList();
  }

  /** Reports the rules' part in a task's identity. */
  public static void identify(Scenario scenario, Facts facts) {
    TYPES.forEach(type -> type.identity().accept(scenario, facts));
    scenario.limits().forEach((key, metres) -> facts.add(key, metres, 0));
  }

  /**
   * Tells the rules of the UAVs in later layouts; null for equal ones, as the scenario has them.
   */
  public void use(@Nullable Fleet uavs) {
    fleet = uavs;
    for (Rule rule : rules) {
      rule.use(uavs);
    }
  }

  /** Tells the rules that later layouts are part of a fleet, whose rest offers these detours. */
  public void join(Detours detours) {
    for (Rule rule : rules) {
      rule.join(detours);
    }
  }

  @Nullable Fleet fleet() {
    return fleet;
  }

  /** The violations of a layout that {@code tree} indexes: exact, from the positions alone. */
  public Violations measure(double[] xy, PointTree tree) {
    Arrays.fill(byKind, 0);
    for (int k = 0; k < rules.length; k++) {
      add(kinds[k], rules[k].violation(xy, tree));
    }
    return new Violations(byKind[0], byKind[1], byKind[2]);
  }

  @SuppressWarnings("EnumOrdinal") // The kinds are in the order of the record's components.
  private void add(Kind kind, double violation) {
    byKind[kind.ordinal()] += violation;
  }

  /** Returns a weight times the sum of squared violations, and adds its gradient to the given. */
  public double penalty(double[] xy, PointTree tree, int pinned, double weight, double[] gradient) {
    double squares = 0;
    for (Rule rule : rules) {
      squares += rule.penalty(xy, tree, pinned, weight, gradient);
    }
    return weight * squares;
  }

  /** What each rule has to say of a layout. */
  public List<Check> checks(Layout layout) {
    use(airspace.scenario().fleetOf(layout));
    double[] xy = layout.toArray();
    PointTree tree = new PointTree();
    tree.build(xy, layout.size());
    return IntStream.range(0, rules.length)
        .boxed()
        .sorted(Comparator.comparing(k -> kinds[k]))
        .flatMap(k -> rules[k].check(xy, tree).stream())
        .toList();
  }

  /** About what the rules add to an evaluation, per UAV, where measuring a cell costs 1. */
  public double work() {
    return work;
  }

  Airspace airspace() {
    return airspace;
  }

  /**
   * Moves one UAV to keep the rules about single UAVs, by alternating projections, since one rule's
   * may break another. It always ends where the placement rule allows it.
   */
  void project(double[] xy, int uav) {
    for (int round = 0; round < projectionRounds; round++) {
      double x = xy[2 * uav];
      double y = xy[2 * uav + 1];
      // Backward, so that placement comes last.
      for (int k = rules.length - 1; k >= 0; k--) {
        rules[k].project(xy, uav);
      }
      if (xy[2 * uav] == x && xy[2 * uav + 1] == y) {
        return;
      }
    }
  }

  List<PairRule> pairRules() {
    return Arrays.stream(rules)
        .filter(PairRule.class::isInstance)
        .map(PairRule.class::cast)
        .toList();
  }
}
