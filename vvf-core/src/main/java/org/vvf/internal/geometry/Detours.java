package org.vvf.internal.geometry;

/**
 * How the rest of a fleet joins a part of it. A detour stands for a chain of links between two of
 * the part's UAVs, and is as long as the chain's longest link, which is the one that a shorter way
 * would replace. A spanning tree of the part may take detours like links, and notes here which.
 */
public final class Detours extends FixedLinks {
  private final double range;
  private int inRange;
  private double excessSquares;
  private double longestTaken;

  /** An empty list, in which detours up to a range cost nothing. */
  public Detours(double range) {
    this.range = range;
  }

  /** Adds one. Those in range must come first. */
  @Override
  public void add(int first, int second, double length) {
    super.add(first, second, length);
    inRange += length <= range ? 1 : 0;
  }

  /** How many, from the first, are in range. */
  int inRange() {
    return inRange;
  }

  double squaredLength(int detour) {
    return length(detour) * length(detour);
  }

  /** Begins a new tree. */
  void takeNone() {
    excessSquares = 0;
    longestTaken = 0;
  }

  /** Notes that the tree has one that is out of range. */
  void take(int detour) {
    excessSquares += (length(detour) - range) * (length(detour) - range);
    longestTaken = Math.max(longestTaken, length(detour));
  }

  /** The sum of the squares by which the last tree's detours exceed the range. */
  public double excessSquares() {
    return excessSquares;
  }

  /** The last tree's longest detour that is out of range, or 0. */
  public double longestTaken() {
    return longestTaken;
  }
}
