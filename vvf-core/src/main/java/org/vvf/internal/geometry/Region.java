package org.vvf.internal.geometry;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * A polygonal geometry indexed for point queries. Thread-safe. Unlike JTS's indexed locators, these
 * queries allocate nothing, which matters as they run for every UAV in every evaluation.
 */
public final class Region {
  private static final int PIXELS = 192;

  private final Envelope envelope;
  private final double area;
  private final boolean rectangle;
  private final EdgeTree edges;
  private final double pixelsPerMetre;
  // Filled on demand; 0 is "not yet". Racing threads write the same value.
  private final float[] pixelClearance;

  private volatile @Nullable SweptAreas swept;

  /** Indexes a valid, possibly empty, polygon or multipolygon. */
  public Region(Geometry polygonal) {
    envelope = polygonal.getEnvelopeInternal();
    area = polygonal.getArea();
    rectangle = polygonal.getNumGeometries() == 1 && polygonal.getGeometryN(0).isRectangle();
    edges = new EdgeTree(polygonal);
    pixelsPerMetre = (PIXELS - 1) / envelope.maxExtent();
    pixelClearance = new float[rectangle || polygonal.isEmpty() ? 0 : PIXELS * PIXELS];
  }

  /** The bounding box, which must not be changed. */
  public Envelope envelope() {
    return envelope;
  }

  /** The area in square metres. */
  public double area() {
    return area;
  }

  /** Whether the region equals its bounding box. */
  public boolean isRectangle() {
    return rectangle;
  }

  /** The index of the edges. */
  public EdgeTree edges() {
    return edges;
  }

  /** The areas that the outline sweeps, summed on first use. The region must not be empty. */
  public SweptAreas swept() {
    SweptAreas known = swept;
    if (known == null) {
      known = new SweptAreas(edges, envelope.centre());
      swept = known;
    }
    return known;
  }

  /**
   * A quick lower bound on the distance to the boundary: positive inside, negative outside, and
   * zero when the side is not known.
   */
  public double clearance(double x, double y) {
    return hasPixel(x, y) ? pixel(column(x), row(y)) : 0;
  }

  private boolean hasPixel(double x, double y) {
    return pixelClearance.length > 0 && envelope.covers(x, y);
  }

  private int column(double x) {
    return (int) ((x - envelope.getMinX()) * pixelsPerMetre);
  }

  private int row(double y) {
    return (int) ((y - envelope.getMinY()) * pixelsPerMetre);
  }

  private double pixel(int column, int row) {
    float known = pixelClearance[row * PIXELS + column];
    if (known == 0) {
      known = measurePixel(column, row);
      pixelClearance[row * PIXELS + column] = known;
    }
    return known == Float.MIN_VALUE ? 0 : known;
  }

  /** Whether the {@link #clearance} of a point exceeds a distance; it fills fewer pixels. */
  public boolean isClearBy(double x, double y, double distance) {
    if (!hasPixel(x, y)) {
      return false;
    }
    int column = column(x);
    int row = row(y);
    // One pixel in each block of 4 × 4 lies within three pixels of the others.
    double spare = (pixel((column & ~3) + 1, (row & ~3) + 1) - distance) * pixelsPerMetre;
    return Math.abs(spare) > 3 ? spare > 0 : pixel(column, row) > distance;
  }

  private float measurePixel(int column, int row) {
    double x = envelope.getMinX() + (column + 0.5) / pixelsPerMetre;
    double y = envelope.getMinY() + (row + 0.5) / pixelsPerMetre;
    // 0.71 exceeds half a pixel's diagonal by more than a float's rounding.
    float clear = (float) (distanceToBoundary(x, y) - 0.71 / pixelsPerMetre);
    if (clear <= 0) {
      return Float.MIN_VALUE;
    }
    return castRay(x, y) == Location.INTERIOR ? clear : -clear;
  }

  /** Whether a point is inside or on the boundary. Exact. */
  public boolean covers(double x, double y) {
    return envelope.covers(x, y) && (rectangle || locate(x, y) != Location.EXTERIOR);
  }

  /** The same without filling a pixel, for a point whose surroundings are not asked about. */
  boolean coversOnce(double x, double y) {
    return envelope.covers(x, y) && (rectangle || castRay(x, y) != Location.EXTERIOR);
  }

  /** Whether a point is inside and off the boundary. Exact. */
  public boolean containsProperly(double x, double y) {
    return envelope.covers(x, y) && locate(x, y) == Location.INTERIOR;
  }

  private int locate(double x, double y) {
    double clearance = clearance(x, y);
    if (clearance == 0) {
      return castRay(x, y);
    }
    return clearance > 0 ? Location.INTERIOR : Location.EXTERIOR;
  }

  /** Counts the edges that cross the ray going east from a point. */
  private int castRay(double x, double y) {
    boolean inside = false;
    int node = 0;
    while (node < edges.nodes()) {
      if (edges.misses(node, x, y, Double.POSITIVE_INFINITY, y)) {
        node = edges.next(node);
      } else if (edges.minX(node) > x) {
        // Wholly to the east: the chain's ends tell whether it crosses an odd number of times.
        inside ^= !edges.isGroup(node) && straddles(edges.from(node), edges.to(node), y);
        node = edges.next(node);
      } else {
        for (int v = edges.from(node); edges.isLeaf(node) && v < edges.to(node); v++) {
          int side =
              CGAlgorithmsDD.orientationIndex(
                  edges.x(v), edges.y(v), edges.x(v + 1), edges.y(v + 1), x, y);
          if (side == 0 && isBetweenEnds(v, x, y)) {
            return Location.BOUNDARY;
          }
          inside ^= straddles(v, v + 1, y) && (side > 0) == (edges.y(v + 1) > y);
        }
        node++;
      }
    }
    return inside ? Location.INTERIOR : Location.EXTERIOR;
  }

  private boolean straddles(int a, int b, double y) {
    return (edges.y(a) > y) != (edges.y(b) > y);
  }

  private boolean isBetweenEnds(int edge, double x, double y) {
    return (x - edges.x(edge)) * (x - edges.x(edge + 1)) <= 0
        && (y - edges.y(edge)) * (y - edges.y(edge + 1)) <= 0;
  }

  /** Whether a point, inside or outside, is at least this far from every edge. Exact. */
  public boolean keepsFromBoundary(double x, double y, double distance) {
    return Math.abs(clearance(x, y)) >= distance || distanceToBoundary(x, y) >= distance;
  }

  /** The distance from a point to the nearest edge. The region must not be empty. */
  public double distanceToBoundary(double x, double y) {
    return Math.sqrt(distanceSquared(nearestEdge(x, y), x, y));
  }

  /** The first vertex of the edge nearest to a point. The region must not be empty. */
  public int nearestEdge(double x, double y) {
    double toFirst = distanceSquared(0, x, y);
    // Which of two equally near edges wins decides where a repair lands, and so what a seed gives.
    return edges.distanceSquared(0, x, y) >= toFirst ? 0 : nearestEdge(0, x, y, 0, toFirst);
  }

  private int nearestEdge(int node, double x, double y, int nearestSoFar, double leastSoFar) {
    int nearest = nearestSoFar;
    double least = leastSoFar;
    if (edges.isLeaf(node)) {
      for (int v = edges.from(node); v < edges.to(node); v++) {
        double distance = distanceSquared(v, x, y);
        if (distance < least) {
          least = distance;
          nearest = v;
        }
      }
      return nearest;
    }
    int first = node + 1;
    int second = edges.next(first);
    double toFirst = edges.distanceSquared(first, x, y);
    double toSecond = edges.distanceSquared(second, x, y);
    if (Math.min(toFirst, toSecond) < least) {
      nearest = nearestEdge(toFirst <= toSecond ? first : second, x, y, nearest, least);
      least = nearest == nearestSoFar ? least : distanceSquared(nearest, x, y);
    }
    return Math.max(toFirst, toSecond) < least
        ? nearestEdge(toFirst <= toSecond ? second : first, x, y, nearest, least)
        : nearest;
  }

  private double distanceSquared(int edge, double x, double y) {
    double t = fractionAlong(edge, x, y);
    double dx = edges.x(edge) - x + t * (edges.x(edge + 1) - edges.x(edge));
    double dy = edges.y(edge) - y + t * (edges.y(edge + 1) - edges.y(edge));
    return dx * dx + dy * dy;
  }

  /** Where an edge comes nearest to a point: 0 at its first vertex, 1 at its second. */
  public double fractionAlong(int edge, double x, double y) {
    double dx = edges.x(edge + 1) - edges.x(edge);
    double dy = edges.y(edge + 1) - edges.y(edge);
    double along = (x - edges.x(edge)) * dx + (y - edges.y(edge)) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }
}
