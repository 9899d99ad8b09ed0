package org.vvf.internal.kernel;

import java.util.Arrays;
import org.vvf.internal.geometry.Signs;

/**
 * Covered areas from {@link Chords}: each chord adds a triangle to its two cells, and takes its
 * angle out of their discs' sectors. Angles are summed by multiplying complex numbers, so a cell
 * needs one arctangent, and a patch two if only its total is wanted.
 */
final class ChordSums {
  private static final int TRIANGLES = 0;
  private static final int GRADIENT_X = 1;
  private static final int GRADIENT_Y = 2;
  private static final int ROTATION_X = 3;
  private static final int ROTATION_Y = 4;
  private static final int FIELDS = 5;

  private final Chords chords;
  private final AngleSum angles = new AngleSum();
  private final AngleSum unsharedAngles = new AngleSum();
  private final int[] unshared = new int[Chords.CAPACITY];
  private final double[] sums = new double[FIELDS * Long.SIZE];
  // The points whose angles have passed a quarter turn, which tells a whole turn from none.
  private long pastQuarterTurn;

  ChordSums(Chords chords) {
    this.chords = chords;
  }

  /** Stores the area and arcs of all the members as those of the first. */
  void storeTotal(double radius, int toSlot, CellResults results) {
    long members = chords.members();
    double triangles = 0;
    angles.reset();
    int unsharedCount = 0;
    for (int c = 0; c < chords.size(); c++) {
      triangles += chords.triangle(c);
      angles.add(chords.rotationX(c), chords.rotationY(c));
      unshared[unsharedCount] = c;
      unsharedCount += (int) (~members >>> chords.neighbour(c)) & 1;
    }
    // Each chord counts for two cells, except where its neighbour is not summed here.
    triangles *= 2;
    unsharedAngles.reset();
    for (int k = 0; k < unsharedCount; k++) {
      triangles -= chords.triangle(unshared[k]);
      unsharedAngles.add(chords.rotationX(unshared[k]), chords.rotationY(unshared[k]));
    }
    double arcs =
        2 * Math.PI * Long.bitCount(members) - 2 * angles.angle() + unsharedAngles.angle();
    for (long left = members; left != 0; left &= left - 1) {
      results.setDisc(Long.numberOfTrailingZeros(left) + toSlot, 0, 0, 0, 0);
    }
    int first = Long.numberOfTrailingZeros(members) + toSlot;
    results.setDisc(first, triangles + radius * radius * arcs / 2, radius * arcs, 0, 0);
  }

  /** Adds each member's gradient to what {@link #storeTotal} stored. */
  void storeGradients(int points, int toSlot, CellResults results) {
    Arrays.fill(sums, 0, 2 * points, 0);
    for (int c = 0; c < chords.size(); c++) {
      double gradientX = chords.span(c) * chords.offsetX(c);
      double gradientY = chords.span(c) * chords.offsetY(c);
      sums[2 * chords.member(c)] -= gradientX;
      sums[2 * chords.member(c) + 1] -= gradientY;
      sums[2 * chords.neighbour(c)] += gradientX;
      sums[2 * chords.neighbour(c) + 1] += gradientY;
    }
    for (long left = chords.members(); left != 0; left &= left - 1) {
      int member = Long.numberOfTrailingZeros(left);
      results.setGradient(member + toSlot, 0.5 * sums[2 * member], 0.5 * sums[2 * member + 1]);
    }
  }

  /** A sum of angles below half a turn each. */
  private static final class AngleSum {
    private double x;
    private double y;
    private int halfTurns;

    void reset() {
      x = 1;
      y = 0;
      halfTurns = 0;
    }

    void add(double byX, double byY) {
      double turnedY = x * byY + y * byX;
      halfTurns += Signs.negative(turnedY) ^ Signs.negative(y);
      x = x * byX - y * byY;
      y = turnedY;
    }

    double angle() {
      return halfTurns * Math.PI + Arctangent.of(halfTurns % 2 == 0 ? x : -x, Math.abs(y));
    }
  }

  /** Stores each member's own results, in a patch of so many points. */
  void storeByCell(int points, double radius, int toSlot, CellResults results) {
    sumByCell(points);
    for (long left = chords.members(); left != 0; left &= left - 1) {
      int member = Long.numberOfTrailingZeros(left);
      store(member, radius, member + toSlot, results);
    }
  }

  private void sumByCell(int points) {
    Arrays.fill(sums, 0, FIELDS * points, 0);
    for (int point = 0; point < points; point++) {
      sums[FIELDS * point + ROTATION_X] = 1;
    }
    pastQuarterTurn = 0;
    for (int c = 0; c < chords.size(); c++) {
      double span = chords.span(c);
      double gradientX = 0.5 * span * chords.offsetX(c);
      double gradientY = 0.5 * span * chords.offsetY(c);
      double triangle = chords.triangle(c);
      double rotationX = chords.rotationX(c);
      double rotationY = chords.rotationY(c);
      add(chords.member(c), triangle, -gradientX, -gradientY, rotationX, rotationY);
      add(chords.neighbour(c), triangle, gradientX, gradientY, rotationX, rotationY);
    }
  }

  private void add(
      int point,
      double triangle,
      double gradientX,
      double gradientY,
      double rotationX,
      double rotationY) {
    int at = FIELDS * point;
    double y = sums[at + ROTATION_Y];
    double x = sums[at + ROTATION_X];
    double turnedX = x * rotationX - y * rotationY;
    sums[at + ROTATION_Y] = x * rotationY + y * rotationX;
    sums[at + ROTATION_X] = turnedX;
    sums[at + TRIANGLES] += triangle;
    sums[at + GRADIENT_X] += gradientX;
    sums[at + GRADIENT_Y] += gradientY;
    pastQuarterTurn |= (long) Signs.negative(turnedX) << point;
  }

  private void store(int member, double radius, int slot, CellResults results) {
    int at = FIELDS * member;
    double chordAngles = Arctangent.of(sums[at + ROTATION_X], sums[at + ROTATION_Y]);
    int belowFullTurn = (int) (~pastQuarterTurn >>> member) & 1;
    belowFullTurn |= Signs.negative(Math.PI / 4 - chordAngles);
    double arcLength = radius * (belowFullTurn * (2 * Math.PI) - chordAngles);
    results.setDisc(
        slot,
        sums[at + TRIANGLES] + radius * arcLength / 2,
        arcLength,
        sums[at + GRADIENT_X],
        sums[at + GRADIENT_Y]);
  }
}
