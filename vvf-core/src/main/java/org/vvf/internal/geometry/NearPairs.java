package org.vvf.internal.geometry;

/**
 * The pairs within a distance, kept from one layout to the next (a Verlet list). It lists those
 * within a little more, the <em>skin</em>, and is made anew only once a point has moved half of
 * that.
 */
public final class NearPairs {
  private final double distance;
  private final double skin;
  private final Pairs listed = new Pairs();
  private double[] anchors = {};

  /** A list of the pairs within a distance. */
  public NearPairs(double distance, double skin) {
    this.distance = distance;
    this.skin = skin;
  }

  /** Brings the list up to date with a layout, and tells whether it holds every such pair. */
  public boolean update(double[] xy, PointTree tree) {
    int length = 2 * tree.size();
    int moved = anchors.length == length ? 0 : 1;
    for (int k = 0; k < Math.min(length, anchors.length); k += 2) {
      double dx = xy[k] - anchors[k];
      double dy = xy[k + 1] - anchors[k + 1];
      moved |= Signs.negative(0.249 * skin * skin - (dx * dx + dy * dy));
    }
    if (moved != 0) {
      anchors = anchors.length == length ? anchors : new double[length];
      System.arraycopy(xy, 0, anchors, 0, length);
      listed.findWithin(tree, distance + skin);
      listed.sort(tree);
    }
    return listed.isComplete();
  }

  /** The pairs, with some that are farther apart. They are ordered by their ends. */
  public Pairs pairs() {
    return listed;
  }
}
