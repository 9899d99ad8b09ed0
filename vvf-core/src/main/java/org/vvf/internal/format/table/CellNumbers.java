package org.vvf.internal.format.table;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vvf.InputException;
import org.vvf.internal.format.PlainNumbers;
import org.vvf.internal.text.Names;

/**
 * Reads a table's coordinates, with a decimal point or comma. Whether {@code 1,234} is about one or
 * over a thousand is settled at the end, from how the table writes its other numbers.
 */
final class CellNumbers {
  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[\\u00A0\\u202F\\u2009'\\u2019](?=\\d{3}(?![\\d\"]))");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern POINT_GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}(\\D.*)?");

  /** What has been seen of one of the two marks. */
  private static final class Mark {
    final BitSet doubtful = new BitSet();
    @Nullable InputException firstDoubt;
    boolean decimal;
    boolean grouping;
  }

  private final Mark point = new Mark();
  private final Mark comma = new Mark();
  private final char separator;
  private boolean wholeNumbers;
  private int count;

  CellNumbers(char separator) {
    this.separator = separator;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(value(cell));
  }

  /** The number with a lone mark taken as decimal, the size of a plain angle, or NaN. */
  static double value(String cell) {
    double value = new CellNumbers(' ').parse(cell, new Row(0, "", 0));
    Angle angle = Double.isNaN(value) && Angle.isMarked(cell) ? Angle.parse(cell) : null;
    return angle == null ? value : angle.amount();
  }

  static InputException notANumber(String cell, Row row) {
    return row.error(
        cell.isEmpty()
            ? "a coordinate is missing"
            : "expected a number but got " + Names.quote(cell));
  }

  /** Reads the next coordinate: x and y in turn. */
  double read(String cell, Row row) {
    double value = parse(cell, row);
    if (Double.isNaN(value)) {
      throw notANumber(cell, row);
    }
    count++;
    return value;
  }

  /** Whether a point in a number beside the coordinates could group thousands. */
  boolean mayGroup(String text) {
    return POINT_GROUPED.matcher(text).matches()
        && (comma.decimal || point.grouping || (separator == ';' && !point.decimal));
  }

  /**
   * A warning if nothing but habit says that numbers between semicolons are decimal: those such as
   * 987.000, or such as 1,234 beside whole numbers.
   */
  Optional<String> doubtOfHabit() {
    if (separator == ';' && isUndecided(point, comma)) {
      return Optional.of(
          "read the point in numbers such as 1.234 as decimal, not as grouping thousands");
    }
    if (separator == ';' && wholeNumbers && isUndecided(comma, point)) {
      return Optional.of(
          "read the comma in numbers such as 1,234 as decimal, not as grouping thousands");
    }
    return Optional.empty();
  }

  private static boolean isUndecided(Mark mark, Mark other) {
    return mark.firstDoubt != null && !mark.decimal && !mark.grouping && !other.decimal;
  }

  /** Corrects the coordinates read so far where a mark proved to group thousands. */
  void settle(double[] xy) {
    settle(xy, point, comma, separator != ';' || !wholeNumbers);
    settle(xy, comma, point, separator == ';');
  }

  private void settle(double[] xy, Mark mark, Mark other, boolean decimalByDefault) {
    if (mark.firstDoubt == null) {
      return;
    }
    if (!other.decimal && !mark.grouping && (mark.decimal || decimalByDefault)) {
      return;
    }
    boolean groups = mark.grouping || (other.decimal && separator == ',');
    if (mark.decimal || !groups) {
      throw mark.firstDoubt;
    }
    mark.doubtful.stream().forEach(k -> xy[k] = Math.rint(xy[k] * 1000));
  }

  /** The number in a cell, or NaN. */
  double parse(String cell, Row row) {
    if (cell.isEmpty() || cell.length() > PlainNumbers.MAX_LENGTH) {
      return Double.NaN;
    }
    double value = decimal(cell, row);
    if (!Double.isNaN(value)) {
      return value;
    }
    String typed = GROUP_SPACE.matcher(cell).replaceAll("");
    typed = Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('\u2212', '-');
    return decimal(typed, row);
  }

  private double decimal(String text, Row row) {
    int lastPoint = text.lastIndexOf('.');
    int lastComma = text.lastIndexOf(',');
    int last = Math.max(lastPoint, lastComma);
    if (last < 0) {
      wholeNumbers = true;
      return PlainNumbers.parse(text);
    }
    Mark mark = last == lastPoint ? point : comma;
    double value = PlainNumbers.parse(text.replace(',', '.'));
    if (!Double.isNaN(value)) {
      if (text.length() - last == 4 && GROUPED.matcher(text).matches()) {
        doubt(mark, text, row);
      } else {
        mark.decimal = true;
      }
      return value;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Double.NaN;
    }
    (grouped.group(1).equals(".") ? point : comma).grouping = true;
    return PlainNumbers.parse(text.replace(grouped.group(1), "").replace(',', '.'));
  }

  private void doubt(Mark mark, String text, Row row) {
    mark.doubtful.set(count);
    if (mark.firstDoubt == null) {
      mark.firstDoubt =
          row.error(
              Names.quote(text)
                  + " may have decimals or thousands; save the numbers without digit groups,"
                  + " with decimal points and commas between them");
    }
  }
}
