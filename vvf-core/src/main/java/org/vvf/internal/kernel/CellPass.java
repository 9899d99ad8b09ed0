package org.vvf.internal.kernel;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.geometry.Region;
import org.vvf.internal.geometry.SweptAreas;
import org.vvf.internal.parallel.Workers;
import org.vvf.scenario.Stations;

/**
 * The pass over uniform ground, by Voronoi or power cells, in square metres. Cells are summed in a
 * fixed order, so the thread count never changes a result. After the first pass, it allocates
 * nothing per UAV.
 */
public final class CellPass implements CoveragePass {
  private static final int UAVS_PER_THREAD = 400;
  private static final int UAVS_FOR_SHARED_TREE = 2500;
  private static final int NODES_PER_JOB = 16;
  // Relative to the area: anything smaller is rounding error, not uncovered ground.
  private static final double NEGLIGIBLE = 1e-13;

  /** One thread's working storage. */
  private final class Scratch {
    final CellShape shape = new CellShape(region, discs);
    final BoundaryDiscs boundary = new BoundaryDiscs(region, tree, results, shape);
    final LeafCover cover = new LeafCover(region, tree, results, shape, boundary);
    final PowerCover powerCover = new PowerCover(region, discs, results, shape, boundary);

    void measure(int leaf, Detail detail) {
      if (discs.areEqual()) {
        cover.measure(leaf, discs.largestRadius(leaf), detail);
      } else {
        powerCover.measure(leaf, detail);
      }
    }
  }

  private final Region region;
  private final int threads;
  private final Discs discs;
  private final PointTree tree;
  private final CellResults results = new CellResults();
  private Scratch[] scratch;
  private double coveredArea;

  /** Passes over this area, on up to {@code threads} threads. */
  public CellPass(Region region, int threads) {
    this(region, Stations.NONE, threads);
  }

  /** The same, with stations. */
  public CellPass(Region region, Stations stations, int threads) {
    discs = new Discs(stations);
    tree = discs.tree();
    this.region = region;
    this.threads = threads;
    scratch = new Scratch[] {new Scratch()};
  }

  @Override
  public void use(@Nullable Fleet fleet) {
    discs.use(fleet);
  }

  @Override
  public double coverage(double[] xy, int count, double radius) {
    return run(xy, count, radius, (own, leaf) -> own.measure(leaf, Detail.TOTAL));
  }

  @Override
  public double measureGradient(double[] xy, int count, double radius) {
    measureLeaves(xy, count, radius, (own, leaf) -> own.measure(leaf, Detail.GRADIENT));
    return share(
        region.isRectangle() ? results.totalCovered(discs.size()) : region.area() - sweepHoles());
  }

  /** Green's theorem: the holes are bounded by the discs' arcs and by the rest of the outline. */
  private double sweepHoles() {
    Stretches covered = scratch[0].boundary.stretches();
    for (int worker = 1; worker < scratch.length; worker++) {
      if (scratch[worker] != null) {
        covered.take(scratch[worker].boundary.stretches());
      }
    }
    SweptAreas swept = region.swept();
    double holes = covered.sweepGaps(swept);
    for (int slot = 0; slot < discs.size(); slot++) {
      int disc = tree.uav(slot);
      holes -=
          swept.alongArcs(
              tree.x(slot),
              tree.y(slot),
              discs.radiusInSlot(slot),
              results.arcLength(disc),
              results.gradient(2 * disc),
              results.gradient(2 * disc + 1));
    }
    return holes;
  }

  @Override
  public double measureDiscs(double[] xy, int count, double radius) {
    return run(xy, count, radius, (own, leaf) -> own.measure(leaf, Detail.DISCS));
  }

  @Override
  public double visit(double[] xy, int count, double radius, Visitor visitor) {
    results.reserveCells(count + discs.stations());
    return run(xy, count, radius, (own, leaf) -> measureLeafCells(own.shape, leaf, visitor));
  }

  @Override
  public double coveringRadius(double[] xy, int count, double radius) {
    double[] reachSquared = new double[count];
    visit(
        xy,
        count,
        radius,
        (uav, cell) -> {
          double[] farthest = cell.farthestPoint();
          reachSquared[uav] = farthest[0] * farthest[0] + farthest[1] * farthest[1];
        });
    // Rounded up, so that the farthest point is covered however it is computed again.
    return Math.sqrt(Arrays.stream(reachSquared).max().orElseThrow()) * (1 + 1e-12);
  }

  private double run(double[] xy, int count, double radius, ObjIntConsumer<Scratch> leafJob) {
    measureLeaves(xy, count, radius, leafJob);
    return share(results.totalCovered(discs.size()));
  }

  private void measureLeaves(
      double[] xy, int count, double radius, ObjIntConsumer<Scratch> leafJob) {
    discs.index(xy, count, radius, threads > 1 && count >= UAVS_FOR_SHARED_TREE);
    results.prepare(tree);
    int workers = Math.min(threads, count / UAVS_PER_THREAD);
    if (workers > 1) {
      measureInParallel(workers, leafJob);
    } else if (discs.size() > 0) {
      measureNodes(scratch[0], 0, tree.nodes(), leafJob);
    }
  }

  private double share(double covered) {
    coveredArea = covered;
    double fraction = coveredArea / region.area();
    return fraction > 1 - NEGLIGIBLE ? 1 : Math.max(0, fraction);
  }

  private void measureInParallel(int workers, ObjIntConsumer<Scratch> leafJob) {
    if (scratch.length < workers) {
      scratch = Arrays.copyOf(scratch, workers);
    }
    Workers.run(
        workers,
        (tree.nodes() + NODES_PER_JOB - 1) / NODES_PER_JOB,
        (worker, job) -> {
          if (scratch[worker] == null) {
            // Made by the thread that uses it, so that two threads share no cache line.
            scratch[worker] = new Scratch();
          }
          int first = job * NODES_PER_JOB;
          int end = Math.min(tree.nodes(), first + NODES_PER_JOB);
          measureNodes(scratch[worker], first, end, leafJob);
        });
  }

  private void measureNodes(Scratch own, int first, int end, ObjIntConsumer<Scratch> leafJob) {
    for (int node = first; node < end; node++) {
      if (tree.isLeaf(node)) {
        leafJob.accept(own, node);
      }
    }
  }

  private void measureLeafCells(CellShape shape, int leaf, Visitor visitor) {
    shape.enterLeaf(leaf, true);
    for (int slot = tree.from(leaf); slot < tree.to(leaf); slot++) {
      shape.build(slot);
      shape.measureCell(slot, discs.radiusInSlot(slot), results);
      if (discs.isUav(tree.uav(slot))) {
        visitor.visit(tree.uav(slot), shape);
      }
    }
  }

  @Override
  public PointTree tree() {
    return discs.uavs();
  }

  @Override
  public CellResults results() {
    return results;
  }

  @Override
  public double uncovered() {
    return region.area() - coveredArea;
  }
}
