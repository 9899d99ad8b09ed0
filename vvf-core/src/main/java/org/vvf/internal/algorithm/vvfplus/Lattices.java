package org.vvf.internal.algorithm.vvfplus;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.vvf.internal.demand.UniformGround;
import org.vvf.internal.geometry.Depths;
import org.vvf.internal.geometry.Region;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.RandomLayouts;
import org.vvf.internal.search.Rng;

/**
 * Hexagonal lattices, stretched a little so that whole rows and columns fit the area. Thread-safe.
 */
public final class Lattices {
  private static final int MAX_FIT_ATTEMPTS = 6;
  // Lattice points per UAV beyond which the area fills too little of its box to be worth scanning.
  private static final int MAX_POINTS_PER_UAV = 60;

  private final RandomLayouts randomLayouts;
  private final Region ground;
  private final boolean mixed;
  private final Coordinate[] hull;
  private final double[] axis;
  private volatile @Nullable Depths depths;

  /** A lattice's rows, and half-columns per row, in a box rotated by (cos, sin). */
  private record Grid(double cos, double sin, Envelope box, int rows, int halfColumns) {
    double rowGap() {
      return box.getHeight() / rows;
    }

    double halfGap() {
      return box.getWidth() / halfColumns;
    }
  }

  /** The lattices of a run's area. */
  public Lattices(CountedRun run, UniformGround uniform) {
    randomLayouts = run.randomLayouts();
    ground = uniform.region();

    mixed = run.task().scenario().fleet() != null;
    Geometry convex = uniform.area().geometry().convexHull();
    hull = convex.getCoordinates();
    LineString side = new MinimumDiameter(convex, true).getSupportingSegment();
    Coordinate from = side.getCoordinateN(0);
    Coordinate to = side.getCoordinateN(1);
    axis = new double[] {to.x - from.x, to.y - from.y};
  }

  /** A random lattice that suits this many UAVs. */
  public double[] draw(int count, Rng random) {
    Grid grid = fit(count, random);
    if ((double) grid.rows() * grid.halfColumns() / 2 > (double) MAX_POINTS_PER_UAV * count) {
      return randomLayouts.fill(new double[0], count, random);
    }
    double[] points = pointsWithDepth(grid, depthsFor(count), random);
    double shallowest = shallowestKept(points, count);
    double[] xy = new double[2 * Math.min(count, points.length / 3)];
    for (int p = 0, k = 0; k < xy.length; p += 3) {
      if (points[p + 2] >= shallowest) {
        xy[k++] = points[p];
        xy[k++] = points[p + 1];
      }
    }
    // A fleet lists its classes one after another, which would put each in a band of its own.
    for (int last = xy.length / 2 - 1; mixed && last > 0; last--) {
      swap(xy, last, random.nextInt(last + 1));
    }
    return randomLayouts.fill(xy, count, random);
  }

  /** The least depth among the {@code count} deepest points. */
  private static double shallowestKept(double[] points, int count) {
    int spare = points.length / 3 - count;
    if (spare <= 0) {
      return -Double.MAX_VALUE;
    }
    double[] sorted = new double[points.length / 3];
    Arrays.setAll(sorted, p -> points[3 * p + 2]);
    Arrays.sort(sorted);
    return sorted[spare];
  }

  /** Fleets of about one size share their depths, at a third to two thirds of a half-gap. */
  private Depths depthsFor(int count) {
    double resolution = Math.scalb(1.0, Math.getExponent(0.36 * Math.sqrt(ground.area() / count)));
    Depths known = depths;
    if (known == null || known.resolution() != resolution) {
      known = new Depths(ground, resolution);
      depths = known;
    }
    return known;
  }

  /** Lets two UAVs change places. */
  private static void swap(double[] xy, int one, int other) {
    for (int axis = 0; axis < 2; axis++) {
      double kept = xy[2 * one + axis];
      xy[2 * one + axis] = xy[2 * other + axis];
      xy[2 * other + axis] = kept;
    }
  }

  /** Of a few row counts near the ideal, the one whose cells come closest to the right size. */
  private Grid fit(int count, Rng random) {
    // Rows lie along or across the area's longest extent, or in a random direction.
    int orientation = random.nextInt(ground.isRectangle() ? 2 : 4);
    double ux = orientation == 0 ? axis[0] : orientation == 1 ? -axis[1] : random.between(-1, 1);
    double uy = orientation == 0 ? axis[1] : orientation == 1 ? axis[0] : random.between(0.001, 1);
    double cos = ux / Math.sqrt(ux * ux + uy * uy);
    double sin = uy / Math.sqrt(ux * ux + uy * uy);
    Envelope box = new Envelope();
    for (Coordinate corner : hull) {
      box.expandToInclude(corner.x * cos + corner.y * sin, corner.y * cos - corner.x * sin);
    }
    double cell = ground.area() / count;
    double idealRows = box.getHeight() / Math.sqrt(cell * Math.sqrt(3) / 2);
    Grid best = new Grid(cos, sin, box, 1, 2);
    double leastError = Double.POSITIVE_INFINITY;
    for (int k = 0; k < Math.min(MAX_FIT_ATTEMPTS, idealRows / 10); k++) {
      int rows =
          (int)
              Math.max(1, Math.rint(idealRows + (0.7 + 0.03 * idealRows) * random.between(-1, 1)));
      double halfColumns = 2 * box.getArea() / (cell * rows);
      double rounded = Math.max(2, Math.rint(halfColumns));
      if (Math.abs(halfColumns - rounded) < leastError) {
        leastError = Math.abs(halfColumns - rounded);
        best = new Grid(cos, sin, box, rows, (int) rounded);
      }
    }
    return best;
  }

  /** The x, y and depth inside the ground of each lattice point on or near it. */
  private double[] pointsWithDepth(Grid grid, Depths field, Rng random) {
    double[] points = new double[3 * 256];
    int size = 0;
    double gap = grid.halfGap();
    int stagger = random.nextInt(2);
    // In a rectangle the fit is exact; elsewhere a shift may suit the outline better.
    boolean shifted = !ground.isRectangle() && random.nextInt(4) > 0;
    double shiftU = shifted ? random.between(-0.5, 0.5) : 0;
    double shiftV = shifted ? random.between(-0.5, 0.5) : 0;
    for (int row = 0; row < grid.rows(); row++) {
      double v = grid.box().getMinY() + (row + 0.5 + shiftV) * grid.rowGap();
      for (int half = (row + stagger) % 2 - 2; half <= grid.halfColumns(); half += 2) {
        double u = grid.box().getMinX() + (half + 0.5 + shiftU) * gap;
        double x = u * grid.cos() - v * grid.sin();
        double y = u * grid.sin() + v * grid.cos();
        double depth = field.at(x, y, 1.5 * gap);
        if (depth > -gap) {
          // The noise spreads the points that are left out all round the boundary.
          points = size < points.length ? points : Arrays.copyOf(points, 2 * size);
          points[size++] = x;
          points[size++] = y;
          points[size++] = depth + 0.1 * gap * random.nextDouble();
        }
      }
    }
    return Arrays.copyOf(points, size);
  }
}
