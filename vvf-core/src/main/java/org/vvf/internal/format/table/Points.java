package org.vvf.internal.format.table;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vvf.InputException;
import org.vvf.internal.format.Features;
import org.vvf.internal.format.Features.Hint;
import org.vvf.internal.format.PointList;
import org.vvf.internal.text.Names;

/** Collects the point of each row, in the notation that the header and the cells give. */
final class Points {
  /** How far from 0°, 0° the other points must lie for that one to be suspect. */
  private static final double FAR_DEGREES = 1;

  private final Columns columns;
  private final Features features;
  private final CellNumbers numbers;
  private final @Nullable Angles angles;
  private final PointList points = new PointList();
  private int originLine;
  private boolean anyFar;

  /** Reads the coordinates' headings, and records what they say. */
  Points(Columns columns, char separator, Features features) {
    this.columns = columns;
    this.features = features;
    numbers = new CellNumbers(separator);
    Notation x = notation(columns.x());
    Notation y = notation(columns.y());
    if (!x.unit().isEmpty()
        && !y.unit().isEmpty()
        && (!x.metres().equals(y.metres()) || x.perDegree() != y.perDegree())) {
      throw new InputException(
          "the coordinates have different units: " + x.unit() + " and " + y.unit());
    }
    Notation stated = x.unit().isEmpty() ? y : x;
    OptionalDouble metres = stated.metres();
    boolean degrees = columns.degrees() || stated.unit().equals(Notation.DEGREES);
    if (degrees ? metres.isPresent() : stated.isAngular()) {
      throw Notation.unreadable(stated.unit());
    }
    angles = degrees ? new Angles(columns, x, y, stated.perDegree(), numbers, features) : null;
    if (degrees) {
      features.setHint(Hint.DEGREES);
    }
    metres.ifPresent(features::declareUnit);
  }

  boolean areDegrees() {
    return angles != null;
  }

  int size() {
    return points.size();
  }

  /** Whether a number such as 1.500 could have thousands, by how the table writes its others. */
  boolean mayGroup(String number) {
    return numbers.mayGroup(number);
  }

  void add(List<String> cells, Row row) {
    double x;
    double y;
    if (angles != null) {
      double[] lonLat = angles.read(cells, row);
      x = lonLat[0];
      y = lonLat[1];
      originLine = originLine == 0 && x == 0 && y == 0 ? row.line() : originLine;
      anyFar |= Math.abs(x) > FAR_DEGREES || Math.abs(y) > FAR_DEGREES;
    } else {
      x = length(columns.x(), false, cells, row);
      y = length(columns.y(), true, cells, row);
    }
    try {
      points.add(x, y);
    } catch (InputException e) {
      throw row.error(e);
    }
  }

  /** All the points, as {@code x0, y0, x1, ...}. */
  double[] finish() {
    double[] xy = points.toArray();
    if (angles == null) {
      numbers.settle(xy);
      numbers.doubtOfHabit().ifPresent(features::warn);
    } else if (originLine > 0 && anyFar) {
      features.warn(
          "line " + originLine + ": read 0°, 0° as a point, though it often stands for no fix");
    }
    return xy;
  }

  private double length(Coordinate coordinate, boolean northward, List<String> cells, Row row) {
    double value = numbers.read(coordinate.text(cells), row);
    if (coordinate.hemisphere() == Coordinate.ABSENT) {
      return value;
    }
    String cell = Sample.cell(cells, coordinate.hemisphere());
    char letter = Hemispheres.letterOrSign(cell, northward);
    if (value < 0 || "NSEW".indexOf(letter) < 0) {
      throw row.error(
          "cannot tell the sign of " + Names.quote(coordinate.text(cells) + " " + cell));
    }
    return letter == 'S' || letter == 'W' ? -value : value;
  }

  private Notation notation(Coordinate coordinate) {
    Heading heading = columns.sample().heading(coordinate.value());
    if (heading.axis() == Heading.Axis.NONE) {
      return Notation.PLAIN;
    }
    Notation notation = Notation.of(heading);
    if (!notation.crs().isEmpty()) {
      features.declareCrs(notation.crs());
    }
    // The other coordinate's heading would only repeat it.
    if (!notation.unread().isEmpty()
        && (coordinate.equals(columns.x()) || !hasUnread(columns.x()))) {
      features.warn(
          "ignored "
              + Names.quote(String.join(" ", notation.unread()))
              + " in the name of "
              + columns.sample().describe(coordinate.value())
              + "; give a unit as in x (ft), and a system in a column epsg");
    }
    return notation;
  }

  private boolean hasUnread(Coordinate coordinate) {
    return !Notation.of(columns.sample().heading(coordinate.value())).unread().isEmpty();
  }
}
