package org.vvf.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.vvf.Shapes;

class PartsTest {
  @Property(tries = 80, seed = "1")
  void partsAreJoinedAsTheDistancesOfAllPairsTell(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry shape =
        UnaryUnionOp.union(
            Stream.generate(() -> island(random)).limit(random.nextInt(1, 25)).toList());
    double distance = random.nextDouble(50);
    DisjointSets groups = new DisjointSets(shape.getNumGeometries());
    for (int one = 0; one < shape.getNumGeometries(); one++) {
      for (int other = 0; other < one; other++) {
        if (shape.getGeometryN(one).distance(shape.getGeometryN(other)) <= distance) {
          groups.merge(one, other);
        }
      }
    }

    assertThat(Parts.areJoined(shape, distance)).isEqualTo(groups.sets().size() == 1);
  }

  private static Geometry island(Random random) {
    double x = random.nextDouble(100);
    double y = random.nextDouble(100);
    return Shapes.box(x, y, x + 3, y + 8).buffer(random.nextDouble(4));
  }
}
