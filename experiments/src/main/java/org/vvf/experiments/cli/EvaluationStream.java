package org.vvf.experiments.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.vvf.Fleet;
import org.vvf.InputException;
import org.vvf.Layout;
import org.vvf.coverage.Evaluator;
import org.vvf.internal.format.Limits;
import org.vvf.internal.identity.Release;
import org.vvf.internal.layout.Fleets;
import org.vvf.internal.text.Numbers;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Stations;

/**
 * {@code vvf evaluate --stream}: a header, then exactly one line of JSON for each line read, so
 * that a program that writes a line and reads a line never waits in vain.
 *
 * <p>Layouts are in local metres unless a line says otherwise. Degrees would serve an optimizer
 * badly: the two axes differ in scale, and a box breaks at the antimeridian.
 */
final class EvaluationStream {
  private static final int FORMAT = 1;

  /** Room for the largest fleet at full precision. */
  static final int MAX_LINE_CHARS = 64_000_000;

  private final ObjectMapper json = new ObjectMapper();
  private final Scenario scenario;
  private final boolean repair;
  private final Warnings warnings;
  private final Evaluator evaluator;
  private final SourceCoordinates source;

  EvaluationStream(Scenario scenario, boolean repair, Warnings warnings) {
    this.scenario = scenario;
    this.repair = repair;
    this.warnings = warnings;
    evaluator = new Evaluator(scenario);
    source = new SourceCoordinates(scenario.area());
  }

  /**
   * Answers until the input ends.
   *
   * @throws InputException at the end, if any line was refused
   */
  void serve(Reader in, PrintWriter out) throws IOException {
    send(header(), out);
    long refused = 0;
    String firstRefusal = "";
    StringBuilder line = new StringBuilder();
    for (long number = 1; readLine(in, line); number++) {
      Map<String, Object> answer;
      try {
        answer = answer(request(line));
      } catch (InputException e) {
        String error = "line " + number + ": " + Failures.oneLine("" + e.getMessage());
        firstRefusal = refused++ == 0 ? error : firstRefusal;
        answer = Map.of("error", error);
      }
      send(answer, out);
    }
    if (refused > 0) {
      throw new InputException(
          "refused " + Numbers.count(refused, "line") + ", beginning with " + firstRefusal);
    }
  }

  /** Reads to the line's end, but keeps no more than shows it to be too long. */
  private static boolean readLine(Reader in, StringBuilder line) throws IOException {
    line.setLength(0);
    int c;
    while ((c = in.read()) >= 0 && c != '\n') {
      if (line.length() <= MAX_LINE_CHARS && !(c == '\uFEFF' && line.isEmpty())) {
        line.append((char) c);
      }
    }
    return c >= 0 || !line.isEmpty();
  }

  private StreamRequest request(StringBuilder line) throws IOException {
    if (line.length() > MAX_LINE_CHARS) {
      throw Limits.exceeded(MAX_LINE_CHARS, "characters");
    }
    String text = line.toString().strip();
    if (text.indexOf('\r') >= 0) {
      // Read as a space, it would join several layouts into one.
      throw new InputException("a line must end with a line feed, not a carriage return alone");
    }
    return StreamRequest.parse(text, repair);
  }

  private Map<String, Object> header() {
    Envelope box = scenario.bounds();
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("format", FORMAT);
    header.put("generator", "vvf " + Release.VERSION);
    header.put("coordinates", scenario.area().frame().isGeoreferenced() ? "local" : "planar");
    header.put("crs", scenario.area().frame().crs());
    header.put("lower", new double[] {box.getMinX(), box.getMinY()});
    header.put("upper", new double[] {box.getMaxX(), box.getMaxY()});
    header.put("radius", scenario.radius());
    Fleet stock = scenario.fleet();
    if (stock != null) {
      Fleet uavs = scenario.fleetOf(Layout.of(new double[2 * stock.size()]));
      header.put("radii", Fleets.radii(uavs));
      if (uavs.hasAltitudes()) {
        header.put("altitudes", Fleets.altitudes(uavs));
      }
    }
    Stations masts = scenario.stations();
    if (masts.size() > 0) {
      header.put("stations", masts.positions().toArray());
      header.put(
          "stationRadii", IntStream.range(0, masts.size()).mapToDouble(masts::radius).toArray());
    }
    header.put("areaSquareMetres", scenario.area().squareMetres());
    header.put("repair", repair);
    header.put("warnings", warnings.all());
    return header;
  }

  private Map<String, Object> answer(StreamRequest request) {
    Layout sent = request.inSource() ? source.toLocal(request.layout()) : request.layout();
    Layout layout = request.repair() ? evaluator.repair(sent) : sent;
    double[] gradient = new double[2 * layout.size()];
    Deployment deployment = evaluator.evaluate(layout, gradient);

    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("coverage", deployment.coverage());
    answer.put("feasible", deployment.feasible());
    Map<String, Double> violations = new LinkedHashMap<>();
    violations.put("separation", deployment.violations().separation());
    violations.put("connectivity", deployment.violations().connectivity());
    violations.put("placement", deployment.violations().placement());
    answer.put("violations", violations);
    answer.put("gradient", request.inSource() ? source.gradient(layout, gradient) : gradient);
    if (request.echo()) {
      answer.put(StreamRequest.LOCAL, layout.toArray());
      answer.put(StreamRequest.SOURCE, scenario.area().frame().toSource(layout).toArray());
    }
    if (!request.inSource() && source.resemble(sent)) {
      String warning =
          "positions were read as local metres, but look like %s; send those as {\"%s\": [...]}"
              .formatted(scenario.area().frame().crs(), StreamRequest.SOURCE);
      warnings.accept(warning);
      answer.put("warning", warning);
    }
    return answer;
  }

  private void send(Map<String, Object> fields, PrintWriter out) throws IOException {
    out.print(json.writeValueAsString(fields) + "\n");
    // This flushes too.
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }
}
