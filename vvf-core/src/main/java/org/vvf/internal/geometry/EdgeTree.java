package org.vvf.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A tree of bounding boxes over the edges of a polygonal geometry. Immutable.
 *
 * <p>The upper nodes are <em>groups</em> of whole rings. Below each ring's root, a node is a
 * <em>chain</em> of consecutive edges, and knows the signed area of the <em>lens</em> between the
 * chain and its chord. So a chain that lies wholly on one side of a window can be replaced by its
 * chord with no loss. Rings keep the interior on their left. Nodes are numbered in preorder: a
 * node's first child follows it, and {@link #next} skips its descendants.
 */
public final class EdgeTree {
  private static final int LEAF_EDGES = 8;

  private final double[] vertices;
  private final double[] box;
  private final double[] circles;
  private final double[] lens;
  private final int[] from;
  private final int[] to;
  private final int[] next;
  private int nodes;
  private int vertexCount;

  private record Ring(List<Coordinate> points, Envelope envelope) {}

  EdgeTree(Geometry polygonal) {
    List<Ring> rings = new ArrayList<>();
    for (int p = 0; p < polygonal.getNumGeometries(); p++) {
      if (polygonal.getGeometryN(p) instanceof Polygon polygon && !polygon.isEmpty()) {
        rings.add(ring(polygon.getExteriorRing(), true));
        for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
          rings.add(ring(polygon.getInteriorRingN(h), false));
        }
      }
    }
    int points = polygonal.getNumPoints();
    // A leaf holds at least two edges, and a binary tree has fewer inner nodes than leaves.
    vertices = new double[2 * points];
    box = new double[4 * points];
    circles = new double[3 * points];
    lens = new double[points];
    from = new int[points];
    to = new int[points];
    next = new int[points];
    if (!rings.isEmpty()) {
      addGroup(rings);
    }
  }

  private static Ring ring(LinearRing ring, boolean shell) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()).clone();
    if (Orientation.isCCWArea(points) != shell) {
      CoordinateArrays.reverse(points);
    }
    return new Ring(List.of(points), ring.getEnvelopeInternal());
  }

  private void addGroup(List<Ring> rings) {
    if (rings.size() == 1) {
      int first = vertexCount;
      for (Coordinate point : rings.get(0).points()) {
        vertices[2 * vertexCount] = point.x;
        vertices[2 * vertexCount + 1] = point.y;
        vertexCount++;
      }
      addChain(first, vertexCount - 1);
      return;
    }
    Envelope all = new Envelope();
    rings.forEach(ring -> all.expandToInclude(ring.envelope()));
    boolean wide = all.getWidth() >= all.getHeight();
    rings.sort(
        Comparator.comparingDouble(
            ring -> wide ? ring.envelope().getMinX() : ring.envelope().getMinY()));
    int node = addNode(all, -1, -1);
    addGroup(rings.subList(0, rings.size() / 2));
    addGroup(rings.subList(rings.size() / 2, rings.size()));
    next[node] = nodes;
  }

  private void addChain(int first, int last) {
    Envelope envelope = new Envelope(x(first), x(first), y(first), y(first));
    double twiceLens = 0;
    for (int v = first; v < last; v++) {
      envelope.expandToInclude(x(v + 1), y(v + 1));
      twiceLens +=
          (x(v) - x(first)) * (y(v + 1) - y(first)) - (y(v) - y(first)) * (x(v + 1) - x(first));
    }
    int node = addNode(envelope, first, last);
    lens[node] = twiceLens / 2;
    encircle(node, envelope.centre());
    if (last - first > LEAF_EDGES) {
      int middle = (first + last) >>> 1;
      addChain(first, middle);
      addChain(middle, last);
    }
    next[node] = nodes;
  }

  private void encircle(int chain, Coordinate centre) {
    double farthestSquared = 0;
    for (int v = from[chain]; v <= to[chain]; v++) {
      double dx = x(v) - centre.x;
      double dy = y(v) - centre.y;
      farthestSquared = Math.max(farthestSquared, dx * dx + dy * dy);
    }
    circles[3 * chain] = centre.x;
    circles[3 * chain + 1] = centre.y;
    // A little wide, so that rounding never hides a vertex that lies on the circle.
    circles[3 * chain + 2] = 1.000_001 * Math.sqrt(farthestSquared);
  }

  private int addNode(Envelope envelope, int first, int last) {
    int node = nodes++;
    box[4 * node] = envelope.getMinX();
    box[4 * node + 1] = envelope.getMinY();
    // Adding zero turns -0.0 into 0.0, as the tests on boxes require.
    box[4 * node + 2] = envelope.getMaxX() + 0.0;
    box[4 * node + 3] = envelope.getMaxY() + 0.0;
    from[node] = first;
    to[node] = last;
    return node;
  }

  /** The number of nodes. */
  public int nodes() {
    return nodes;
  }

  /** The node after this one's descendants. */
  public int next(int node) {
    return next[node];
  }

  /** Whether a node has no children. */
  public boolean isLeaf(int node) {
    return next[node] == node + 1;
  }

  /** Whether a node holds several rings, not a chain. */
  public boolean isGroup(int node) {
    return from[node] < 0;
  }

  /** A chain's first vertex. */
  public int from(int chain) {
    return from[chain];
  }

  /** A chain's last vertex. */
  public int to(int chain) {
    return to[chain];
  }

  /** The signed area enclosed by a chain and its chord. */
  public double lens(int chain) {
    return lens[chain];
  }

  /** A vertex's easting. */
  public double x(int vertex) {
    return vertices[2 * vertex];
  }

  /** A vertex's northing. */
  public double y(int vertex) {
    return vertices[2 * vertex + 1];
  }

  /** The west side of a node's box. */
  double minX(int node) {
    return box[4 * node];
  }

  /** The easting of the centre of a circle around a chain. */
  public double centreX(int chain) {
    return circles[3 * chain];
  }

  /** The northing of that centre. */
  public double centreY(int chain) {
    return circles[3 * chain + 1];
  }

  /** The radius of that circle. */
  public double radius(int chain) {
    return circles[3 * chain + 2];
  }

  /** Whether a node's box misses this one. */
  boolean misses(int node, double minX, double minY, double maxX, double maxY) {
    return Boxes.disjoint(box, 4 * node, minX, minY, maxX + 0.0, maxY + 0.0);
  }

  /**
   * From a node on, the first ring that may come within a distance of a point, or {@link #nodes}.
   */
  public int ringNear(int first, double x, double y, double distance) {
    int node = first;
    while (node < nodes()) {
      if (distanceSquared(node, x, y) > 1.001 * distance * distance) {
        node = next(node);
      } else if (isGroup(node)) {
        node++;
      } else {
        break;
      }
    }
    return node;
  }

  /** The squared distance from a point to a node's box. */
  public double distanceSquared(int node, double x, double y) {
    return Boxes.distanceSquared(box, 4 * node, x, y);
  }
}
