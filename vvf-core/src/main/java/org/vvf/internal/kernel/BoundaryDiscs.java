package org.vvf.internal.kernel;

import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.Region;

/**
 * Measures the discs that may cross the outline. As a rule it clips the area to their cells. For
 * {@link Detail#GRADIENT} it finds only their {@link Rim}s and {@link Stretches}, from which
 * Green's theorem gives the uncovered area.
 */
final class BoundaryDiscs {
  private final Region region;
  private final PointTree tree;
  private final CellResults results;
  private final CellShape shape;
  private final Rim rim = new Rim();
  private final Stretches stretches;

  BoundaryDiscs(Region region, PointTree tree, CellResults results, CellShape shape) {
    this.region = region;
    this.tree = tree;
    this.results = results;
    this.shape = shape;
    stretches = new Stretches(region.edges());
  }

  Stretches stretches() {
    return stretches;
  }

  /** Stores a disc's results, given every line that cuts it. */
  void measure(Bisectors lines, double radius, int slot, Detail detail) {
    if (detail != Detail.GRADIENT || !measureRim(lines, radius, slot)) {
      shape.clipDisc(lines, radius);
      shape.measureDisc(slot, radius, results);
    }
  }

  private boolean measureRim(Bisectors lines, double radius, int slot) {
    if (stretches.addDisc(lines.x(), lines.y(), radius, rim)) {
      return rim.measure(lines, radius, slot, results);
    }
    if (region.covers(lines.x(), lines.y())) {
      return rim.measureInside(lines, radius, slot, results);
    }
    results.setDisc(slot, 0, 0, 0, 0);
    return true;
  }

  /** Stores the results of any disc of the shape's leaf, by way of its polygon. */
  void measureByPolygon(double radius, int slot, Detail detail) {
    shape.build(slot);
    shape.measureDisc(slot, radius, results);
    if (detail == Detail.GRADIENT
        && !region.isRectangle()
        && !region.isClearBy(tree.x(slot), tree.y(slot), radius)) {
      stretches.addDisc(tree.x(slot), tree.y(slot), radius, rim);
    }
  }
}
