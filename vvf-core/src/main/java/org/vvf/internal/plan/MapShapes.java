package org.vvf.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.vvf.Layout;
import org.vvf.area.Frame;
import org.vvf.coverage.Cell;
import org.vvf.internal.layout.Layouts;
import org.vvf.internal.text.Numbers;
import org.vvf.scenario.Scenario;

/** A deployment's discs and holes as polygons, for formats that have no circles. */
public final class MapShapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** The size of the mark of a station with no disc, as a share of the UAVs' radius. */
  private static final double MARK = 0.05;

  private final GroundDiscs discs;
  private final PreparedGeometry area;
  private final int sides;
  private final double mark;

  public MapShapes(Scenario scenario, GroundDiscs discs) {
    this.discs = discs;
    area = PreparedGeometryFactory.prepare(scenario.area().geometry());
    sides = discs.size() <= 1_000 ? 128 : discs.size() <= 10_000 ? 48 : 24;
    mark = MARK * scenario.radius();
  }

  /** The disc of a UAV or a station. */
  public Geometry footprint(int disc) {
    double step = 2 * Math.PI / sides;
    // The corners lie a little outside the circle, so that the polygon has the disc's area.
    return around(disc, sides, discs.radius(disc) * Math.sqrt(step / Math.sin(step)));
  }

  /** A small diamond on a station. A point there would be read back as a UAV. */
  public Geometry mark(int disc) {
    return around(disc, 4, mark);
  }

  private Geometry around(int disc, int corners, double reach) {
    double step = 2 * Math.PI / corners;
    return FACTORY.createPolygon(
        IntStream.rangeClosed(0, corners)
            .mapToObj(
                k ->
                    new Coordinate(
                        discs.x(disc) + reach * Math.cos(k % corners * step),
                        discs.y(disc) + reach * Math.sin(k % corners * step)))
            .toArray(Coordinate[]::new));
  }

  /**
   * The uncovered ground in a disc's cell; empty if there is none, or under demand if it has none.
   */
  public Geometry hole(int disc, Cell cell) {
    if (cell.holeArea() <= 1e-10 * cell.area()) {
      return FACTORY.createPolygon();
    }
    Geometry outline = Layouts.points(cell.outline(), FACTORY).convexHull();
    Geometry bare = overlay(outline, footprint(disc), OverlayNG.DIFFERENCE);
    return area.covers(outline) ? bare : overlay(bare, area.getGeometry(), OverlayNG.INTERSECTION);
  }

  public static List<Polygon> polygons(Geometry shape) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(shape, polygons);
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  /** Positions as maps take them: longitude and latitude if they have a place on the globe. */
  public static Layout forMaps(Frame frame, Layout local) {
    return frame.isGeoreferenced() ? frame.toLonLat(local) : frame.toSource(local);
  }

  /**
   * The same for polygons, cut at the antimeridian, closed at the poles and wound as RFC 7946 asks.
   */
  public static List<Polygon> forMaps(Frame frame, Geometry local) {
    List<Polygon> parts =
        frame.isGeoreferenced() ? LonLatPolygons.of(frame, local) : polygons(frame.toSource(local));
    parts.replaceAll(part -> (Polygon) part.norm().reverse());
    return parts;
  }

  /** Writes the coordinates of drawn shapes, to about a millionth of the radius. */
  public static DoubleFunction<String> digits(Scenario scenario) {
    boolean degrees = scenario.area().frame().isGeoreferenced();
    int needed = (int) Math.ceil(6 - Math.log10(scenario.radius() / (degrees ? 1e5 : 1)));
    int decimals = Math.max(degrees ? LonLatPolygons.DECIMALS : 0, needed);
    return value -> Numbers.trimmed(value, decimals);
  }

  private static Geometry overlay(Geometry a, Geometry b, int operation) {
    return FACTORY.createMultiPolygon(
        polygons(OverlayNGRobust.overlay(a, b, operation)).toArray(Polygon[]::new));
  }
}
