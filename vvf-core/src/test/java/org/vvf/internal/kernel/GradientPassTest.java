package org.vvf.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vvf.internal.kernel.CellPassTest.gradient;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.vvf.Fleet;
import org.vvf.Layout;
import org.vvf.Shapes;
import org.vvf.area.Area;
import org.vvf.internal.geometry.Region;
import org.vvf.scenario.Stations;

/** The pass that only steers, by Green's theorem, against the one that clips each cell. */
class GradientPassTest {
  private static void assertSame(CellPass pass, double[] xy, double radius, double tolerance) {
    int count = xy.length / 2;
    double coverage = pass.measureDiscs(xy, count, radius);
    double[] expected = gradient(pass, count);

    assertThat(pass.measureGradient(xy, count, radius)).isCloseTo(coverage, within(tolerance));
    assertThat(gradient(pass, count)).containsExactly(expected, within(1e-5 * radius));
  }

  @Property(tries = 300, seed = "1")
  void anyFleetOnAnyAreaGetsTheCoverageAndGradientOfAWholePass(@ForAll long seed) {
    Random random = new Random(seed);
    Area area = Shapes.area(random);
    int count = random.nextInt(2, 200);
    double radius = 250 / Math.sqrt(count) * Math.pow(2, random.nextDouble(-2, 2));
    Stations stations =
        random.nextInt(4) == 0
            ? Stations.of(Shapes.layout(random, area, 2), 3 * radius, 0.5 * radius)
            : Stations.NONE;
    CellPass pass = new CellPass(new Region(area.geometry()), stations, 1);
    if (random.nextInt(3) == 0) {
      pass.use(Fleet.of(count / 2, radius).plus(Fleet.of(count - count / 2, 0.3 * radius)));
    }

    assertSame(pass, Shapes.layout(random, area, count).toArray(), radius, 1e-11);
    assertSame(pass, Shapes.layout(random, area, count).toArray(), radius, 1e-11);
  }

  /** Whole numbers make circles touch edges and each other, and meet at vertices. */
  @Property(tries = 3000, seed = "2")
  void soDoDiscsThatTouchAndCoincide(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry shape =
        Shapes.wkt(
            "MULTIPOLYGON (((0 0, 10 0, 24 0, 24 8, 16 14, 12 14, 12 24, 0 24, 0 0),"
                + " (4 4, 8 4, 8 7, 4 4), (2 16, 4 16, 4 18, 2 18, 2 16)),"
                + " ((18 18, 21 18, 21 22, 18 18)))");
    int count = random.nextInt(2, 30);
    int step = random.nextInt(1, 6);
    double[] xy = random.ints(2L * count, -1, 28 / step).mapToDouble(k -> k * step).toArray();
    double radius = new double[] {1, 2, 2.5, 4, 5, 10}[random.nextInt(6)];
    CellPass pass = new CellPass(new Region(shape), 1);
    if (random.nextInt(3) == 0) {
      pass.use(Fleet.of(count / 2, radius).plus(Fleet.of(count - count / 2, 1)));
    }

    // Where two curves touch, the place of their meeting has only half the digits.
    assertSame(pass, xy, radius, 1e-7);
  }

  @Test
  void aDiscOnTheCornerOfATriangleCoversItsSector() {
    CellPass pass = new CellPass(new Region(Shapes.wkt("POLYGON ((0 0, 90 0, 90 90, 0 0))")), 1);

    double coverage = pass.measureGradient(new double[] {0, 0}, 1, 10);

    assertThat(coverage * 4050).isCloseTo(100 * Math.PI / 8, within(1e-10));
    assertThat(gradient(pass, 1))
        .containsExactly(new double[] {Math.sqrt(50), 10 - Math.sqrt(50)}, within(1e-12));
  }

  @Test
  void aDiscThatAnOutlineCrossesHundredsOfTimesIsMeasuredToo() {
    double[] teeth = new double[800];
    for (int k = 0; k < 400; k++) {
      teeth[2 * k] = (k % 2 == 0 ? 80 : 120) * Math.cos(Math.PI * k / 200);
      teeth[2 * k + 1] = (k % 2 == 0 ? 80 : 120) * Math.sin(Math.PI * k / 200);
    }
    CellPass pass = new CellPass(new Region(Shapes.polygon(Layout.of(teeth))), 1);

    assertSame(pass, new double[] {1, 2, 150, 0}, 100, 1e-12);
  }
}
