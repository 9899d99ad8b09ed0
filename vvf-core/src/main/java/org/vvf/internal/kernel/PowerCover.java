package org.vvf.internal.kernel;

import org.locationtech.jts.geom.Envelope;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.Region;
import org.vvf.internal.geometry.Signs;

/**
 * Measures what one leaf's unequal discs cover of their power cells, each in the quickest way that
 * is exact for it: {@link CutDisc} away from the boundary, {@link BoundaryDiscs} on it, and by way
 * of its {@link PowerPolygon} where it has very many neighbours or a degenerate one.
 */
final class PowerCover {
  /** Leaves room for a rectangle's sides. */
  private static final int MAX_NEIGHBOURS = CutDisc.MAX_LINES - 4;

  private final Region region;
  private final Discs discs;
  private final PointTree tree;
  private final CellResults results;
  private final CellShape shape;
  private final BoundaryDiscs boundary;
  private final Bisectors lines = new Bisectors();
  private final CutDisc cutDisc = new CutDisc();
  private int slot;
  private double radius;

  /** Whether the disc lies inside another, or outside a rectangular area. */
  private boolean hidden;

  PowerCover(
      Region region, Discs discs, CellResults results, CellShape shape, BoundaryDiscs boundary) {
    this.region = region;
    this.discs = discs;
    this.results = results;
    this.shape = shape;
    this.boundary = boundary;
    tree = discs.tree();
  }

  /** Stores the results of a leaf. */
  void measure(int leaf, Detail detail) {
    shape.enterLeaf(leaf, false);
    for (slot = tree.from(leaf); slot < tree.to(leaf); slot++) {
      radius = discs.radiusInSlot(slot);
      if (!measureByLines(detail)) {
        boundary.measureByPolygon(radius, slot, detail);
      }
    }
  }

  private boolean measureByLines(Detail detail) {
    double x = tree.x(slot);
    double y = tree.y(slot);
    lines.reset(x, y);
    hidden = false;
    gather(0, x, y);
    if (!hidden && (lines.size() > MAX_NEIGHBOURS || radius > region.envelope().maxExtent())) {
      return false;
    }
    if (!hidden && region.isRectangle()) {
      Envelope box = region.envelope();
      addSide(-1, 0, x - box.getMinX());
      addSide(1, 0, box.getMaxX() - x);
      addSide(0, -1, y - box.getMinY());
      addSide(0, 1, box.getMaxY() - y);
    }
    if (hidden) {
      results.setDisc(slot, 0, 0, 0, 0);
    } else if (region.isRectangle() || region.isClearBy(x, y, radius)) {
      return cutDisc.measure(lines, radius, slot, results);
    } else {
      boundary.measure(lines, radius, slot, detail);
    }
    return true;
  }

  /** Adds the lines of a node's discs that cross this one's rim, until there are too many. */
  private void gather(int node, double x, double y) {
    double reach = radius + discs.largestRadius(node);
    if (hidden
        || lines.size() > MAX_NEIGHBOURS
        || tree.distanceSquared(node, x, y) >= reach * reach) {
      return;
    }
    if (!tree.isLeaf(node)) {
      gather(tree.left(node), x, y);
      gather(tree.left(node) + 1, x, y);
      return;
    }
    // The near ones are marked first, since a branch for each would be hard to predict.
    for (int first = tree.from(node); first < tree.to(node) && !hidden; first += Long.SIZE) {
      long near = 0;
      for (int other = first; other < Math.min(tree.to(node), first + Long.SIZE); other++) {
        double touching = radius + discs.radiusInSlot(other);
        near |=
            (long) Signs.negative(tree.squaredDistanceToSlot(other, x, y) - touching * touching)
                << (other - first);
      }
      for (; near != 0; near &= near - 1) {
        addDisc(first + Long.numberOfTrailingZeros(near), x, y);
      }
    }
  }

  private void addDisc(int other, double x, double y) {
    double dx = tree.x(other) - x;
    double dy = tree.y(other) - y;
    double otherRadius = discs.radiusInSlot(other);
    if (dx * dx + dy * dy > (radius - otherRadius) * (radius - otherRadius)) {
      lines.add(dx, dy, Bisectors.shift(radius, otherRadius));
    } else {
      hidden |= otherRadius > radius || (otherRadius == radius && tree.uav(other) < tree.uav(slot));
    }
  }

  private void addSide(double outwardX, double outwardY, double depth) {
    hidden |= depth <= -radius;
    if (depth < radius) {
      lines.add(outwardX * radius, outwardY * radius, radius * (depth - radius / 2));
    }
  }
}
