package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.internal.algorithm.vvfplus.IndexedLayout.Move;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.kernel.CoveragePass;
import org.vvf.internal.rule.LinkGraph;
import org.vvf.internal.rule.Rules;
import org.vvf.internal.search.CountedRun;

/**
 * The objective as a function of a few <em>free</em> UAVs. It measures only those and the
 * <em>frame</em> of fixed ones around them, since the rest of the fleet adds a constant as long as
 * no free UAV has left its place by more than the slack. Not thread-safe.
 *
 * <p>Links are not local: the rest of the fleet joins the frame by {@link Detours}. The frame has
 * every UAV within a length of a free one, the <em>link reach</em>, which is enough while no link
 * that is penalized is longer. So the window equals a whole pass wherever it {@link #holds}.
 */
final class Window implements Objective {
  private final CountedRun run;
  private final CoveragePass pass;
  private final Rules rules;
  private final double scale;
  private IndexedLayout base;
  private int[] free = {};
  private int[] frame = {};
  private double[] framedAt = {};

  /** The frame, then the free UAVs. */
  private double[] xy = {};

  private double[] wholeGradient = {};
  private double[] gradient = {};
  private double constant;
  private double linkReach;
  private @Nullable Fleet fleet;
  private Detours detours = new Detours(0);

  /** The cells that its passes have measured. */
  long work;

  Window(IndexedLayout layout) {
    base = layout;
    run = layout.run();
    pass = run.demand().newPass(1);
    rules = new Rules(run.airspace());
    scale = run.demand().squareMetresPerUnit();
  }

  /** Frees some UAVs of a layout, and frames both their places there and these new ones. */
  void open(IndexedLayout layout, Move move) {
    LinkGraph links = layout.links();
    base = layout;
    free = move.uavs();
    linkReach = links == null ? 0 : links.reach();
    frame(move.places());
  }

  /** Frames the same UAVs around other places, and widens the link reach if those need more. */
  void reopen(double[] places) {
    double longest = longestLink(places);
    linkReach =
        longest > linkReach ? longest + IndexedLayout.LINK_MARGIN * base.radius() : linkReach;
    frame(places);
  }

  private void frame(double[] places) {
    framedAt = places.clone();
    BitSet framing = base.frame(new Move(free, places), linkReach);
    frame = framing.stream().toArray();
    xy = new double[2 * (frame.length + free.length)];
    Arrays.setAll(xy, k -> k < 2 * frame.length ? base.xy()[2 * frame[k / 2] + k % 2] : 0);
    wholeGradient = new double[xy.length];
    gradient = new double[2 * free.length];
    Fleet whole = run.fleet();
    fleet = whole == null ? null : whole.select(members());
    pass.use(fleet);
    rules.use(fleet);
    LinkGraph links = base.links();
    if (links != null) {
      BitSet leaving = new BitSet();
      Arrays.stream(free).forEach(leaving::set);
      detours = links.detours(framing, leaving, linkReach, base.excerpt());
      rules.join(detours);
    }
  }

  /** Measures the layout that the window was opened on, whose whole value is known. */
  void level(double value, int stage) {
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
    double slack = IndexedLayout.SLACK * base.radius();
    for (int k = 0; k < places.length; k += 2) {
      double dx = places[k] - framedAt[k];
      double dy = places[k + 1] - framedAt[k + 1];
      if (dx * dx + dy * dy > 0.99 * slack * slack) {
        return false;
      }
    }
    return longestLink(places) <= linkReach;
  }

  private double longestLink(double[] places) {
    LinkGraph links = base.links();
    System.arraycopy(places, 0, xy, 2 * frame.length, places.length);
    return links == null ? 0 : links.longestLink(xy, fleet, detours);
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
    return base.radius();
  }
}
