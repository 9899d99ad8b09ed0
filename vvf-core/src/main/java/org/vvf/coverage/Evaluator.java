package org.vvf.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vvf.Fleet;
import org.vvf.InputException;
import org.vvf.Layout;
import org.vvf.demand.PointDemand;
import org.vvf.internal.demand.DemandIndex;
import org.vvf.internal.demand.PointIndex;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.SpanningTree;
import org.vvf.internal.kernel.CellResults;
import org.vvf.internal.kernel.CoveragePass;
import org.vvf.internal.kernel.PointPass;
import org.vvf.internal.layout.Fleets;
import org.vvf.internal.meter.Meter;
import org.vvf.internal.meter.Meters;
import org.vvf.internal.rule.Airspace;
import org.vvf.internal.rule.Links;
import org.vvf.internal.rule.Repair;
import org.vvf.internal.rule.Rules;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Scenario;

/**
 * Measures layouts in a scenario, and gives an optimizer of your own the gradient and the repair.
 *
 * <pre>{@code
 * Evaluator evaluator = new Evaluator(Scenario.of(Area.rectangle(500, 500), 60));
 * Deployment measured = evaluator.evaluate(Layout.of(100, 100, 300, 300));
 * double coverage = measured.coverage(); // 2 π 60² / 500², about 0.09
 * }</pre>
 *
 * <p>Coverage is the area of the discs' union within the scenario's area, over that area. It is
 * computed in closed form, cell by Voronoi cell, and is good to about 1e-12. Every layout is in the
 * area's local metres, and is measured even if it breaks the rules. Under {@linkplain
 * Scenario#withDemand demand}, coverage is its share. Stations' discs count, and each UAV has the
 * radius that {@link Scenario#fleetOf} gives it; a layout too large for that is refused. Where
 * discs are unequal, a cell is the ground where the UAV has the least power, distance² − radius².
 *
 * <p>Not thread-safe. An evaluator indexes the area once and reuses its storage, so keep one for
 * many layouts, and one for each thread.
 */
public final class Evaluator {
  private final Scenario scenario;
  private final double radius;
  private final Airspace airspace;
  private final CoveragePass pass;
  private final Rules rules;
  private final DemandIndex demand;
  private final Repair repair;
  private final Meter meter;
  private double[] buffer = {};

  /**
   * Indexes a scenario.
   *
   * @param scenario the area, radius and rules to measure by
   * @throws InputException if the no-fly zones leave nowhere to hover, or no rule has one of the
   *     scenario's {@linkplain Scenario#limits limits}
   */
  public Evaluator(Scenario scenario) {
    this.scenario = scenario;
    radius = scenario.radius();
    airspace = new Airspace(scenario, scenario.bounds());
    demand = DemandIndex.of(scenario, airspace::ground);
    pass = demand.newPass(1);
    rules = new Rules(airspace);
    repair = new Repair(rules);
    meter = Meters.of(scenario);
  }

  /**
   * {@return a layout with its coverage and violations}
   *
   * @param layout of any size
   */
  public Deployment evaluate(Layout layout) {
    Layout named = named(layout);
    double[] xy = buffered(named);
    double coverage = pass.coverage(xy, layout.size(), radius);
    return metered(new Deployment(named, radius, coverage, rules.measure(xy, pass.tree())));
  }

  /**
   * As {@link #evaluate(Layout)}, and in the same pass the exact gradient of coverage. The gradient
   * knows nothing of the rules, and is 0 for a disc that is wholly inside the area and meets no
   * other.
   *
   * @param layout of any size
   * @param gradient gets the derivative of coverage, 0 to 1, by {@code x0, y0, x1, y1, ...}, per
   *     metre
   * @return the layout with its coverage and violations
   * @throws InputException unless the array's length is twice the layout's size
   */
  public Deployment evaluate(Layout layout, double[] gradient) {
    Layout named = named(layout);
    double[] xy = buffered(named);
    double coverage = pass.measureDiscs(xy, layout.size(), radius);
    pass.results().copyGradient(layout.size(), demand.total(), gradient);
    return metered(new Deployment(named, radius, coverage, rules.measure(xy, pass.tree())));
  }

  /**
   * Finds the smallest radius at which a layout covers the whole area: the greatest distance from a
   * point of the area to its nearest UAV.
   *
   * @param layout of at least one UAV
   * @return the layout with that radius in place of the scenario's, a coverage of 1 and its
   *     violations
   * @throws InputException if the layout is empty, or a fleet or stations bring radii of their own
   */
  public Deployment fullCover(Layout layout) {
    if (layout.size() == 0) {
      throw new InputException("a cover needs at least one UAV");
    }
    if (layout.fleet() != null || scenario.fleet() != null || scenario.stations().hasDiscs()) {
      throw new InputException(
          "a cover has equal discs, so it takes no fleet and no station with a radius");
    }
    double[] xy = buffered(layout);
    double needed = pass.coveringRadius(xy, layout.size(), radius);
    return metered(new Deployment(layout, needed, 1, rules.measure(xy, pass.tree())));
  }

  /**
   * {@return the share of the area that a layout covers, 0 to 1} The rules are not checked.
   *
   * @param layout of any size
   */
  public double coverage(Layout layout) {
    Layout named = named(layout);
    return metered(named, pass.coverage(buffered(named), layout.size(), radius));
  }

  /** Only a study's meter needs the violations of a pass that was not asked for them. */
  private double metered(Layout named, double coverage) {
    if (meter != Meter.NONE) {
      metered(new Deployment(named, radius, coverage, rules.measure(buffer, pass.tree())));
    }
    return coverage;
  }

  private Deployment metered(Deployment found) {
    meter.count(1);
    meter.offer(found);
    return found;
  }

  /**
   * How much there is to cover: what a coverage of 1 stands for.
   *
   * @return the demand inside the area, or without demand the area's square metres
   */
  public double total() {
    return demand.total();
  }

  /**
   * What each UAV serves as the nearest one in reach; of equally near ones the first counts. Among
   * unequal discs, what it covers of its cell; stations keep what they cover of theirs.
   *
   * @param layout the UAVs, in local metres
   * @return their loads in the unit of {@link #total}, in the layout's order
   */
  public double[] loads(Layout layout) {
    Layout named = named(layout);
    metered(named, pass.measureDiscs(buffered(named), layout.size(), radius));
    return IntStream.range(0, layout.size()).mapToDouble(pass.results()::covered).toArray();
  }

  /**
   * The users whom no UAV reaches.
   *
   * @param layout the UAVs, in local metres
   * @return rising indexes of the {@link PointDemand}'s points that lie inside the area, have a
   *     weight above 0 and are not covered; none for any other kind of demand
   */
  public int[] uncoveredPoints(Layout layout) {
    if (!(demand instanceof PointIndex index && pass instanceof PointPass points)) {
      return new int[0];
    }
    coverage(layout);
    return IntStream.range(0, index.grid().size())
        .filter(point -> !points.isCovered(point))
        .map(index.grid()::source)
        .sorted()
        .toArray();
  }

  /** A layout that names its UAVs, unless they are all equal. */
  private Layout named(Layout layout) {
    Fleet stock = scenario.fleet();
    return stock == null || layout.fleet() != null
        ? layout
        : layout.withFleet(Fleets.first(stock, layout.size()));
  }

  /** Prepares to measure a layout that is {@link #named}. */
  private double[] buffered(Layout layout) {
    pass.use(layout.fleet());
    rules.use(layout.fleet());
    if (buffer.length < 2 * layout.size()) {
      buffer = new double[2 * layout.size()];
    }
    for (int uav = 0; uav < layout.size(); uav++) {
      buffer[2 * uav] = layout.x(uav);
      buffer[2 * uav + 1] = layout.y(uav);
    }
    return buffer;
  }

  /**
   * Moves UAVs a short way to keep the rules, as the algorithms do. The result depends on the
   * layout alone. It is a heuristic that can fail, so check that the result is {@linkplain
   * Deployment#feasible feasible}.
   *
   * @param layout of any size
   * @return a layout of the same size and order; the given one if it keeps the rules already
   */
  public Layout repair(Layout layout) {
    double[] xy = layout.toArray();
    rules.use(named(layout).fleet());
    pass.tree().build(xy, layout.size());
    if (rules.measure(xy, pass.tree()).none()) {
      return layout;
    }
    repair.apply(xy);
    return Layout.of(xy).withFleet(layout.fleet());
  }

  /**
   * {@return each UAV's Voronoi cell, in the layout's order}
   *
   * @param layout of any size
   */
  public List<Cell> cells(Layout layout) {
    Layout named = named(layout);
    Cell[] cells = new Cell[layout.size()];
    double coverage =
        pass.visit(
            buffered(named),
            layout.size(),
            radius,
            (uav, shape) -> cells[uav] = cell(uav, shape.outline()));
    metered(named, coverage);
    return List.of(cells);
  }

  private Cell cell(int uav, double[] outline) {
    for (int k = 0; k < outline.length; k++) {
      outline[k] += buffer[2 * uav + k % 2];
    }
    CellResults found = pass.results();
    return new Cell(
        found.cellArea(uav),
        found.covered(uav),
        found.holeArea(uav),
        buffer[2 * uav] + found.toHoleCentroid(2 * uav),
        buffer[2 * uav + 1] + found.toHoleCentroid(2 * uav + 1),
        found.gradient(2 * uav),
        found.gradient(2 * uav + 1),
        Layout.of(outline),
        buffer[2 * uav] + found.toCellCentroid(2 * uav),
        buffer[2 * uav + 1] + found.toCellCentroid(2 * uav + 1));
  }

  /**
   * {@return a layout's closest pair, links and number of misplaced UAVs}
   *
   * @param layout of any size
   */
  public Margins margins(Layout layout) {
    Layout named = named(layout);
    double[] xy = buffered(named);
    PointTree tree = new PointTree();
    tree.build(xy, layout.size());
    Fleet fleet = named.fleet();
    Links shortest = new Links(scenario);
    shortest.use(fleet);
    Pairs pairs = shortest.span(tree, 0);
    // The closest pair is always an edge of the UAVs' horizontal minimum spanning tree.
    boolean isSameTree =
        scenario.stations().size() == 0 && (fleet == null || !fleet.hasAltitudes());
    Pairs near = isSameTree ? pairs : new SpanningTree().span(tree, 0);
    double closest =
        IntStream.range(0, near.size())
            .mapToDouble(k -> near.length(k, xy))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Margins.Link> links = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      links.add(link(pairs, k, xy));
    }
    int misplaced = 0;
    for (int uav = 0; uav < layout.size(); uav++) {
      misplaced += airspace.allows(layout.x(uav), layout.y(uav)) ? 0 : 1;
    }
    double longest = links.stream().mapToDouble(Margins.Link::length).max().orElse(0);
    return new Margins(closest, longest, misplaced, links);
  }

  private static Margins.Link link(Pairs pairs, int k, double[] xy) {
    return pairs.isStation(pairs.first(k))
        ? new Margins.Link(pairs.second(k), pairs.first(k), pairs.length(k, xy))
        : new Margins.Link(pairs.first(k), pairs.second(k), pairs.length(k, xy));
  }
}
