package org.vvf.internal.algorithm.vvfplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.vvf.Fleet;
import org.vvf.Layout;
import org.vvf.Shapes;
import org.vvf.area.Area;
import org.vvf.coverage.Evaluator;
import org.vvf.demand.PolygonDemand;
import org.vvf.internal.algorithm.vvfplus.IndexedLayout.Move;
import org.vvf.internal.checkpoint.Checkpoint;
import org.vvf.internal.checkpoint.RunIdentity;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.LongLinks;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.SpanningTree;
import org.vvf.internal.search.CountedRun;
import org.vvf.internal.search.Rng;
import org.vvf.optimizer.Optimizer;
import org.vvf.optimizer.Settings;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Stations;
import org.vvf.scenario.Task;

/**
 * Whatever VVFPlus keeps from pass to pass, or measures only in part, equals a fresh whole pass.
 */
class ReusedResultsTest {
  private static final double RADIUS = 30;

  /** Any area, rules, fleet and demand, with UAVs that are often just too far apart to link. */
  private static CountedRun run(Random random, int uavs) {
    Area area = Shapes.area(random);
    double radius = Math.sqrt(area.squareMetres() / uavs) * random.nextDouble(0.5, 0.7);
    Scenario scenario =
        Scenario.of(area, radius).withMinSeparation(random.nextInt(2) * 0.8 * radius);
    Envelope box = area.geometry().getEnvelopeInternal();
    if (random.nextInt(4) > 0) {
      scenario = scenario.withLinkRange(radius * random.nextDouble(1.4, 2.6));
    }
    if (random.nextBoolean()) {
      scenario =
          scenario
              .withNoFly(area.geometry().getInteriorPoint().buffer(radius))
              .withClearance(random.nextInt(2) * radius / 3);
    }
    if (random.nextInt(4) == 0) {
      scenario =
          scenario.withFleet(
              Fleet.of(uavs / 2, radius, 0.4 * radius)
                  .plus(Fleet.of(uavs - uavs / 2, 0.6 * radius, 0.1 * radius)));
    }
    if (random.nextInt(4) == 0) {
      Coordinate mast = area.geometry().getInteriorPoint().getCoordinate();
      scenario =
          scenario
              .withStations(
                  Stations.of(
                      Layout.of(mast.x + 1.4 * radius, mast.y, box.getMinX(), box.getMinY()),
                      radius,
                      0))
              .withAllowOutside(true);
    }
    if (random.nextInt(4) == 0) {
      scenario =
          scenario.withDemand(
              PolygonDemand.of(
                  List.of(area.geometry(), area.geometry().getInteriorPoint().buffer(90)), 5, 3));
    }
    var run = new CountedRun(Task.mostCoverage(scenario, uavs), Settings.DEFAULT);
    run.use(scenario.fleet());
    return run;
  }

  private static PenalizedObjective objective(CountedRun run) {
    var objective = new PenalizedObjective(run, 1, incumbent -> {});
    objective.reset();
    return objective;
  }

  private static double[] start(CountedRun run, long seed) {
    double[] xy = run.randomLayouts().fill(new double[0], run.task().uavs(), new Rng(seed));
    Descent descent = new Descent(objective(run));
    descent.begin(xy, 0);
    for (int step = 0; step < 8 && !descent.advance(0, Double.POSITIVE_INFINITY); step++) {}
    return descent.variables().clone();
  }

  @Property(tries = 60, seed = "1")
  void keptListsGiveTheBitsOfAFreshObjective(@ForAll long seed) {
    Random random = new Random(seed);
    CountedRun run = run(random, random.nextInt(5, 120));
    double[] xy = start(run, seed);
    PenalizedObjective used = objective(run);
    for (int step = 0; step < 15; step++) {
      double stride = run.radius() * Math.pow(10, random.nextDouble(-3, -0.3));
      Arrays.setAll(xy, k -> xy[k] + stride * random.nextDouble(-1, 1));
      PenalizedObjective fresh = objective(run);
      // A checkpoint holds the best cost so far, which decides the kind of pass, and no lists.
      var identity = new RunIdentity("", Map.of(), Set.of(), null, "");
      fresh.persist(Checkpoint.read(Checkpoint.write(identity, used::persist)).state());

      assertThat(used.evaluate(xy, 1)).isEqualTo(fresh.evaluate(xy, 1));
      assertThat(used.gradient()).isEqualTo(fresh.gradient());
    }
  }

  @Property(tries = 40, seed = "4")
  void whatADescentReportsHasTheBitsOfAWholePass(@ForAll long seed) {
    Random random = new Random(seed);
    CountedRun run = run(random, random.nextInt(5, 120));
    Task task = run.task();

    Deployment best = VvfPlus.ALGORITHM.optimizer(task, Settings.DEFAULT.withEvaluations(90)).run();

    assertThat(best.coverage()).isEqualTo(run.evaluate(best.positions().toArray()).coverage());
  }

  @Property(tries = 200, seed = "2")
  void keptLinksAreThoseOfTheWholeSpanningTree(@ForAll long seed) {
    Random random = new Random(seed);
    int side = random.nextInt(2, 12);
    double[] xy = new double[2 * side * side];
    Arrays.setAll(xy, k -> RADIUS * (k % 2 == 0 ? k / 2 % side : Math.floorDiv(k / 2, side)));
    double range = RADIUS * random.nextDouble(0.95, 1.1);
    LongLinks kept = new LongLinks(range);
    PointTree tree = new PointTree();
    for (int step = 0; step < 10; step++) {
      tree.build(xy, side * side);
      Pairs found = kept.find(xy, tree, new Detours(range));
      double[] expected = longLinks(new SpanningTree().span(tree, 0), xy, range);

      if (found == null) {
        assertThat(expected[expected.length - 1]).isGreaterThan(1.25 * range);
      } else {
        assertThat(longLinks(found, xy, range)).containsExactly(expected, within(1e-4));
      }
      Arrays.setAll(xy, k -> xy[k] + RADIUS * random.nextDouble(-0.08, 0.08));
    }
  }

  private static double[] longLinks(Pairs links, double[] xy, double range) {
    return IntStream.range(0, links.size())
        .mapToDouble(link -> links.length(link, xy))
        .filter(length -> length > range)
        .sorted()
        .toArray();
  }

  @Property(tries = 400, seed = "3")
  void aWindowSeesWhatAWholePassDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(60, 200);
    CountedRun run = run(random, count);
    double[] xy = start(run, seed);
    if (random.nextBoolean()) {
      run.repair(xy);
    }
    PenalizedObjective whole = objective(run);
    double radius = whole.lengthScale();
    // Now and then a wide gap splits the fleet.
    double gap = random.nextInt(6) == 0 ? radius * random.nextDouble(4, 12) : 0;
    double shore = xy[0];
    Arrays.setAll(xy, k -> k % 2 == 0 && xy[k] > shore ? xy[k] + gap : xy[k]);
    double before = whole.evaluate(xy, 1);
    IndexedLayout layout = IndexedLayout.of(run, xy, radius);
    List<Move> moves =
        Stream.generate(() -> jump(layout, random)).limit(random.nextInt(1, 4)).toList();
    Window window = new Window(layout);
    // It may be ready for these moves, or only for the same UAVs where they are.
    List<Move> expected =
        random.nextBoolean()
            ? moves
            : moves.stream().map(move -> new Move(move.uavs(), places(move.uavs(), xy))).toList();
    IndexedLayout ready = layout.readyFor(expected);
    for (Move move : moves) {
      window.open(ready, move);
      double stride = radius * random.nextDouble(random.nextInt(4) == 0 ? 5 : 0.5);
      double[] places =
          Arrays.stream(move.places()).map(at -> at + stride * random.nextDouble(-1, 1)).toArray();
      int framings = 1;
      for (; framings < 3 && !window.holds(places); framings++) {
        window.reopen(places);
      }
      window.level(before, 1);

      double partial = window.evaluate(places, 1);

      double[] moved = xy.clone();
      for (int k = 0; k < move.uavs().length; k++) {
        System.arraycopy(places, 2 * k, moved, 2 * move.uavs()[k], 2);
      }
      assertThat(window.holds(places)).isTrue();
      assertThat(partial)
          .isCloseTo(whole.evaluate(moved, 1), within(1e-9 * count * radius * radius));
      assertThat(window.gradient())
          .containsExactly(window.placesIn(whole.gradient()), within(1e-7 * radius));
      boolean isPart = window.members().length < count / 2;
      boolean linksBind = ready.links() != null && ready.links().reach() > 0;
      Statistics.collect(
          !isPart ? "most" : framings > 1 ? "framed again" : linksBind ? "bound" : "free");
    }
    Statistics.coverage(
        cases ->
            Stream.of("framed again", "bound", "free")
                .forEach(kind -> cases.check(kind).percentage(share -> share > 5)));
  }

  /** A UAV goes anywhere, and those around its old place are freed. */
  private static Move jump(IndexedLayout layout, Random random) {
    double[] xy = layout.xy().clone();
    int jumper = random.nextInt(xy.length / 2);
    Set<Integer> near = new TreeSet<>(Set.of(jumper));
    layout
        .tree()
        .forEachWithin(
            xy[2 * jumper],
            xy[2 * jumper + 1],
            random.nextDouble(3.5) * layout.radius(),
            near::add);
    layout.run().randomLayouts().draw(xy, jumper, new Rng(random.nextLong()));
    int[] uavs = near.stream().mapToInt(uav -> uav).toArray();
    return new Move(uavs, places(uavs, xy));
  }

  private static double[] places(int[] uavs, double[] xy) {
    return IntStream.range(0, 2 * uavs.length)
        .mapToDouble(k -> xy[2 * uavs[k / 2] + k % 2])
        .toArray();
  }

  @Test
  void confinedHopsGainAndDependNeitherOnThreadsNorOnCheckpoints() {
    Scenario scenario =
        Scenario.of(Area.of(Shapes.box(0, 0, 1, 1).getCentroid().buffer(1700)), 60)
            .withLinkRange(110);
    Task task = Task.mostCoverage(scenario, 820);
    Settings settings = Settings.DEFAULT.withEvaluations(1500).withThreads(1);
    Optimizer unbroken = VvfPlus.ALGORITHM.optimizer(task, settings);
    Optimizer first =
        VvfPlus.ALGORITHM.optimizer(task, settings.withEvaluations(1201).withThreads(3));
    Optimizer second = VvfPlus.ALGORITHM.optimizer(task, settings.withThreads(2));

    double halfway = first.run().coverage();
    second.restore(first.checkpoint());

    assertThat(second.run()).isEqualTo(unbroken.run());
    assertThat(unbroken.best().coverage()).isGreaterThan(halfway);
    assertThat(new Evaluator(scenario).evaluate(unbroken.best().positions()).feasible()).isTrue();
  }
}
