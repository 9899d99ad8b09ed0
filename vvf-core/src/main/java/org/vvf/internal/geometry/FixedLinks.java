package org.vvf.internal.geometry;

import java.util.Arrays;

/** A list of links whose lengths are given, where those of {@link Pairs} follow a layout. */
public sealed class FixedLinks permits Detours {
  private int[] ends = {};
  private double[] lengths = {};
  private int size;

  /** Adds a link at the end. */
  public void add(int first, int second, double length) {
    if (size == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * size + 128);
      ends = Arrays.copyOf(ends, 2 * lengths.length);
    }
    ends[2 * size] = first;
    ends[2 * size + 1] = second;
    lengths[size++] = length;
  }

  /** The number of links. */
  public int size() {
    return size;
  }

  /** One end of a link. */
  public int first(int link) {
    return ends[2 * link];
  }

  /** The other end. */
  public int second(int link) {
    return ends[2 * link + 1];
  }

  /** The length that it was added with. */
  public double length(int link) {
    return lengths[link];
  }
}
