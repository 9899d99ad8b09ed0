package org.vvf.experiments.report.study;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.Layout;
import org.vvf.area.Frame;
import org.vvf.experiments.report.figure.Sample;
import org.vvf.experiments.report.study.ScenarioResults.AlgorithmRuns;
import org.vvf.experiments.study.result.Caveats;
import org.vvf.experiments.study.result.CurvePoint;
import org.vvf.experiments.study.result.FrontPoint;
import org.vvf.experiments.study.result.Outcome;
import org.vvf.experiments.study.result.RunResult;
import org.vvf.experiments.study.result.Section;
import org.vvf.experiments.study.result.StudyResults;
import org.vvf.experiments.study.result.StudyScenario;
import org.vvf.internal.identity.Release;
import org.vvf.internal.layout.Fleets;

/** What {@code vvf study --json} prints. Fields may be added within a format, but never changed. */
public final class StudyJson {
  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private StudyJson() {}

  /**
   * Writes one object, a run at a time.
   *
   * @param whole whether these are all of the study's runs; a shard has no statistics
   */
  public static void write(StudyResults results, boolean whole, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      // Labels then survive whatever encoding the terminal has.
      json.setHighestNonEscapedChar(127);
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("generator", "vvf " + Release.VERSION);
      json.writeStringField("name", results.name());
      json.writeStringField("framework", results.framework());
      json.writeObjectField("versions", results.versions());
      json.writeObjectField("warnings", Caveats.all(results));
      json.writeObjectField(
          "sections",
          whole ? results.sections().stream().map(one -> section(results, one)).toList() : null);
      json.writeArrayFieldStart("runs");
      for (Section section : results.sections()) {
        for (ScenarioResults onScenario : ScenarioResults.of(results, section)) {
          for (RunResult run : onScenario.runs()) {
            json.writeTree(run(run, onScenario.scenario()));
          }
        }
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static ObjectNode section(StudyResults results, Section section) {
    List<ScenarioResults> byScenario = ScenarioResults.of(results, section);
    ObjectNode node = JSON.createObjectNode().put("name", section.name());
    ArrayNode algorithms = node.putArray("algorithms");
    section
        .algorithms()
        .forEach(
            one ->
                algorithms
                    .addObject()
                    .put("label", one.label())
                    .put("name", one.name())
                    .put("reconstruction", one.isReconstruction()));
    var standings = new Standings(byScenario);
    ArrayNode scenarios = node.putArray("scenarios");
    for (int k = 0; k < byScenario.size(); k++) {
      scenarios.add(scenario(byScenario.get(k), standings, k));
    }
    node.set("standings", overall(standings.overall()));
    node.set(
        "friedman",
        SectionRanks.of(byScenario)
            .map(ranks -> friedman(ranks.test(), section.algorithms().size()))
            .orElse(null));
    return node;
  }

  private static @Nullable ArrayNode overall(List<Standings.Overall> overall) {
    ArrayNode rows = JSON.createArrayNode();
    for (Standings.Overall one : overall) {
      ObjectNode row = rows.addObject().put("algorithm", one.algorithm().label());
      row.put("rank", one.rank()).put("meanRank", one.meanRank());
      row.put("meanGap", finite(one.meanGap())).put("counted", one.counted());
      row.put("reached", one.reached());
    }
    return overall.isEmpty() ? null : rows;
  }

  private static ObjectNode friedman(Friedman test, int algorithms) {
    ObjectNode node = JSON.createObjectNode().put("statistic", test.statistic()).put("p", test.p());
    node.put("criticalDifference", test.criticalDifference());
    ArrayNode ranks = node.putArray("meanRanks");
    ArrayNode pairs = node.putArray("nemenyiP");
    for (int a = 0; a < algorithms; a++) {
      ranks.add(test.meanRank(a));
      ArrayNode row = pairs.addArray();
      for (int b = 0; b < algorithms; b++) {
        row.add(a == b ? 1 : test.p(a, b));
      }
    }
    return node;
  }

  private static ObjectNode scenario(ScenarioResults onScenario, Standings standings, int index) {
    StudyScenario scenario = onScenario.scenario();
    Measure measure = onScenario.measure();
    ObjectNode node = JSON.createObjectNode().put("label", scenario.label());
    node.put("measure", measure.field()).put("crs", frame(scenario).crs());
    node.put("target", scenario.target()).put("seeds", scenario.seeds());
    node.put(
        "evaluations", scenario.evaluations() == 0 ? null : Long.valueOf(scenario.evaluations()));
    node.put(
        "seconds",
        scenario.time().isZero() ? null : Double.valueOf(scenario.time().toNanos() / 1e9));
    node.put("reference", scenario.reference());
    Comparison tests = onScenario.compare(measure);
    ArrayNode results = node.putArray("results");
    for (int a = 0; a < onScenario.byAlgorithm().size(); a++) {
      AlgorithmRuns ofAlgorithm = onScenario.byAlgorithm().get(a);
      Sample all =
          new Sample(onScenario.sample(measure, ofAlgorithm).values().map(measure::stored));
      Sample counted = all.finite();
      ObjectNode result = results.addObject().put("algorithm", ofAlgorithm.algorithm().label());
      result.put("counted", counted.size()).put("median", finite(all.median()));
      result.putArray("quartiles").add(finite(all.quantile(0.25))).add(finite(all.quantile(0.75)));
      result.put("mean", finite(counted.mean())).put("sd", finite(counted.standardDeviation()));
      result.put("gap", finite(standings.gap(index, a))).put("rank", standings.rank(index, a));
      ArrayNode p = result.putArray("holmP");
      ArrayNode effect = result.putArray("a12");
      for (int b = 0; b < onScenario.byAlgorithm().size(); b++) {
        p.add(tests.test(a, b).p());
        effect.add(tests.test(a, b).effect());
      }
    }
    return node;
  }

  private static ObjectNode run(RunResult run, StudyScenario scenario) {
    ObjectNode node = JSON.valueToTree(run.id());
    node.put("release", run.origin().release()).put("repair", run.origin().repair());
    node.set("parameters", JSON.valueToTree(run.origin().parameters()));
    Outcome outcome = run.outcome();
    if (outcome == null) {
      return node.put("failure", run.failure());
    }
    node.putNull("failure").put("uavs", outcome.uavs()).put("radius", outcome.radius());
    node.put("coverage", outcome.coverage()).put("feasible", outcome.feasible());
    node.put("hypervolume", outcome.hypervolume());
    node.put("evaluations", outcome.evaluations()).put("seconds", outcome.seconds());
    CurvePoint atTarget = outcome.atTarget();
    node.put("evaluationsToTarget", atTarget == null ? null : Long.valueOf(atTarget.evaluations()));
    node.put("secondsToTarget", atTarget == null ? null : Double.valueOf(atTarget.seconds()));
    Layout positions = frame(scenario).toSource(outcome.positions());
    ArrayNode points = node.putArray("positions");
    for (int i = 0; i < positions.size(); i++) {
      points.addArray().add(positions.x(i)).add(positions.y(i));
    }
    Fleet fleet = outcome.positions().fleet();
    if (fleet != null) {
      classes(node, scenario.task().scenario().fleetOf(outcome.positions()));
    }
    ArrayNode front = node.putArray("front");
    for (FrontPoint point : outcome.front()) {
      ObjectNode onFront =
          front.addObject().put("uavs", point.uavs()).put("coverage", point.coverage());
      Fleet flown = point.positions().fleet();
      if (flown != null) {
        onFront.put("fleet", flown.toString());
      }
    }
    return node;
  }

  private static void classes(ObjectNode node, Fleet fleet) {
    Arrays.stream(Fleets.radii(fleet)).forEach(node.putArray("radii")::add);
    if (fleet.hasAltitudes()) {
      Arrays.stream(Fleets.altitudes(fleet)).forEach(node.putArray("altitudes")::add);
    }
  }

  private static Frame frame(StudyScenario scenario) {
    return scenario.task().scenario().area().frame();
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
