package org.vvf.internal.rule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.internal.geometry.Detours;
import org.vvf.internal.geometry.DisjointSets;
import org.vvf.internal.geometry.LongLinks;
import org.vvf.internal.geometry.Pairs;
import org.vvf.internal.geometry.PointTree;
import org.vvf.internal.text.Numbers;
import org.vvf.scenario.Scenario;

/**
 * Links no longer than the link range connect the fleet, or join every UAV to a station. The
 * violation is the summed excess length of the shortest such {@link Links}.
 */
final class Connectivity extends PairRule {
  static final Type TYPE =
      new Type(
          Kind.CONNECTIVITY,
          Scenario::requiresLinks,
          Connectivity::new,
          List.of(),
          (scenario, facts) ->
              facts.add("linkRange", scenario.linkRange(), Double.POSITIVE_INFINITY));

  private final Links shortestLinks;
  private final int stations;
  private final LongLinks longLinks;

  private Connectivity(Airspace airspace) {
    super(airspace, 0, airspace.scenario().linkRange());
    shortestLinks = new Links(airspace.scenario());
    stations = airspace.scenario().stations().size();
    longLinks = new LongLinks(longestAim);
  }

  /** The length beyond which a link is penalized. */
  static double aim(Airspace airspace) {
    return new Connectivity(airspace).longestAim;
  }

  @Override
  public void use(@Nullable Fleet fleet) {
    shortestLinks.use(fleet);
  }

  @Override
  public double violation(double[] xy, PointTree tree) {
    Pairs links = pairs(tree, 0, longest);
    double sum = 0;
    for (int link = 0; link < links.size(); link++) {
      sum += Math.max(0, links.length(link, xy) - longest);
    }
    return sum;
  }

  @Override
  Pairs pairs(PointTree tree, double from, double to) {
    return shortestLinks.span(tree, to);
  }

  @Override
  public void join(Detours detours) {
    shortestLinks.join(detours);
  }

  @Override
  public double penalty(double[] xy, PointTree tree, int pinned, double weight, double[] gradient) {
    return super.penalty(xy, tree, pinned, weight, gradient)
        + shortestLinks.detours().excessSquares();
  }

  @Override
  Pairs pairsToPenalize(double[] xy, PointTree tree) {
    boolean level = stations == 0 && !shortestLinks.maySlant();
    Pairs found = level ? longLinks.find(xy, tree, shortestLinks.detours()) : null;
    return found != null ? found : super.pairsToPenalize(xy, tree);
  }

  @Override
  public Optional<Check> check(double[] xy, PointTree tree) {
    if (tree.size() < (stations > 0 ? 1 : 2)) {
      return Optional.empty();
    }
    double found = lengths(shortestLinks.span(tree, 0), xy).getMax();
    return Optional.of(
        Check.of(
                "Links",
                "at most "
                    + Numbers.metres(longest)
                    + (stations > 0 ? ", in chains to a station" : ""),
                "longest link " + Numbers.metres(found),
                longest - found,
                "m",
                violation(xy, tree) == 0)
            .brokenBy(cutOff(xy, tree)));
  }

  /** The UAVs outside the stations' group, or else the largest, that links connect. */
  private List<Integer> cutOff(double[] xy, PointTree tree) {
    Pairs links = pairs(tree, 0, longest);
    DisjointSets groups = new DisjointSets(tree.size() + stations);
    for (int station = 1; station < stations; station++) {
      groups.merge(tree.size(), tree.size() + station);
    }
    for (int link = 0; link < links.size(); link++) {
      if (links.length(link, xy) <= longest) {
        groups.merge(links.first(link), links.second(link));
      }
    }
    int root =
        stations > 0
            ? tree.size()
            : Collections.max(groups.sets(), Comparator.comparingInt(List::size)).get(0);
    return IntStream.range(0, tree.size())
        .filter(uav -> !groups.areJoined(root, uav))
        .boxed()
        .toList();
  }
}
