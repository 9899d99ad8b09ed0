package org.vvf.scenario;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.vvf.Fleet;
import org.vvf.InputException;
import org.vvf.Layout;
import org.vvf.area.Area;
import org.vvf.demand.Demand;
import org.vvf.internal.geometry.StraightOutline;
import org.vvf.internal.layout.Fleets;
import org.vvf.internal.layout.Layouts;

/**
 * An area to cover, the radius of a UAV's disc, and the rules that a deployment must keep. Start
 * from {@link #of} and add rules with the {@code with} methods.
 *
 * <pre>{@code
 * Scenario scenario =
 *     Scenario.of(Area.rectangle(500, 500), 60).withMinSeparation(10).withLinkRange(100);
 * }</pre>
 *
 * <p>Lengths are metres, at most {@link Layout#MAX_METRES}. A rule allows its limit itself, and
 * nothing beyond it. Each {@code with} method checks the whole new scenario as the constructor
 * does.
 *
 * @param area the ground to cover
 * @param radius the coverage radius, the paper's Rc; above 0. With a fleet, its largest
 * @param minSeparation the least distance between any two UAVs; 0 for none
 * @param linkRange links up to this long must connect the fleet; infinite if it need not connect
 * @param noFly where no UAV may hover, in the area's local metres; empty for nowhere. The ground
 *     there still counts. It is shared: do not change it
 * @param allowOutside whether UAVs may hover outside the area
 * @param altitude the flying height, unless the fleet states its own; 0 if not stated
 * @param limits the lengths of further rules, by their keys; see {@link #withLimit}
 * @param demand the users to cover; null if every square metre of the area counts the same
 * @param fleet the UAVs that there are; null for any number of equal ones
 * @param stations the ground stations
 */
public record Scenario(
    Area area,
    double radius,
    double minSeparation,
    double linkRange,
    Geometry noFly,
    boolean allowOutside,
    double altitude,
    Map<String, Double> limits,
    @Nullable Demand demand,
    @Nullable Fleet fleet,
    Stations stations)
    implements Serializable {
  // Beyond this ratio of sizes, doubles no longer give nine digits of coverage.
  private static final double MAX_SCALE_RATIO = 1e9;

  /**
   * Checks the values.
   *
   * @param area the ground to cover
   * @param radius above 0, and within a billion times of the area's width
   * @param minSeparation from 0 to the link range
   * @param linkRange above 0, or infinite
   * @param noFly empty, or a valid polygon or multipolygon; it is not copied
   * @param allowOutside whether UAVs may hover outside the area
   * @param altitude 0 or more
   * @param limits each 0 or more; they are copied without those of 0
   * @param demand in the area's local metres, or null
   * @param fleet of at least one UAV, or null; its largest radius replaces the given one
   * @param stations in the area's local metres
   * @throws InputException if a value is not as described
   */
  public Scenario {
    if (fleet != null) {
      if (fleet.size() == 0) {
        throw new InputException("the fleet has no UAVs");
      }
      radius = fleet.largestRadius();
    }
    requireLength("the radius", radius, false);
    requireLength("the minimum separation", minSeparation, true);
    requireLength("the altitude", altitude, true);
    if (linkRange != Double.POSITIVE_INFINITY) {
      requireLength("the link range", linkRange, false);
    }
    if (minSeparation > linkRange) {
      throw new InputException(
          "the minimum separation (%s m) exceeds the link range (%s m), so no two UAVs can link"
              .formatted(minSeparation, linkRange));
    }
    double extent = area.geometry().getEnvelopeInternal().maxExtent();
    if (radius * MAX_SCALE_RATIO < extent || radius > extent * MAX_SCALE_RATIO) {
      throw new InputException(
          "the radius (%s m) and the area's width (%s m) differ by over a billion times"
              .formatted(radius, extent));
    }
    if (!noFly.isEmpty() && !(noFly instanceof Polygonal && IsValidOp.isValid(noFly))) {
      throw new InputException("no-fly zones must be a valid polygon or multipolygon");
    }
    for (int station = 0; station < stations.size(); station++) {
      if (stations.radius(station) > extent * MAX_SCALE_RATIO) {
        throw new InputException(
            "the radius of station " + (station + 1) + " is over a billion times the area's width");
      }
    }
    limits.forEach((key, metres) -> requireLength(key, metres, true));
    SortedMap<String, Double> inForce = new TreeMap<>(limits);
    inForce.values().removeIf(metres -> metres == 0);
    limits = Collections.unmodifiableSortedMap(inForce);
  }

  /**
   * A scenario with no further limits.
   *
   * @param area the ground to cover
   * @param radius the coverage radius, above 0
   * @param minSeparation the least distance between any two UAVs; 0 for none
   * @param linkRange the longest link; infinite if the fleet need not connect
   * @param noFly where no UAV may hover, in the area's local metres; empty for nowhere
   * @param allowOutside whether UAVs may hover outside the area
   * @param altitude the flying height; 0 if not stated
   * @throws InputException as the canonical constructor does
   */
  public Scenario(
      Area area,
      double radius,
      double minSeparation,
      double linkRange,
      Geometry noFly,
      boolean allowOutside,
      double altitude) {
    this(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        Map.of(),
        null,
        null,
        Stations.NONE);
  }

  private static void requireLength(String what, double metres, boolean mayBeZero) {
    if (!((metres > 0 || (mayBeZero && metres == 0)) && metres <= Layout.MAX_METRES)) {
      throw new InputException(
          "%s must be %s and at most 1e12 m, not %s"
              .formatted(what, mayBeZero ? "zero or more" : "above zero", metres));
    }
  }

  /**
   * {@return a scenario whose only rule is that UAVs stay inside the area}
   *
   * @param area the ground to cover
   * @param radius of the disc that each UAV covers, in metres; {@link org.vvf.radio.LinkBudget}
   *     derives it from a radio's figures
   * @throws InputException unless the radius is above 0, and within a billion times of the area's
   *     width
   */
  public static Scenario of(Area area, double radius) {
    Geometry none = area.geometry().getFactory().createMultiPolygon();
    return new Scenario(area, radius, 0, Double.POSITIVE_INFINITY, none, false, 0);
  }

  /**
   * {@return this scenario with another coverage radius} Its UAVs are then all equal, and any fleet
   * is dropped; the radius that it has already changes nothing.
   *
   * @param metres above 0
   * @throws InputException as {@link #of} does
   */
  public Scenario withRadius(double metres) {
    // Spares checking large no-fly zones again.
    return metres == radius
        ? this
        : new Scenario(
            area,
            metres,
            minSeparation,
            linkRange,
            noFly,
            allowOutside,
            altitude,
            limits,
            demand,
            null,
            stations);
  }

  /**
   * {@return this scenario with every two UAVs at least so far apart}
   *
   * @param metres from 0, which lifts the rule, to the link range
   * @throws InputException if it is out of that range
   */
  public Scenario withMinSeparation(double metres) {
    return new Scenario(
        area,
        radius,
        metres,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        limits,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with a fleet that links of at most this length must connect} UAVs may
   * relay for each other, and a link may cross no-fly zones and holes.
   *
   * @param metres above 0 and at least the separation; infinite lifts the rule
   * @throws InputException if it is out of that range
   */
  public Scenario withLinkRange(double metres) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        metres,
        noFly,
        allowOutside,
        altitude,
        limits,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with these no-fly zones in place of its own}
   *
   * @param zones in the area's local metres, as from {@link org.vvf.io.AreaFiles#readZones}; they
   *     are copied
   * @throws InputException unless they are empty, or a valid polygon or multipolygon
   */
  public Scenario withNoFly(Geometry zones) {
    // The area's factory has no fixed precision, which would round where UAVs may hover.
    Geometry copy = area.geometry().getFactory().createGeometry(zones);
    StraightOutline.carry(zones, copy);
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        copy,
        allowOutside,
        altitude,
        limits,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with hovering outside the area allowed or not}
   *
   * @param allowed true to allow it, over holes too; optimizers still keep within {@link #bounds}
   */
  public Scenario withAllowOutside(boolean allowed) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowed,
        altitude,
        limits,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with a stated flying height} It is written to files and reports, and
   * lengthens links to stations. It changes neither the radius nor the coverage.
   *
   * @param metres above the ground; 0 for not stated
   * @throws InputException if it is negative or not finite
   */
  public Scenario withAltitude(double metres) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        metres,
        limits,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with the length of a further rule}
   *
   * @param key the rule's key as spelt in problem names, such as {@code clearance}. One that no
   *     rule has is refused when an evaluator or optimizer is made
   * @param metres 0 or more; 0 lifts the rule
   * @throws InputException if the length is negative or not finite
   */
  public Scenario withLimit(String key, double metres) {
    Map<String, Double> changed = new TreeMap<>(limits);
    changed.put(key, metres);
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        changed,
        demand,
        fleet,
        stations);
  }

  /**
   * {@return this scenario with UAVs at least so far from every no-fly zone}
   *
   * @param metres 0 or more; without zones it has no effect
   * @throws InputException if it is negative or not finite
   */
  public Scenario withClearance(double metres) {
    return withLimit("clearance", metres);
  }

  /** {@return how far UAVs keep from every no-fly zone, in metres; by default 0} */
  public double clearance() {
    return limit("clearance");
  }

  /**
   * {@return the length of a further rule in metres, or 0 if none was given}
   *
   * @param key as given to {@link #withLimit}
   */
  public double limit(String key) {
    return limits.getOrDefault(key, 0.0);
  }

  /**
   * This scenario with users to cover in place of ground. Demand outside the area does not count;
   * if none is inside, measuring or solving the scenario is refused.
   *
   * @param users where they are, in the area's local metres
   * @return the changed scenario
   */
  public Scenario withDemand(Demand users) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        limits,
        users,
        fleet,
        stations);
  }

  /**
   * This scenario with a stock of UAVs that may differ in radius and altitude. A task takes at most
   * these, and of fewer the ones with the largest discs. Links are slant distances between the
   * altitudes; the separation stays horizontal.
   *
   * @param stock of at least one UAV
   * @return the changed scenario, whose radius is the stock's largest
   * @throws InputException if the stock is empty
   */
  public Scenario withFleet(Fleet stock) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        limits,
        demand,
        stock,
        stations);
  }

  /**
   * This scenario with ground stations. What they cover counts as covered. With a link range, every
   * UAV needs a chain of links to one of them, whose last runs down to the ground.
   *
   * @param masts in the area's local metres
   * @return the changed scenario
   */
  public Scenario withStations(Stations masts) {
    return new Scenario(
        area,
        radius,
        minSeparation,
        linkRange,
        noFly,
        allowOutside,
        altitude,
        limits,
        demand,
        fleet,
        masts);
  }

  /**
   * The radius and altitude of each UAV of a layout.
   *
   * @param layout with a {@linkplain Layout#fleet fleet} of its own; or else with the first UAVs of
   *     this scenario's, or with equal ones
   * @return its UAVs, at this scenario's altitude if they state none
   * @throws InputException if the layout has more positions than this scenario's fleet has UAVs
   */
  public Fleet fleetOf(Layout layout) {
    Fleet uavs = layout.fleet();
    if (uavs == null && fleet != null) {
      uavs = Fleets.first(fleet, layout.size());
    }
    if (uavs == null) {
      return Fleet.of(layout.size(), radius, altitude);
    }
    return uavs.hasAltitudes() || !hasAltitude() ? uavs : Fleets.at(uavs, altitude);
  }

  /** {@return whether discs may differ: those of the fleet, or those of stations from the UAVs'} */
  public boolean hasUnequalDiscs() {
    return (fleet != null && fleet.hasUnequalRadii()) || stations.hasDiscs();
  }

  /** {@return whether the fleet must be connected} */
  public boolean requiresLinks() {
    return linkRange != Double.POSITIVE_INFINITY;
  }

  /** {@return whether a flying height is stated} */
  public boolean hasAltitude() {
    return altitude > 0;
  }

  /**
   * The box in which optimizers place UAVs: the area's, with a radius more on each side if hovering
   * outside is allowed. Then it also takes in the nearest station, if links must reach one.
   *
   * @return a new box, in local metres
   */
  public Envelope bounds() {
    Envelope box = area.geometry().getEnvelopeInternal();
    if (allowOutside && requiresLinks()) {
      Layouts.nearest(stations.positions(), box).ifPresent(box::expandToInclude);
    }
    box.expandBy(allowOutside ? radius : 0);
    return box;
  }
}
