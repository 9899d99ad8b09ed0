package org.vvf.internal.geometry;

import org.locationtech.jts.geom.Envelope;

/**
 * The distance to a region's boundary, positive inside and negative outside, interpolated between
 * the nodes of a grid. Nodes are measured when first needed. Thread-safe.
 */
public final class Depths {
  private static final int MOST_NODES_ACROSS = 1024;

  /** The step between the nodes that tell whether a point is far from the boundary. */
  private static final int STRIDE = 4;

  /** The nodes beyond the bounding box on each side. */
  private static final int MARGIN = 8;

  private final Region region;
  private final double resolution;
  private final double spacing;
  private final double perMetre;
  private final double west;
  private final double south;
  private final int columns;
  private final int rows;

  // 0 is "not yet". Racing threads write the same value.
  private final float[] nodes;

  /** Depths that are wrong by less than a resolution. */
  public Depths(Region region, double resolution) {
    this.region = region;
    this.resolution = resolution;
    Envelope box = region.envelope();
    spacing = Math.max(resolution, box.maxExtent() / MOST_NODES_ACROSS);
    perMetre = 1 / spacing;
    west = box.getMinX() - MARGIN * spacing;
    south = box.getMinY() - MARGIN * spacing;
    columns = (int) (box.getWidth() / spacing) + 2 * MARGIN + STRIDE;
    rows = (int) (box.getHeight() / spacing) + 2 * MARGIN + STRIDE;
    nodes = new float[region.isRectangle() ? 0 : columns * rows];
  }

  /** The resolution that it was made for. */
  public double resolution() {
    return resolution;
  }

  /** The depth of a point; if it is beyond a limit either way, any value that is too. */
  public double at(double x, double y, double limit) {
    if (region.isRectangle()) {
      return exactlyAt(x, y);
    }
    double u = (x - west) * perMetre;
    double v = (y - south) * perMetre;
    if (u < 0 || v < 0 || u >= columns - STRIDE || v >= rows - STRIDE) {
      return limit < (MARGIN - 1) * spacing ? -(MARGIN - 1) * spacing : exactlyAt(x, y);
    }
    double rough = node(nearestStride(u), nearestStride(v));
    if (Math.abs(rough) > limit + 0.71 * STRIDE * spacing) {
      return rough;
    }
    if (spacing > resolution) {
      return exactlyAt(x, y);
    }
    int column = (int) u;
    int row = (int) v;
    double below = between(node(column, row), node(column + 1, row), u - column);
    double above = between(node(column, row + 1), node(column + 1, row + 1), u - column);
    return between(below, above, v - row);
  }

  private static int nearestStride(double place) {
    return STRIDE * (int) (place / STRIDE + 0.5);
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  private float node(int column, int row) {
    float known = nodes[row * columns + column];
    if (known == 0) {
      known = (float) exactlyAt(west + column * spacing, south + row * spacing);
      nodes[row * columns + column] = known;
    }
    return known;
  }

  private double exactlyAt(double x, double y) {
    return region.distanceToBoundary(x, y) * (region.coversOnce(x, y) ? 1 : -1);
  }
}
