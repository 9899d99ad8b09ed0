package org.vvf.internal.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The separate polygons of a shape. */
public final class Parts {
  private Parts() {}

  /** Whether each can be reached from the others across gaps no wider than a distance. */
  public static boolean areJoined(Geometry shape, double distance) {
    STRtree unreached = new STRtree();
    int left = shape.getNumGeometries() - 1;
    for (int k = 1; k <= left; k++) {
      unreached.insert(shape.getGeometryN(k).getEnvelopeInternal(), shape.getGeometryN(k));
    }
    Deque<Geometry> reached = new ArrayDeque<>(List.of(shape.getGeometryN(0)));
    while (left > 0 && !reached.isEmpty()) {
      Geometry part = reached.pop();
      Envelope around = part.getEnvelopeInternal();
      around.expandBy(distance);
      IndexedFacetDistance outline = new IndexedFacetDistance(part);
      for (Object found : unreached.query(around)) {
        if (found instanceof Geometry other && outline.isWithinDistance(other, distance)) {
          unreached.remove(other.getEnvelopeInternal(), other);
          reached.push(other);
          left--;
        }
      }
    }
    return left == 0;
  }
}
