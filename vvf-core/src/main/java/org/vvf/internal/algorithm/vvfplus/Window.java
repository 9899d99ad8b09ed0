package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.vvf.Fleet;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.kernel.CoveragePass;
import org.vvf.internal.rule.Links;
import org.vvf.internal.rule.Rules;
import org.vvf.internal.search.CountedRun;
import org.vvf.scenario.Scenario;

/**
 * The objective as a function of a few <em>free</em> UAVs. It measures only those and the
 * <em>frame</em> of fixed ones around them, since the rest of the fleet adds a constant as long as
 * no free UAV has left its place by more than the slack. Not thread-safe.
 *
 * <p>It knows the rest's links only as far as they are in the {@link LinkTree}, so it may see a
 * penalty where the whole fleet has a link to spare, but never the reverse.
 */
final class Window implements Objective {
  // In radii.
  private static final double SLACK = 0.6;

  private final CountedRun run;
  private final CoveragePass pass;
  private final Rules rules;
  private final double scale;
  private final BitSet isFree = new BitSet();
  private final BitSet isFrame = new BitSet();
  private int[] free = {};
  private int[] frame = {};
  private double[] framedAt = {};

  /** The frame, then the free UAVs. */
  private double[] xy = {};

  private double[] wholeGradient = {};
  private double[] gradient = {};
  private double radius;
  private double constant;

  /** The cells that its passes have measured. */
  long work;

  /**
   * A layout with its indexes.
   *
   * @param radius a typical one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Base(double[] xy, PointTree tree, LinkTree links, double radius) {
    static Base of(CountedRun run, double[] xy, double radius) {
      Scenario scenario = run.task().scenario();
      PointTree tree = new PointTree();
      tree.build(xy, xy.length / 2);
      Links links = new Links(scenario);
      links.use(run.fleet());
      Pairs pairs = scenario.requiresLinks() ? links.span(tree, scenario.linkRange()) : new Pairs();
      return new Base(
          xy, tree, new LinkTree(pairs, tree.size(), scenario.stations().size() > 0), radius);
    }
  }

  Window(CountedRun run) {
    this.run = run;
    pass = run.demand().newPass(1);
    rules = new Rules(run.airspace());
    scale = run.demand().squareMetresPerUnit();
  }

  /** Frees some UAVs of a layout, and frames both their places there and these new ones. */
  void open(Base base, int[] uavs, double[] places) {
    radius = base.radius();
    free = uavs;
    framedAt = places.clone();
    isFree.clear();
    isFrame.clear();
    Arrays.stream(free).forEach(isFree::set);
    double[] old = placesIn(base.xy());
    for (int k = 0; k < free.length; k++) {
      frame(base, free[k], places[2 * k], places[2 * k + 1]);
      if (places[2 * k] != old[2 * k] || places[2 * k + 1] != old[2 * k + 1]) {
        frame(base, free[k], old[2 * k], old[2 * k + 1]);
      }
      base.links().forEachLinked(free[k], isFrame::set);
    }
    isFrame.andNot(isFree);
    frame = isFrame.stream().toArray();
    xy = new double[2 * (frame.length + free.length)];
    Arrays.setAll(xy, k -> k < 2 * frame.length ? base.xy()[2 * frame[k / 2] + k % 2] : 0);
    wholeGradient = new double[xy.length];
    gradient = new double[2 * free.length];
    Fleet whole = run.fleet();
    Fleet fleet = whole == null ? null : whole.select(members());
    pass.use(fleet);
    rules.use(fleet);
    if (run.task().scenario().requiresLinks()) {
      rules.join(base.links().joined(frame, isFree::get));
    }
  }

  private void frame(Base base, int uav, double x, double y) {
    double separation = run.task().scenario().minSeparation();
    double slack = SLACK * radius;
    base.tree()
        .forEachWithin(
            x,
            y,
            Math.max(run.radius(uav) + run.radius(), separation) + slack,
            other -> {
              double dx = base.xy()[2 * other] - x;
              double dy = base.xy()[2 * other + 1] - y;
              double reach = Math.max(run.radius(uav) + run.radius(other), separation) + slack;
              if (dx * dx + dy * dy < reach * reach) {
                isFrame.set(other);
              }
            });
  }

  /** Measures the layout that the window was opened on, whose whole value is known. */
  void level(Base base, double value, int stage) {
    constant = 0;
    constant = value - evaluate(placesIn(base.xy()), stage);
  }

  /** Where the free UAVs are in a whole layout. */
  double[] placesIn(double[] layout) {
    double[] places = new double[2 * free.length];
    Arrays.setAll(places, k -> layout[2 * free[k / 2] + k % 2]);
    return places;
  }

  /** The frame, then the free UAVs. */
  int[] members() {
    return IntStream.concat(Arrays.stream(frame), Arrays.stream(free)).toArray();
  }

  /** Whether the frame holds all that matters to the free UAVs at these places. */
  boolean holds(double[] places) {
    for (int k = 0; k < places.length; k += 2) {
      double dx = places[k] - framedAt[k];
      double dy = places[k + 1] - framedAt[k + 1];
      if (dx * dx + dy * dy > 0.99 * SLACK * SLACK * radius * radius) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double evaluate(double[] places, int stage) {
    int first = 2 * frame.length;
    System.arraycopy(places, 0, xy, first, places.length);
    pass.measureGradient(xy, xy.length / 2, run.radius());
    work += xy.length / 2 + run.task().scenario().stations().size();
    for (int k = first; k < xy.length; k++) {
      wholeGradient[k] = -pass.results().gradient(k) * scale;
    }
    double penalty =
        rules.penalty(
            xy, pass.tree(), frame.length, PenalizedObjective.penaltyWeight(stage), wholeGradient);
    System.arraycopy(wholeGradient, first, gradient, 0, gradient.length);
    return constant + pass.uncovered() * scale + penalty;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  @Override
  public double cost(double value, int stage) {
    return value;
  }

  @Override
  public double lengthScale() {
    return radius;
  }
}
