package org.vvf.experiments.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vvf.experiments.benchmark.Build.Session;
import org.vvf.experiments.benchmark.Build.Timing;

/**
 * Times this checkout against release 1.0.0, the two taking turns. Run it in {@code experiments},
 * as Maven does. Its properties are:
 *
 * <ul>
 *   <li>{@code vvf.data}, the folder of the outlines that {@link #tasks} and {@link #others} name;
 *   <li>{@code vvf.only}, some of answers, others, rates, threads, kernel and start, between
 *       commas;
 *   <li>{@code vvf.against}, a checkout of the release, in place of one made from the history;
 *   <li>{@code vvf.trial}, which if true runs each row once on a tiny budget, to see that it works.
 * </ul>
 */
public final class AgainstRelease {
  private static final String RELEASE = "ed47b59";
  private static final List<String> PARTS =
      List.of("start", "kernel", "rates", "threads", "answers", "others");
  private static final boolean TRIAL = Boolean.getBoolean("vvf.trial");
  private static final int TRIAL_EVALUATIONS = 10;

  private final Build ours = new Build(Path.of("..").toAbsolutePath().normalize());
  private final Path scratch = ours.root().resolve("experiments/target/against-release");
  private final Build release;

  private AgainstRelease() throws IOException, InterruptedException {
    Files.createDirectories(scratch);
    String given = System.getProperty("vvf.against", "");
    release =
        given.isEmpty()
            ? ours.unpack(RELEASE, scratch.resolve(RELEASE))
            : new Build(ours.root().resolve(given));
  }

  public static void main(String[] args) throws Exception {
    String only = System.getProperty("vvf.only", "");
    List<String> parts = only.isEmpty() ? PARTS : List.of(only.split(",", -1));
    if (!PARTS.containsAll(parts)) {
      System.err.println("vvf.only takes some of " + PARTS + ", but got " + only);
      System.exit(2);
    }
    var comparison = new AgainstRelease();
    for (Build side : List.of(comparison.release, comparison.ours)) {
      System.out.println(side.vvf(List.of("--version")).out().strip() + " in " + side.root());
    }
    System.out.println("Times are geometric means; in brackets is the range of the pairs' ratios.");
    if (TRIAL) {
      System.out.println("This is a trial: its figures mean nothing.");
    }
    for (String part : parts) {
      switch (part) {
        case "start" -> comparison.start();
        case "kernel" -> comparison.kernel();
        case "rates" -> comparison.rates();
        case "threads" -> comparison.threads();
        case "answers" -> comparison.answers(comparison.tasks(), 5);
        default -> comparison.answers(comparison.others(), 3);
      }
    }
  }

  private void start() throws Exception {
    heading("A fresh process: the release, this checkout");
    for (String line : List.of("--version", "solve --preset paper-500 --evaluations 1")) {
      var times = new Pairs();
      for (int round = 1; round <= rounds(11); round++) {
        var both = Pairs.inTurn(round, () -> release.vvf(words(line)), () -> ours.vvf(words(line)));
        times.add(both.get(0).seconds(), both.get(1).seconds());
      }
      times.print("vvf " + line.replace("--preset ", ""), "s");
    }
  }

  private void kernel() throws Exception {
    heading("One call or evaluation, warm, on one thread: the release, this checkout");
    List<String> forty = words("area=500x500 radius=60 uavs=40");
    List<String> thousand =
        words("area=2795x2795 radius=60 linkRange=100 minSeparation=10 uavs=1000");
    perEvaluation("coverage of 40 UAVs", "coverage", forty, 30_000);
    perEvaluation("their cells", "cells", forty, 12_000);
    perEvaluation("a whole VVF step of 1,000 UAVs with links", "VVF", thousand, 80);
    perEvaluation("PSO, 28 UAVs on paper-500", "PSO", words("preset=paper-500 uavs=28"), 30_000);
  }

  private void rates() throws Exception {
    heading("One evaluation of VVFPlus, warm, on one thread: the release, this checkout");
    Map<String, List<String>> tasks = tasks();
    perEvaluation("paper-500", "VVFPlus", tasks.get("paper-500"), 30_000);
    if (tasks.containsKey("Ward 2, 250 m")) {
      perEvaluation("Ward 2, 250 m", "VVFPlus", tasks.get("Ward 2, 250 m"), 4_000);
    }
  }

  /** Each side gets three JVMs in turn, since one can compile the same code worse than the next. */
  private void perEvaluation(String what, String work, List<String> task, int evaluations)
      throws Exception {
    var times = new Pairs();
    int budget = TRIAL ? TRIAL_EVALUATIONS : evaluations;
    for (int fork = 0; fork < rounds(3); fork++) {
      try (Session before = release.probe(work, task, scratch);
          Session now = ours.probe(work, task, scratch)) {
        // The compiler takes some seconds to settle, on both sides.
        int warmUps = rounds(16);
        for (int round = 1; round <= warmUps + rounds(8); round++) {
          int seed = 100 * fork + round;
          List<Timing> both =
              Pairs.inTurn(
                  round, () -> before.time(seed, 1, budget), () -> now.time(seed, 1, budget));
          if (round > warmUps) {
            times.add(micros(both.get(0)), micros(both.get(1)));
          }
        }
      }
    }
    times.print(what, "us");
  }

  private static double micros(Timing timing) {
    return 1e6 * timing.seconds() / timing.evaluations();
  }

  private void threads() throws Exception {
    heading("A default run of 10,000 UAVs, warm: one thread, two");
    int budget = TRIAL ? TRIAL_EVALUATIONS : 0;
    for (boolean links : List.of(false, true)) {
      var task = words("area=10198x10198 radius=60 uavs=10000" + (links ? " linkRange=108" : ""));
      try (Session before = release.probe("VVFPlus", task, scratch);
          Session now = ours.probe("VVFPlus", task, scratch)) {
        List<Session> sides = List.of(before, now);
        List<Pairs> times = List.of(new Pairs(), new Pairs());
        for (Session side : sides) {
          side.time(0, 2, TRIAL ? budget : 300);
          side.time(0, 1, TRIAL ? budget : 100);
        }
        for (int round = 1; round <= rounds(3); round++) {
          for (int k = 0; k < sides.size(); k++) {
            Session side = sides.get(k);
            int seed = round;
            List<Timing> both =
                Pairs.inTurn(
                    round, () -> side.time(seed, 1, budget), () -> side.time(seed, 2, budget));
            times.get(k).add(both.get(0).seconds(), both.get(1).seconds());
          }
        }
        times.get(0).print("the release" + (links ? ", with links" : ""), "s");
        times.get(1).print("this checkout" + (links ? ", with links" : ""), "s");
      }
    }
  }

  private void answers(Map<String, List<String>> tasks, int seeds) throws Exception {
    heading("A default answer for 95%, in a fresh process: the release, this checkout");
    String columns = "UAVs coverage search process";
    System.out.printf("%-14s seed | %s | %s | as good%n", "", columns, columns);
    var search = new Pairs();
    var process = new Pairs();
    Map<String, Pairs> byTask = new LinkedHashMap<>();
    int runs = 0;
    int asGood = 0;
    for (var task : tasks.entrySet()) {
      for (int seed = 1; seed <= rounds(seeds); seed++) {
        List<String> solve = solve(task.getValue(), seed);
        var both = Pairs.inTurn(++runs, () -> release.vvf(solve), () -> ours.vvf(solve));
        Answer before = Answer.of(both.get(0));
        Answer now = Answer.of(both.get(1));
        String verdict = now.isAsGoodAs(before) ? "yes" : now.met() ? "NO" : "NO: not met";
        System.out.printf(
            Locale.ROOT,
            "%-14s %4d | %s | %s | %s%n",
            task.getKey(),
            seed,
            before.row(),
            now.row(),
            verdict);
        asGood += now.isAsGoodAs(before) ? 1 : 0;
        search.add(before.search(), now.search());
        process.add(before.process(), now.process());
        byTask
            .computeIfAbsent(task.getKey(), name -> new Pairs())
            .add(before.process(), now.process());
      }
    }
    byTask.forEach((name, times) -> times.print(name + ": whole process", "s"));
    search.print("all: search", "s");
    process.print("all: whole process", "s");
    System.out.println(asGood + " of " + runs + " answers are as good; the means take in all.");
  }

  private static List<String> solve(List<String> task, int seed) {
    List<String> arguments = new ArrayList<>(words("solve --json --seed " + seed));
    for (String pair : task) {
      arguments.add(
          "--" + pair.replaceFirst("^linkRange", "link-range").replaceFirst("^noFly", "no-fly"));
    }
    if (TRIAL) {
      arguments.add("--evaluations=" + TRIAL_EVALUATIONS);
    }
    return arguments;
  }

  /** The tasks that users wait for, as {@code key=value} pairs. */
  private Map<String, List<String>> tasks() {
    Map<String, List<String>> tasks = new LinkedHashMap<>();
    tasks.put("paper-500", words("preset=paper-500 target=95%"));
    List<String> island = linked(ours.root().resolve("examples/island.geojson"), 150, 280);
    island.add("noFly=" + ours.root().resolve("examples/airstrip.geojson"));
    tasks.put("island", island);
    String data = System.getProperty("vvf.data", "");
    if (data.isEmpty()) {
      System.out.println("SKIPPED: Mililani and Ward 2, which need -Dvvf.data");
    } else {
      Path folder = ours.root().resolve(data);
      tasks.put("Mililani", linked(folder.resolve("fire_mililani.geojson"), 130, 234));
      tasks.put("Ward 2, 250 m", linked(folder.resolve("dc_ward2.geojson"), 250, 450));
      tasks.put("Ward 2, 100 m", linked(folder.resolve("dc_ward2.geojson"), 100, 180));
    }
    return tasks;
  }

  /** Tasks that the default effort was not tuned on. */
  private Map<String, List<String>> others() {
    Map<String, List<String>> tasks = new LinkedHashMap<>();
    tasks.put("900 x 500 m", words("area=900x500 radius=70 target=95%"));
    String data = System.getProperty("vvf.data", "");
    if (data.isEmpty()) {
      System.out.println("SKIPPED: four outlines, which need -Dvvf.data");
    } else {
      Path folder = ours.root().resolve(data);
      tasks.put("a field", linked(folder.resolve("field_parcel_z.geojson"), 25, 45));
      tasks.put("Trail Springs", linked(folder.resolve("fire_trail_springs.geojson"), 200, 360));
      tasks.put("NY 12", linked(folder.resolve("ny12_district.kml"), 400, 720));
      tasks.put("Poole", linked(folder.resolve("poole_epsg27700.geojson"), 300, 540));
    }
    return tasks;
  }

  private static List<String> linked(Path area, int radius, int linkRange) {
    return new ArrayList<>(
        List.of("area=" + area, "radius=" + radius, "linkRange=" + linkRange, "target=95%"));
  }

  private static int rounds(int inEarnest) {
    return TRIAL ? 1 : inEarnest;
  }

  private static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  private static void heading(String text) {
    System.out.printf("%n%s%n", text);
  }
}
