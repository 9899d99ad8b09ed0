package org.vvf.internal.kernel;

import java.util.Arrays;
import org.vvf.internal.geometry.EdgeTree;
import org.vvf.internal.geometry.Signs;
import org.vvf.internal.geometry.SweptAreas;

/** The stretches of the outline that discs cover, between places as {@link SweptAreas} has them. */
final class Stretches {
  private static final int START = 0;
  private static final int END = 1;

  private final EdgeTree edges;

  /** The starts and the ends, unpaired, as bits: those have the order of places and sort sooner. */
  private final long[][] places = new long[2][64];

  private final int[] sizes = new int[2];

  Stretches(EdgeTree edges) {
    this.edges = edges;
  }

  /** Adds a disc's stretches, gives its rim their crossings, and tells whether there are any. */
  boolean addDisc(double x, double y, double radius, Rim rim) {
    int before = sizes[START];
    rim.clear();
    int ring = edges.ringNear(0, x, y, radius);
    while (ring < edges.nodes()) {
      addRing(ring, x, y, radius, rim);
      ring = edges.ringNear(edges.next(ring), x, y, radius);
    }
    return sizes[START] > before;
  }

  /** Follows a ring, passing over the chains that lie wholly inside or outside the circle. */
  private void addRing(int ring, double x, double y, double radius, Rim rim) {
    double firstX = edges.x(edges.from(ring)) - x;
    double firstY = edges.y(edges.from(ring)) - y;
    if (isInside(firstX, firstY, radius * radius) == 1) {
      add(START, edges.from(ring));
      add(END, edges.to(ring));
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
          addEdges(chain, x, y, radius * radius, rim);
        }
        chain++;
      }
    }
  }

  private static int isInside(double x, double y, double radiusSquared) {
    return Signs.negative(x * x + y * y - radiusSquared);
  }

  /** The edges are marked first, since a branch for each would be hard to predict. */
  private void addEdges(int leaf, double x, double y, double radiusSquared, Rim rim) {
    int first = edges.from(leaf);
    int count = edges.to(leaf) - first;
    double ax = edges.x(first) - x;
    double ay = edges.y(first) - y;
    int inside = isInside(ax, ay, radiusSquared);
    int mayCut = 0;
    for (int k = 0; k < count; k++) {
      double bx = edges.x(first + k + 1) - x;
      double by = edges.y(first + k + 1) - y;
      inside |= isInside(bx, by, radiusSquared) << (k + 1);
      // The ends of an edge that passes through the disc have a product below the radius squared.
      mayCut |= Signs.negative(ax * bx + ay * by - radiusSquared) << k;
      ax = bx;
      ay = by;
    }
    int crossing = (inside ^ (inside >> 1)) & ((1 << count) - 1);
    for (int left = crossing | (mayCut & ~inside); left != 0; left &= left - 1) {
      int k = Integer.numberOfTrailingZeros(left);
      cross(first + k, (inside >> k) & 3, x, y, radiusSquared, rim);
    }
  }

  /** Adds an edge's crossings. The two bits tell which of its ends is inside; not both are. */
  private void cross(int edge, int endsInside, double x, double y, double radiusSquared, Rim rim) {
    double ax = edges.x(edge) - x;
    double ay = edges.y(edge) - y;
    double dx = edges.x(edge + 1) - edges.x(edge);
    double dy = edges.y(edge + 1) - edges.y(edge);
    double lengthSquared = dx * dx + dy * dy;
    double cross = ax * dy - ay * dx;
    double toFoot = -(ax * dx + ay * dy);
    double discriminant = radiusSquared * lengthSquared - cross * cross;
    if (endsInside == 0 && (discriminant <= 0 || toFoot <= 0 || toFoot >= lengthSquared)) {
      return;
    }
    double root = Math.sqrt(Math.abs(discriminant));
    // It starts a stretch unless its first end is inside, and ends one unless its second is.
    for (int side = endsInside & 1; side <= END - (endsInside >> 1); side++) {
      double fraction = clamp((toFoot + (2 * side - 1) * root) / lengthSquared);
      add(side, edge + fraction);
      rim.addCrossing(ax + fraction * dx, ay + fraction * dy, 1 - 2 * side);
    }
  }

  private static double clamp(double fraction) {
    return fraction > 0 ? Math.min(1, fraction) : 0;
  }

  private void add(int side, double place) {
    reserve(side, sizes[side] + 1);
    places[side][sizes[side]++] = Double.doubleToRawLongBits(place);
  }

  private void reserve(int side, int count) {
    if (count > places[side].length) {
      places[side] = Arrays.copyOf(places[side], 2 * count);
    }
  }

  /** Takes over another list's stretches. */
  void take(Stretches other) {
    for (int side = START; side <= END; side++) {
      reserve(side, sizes[side] + other.sizes[side]);
      System.arraycopy(other.places[side], 0, places[side], sizes[side], other.sizes[side]);
      sizes[side] += other.sizes[side];
    }
    Arrays.fill(other.sizes, 0);
  }

  /** The area swept along the rest of the outline. It empties the list. */
  double sweepGaps(SweptAreas swept) {
    long[] starts = places[START];
    long[] ends = places[END];
    int size = sizes[START];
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
    Arrays.fill(sizes, 0);
    return sum + (swept.total() - upTo(gapFrom, swept));
  }

  private static double upTo(long place, SweptAreas swept) {
    return swept.upTo(Double.longBitsToDouble(place));
  }
}
