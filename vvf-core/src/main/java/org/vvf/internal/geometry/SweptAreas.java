package org.vvf.internal.geometry;

import org.locationtech.jts.geom.Coordinate;

/**
 * The signed area that a ray from a region's centre sweeps as it follows the outline. A place on
 * the outline is the number of a vertex, plus a fraction of the edge that begins there. Immutable.
 */
public final class SweptAreas {
  private final Coordinate centre;
  private final double[] upToVertex;

  SweptAreas(EdgeTree edges, Coordinate centre) {
    this.centre = centre;
    // The last node is the last ring's last leaf. One more entry lets its end be interpolated.
    upToVertex = new double[edges.to(edges.nodes() - 1) + 2];
    double sum = 0;
    for (int node = 0; node < edges.nodes(); node++) {
      for (int v = edges.from(node); edges.isLeaf(node) && v < edges.to(node); v++) {
        upToVertex[v] = sum;
        sum +=
            0.5
                * ((edges.x(v) - centre.x) * (edges.y(v + 1) - edges.y(v))
                    - (edges.y(v) - centre.y) * (edges.x(v + 1) - edges.x(v)));
        upToVertex[v + 1] = sum;
      }
    }
  }

  /** The area swept up to a place. */
  public double upTo(double place) {
    int vertex = (int) place;
    return upToVertex[vertex] + (place - vertex) * (upToVertex[vertex + 1] - upToVertex[vertex]);
  }

  /** The area swept along the whole outline. */
  public double total() {
    return upToVertex[upToVertex.length - 2];
  }

  /** The area swept along arcs of a circle, from their length and the integral of their normal. */
  public double alongArcs(
      double x, double y, double radius, double length, double normalX, double normalY) {
    return 0.5 * (radius * length + (x - centre.x) * normalX + (y - centre.y) * normalY);
  }
}
