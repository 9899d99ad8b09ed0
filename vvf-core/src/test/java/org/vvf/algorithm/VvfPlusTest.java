package org.vvf.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.vvf.InputException;
import org.vvf.Shapes;
import org.vvf.area.Area;
import org.vvf.coverage.Bounds;
import org.vvf.coverage.Evaluator;
import org.vvf.optimizer.Optimizer;
import org.vvf.optimizer.Settings;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Presets;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Task;

class VvfPlusTest {
  private static final Scenario SQUARE = Scenario.of(Area.rectangle(500, 500), 60);

  private static Optimizer optimizer(Task task, long evaluations, int threads) {
    return Algorithms.named("VVFPlus")
        .optimizer(task, Settings.DEFAULT.withEvaluations(evaluations).withThreads(threads));
  }

  private static Deployment solve(Task task, long evaluations) {
    return optimizer(task, evaluations, 2).run();
  }

  @Test
  void findsTheSmallestKnownFleets() {
    assertThat(solve(Task.fewestUavs(SQUARE, 0.95), 10_000).uavs()).isEqualTo(24);
    assertThat(solve(Presets.task("paper-500"), 10_000).uavs()).isEqualTo(25);
  }

  @Test
  void soonOutgrowsAnEstimateThatIsFarTooSmall() {
    Task corridor = Task.fewestUavs(Scenario.of(Area.rectangle(3000, 10), 60), 0.99);

    assertThat(corridor.isMetBy(solve(corridor, 10_000))).isTrue();
  }

  @Test
  void reachesATargetOfEverything() {
    // Seven discs cover the unit square with radius 0.2743, and six need 0.2987.
    Scenario scenario = Scenario.of(Area.rectangle(1, 1), 0.28);

    Deployment result = solve(Task.fewestUavs(scenario, 1), 50_000);

    assertThat(result.uavs()).isEqualTo(7);
    assertThat(result.coverage()).isEqualTo(1);
    assertThat(Shapes.overlayCoverage(scenario.area(), result.positions(), 0.28001, 512))
        .isGreaterThan(1 - 1e-12);
  }

  // √2/2, √5/4, √65/16, √2/4 and 1/(1 + √7), all proven optimal.
  @ParameterizedTest
  @CsvSource({"1, 0.70710678", "2, 0.55901699", "3, 0.50389111", "4, 0.35355339", "7, 0.27429189"})
  void findsTheOptimalRadiusForASquare(int uavs, double radius) {
    Task task = Task.smallestRadius(Scenario.of(Area.rectangle(1, 1), 1), uavs);

    assertThat(solve(task, 10_000).radius()).isCloseTo(radius, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theRadiusIsJustEnoughOnAnyArea(int seed) {
    Area area = Shapes.area(new Random(1000L * seed));
    Scenario scenario = Scenario.of(area, 1).withAllowOutside(seed % 2 == 0).withMinSeparation(30);

    Deployment result = solve(Task.smallestRadius(scenario, 3 * seed), 1500);

    double around = result.radius() / Math.cos(Math.PI / 512);
    Evaluator smaller = new Evaluator(scenario.withRadius(result.radius() * 0.9999));
    assertThat(result.feasible()).isTrue();
    assertThat(Shapes.overlayCoverage(area, result.positions(), around, 512))
        .isGreaterThan(1 - 1e-12);
    assertThat(smaller.coverage(result.positions())).isLessThan(1);
  }

  @Test
  void aLargeFleetComesNearTheHexagonBoundOnAnyThreadCount() {
    Scenario scenario = Scenario.of(Area.rectangle(5200, 4000), 60);
    Task task = Task.mostCoverage(scenario, 2000);

    Deployment result = optimizer(task, 150, 3).run();

    assertThat(Bounds.coverage(scenario, 2000) - result.coverage()).isBetween(0.0, 0.005);
    assertThat(optimizer(task, 150, 1).run()).isEqualTo(result);
  }

  /** The third island, of 1.5 km², is 1,800 m from the nearer of the others, of 1.8 km² each. */
  @ParameterizedTest
  @CsvSource({"220, 60, 1.8", "220, 160, 1.8", "1700, 160, 3.6"})
  void aLargeFleetFillsTheIslandsThatItsLinksCanJoin(double range, int uavs, double squareKm) {
    Geometry islands =
        Shapes.box(0, 0, 1500, 1200)
            .union(Shapes.box(3000, 0, 4500, 1200))
            .union(Shapes.box(1000, 3000, 2500, 4000));
    Scenario scenario = Scenario.of(Area.of(islands), 130).withLinkRange(range);

    Deployment result = solve(Task.mostCoverage(scenario, uavs), 1500);

    assertThat(result.feasible()).isTrue();
    assertThat(result.coverage()).isCloseTo(squareKm / 5.1, within(5e-4));
  }

  @Test
  void aRadiusSearchResumesFromACheckpoint() {
    Task task = Task.smallestRadius(SQUARE, 9);
    Optimizer first = optimizer(task, 777, 1);
    first.run();
    Optimizer second = optimizer(task, 3000, 2);

    second.restore(first.checkpoint());

    assertThat(second.run()).isEqualTo(solve(task, 3000));
  }

  @Test
  void otherAlgorithmsRefuseToSeekARadius() {
    assertThatThrownBy(() -> Algorithms.named("VVF").solve(Task.smallestRadius(SQUARE, 4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("use VVFPlus");
  }
}
