package org.vvf.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.vvf.Shapes;
import org.vvf.area.Area;
import org.vvf.internal.geometry.Region;

class CellPassTest {
  static double[] gradient(CellPass pass, int count) {
    return IntStream.range(0, 2 * count).mapToDouble(pass.results()::gradient).toArray();
  }

  @Property(tries = 2000, seed = "1")
  void arctangentMatchesTheJdk(
      @ForAll @DoubleRange(min = -100, max = 100) double x,
      @ForAll @DoubleRange(min = -100, max = 100) double y) {
    if (x != 0 || y != 0) {
      assertThat(Arctangent.of(x, y)).isCloseTo(StrictMath.atan2(y + 0.0, x), within(1e-15));
    }
  }

  @Property(tries = 2000, seed = "4")
  void aTinyEdgeOnTheCircleChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    double turn = random.nextDouble(7);
    // A square inscribed in the circle, each corner doubled with a rounding error.
    double[] ring = new double[16];
    for (int corner = 0; corner < 8; corner++) {
      double angle = turn + (corner >> 1) * Math.PI / 2;
      ring[2 * corner] = 50 * Math.cos(angle) + random.nextDouble(-1e-14, 1e-14);
      ring[2 * corner + 1] = 50 * Math.sin(angle) + random.nextDouble(-1e-14, 1e-14);
    }
    DiscIntegral integral = new DiscIntegral();
    integral.reset(50);

    integral.addRing(ring, 0, 8, 0, 0);

    assertThat(integral.area()).isCloseTo(5000, within(1e-9));
  }

  @Property(tries = 100, seed = "2")
  void coverGivesTheDerivativesThatSurveyAndDifferencesDo(@ForAll long seed) {
    Random random = new Random(seed);
    Area area = Shapes.area(random);
    int count = 1 + random.nextInt(120);
    double[] xy = Shapes.layout(random, area, count).toArray();
    double radius = 250 / Math.sqrt(count);
    CellPass pass = new CellPass(new Region(area.geometry()), 1);
    double growth =
        pass.measureDiscs(xy, count, radius + 1e-5) - pass.measureDiscs(xy, count, radius - 1e-5);
    assertThat(pass.coverage(xy, count, radius))
        .isCloseTo(pass.measureDiscs(xy, count, radius), within(1e-12));
    pass.measureCells(xy, count, radius);
    double[] surveyed = gradient(pass, count);

    pass.measureDiscs(xy, count, radius);

    assertThat(gradient(pass, count)).containsExactly(surveyed, within(1e-7));
    assertThat(IntStream.range(0, count).mapToDouble(pass.results()::arcLength).sum())
        .isCloseTo(growth * area.squareMetres() / 2e-5, within(1e-2));
  }

  @Property(tries = 5, seed = "3")
  void threadsDoNotChangeABit(@ForAll long seed) {
    Random random = new Random(seed);
    Area area = Shapes.area(random);
    double[] xy = Shapes.layout(random, area, 3000).toArray();
    CellPass alone = new CellPass(new Region(area.geometry()), 1);
    CellPass shared = new CellPass(new Region(area.geometry()), 5);

    assertThat(shared.measureDiscs(xy, 3000, 5)).isEqualTo(alone.measureDiscs(xy, 3000, 5));
    assertThat(gradient(shared, 3000)).isEqualTo(gradient(alone, 3000));
    assertThat(shared.measureGradient(xy, 3000, 5)).isEqualTo(alone.measureGradient(xy, 3000, 5));
    assertThat(gradient(shared, 3000)).isEqualTo(gradient(alone, 3000));
    assertThat(shared.measureCells(xy, 3000, 5)).isEqualTo(alone.measureCells(xy, 3000, 5));
  }
}
