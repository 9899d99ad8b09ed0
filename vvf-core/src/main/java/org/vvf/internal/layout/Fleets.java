package org.vvf.internal.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vvf.Fleet;
import org.vvf.InputException;

/** Fleets as arrays, and fleets made from others. */
public final class Fleets {
  private Fleets() {}

  public static double[] radii(Fleet fleet) {
    return IntStream.range(0, fleet.size()).mapToDouble(fleet::radius).toArray();
  }

  public static double[] altitudes(Fleet fleet) {
    return IntStream.range(0, fleet.size()).mapToDouble(fleet::altitude).toArray();
  }

  /** The same discs, all at one altitude; 0 for none stated. */
  public static Fleet at(Fleet fleet, double altitude) {
    double[] altitudes = new double[fleet.size()];
    Arrays.fill(altitudes, altitude);
    return Fleet.of(radii(fleet), altitudes);
  }

  /** The UAVs of a stock that take so many positions, if the layout names none. */
  public static Fleet first(Fleet stock, int positions) {
    if (positions > stock.size()) {
      throw new InputException(
          "the fleet has " + stock.size() + " UAVs, too few for " + positions + " positions");
    }
    return positions == stock.size()
        ? stock
        : stock.select(IntStream.range(0, positions).toArray());
  }
}
