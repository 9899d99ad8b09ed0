package org.vvf.internal.kernel;

/** What a pass over discs is asked for. The less it is, the sooner it is found. */
enum Detail {
  /** The covered area. */
  TOTAL,

  /** Also its gradient. */
  GRADIENT,

  /** Also each UAV's covered area and arcs. */
  DISCS
}
