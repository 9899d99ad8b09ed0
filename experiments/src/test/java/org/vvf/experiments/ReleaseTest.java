package org.vvf.experiments;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.vvf.experiments.cli.Invocation.vvf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.TypedProperties;
import org.vvf.InputException;
import org.vvf.algorithm.Algorithms;
import org.vvf.area.Area;
import org.vvf.coverage.Evaluator;
import org.vvf.internal.adapter.ProblemKind;
import org.vvf.io.Tasks;
import org.vvf.moea.DeploymentProblem;
import org.vvf.moea.VvfAlgorithm;
import org.vvf.optimizer.Optimizer;
import org.vvf.optimizer.Parameter;
import org.vvf.optimizer.Settings;
import org.vvf.scenario.Deployment;
import org.vvf.scenario.Presets;
import org.vvf.scenario.Scenario;
import org.vvf.scenario.Task;

/**
 * Holds what users of release 1.0.0 rely on. That release wrote the samples; never rewrite them.
 */
class ReleaseTest {
  private static final String SAMPLES = "src/test/resources/release-1.0.0";
  private static final Settings BUDGET = Settings.DEFAULT.withEvaluations(1500);
  private static final String FIELD =
      "UAVCoverage(area=field.geojson,noFly=zone.geojson,radius=150,linkRange=260,uavs=5)";

  @TempDir Path folder;

  private static Task problem(String name) {
    return ProblemKind.parse(name, Path.of(SAMPLES), warning -> {});
  }

  private static byte[] checkpoint(String name) throws IOException {
    return Files.readAllBytes(Path.of(SAMPLES, "checkpoints", name + ".checkpoint"));
  }

  /** The island example in the local metres that 1.0.0 made of it, or a preset. */
  private static Task task(String name) throws IOException, ParseException {
    if (!name.equals("island")) {
      return Presets.task(name);
    }
    List<String> shapes = Files.readAllLines(Path.of(SAMPLES, "island.wkb.txt"));
    Area island = Area.of(new WKBReader().read(WKBReader.hexToBytes(shapes.get(0))));
    return Task.fewestUavs(
        Scenario.of(island, 150)
            .withLinkRange(280)
            .withNoFly(new WKBReader().read(WKBReader.hexToBytes(shapes.get(1)))),
        0.95);
  }

  private static String digest(Deployment deployment) {
    return Integer.toHexString(Arrays.hashCode(deployment.positions().toArray()));
  }

  @ParameterizedTest(name = "{0} on {1}")
  @CsvFileSource(files = SAMPLES + "/results.csv", numLinesToSkip = 1)
  void aSeedGivesTheSamePositionsAlsoThroughAStoredCheckpoint(
      String algorithm, String task, int uavs, double coverage, String positions) throws Exception {
    Deployment best = Algorithms.named(algorithm).optimizer(task(task), BUDGET).run();

    // Only VVFPlus may move, and only for the better.
    boolean improves = algorithm.equals("VVFPlus");
    if (improves) {
      assertThat(task(task).isMetBy(best)).isTrue();
      assertThat(best.uavs()).isLessThanOrEqualTo(uavs);
    } else {
      assertThat(best.uavs()).isEqualTo(uavs);
      assertThat(best.coverage()).isEqualTo(coverage);
      assertThat(digest(best)).isEqualTo(positions);
    }

    Optimizer resumed = Algorithms.named(algorithm).optimizer(task(task), BUDGET.withSeed(99));
    if (task.equals("paper-400")) {
      resumed.restore(checkpoint(algorithm));
      assertThat(resumed.evaluations()).isEqualTo(45);
      Deployment ended = resumed.run();
      assertThat(task(task).isMetBy(ended)).isEqualTo(task(task).isMetBy(best));
      assertThat(improves ? ended.uavs() : ended).isEqualTo(improves ? uavs : best);
    } else {
      assertThatThrownBy(() -> resumed.restore(checkpoint(algorithm)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another run");
    }
  }

  /** These swarms are repaired from beyond a corner, where two edges are equally near. */
  @ParameterizedTest
  @CsvSource({"15, 0.9486023282491157", "22, 0.9598508101075564"})
  void aLongRunOfPsoEndsAsItDid(long seed, double coverage) {
    Task task = Task.mostCoverage(Presets.task("paper-500").scenario(), 25);
    Settings settings = Settings.DEFAULT.withSeed(seed).withEvaluations(20_000);

    assertThat(Algorithms.named("PSO").optimizer(task, settings).run().coverage())
        .isEqualTo(coverage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VVF", "VVFPlus"})
  void aCheckpointOnAGeoreferencedAreaResumes(String algorithm) throws IOException {
    Task task = problem(FIELD);
    Optimizer resumed = Algorithms.named(algorithm).optimizer(task, BUDGET);
    resumed.restore(checkpoint(algorithm + "-field"));
    double stored = resumed.best().coverage();

    assertThat(resumed.evaluations()).isEqualTo(9);
    assertThat(resumed.run().coverage()).isGreaterThan(stored);
    assertThat(new Evaluator(task.scenario()).evaluate(resumed.best().positions()).feasible())
        .isTrue();
  }

  @Test
  void aMoeaCheckpointResumes() throws IOException {
    Path file = Files.copy(Path.of(SAMPLES, "checkpoints", "moea-field.bin"), folder.resolve("s"));
    var resumed = new VvfAlgorithm("PSO", DeploymentProblem.of(problem(FIELD)));
    resumed.applyConfiguration(TypedProperties.of("swarmSize", 10));
    resumed.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofEvaluations(1000)));
    double stored = resumed.getDeployment().coverage();

    assertThat(resumed.getNumberOfEvaluations()).isEqualTo(45);
    resumed.run(500);
    assertThat(resumed.getDeployment().coverage()).isGreaterThan(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aHalfFinishedStudyIsFinishedAndKeepsItsRuns(String framework) throws IOException {
    Path sample = Path.of(SAMPLES, "study-" + framework);
    Map<Path, String> stored;
    try (Stream<Path> files = Files.walk(sample)) {
      stored =
          files
              .filter(Files::isRegularFile)
              .collect(toMap(file -> folder.resolve(sample.relativize(file)), ReleaseTest::text));
    }
    for (var file : stored.entrySet()) {
      Files.createDirectories(file.getKey().getParent());
      Files.writeString(file.getKey(), file.getValue());
    }

    String said =
        vvf("study", SAMPLES + "/study.yaml", "--framework", framework, "--out", folder)
            .succeeded()
            .err();

    assertThat(said).contains("6 of 12 runs are already stored", "12/12");
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(13);
    stored.remove(folder.resolve("study.json"));
    stored.forEach((file, text) -> assertThat(file).hasContent(text));
  }

  private static String text(Path file) {
    return org.assertj.core.util.Files.contentOf(file.toFile(), "UTF-8");
  }

  @ParameterizedTest
  @CsvFileSource(files = SAMPLES + "/identities.txt", delimiter = ' ')
  void aTaskKeepsItsIdentity(String identity, String name) {
    assertThat(org.vvf.jmetal.DeploymentProblem.of(problem(name)).name()).isEqualTo(identity);
    assertThat(DeploymentProblem.of(problem(name)).getName()).isEqualTo(identity);
  }

  static Stream<String> names() throws IOException {
    return Files.readAllLines(Path.of(SAMPLES, "names.txt")).stream();
  }

  /** Each line is a kind of name, whose they are, and the names. */
  @ParameterizedTest
  @MethodSource("names")
  void everyFlagKeyAndNameIsStillKnown(String line) throws IOException {
    List<String> words = List.of(line.split(" ", -1));
    String owner = words.get(1);
    List<String> names = words.subList(2, words.size());
    switch (words.get(0)) {
      case "algorithm" ->
          assertThat(Algorithms.named(owner).parameters())
              .extracting(Parameter::name)
              .containsAll(names);
      case "command" ->
          assertThat(vvf(owner, "--help").succeeded().out().split("[^\\w-]+")).containsAll(names);
      case "listed" -> assertThat(vvf("list").out().split("[^\\w-]+")).containsAll(names);
      case "keys" -> {
        assertThat(scenarioRefusal("noSuchKey")).contains("unknown key");
        names.forEach(key -> assertThat(scenarioRefusal(key)).doesNotContain("unknown key"));
      }
      default -> {
        assertThat(studyRefusal(owner, "noSuchKey")).contains("unknown key");
        for (String key : names) {
          assertThat(studyRefusal(owner, key)).doesNotContain("unknown key");
        }
      }
    }
  }

  private static String scenarioRefusal(String key) {
    return catchThrowable(() -> Tasks.parse(Map.of(key, "1"), Path.of(""), warning -> {}))
        .getMessage();
  }

  private String studyRefusal(String place, String key) throws IOException {
    String text =
        switch (place) {
          case "scenario" -> "scenarios: [{%s: 1}]";
          case "algorithm" -> "scenarios: [paper-400]\nalgorithms: [{%s: 1}]";
          default -> "%s: 1";
        };
    return vvf("study", Files.writeString(folder.resolve("a.yaml"), text.formatted(key))).err();
  }
}
