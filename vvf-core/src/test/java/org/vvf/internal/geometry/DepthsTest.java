package org.vvf.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.vvf.Shapes;

class DepthsTest {
  @Property(tries = 60, seed = "1")
  void depthsAreThoseOfJtsToTheResolutionOrBeyondTheLimit(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry shape = Shapes.area(random).geometry();
    double resolution = Math.pow(2, random.nextInt(-3, 7));
    double limit = resolution * random.nextDouble(1, 10);
    Depths depths = new Depths(new Region(shape), resolution);
    for (int k = 0; k < 100; k++) {
      Point point =
          shape
              .getFactory()
              .createPoint(
                  new Coordinate(random.nextDouble(-200, 800), random.nextDouble(-200, 800)));
      double exact = shape.getBoundary().distance(point) * (shape.covers(point) ? 1 : -1);

      double found = depths.at(point.getX(), point.getY(), limit);

      assertThat(Math.max(-limit, Math.min(limit, found)))
          .isCloseTo(Math.max(-limit, Math.min(limit, exact)), within(resolution));
    }
  }
}
