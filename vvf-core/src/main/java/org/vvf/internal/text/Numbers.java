package org.vvf.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With at most this many decimals. */
  public static String trimmed(double value, int decimals) {
    // Maps call this millions of times, and a long is far quicker to convert than a double.
    double scaled = value * Math.pow(10, decimals);
    return plain(
        Math.abs(scaled) < 1e15
            ? BigDecimal.valueOf(Math.round(scaled), decimals)
            : BigDecimal.valueOf(value));
  }

  /** With every digit that is needed to read the same value back, and no exponent. */
  public static String exact(double value) {
    String text = Double.toString(value);
    // Most coordinates of an outline are plain already.
    char last = text.charAt(text.length() - 1);
    return last >= '1' && last <= '9' && text.indexOf('E') < 0 ? text : plain(new BigDecimal(text));
  }

  /**
   * To this many significant digits, but never fewer than the whole part has; thousands separated.
   */
  public static String significant(double value, int digits) {
    return significant(value, digits, RoundingMode.HALF_UP);
  }

  /** The same, rounded in a chosen direction so that a bound stays a bound. */
  public static String significant(double value, int digits, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int kept = Math.max(digits, exact.precision() - exact.scale());
    return grouped(plain(exact.round(new MathContext(kept, mode))));
  }

  /** A count, with thousands separated. */
  public static String count(long count) {
    return grouped(Long.toString(count));
  }

  /** A count with its noun: "1 UAV", "2 UAVs". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A fraction as a percentage that never rounds up to 100%. */
  public static String percent(double fraction) {
    return percent(fraction, 1);
  }

  /** A fraction as a percentage that never rounds up to a threshold that it falls short of. */
  public static String percent(double fraction, double mark) {
    double limit = fraction < mark ? mark : 1;
    int decimals = 2;
    while (limit - fraction > 1e-10 && limit - fraction < 0.5 * Math.pow(10, -decimals - 2)) {
      decimals++;
    }
    return fixed(100 * fraction, decimals) + "%";
  }

  /** A fraction that was asked for, as a percentage with no more digits than it has: "95%". */
  public static String target(double fraction) {
    return trimmed(100 * fraction, 8) + "%";
  }

  /** An amount of demand, such as people: whole from a thousand up. */
  public static String amount(double amount) {
    return significant(amount, 4);
  }

  /** A length. */
  public static String metres(double metres) {
    return significant(metres, 5) + " m";
  }

  /** An area, in square metres or square kilometres. */
  public static String squareMetres(double area) {
    return area >= 1e6 ? significant(area / 1e6, 4) + " km²" : significant(area, 4) + " m²";
  }

  /** Separates thousands. String.format would first load the locales, which slows every command. */
  private static String grouped(String plain) {
    StringBuilder text = new StringBuilder(plain);
    int firstDigit = plain.startsWith("-") ? 1 : 0;
    int wholeEnd = plain.contains(".") ? plain.indexOf('.') : plain.length();
    for (int at = wholeEnd - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
