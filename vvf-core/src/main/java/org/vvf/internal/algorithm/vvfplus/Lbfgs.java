package org.vvf.internal.algorithm.vvfplus;

import org.vvf.spi.State;

/**
 * Limited-memory BFGS with backtracking (J. Nocedal and S. J. Wright, Numerical Optimization, 2nd
 * edition, chapter 7), by reverse communication: the caller evaluates each {@link #trial} and
 * reports back. So a descent can be paused or saved after any evaluation, which library versions do
 * not allow.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final int MAX_BACKTRACKS = 8;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  // Covered area has a curvature of about 1 to 4 m² per m², at any scale.
  private static final double INITIAL_SCALE = 0.4;

  private double[] point = {};
  private double[] gradient = {};
  private double[] direction = {};
  private double[] trial = {};
  private double[][] steps = {};
  private double[][] gradientChanges = {};
  private double[] inverseCurvatures = new double[MEMORY];
  private final double[] weights = new double[MEMORY];
  private int pairs;
  private double value;
  private double scale;
  private double slope;
  private double stepLength;
  private double maxMove;
  private int backtracks;

  /** Starts at a point, never to move a variable farther than {@code maxMove} at once. */
  void begin(double[] start, double maxMove) {
    int size = start.length;
    if (point.length != size) {
      point = new double[size];
      gradient = new double[size];
      direction = new double[size];
      trial = new double[size];
      steps = new double[MEMORY][size];
      gradientChanges = new double[MEMORY][size];
    }
    System.arraycopy(start, 0, trial, 0, size);
    System.arraycopy(start, 0, point, 0, size);
    this.maxMove = maxMove;
    value = Double.POSITIVE_INFINITY;
    scale = INITIAL_SCALE;
    pairs = 0;
    backtracks = 0;
  }

  /** The point to evaluate next. */
  double[] trial() {
    return trial;
  }

  /** The lowest point so far. */
  double[] point() {
    return point;
  }

  /** The value there. */
  double value() {
    return value;
  }

  /** Whether the line search has failed, or the direction does not descend. */
  boolean isStuck() {
    return backtracks > MAX_BACKTRACKS || !(slope < 0);
  }

  /** Takes the trial's value and gradient, and tells whether the trial became the point. */
  boolean report(double trialValue, double[] trialGradient) {
    boolean first = value == Double.POSITIVE_INFINITY;
    if (!first && !(trialValue <= value + SUFFICIENT_DECREASE * stepLength * slope)) {
      // Safeguarded quadratic interpolation.
      double shrink = -slope * stepLength / (2 * (trialValue - value - slope * stepLength));
      backtracks++;
      propose(stepLength * (shrink > 0.1 ? Math.min(0.5, shrink) : 0.1));
      return false;
    }
    if (!first) {
      addCurvaturePair(trialGradient);
    }
    System.arraycopy(trial, 0, point, 0, point.length);
    System.arraycopy(trialGradient, 0, gradient, 0, point.length);
    value = trialValue;
    backtracks = 0;
    chooseDirection();
    return true;
  }

  private void addCurvaturePair(double[] trialGradient) {
    double curvature = stepLength * (dot(direction, trialGradient) - slope);
    if (!(curvature > -1e-6 * stepLength * slope)) {
      // Flat or concave here, so drop the pairs and take longer steps.
      pairs = 0;
      scale = Math.min(2 * scale, 1e6);
      return;
    }
    int slot = pairs++ % MEMORY;
    double[] step = steps[slot];
    double[] change = gradientChanges[slot];
    for (int k = 0; k < point.length; k++) {
      step[k] = trial[k] - point[k];
      change[k] = trialGradient[k] - gradient[k];
    }
    inverseCurvatures[slot] = 1 / curvature;
    scale = curvature / dot(change, change);
  }

  /** The two-loop recursion. */
  private void chooseDirection() {
    double[] d = direction;
    for (int k = 0; k < d.length; k++) {
      d[k] = -gradient[k];
    }
    int oldest = Math.max(0, pairs - MEMORY);
    // Each update also gives the product that the next one needs.
    double product = pairs == 0 ? 0 : dot(steps[(pairs - 1) % MEMORY], d);
    for (int pair = pairs - 1; pair >= oldest; pair--) {
      int slot = pair % MEMORY;
      weights[slot] = inverseCurvatures[slot] * product;
      product =
          addScaled(d, -weights[slot], gradientChanges[slot], steps[(pair + MEMORY - 1) % MEMORY]);
    }
    product = addScaled(d, scale - 1, d, changeOrGradient(oldest));
    for (int pair = oldest; pair < pairs; pair++) {
      int slot = pair % MEMORY;
      double factor = weights[slot] - inverseCurvatures[slot] * product;
      product = addScaled(d, factor, steps[slot], changeOrGradient(pair + 1));
    }
    slope = product;
    double longest = maxMove;
    for (double move : d) {
      if (Math.abs(move) > longest) {
        longest = Math.abs(move);
      }
    }
    propose(maxMove / longest);
  }

  /** After the last pair comes the gradient, whose product with the direction is the slope. */
  private double[] changeOrGradient(int pair) {
    return pair < pairs ? gradientChanges[pair % MEMORY] : gradient;
  }

  private void propose(double newStepLength) {
    stepLength = newStepLength;
    for (int k = 0; k < point.length; k++) {
      trial[k] = point[k] + newStepLength * direction[k];
    }
  }

  /** Adds a multiple of a term to a sum, and returns the new sum's product with another vector. */
  private static double addScaled(double[] sum, double factor, double[] term, double[] other) {
    double even = 0;
    double odd = 0;
    if (sum.length % 2 == 1) {
      sum[sum.length - 1] += factor * term[sum.length - 1];
      even = sum[sum.length - 1] * other[sum.length - 1];
    }
    for (int k = 0; k < sum.length - 1; k += 2) {
      double first = sum[k] + factor * term[k];
      double second = sum[k + 1] + factor * term[k + 1];
      sum[k] = first;
      sum[k + 1] = second;
      even += first * other[k];
      odd += second * other[k + 1];
    }
    return even + odd;
  }

  // Two sums, as each addition waits for the one before.
  private static double dot(double[] a, double[] b) {
    double even = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    double odd = 0;
    for (int k = 0; k < a.length - 1; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  void persist(State state) {
    point = state.field("point", point);
    gradient = state.field("gradient", gradient);
    direction = state.field("direction", direction);
    trial = state.field("trial", trial);
    steps = state.field("steps", steps);
    gradientChanges = state.field("changes", gradientChanges);
    inverseCurvatures = state.field("inverseCurvatures", inverseCurvatures);
    pairs = state.field("pairs", pairs);
    value = state.field("value", value);
    scale = state.field("scale", scale);
    slope = state.field("slope", slope);
    stepLength = state.field("stride", stepLength);
    maxMove = state.field("maxMove", maxMove);
    backtracks = state.field("backtracks", backtracks);
  }
}
