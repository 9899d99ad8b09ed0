package org.vvf.internal.kernel;

import java.util.Arrays;
import org.vvf.internal.geometry.EdgeTree;
import org.vvf.internal.geometry.SweptAreas;

/** The stretches of the outline that discs cover, between places as {@link SweptAreas} has them. */
final class Stretches {
  private final EdgeTree edges;

  // The bits of places, which are in the same order and sort sooner.
  private long[] starts = new long[64];
  private long[] ends = new long[64];
  private int size;

  Stretches(EdgeTree edges) {
    this.edges = edges;
  }

  void clear() {
    size = 0;
  }

  /** Adds a disc's stretches, gives its rim their crossings, and tells whether there are any. */
  boolean addDisc(double x, double y, double radius, Rim rim) {
    int before = size;
    rim.clear();
    int node = 0;
    while (node < edges.nodes()) {
      if (edges.distanceSquared(node, x, y) > 1.001 * radius * radius) {
        node = edges.next(node);
      } else if (edges.isGroup(node)) {
        node++;
      } else {
        addRing(node, x, y, radius, rim);
        node = edges.next(node);
      }
    }
    return size > before;
  }

  /** Follows a ring, passing over the chains that lie wholly inside or outside the circle. */
  private void addRing(int ring, double x, double y, double radius, Rim rim) {
    double firstX = edges.x(edges.from(ring)) - x;
    double firstY = edges.y(edges.from(ring)) - y;
    boolean inside = firstX * firstX + firstY * firstY < radius * radius;
    if (inside) {
      start(edges.from(ring));
    }
    int end = edges.next(ring);
    for (int chain = ring; chain < end; ) {
      double dx = edges.centreX(chain) - x;
      double dy = edges.centreY(chain) - y;
      double squared = dx * dx + dy * dy;
      double extent = edges.radius(chain) + 1e-9 * radius;
      double nearest = (radius - extent) * Math.abs(radius - extent);
      if ((squared - nearest) * ((radius + extent) * (radius + extent) - squared) < 0) {
        chain = edges.next(chain);
      } else {
        if (edges.isLeaf(chain)) {
          inside = addEdges(chain, inside, x, y, radius * radius, rim);
        }
        chain++;
      }
    }
    if (inside) {
      end(edges.to(ring));
    }
  }

  /** Follows a leaf's edges, and tells whether they end inside the circle. */
  private boolean addEdges(
      int leaf, boolean startsInside, double x, double y, double radiusSquared, Rim rim) {
    double ax = edges.x(edges.from(leaf)) - x;
    double ay = edges.y(edges.from(leaf)) - y;
    boolean aInside = startsInside;
    for (int v = edges.from(leaf); v < edges.to(leaf); v++) {
      double bx = edges.x(v + 1) - x;
      double by = edges.y(v + 1) - y;
      boolean bInside = bx * bx + by * by < radiusSquared;
      // The ends of an edge that passes through the disc have a product below the radius squared.
      if (aInside != bInside || (!aInside && ax * bx + ay * by < radiusSquared)) {
        cross(v, ax, ay, aInside, bx - ax, by - ay, bInside, radiusSquared, rim);
      }
      ax = bx;
      ay = by;
      aInside = bInside;
    }
    return aInside;
  }

  private void cross(
      int edge,
      double ax,
      double ay,
      boolean aInside,
      double dx,
      double dy,
      boolean bInside,
      double radiusSquared,
      Rim rim) {
    double lengthSquared = dx * dx + dy * dy;
    double cross = ax * dy - ay * dx;
    double toFoot = -(ax * dx + ay * dy);
    double discriminant = radiusSquared * lengthSquared - cross * cross;
    if (aInside == bInside && (discriminant <= 0 || toFoot <= 0 || toFoot >= lengthSquared)) {
      return;
    }
    double root = Math.sqrt(Math.abs(discriminant));
    if (!aInside) {
      double enter = clamp((toFoot - root) / lengthSquared);
      start(edge + enter);
      rim.addCrossing(ax + enter * dx, ay + enter * dy, 1);
    }
    if (!bInside) {
      double leave = clamp((toFoot + root) / lengthSquared);
      end(edge + leave);
      rim.addCrossing(ax + leave * dx, ay + leave * dy, -1);
    }
  }

  private static double clamp(double fraction) {
    return fraction > 0 ? Math.min(1, fraction) : 0;
  }

  private void start(double place) {
    reserve(size + 1);
    starts[size] = Double.doubleToRawLongBits(place);
  }

  private void end(double place) {
    ends[size++] = Double.doubleToRawLongBits(place);
  }

  private void reserve(int count) {
    if (count > starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
  }

  /** Takes over another list's stretches. */
  void take(Stretches other) {
    reserve(size + other.size);
    System.arraycopy(other.starts, 0, starts, size, other.size);
    System.arraycopy(other.ends, 0, ends, size, other.size);
    size += other.size;
    other.clear();
  }

  /**
   * The area swept along the rest of the outline. It empties the list, whose order plays no part.
   */
  double sweepGaps(SweptAreas swept) {
    Arrays.sort(starts, 0, size);
    Arrays.sort(ends, 0, size);
    double sum = 0;
    long gapFrom = 0;
    for (int k = 0; k < size; k++) {
      if (starts[k] > gapFrom) {
        sum += upTo(starts[k], swept) - upTo(gapFrom, swept);
      }
      gapFrom = ends[k];
    }
    clear();
    return sum + (swept.total() - upTo(gapFrom, swept));
  }

  private static double upTo(long place, SweptAreas swept) {
    return swept.upTo(Double.longBitsToDouble(place));
  }
}
