package org.vvf.internal.kernel;

import java.util.Arrays;
import org.vvf.InputException;
import org.vvf.internal.geometry.PointTree;

/** What the last {@link CellPass} found for each UAV, in metres and square metres. */
public final class CellResults {
  private static final int COVERED = 0;
  private static final int ARC_LENGTH = 1;
  private static final int GRADIENT = 2;
  private static final int DISC_FIELDS = 4;

  private static final int CELL_AREA = 0;
  private static final int CELL_CENTROID = 1;
  private static final int HOLE_CENTROID = 3;
  private static final int CELL_FIELDS = 5;

  // Stored by slot: neighbours lie together, and two threads seldom write to one cache line.
  private int[] slots = {};
  private double[] discs = {};
  private double[] cells = {};

  CellResults() {}

  /** Makes room for the UAVs of a tree. */
  void prepare(PointTree tree) {
    if (slots.length < tree.size()) {
      slots = new int[tree.size()];
      discs = new double[DISC_FIELDS * tree.size()];
    }
    for (int slot = 0; slot < tree.size(); slot++) {
      slots[tree.uav(slot)] = slot;
    }
  }

  void reserveCells(int count) {
    if (cells.length < CELL_FIELDS * count) {
      cells = new double[CELL_FIELDS * count];
    }
  }

  void setDisc(int slot, double covered, double arcLength, double gradientX, double gradientY) {
    int at = DISC_FIELDS * slot;
    discs[at + COVERED] = covered;
    discs[at + ARC_LENGTH] = arcLength;
    discs[at + GRADIENT] = gradientX;
    discs[at + GRADIENT + 1] = gradientY;
  }

  void setGradient(int slot, double gradientX, double gradientY) {
    discs[DISC_FIELDS * slot + GRADIENT] = gradientX;
    discs[DISC_FIELDS * slot + GRADIENT + 1] = gradientY;
  }

  void setCell(int slot, double area, double cellX, double cellY, double holeX, double holeY) {
    int at = CELL_FIELDS * slot;
    cells[at + CELL_AREA] = area;
    cells[at + CELL_CENTROID] = cellX;
    cells[at + CELL_CENTROID + 1] = cellY;
    cells[at + HOLE_CENTROID] = holeX;
    cells[at + HOLE_CENTROID + 1] = holeY;
  }

  /** The covered area of all {@code count} UAVs, by compensated summation. */
  double totalCovered(int count) {
    double sum = 0;
    double compensation = 0;
    for (int slot = 0; slot < count; slot++) {
      double covered = discs[DISC_FIELDS * slot + COVERED];
      double next = sum + covered;
      compensation += covered - (next - sum);
      sum = next;
    }
    return sum + compensation;
  }

  /** The covered part of a UAV's cell. */
  public double covered(int uav) {
    return discs[DISC_FIELDS * slots[uav] + COVERED];
  }

  /** The length of a UAV's circle that borders uncovered ground. */
  public double arcLength(int uav) {
    return discs[DISC_FIELDS * slots[uav] + ARC_LENGTH];
  }

  /** The derivative of the covered area by coordinate {@code k} of {@code x0, y0, x1, y1, ...}. */
  public double gradient(int k) {
    return discs[DISC_FIELDS * slots[k >> 1] + GRADIENT + (k & 1)];
  }

  /** Writes the gradient of {@code count} UAVs, divided by {@code total}, into a user's array. */
  public void copyGradient(int count, double total, double[] into) {
    if (into.length != 2 * count) {
      throw new InputException(
          "the gradient of "
              + count
              + " UAVs needs an array of "
              + 2 * count
              + ", not "
              + into.length);
    }
    Arrays.setAll(into, k -> gradient(k) / total);
  }

  /** After a pass over whole cells, the area of a UAV's cell. */
  public double cellArea(int uav) {
    return cells[CELL_FIELDS * slots[uav] + CELL_AREA];
  }

  /** After a pass over whole cells, the uncovered area of a UAV's cell. */
  public double holeArea(int uav) {
    return cellArea(uav) - covered(uav);
  }

  /**
   * After a pass over whole cells, coordinate {@code k} of the offsets from UAVs to their cells'
   * centroids.
   */
  public double toCellCentroid(int k) {
    return cells[CELL_FIELDS * slots[k >> 1] + CELL_CENTROID + (k & 1)];
  }

  /**
   * After a pass over whole cells, the same for the holes' centroids; zero where a cell has no
   * hole.
   */
  public double toHoleCentroid(int k) {
    return cells[CELL_FIELDS * slots[k >> 1] + HOLE_CENTROID + (k & 1)];
  }
}
