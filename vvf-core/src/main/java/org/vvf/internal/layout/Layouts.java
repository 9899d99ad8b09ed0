package org.vvf.internal.layout;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.vvf.Layout;

/** Positions as JTS takes them. */
public final class Layouts {
  private Layouts() {}

  public static Geometry points(Layout layout, GeometryFactory factory) {
    return factory.createMultiPointFromCoords(coordinates(layout).toArray(Coordinate[]::new));
  }

  /** The position that is nearest to a box; of equally near ones, the first. */
  public static Optional<Envelope> nearest(Layout layout, Envelope box) {
    return coordinates(layout).map(Envelope::new).min(Comparator.comparingDouble(box::distance));
  }

  private static Stream<Coordinate> coordinates(Layout layout) {
    return IntStream.range(0, layout.size())
        .mapToObj(k -> new Coordinate(layout.x(k), layout.y(k)));
  }
}
