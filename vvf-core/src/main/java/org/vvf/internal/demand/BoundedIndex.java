package org.vvf.internal.demand;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.vvf.Fleet;
import org.vvf.internal.layout.Layouts;
import org.vvf.scenario.Scenario;

/** How a scenario's stations, its fleet and its reach enter the bounds of any demand. */
abstract class BoundedIndex implements DemandIndex {
  final Scenario scenario;
  final double radius;
  private @Nullable Reach reach;
  private @Nullable Stock stock;
  private double stationShare = Double.NaN;

  BoundedIndex(Scenario scenario) {
    this.scenario = scenario;
    radius = scenario.radius();
  }

  /** An upper bound on the share within the scenario's radius of some places. */
  abstract double shareNear(Geometry places);

  /** An upper bound on the share in any one disc. */
  abstract double shareOfDisc(double discRadius);

  /** An upper bound on the share that so many discs of the scenario's radius cover. */
  abstract double shareOfEqualDiscs(int uavs);

  /** A lower bound on the discs of the scenario's radius that cover a share above 0. */
  abstract int equalDiscsFor(double share);

  /** A guess at them. */
  abstract double estimateEqualDiscs(double share);

  @Override
  public final synchronized double stationShare() {
    if (Double.isNaN(stationShare)) {
      stationShare =
          scenario.stations().hasDiscs() ? newPass(1).coverage(new double[0], 0, radius) : 0;
    }
    return stationShare;
  }

  /**
   * A little more than the stations' share, since rounding must never make a bound claim too much.
   */
  private double givenShare() {
    return stationShare() * (1 + 1e-11);
  }

  @Override
  public final synchronized Reach reach() {
    if (reach == null) {
      Reach ofUavs = HoverPlaces.reach(scenario, this::shareNear);
      reach = new Reach(Math.min(1, ofUavs.share() + givenShare()), ofUavs.gap());
    }
    return reach;
  }

  private synchronized Optional<Stock> stock() {
    Fleet fleet = scenario.fleet();
    if (stock == null && fleet != null) {
      stock = new Stock(fleet, this::shareOfDisc, scenario.demand() != null);
    }
    return Optional.ofNullable(stock);
  }

  /** Discs cover no more than they would if all were as large as the largest. */
  @Override
  public final double coverageBound(int uavs) {
    double ofStock = stock().map(discs -> discs.coverageBound(uavs)).orElse(1.0);
    return Math.min(reach().share(), givenShare() + Math.min(ofStock, shareOfEqualDiscs(uavs)));
  }

  @Override
  public final int fleetBound(double target) {
    double rest = target - givenShare();
    return rest <= 0
        ? 0
        : Math.max(equalDiscsFor(rest), stock().map(discs -> discs.fleetBound(rest)).orElse(0));
  }

  /** With the relays to the nearest station, if that is far from the area. */
  @Override
  public final double estimateFleet(double target) {
    Envelope box = scenario.area().geometry().getEnvelopeInternal();
    double gap =
        Layouts.nearest(scenario.stations().positions(), box).map(box::distance).orElse(0.0);
    return Math.max(
        1,
        estimateEqualDiscs(target) * Math.max(0, 1 - stationShare() / target)
            + gap / scenario.linkRange());
  }
}
