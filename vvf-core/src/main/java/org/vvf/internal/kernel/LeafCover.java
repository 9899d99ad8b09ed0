package org.vvf.internal.kernel;

import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.Region;

/**
 * Measures the covered area of one leaf's UAVs, each in the quickest way that is exact for it:
 * {@link ChordSums} away from the boundary, {@link BoundaryDiscs} on it, and by way of its {@link
 * VoronoiPolygon} where it has very many or very close neighbours.
 */
final class LeafCover {
  // In typical spacings.
  private static final double MAX_RADIUS = 1.5;

  private final Region region;
  private final PointTree tree;
  private final CellResults results;
  private final CellShape shape;
  private final BoundaryDiscs boundary;
  private final Patch patch = new Patch();
  private final Chords chords = new Chords(patch);
  private final ChordSums sums = new ChordSums(chords);
  private final Bisectors lines = new Bisectors();

  LeafCover(
      Region region, PointTree tree, CellResults results, CellShape shape, BoundaryDiscs boundary) {
    this.region = region;
    this.tree = tree;
    this.results = results;
    this.shape = shape;
    this.boundary = boundary;
  }

  /**
   * Stores the results of a leaf. Short of {@link Detail#DISCS}, areas and arcs are right only in
   * sum.
   */
  void measure(int leaf, double radius, Detail detail) {
    boolean sparse =
        tree.count(leaf) <= Patch.CAPACITY
            && tree.visibleTo(leaf) == tree.to(leaf)
            && radius <= MAX_RADIUS * tree.spacing(leaf)
            && radius <= region.envelope().maxExtent()
            && patch.gather(tree, leaf, radius);
    if (sparse) {
      patch.enclose(region.envelope());
      chords.clear();
    }
    int toSlot = tree.from(leaf) - patch.firstMember();
    boolean polygonsReady = false;
    for (int slot = tree.from(leaf); slot < tree.to(leaf); slot++) {
      if (!sparse || !measureInPatch(slot, slot - toSlot, radius, detail)) {
        if (!polygonsReady) {
          shape.enterLeaf(leaf, false);
          polygonsReady = true;
        }
        boundary.measureByPolygon(radius, slot, detail);
      }
    }
    if (sparse && chords.members() != 0) {
      sumChords(toSlot, radius, detail);
    }
  }

  private void sumChords(int toSlot, double radius, Detail detail) {
    chords.finish(radius);
    if (detail == Detail.DISCS) {
      sums.storeByCell(patch.size(), radius, toSlot, results);
    } else {
      sums.storeTotal(radius, toSlot, results);
    }
    if (detail == Detail.GRADIENT) {
      sums.storeGradients(patch.size(), toSlot, results);
    }
  }

  /** Measures a UAV without building its polygon; false if that cannot be done. */
  private boolean measureInPatch(int slot, int member, double radius, Detail detail) {
    long neighbours = patch.near(member) & ~Patch.SIDES;
    if (patch.isNearlyCoincident(member) || Long.bitCount(neighbours) > Chords.MAX_NEIGHBOURS) {
      return false;
    }
    if (region.isRectangle()) {
      long sides = patch.mirror(member);
      if (sides == ~0L) {
        return false;
      }
      chords.add(member, neighbours | sides);
    } else if (region.isClearBy(tree.x(slot), tree.y(slot), radius)) {
      chords.add(member, neighbours);
    } else {
      lines.reset(tree.x(slot), tree.y(slot));
      for (long left = neighbours; left != 0; left &= left - 1) {
        int other = Long.numberOfTrailingZeros(left);
        lines.add(patch.x()[other] - patch.x()[member], patch.y()[other] - patch.y()[member], 0);
      }
      boundary.measure(lines, radius, slot, detail);
    }
    return true;
  }
}
