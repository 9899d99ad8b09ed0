package org.vvf.internal.kernel;

import org.vvf.internal.geometry.Signs;

/**
 * The arcs of a circle that border uncovered ground. Each neighbour hides one arc, and the area's
 * outline hides those outside it. All their ends are put in one order round the circle, so rounding
 * can misplace an end but never lose one. Points are relative to the centre.
 */
final class Rim {
  private static final int INDEX_BITS = 6;
  private static final int MAX_ENDS = 1 << INDEX_BITS;

  // In turns. Of a circle that only grazes the outline, the crossings do not tell the side.
  private static final double GRAZING = 1e-7;

  private final double[] x = new double[MAX_ENDS];
  private final double[] y = new double[MAX_ENDS];
  private final long[] keys = new long[MAX_ENDS];

  /** Counter-clockwise, 1 where a hidden arc begins and -1 where it ends. */
  private final int[] steps = new int[MAX_ENDS];

  private final int[] exposed = new int[MAX_ENDS];
  private int size;

  /** The share of a turn that is inside the area, give or take whole turns. */
  private double turnsInside;

  void clear() {
    size = 0;
    turnsInside = 0;
  }

  /** Adds a point where the outline enters the disc (step 1) or leaves it (step -1). */
  void addCrossing(double px, double py, int step) {
    turnsInside += step * add(px, py, step);
  }

  /** Adds an end, and returns a measure that grows with its angle from -1/2 to 1/2. */
  private double add(double px, double py, int step) {
    double turns = Math.copySign(0.25 - 0.25 * px / (Math.abs(px) + Math.abs(py)), py + 0.0);
    // More ends than there is room for overwrite others, and measure() then declines.
    int end = size++ & (MAX_ENDS - 1);
    x[end] = px;
    y[end] = py;
    steps[end] = step;
    keys[end] = (long) (turns * 0x1p55) << INDEX_BITS | end;
    return turns;
  }

  /**
   * Stores the length and gradient of the arcs, given the crossings and the lines that cut the
   * disc; false if those are too many, or the crossings do not tell which side is the area.
   */
  boolean measure(Bisectors lines, double radius, int slot, CellResults results) {
    double wholeTurns = Math.floor(turnsInside);
    if (!hasRoomFor(lines) || Math.abs(turnsInside - wholeTurns - 0.5) > 0.5 - GRAZING) {
      return false;
    }
    sum(1 + (int) wholeTurns + addLines(lines, radius), radius, slot, results);
    return true;
  }

  /** The same for a circle inside the area that the outline does not cross. */
  boolean measureInside(Bisectors lines, double radius, int slot, CellResults results) {
    if (!hasRoomFor(lines)) {
      return false;
    }
    sum(addLines(lines, radius), radius, slot, results);
    return true;
  }

  private boolean hasRoomFor(Bisectors lines) {
    return size + 2 * lines.size() <= MAX_ENDS;
  }

  /** Adds the arcs beyond the lines, and returns how many of them hide the circle's west point. */
  private int addLines(Bisectors lines, double radius) {
    int hidingWest = 0;
    for (int line = 0; line < lines.size(); line++) {
      double dx = lines.dx(line);
      double dy = lines.dy(line);
      double perSquare = 1 / (dx * dx + dy * dy);
      double along = lines.limit(line) * perSquare;
      double across = Math.sqrt(Signs.positivePart(radius * radius * perSquare - along * along));
      double first = add(along * dx + across * dy, along * dy - across * dx, 1);
      double last = add(along * dx - across * dy, along * dy + across * dx, -1);
      // The line's side tells the arc's length to a quarter turn, even if its ends are swapped.
      hidingWest += (int) Math.rint(0.25 + 0.5 * Signs.negative(along + 0.0) - (last - first));
    }
    return hidingWest;
  }

  private void sum(int hidingWest, double radius, int slot, CellResults results) {
    int count = 0;
    for (int end = 0; end < size; end++) {
      long key = keys[end];
      // How many arcs hide the circle on this end's more open side.
      int hiding = hidingWest + (steps[end] >> 1);
      for (int other = 0; other < size; other++) {
        hiding += steps[other] & (int) ((keys[other] - key) >> 63);
      }
      exposed[count] = end;
      count += hiding == 0 ? 1 : 0;
    }
    double angle = hidingWest <= 0 ? 2 * Math.PI : 0;
    double gradientX = 0;
    double gradientY = 0;
    for (int k = 0; k < count; k++) {
      int end = exposed[k];
      angle += steps[end] * Arctangent.of(x[end], y[end]);
      gradientX += steps[end] * y[end];
      gradientY -= steps[end] * x[end];
    }
    results.setDisc(slot, 0, radius * angle, gradientX, gradientY);
  }
}
