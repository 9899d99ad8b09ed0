package org.vvf.experiments.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vvf.InputException;
import org.vvf.experiments.report.study.StudyJson;
import org.vvf.experiments.report.study.StudyReport;
import org.vvf.experiments.study.AddedAlgorithm;
import org.vvf.experiments.study.JobExecutor;
import org.vvf.experiments.study.Schedule;
import org.vvf.experiments.study.Shard;
import org.vvf.experiments.study.Studies;
import org.vvf.experiments.study.Study;
import org.vvf.experiments.study.StudyFolder;
import org.vvf.experiments.study.StudyRunner;
import org.vvf.experiments.study.framework.Framework;
import org.vvf.experiments.study.result.Caveats;
import org.vvf.experiments.study.result.StudyResults;
import org.vvf.internal.text.Numbers;
import org.vvf.internal.text.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vvf study}. */
@Command(
    name = "study",
    description = "Compare algorithms over many seeds, in MOEA Framework or jMetal.")
final class StudyCommand implements Callable<Integer> {
  private final IntFunction<JobExecutor> executors;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "NAME|FILE", description = "A built-in study (see vvf list) or a file.")
  private String source = "";

  @Option(names = "--framework", paramLabel = "NAME", description = "moea (default) or jmetal.")
  private String framework = "moea";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where runs, results and the report go. A study resumes from it.")
  private @Nullable Path out;

  @Option(names = "--threads", paramLabel = "N", description = "Runs at once (default: all cores).")
  private String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description = "Make only share I of K of the runs.")
  private String shard = "1/1";

  @Option(names = "--seeds", paramLabel = "N", description = "Use seeds 1 to N on every scenario.")
  private @Nullable String seeds;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Give every run this budget, in place of the study's.")
  private @Nullable String evaluations;

  @Option(
      names = "--add",
      paramLabel = "ALGORITHM",
      description = "Also run this name or class, as in 'DE(populationSize=30)'; may be repeated.")
  private List<String> added = new ArrayList<>();

  @Option(names = "--data", paramLabel = "DIR", description = "The folder of the study's areas.")
  private @Nullable Path data;

  @Option(names = "--json", description = "Print one JSON object instead of the medians.")
  private boolean json;

  /** The command on this machine's threads. */
  StudyCommand() {
    this(JobExecutor::local);
  }

  /** The command on another executor, which is made from the value of {@code --threads}. */
  StudyCommand(IntFunction<JobExecutor> executors) {
    this.executors = executors;
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter stdout = spec.commandLine().getOut();
    PrintWriter stderr = spec.commandLine().getErr();
    Consumer<String> warnings = once(Failures.warningsTo(stderr));
    Shard share = Shard.parse(shard);
    boolean whole = share.equals(Shard.WHOLE);
    if (out != null && out.toString().isEmpty()) {
      throw new InputException("--out needs a folder; '.' is this one");
    }
    if (!whole && out == null) {
      throw new InputException("--shard needs --out, or its runs would be lost");
    }
    JobExecutor executor = executors.apply(Quantities.integer("--threads", threads));
    Framework host = Framework.named(framework, Framework.MOEA, Framework.JMETAL);
    var schedule = new Schedule(study(host, warnings), host);
    StudyFolder folder = out == null ? null : StudyFolder.open(out, schedule, warnings);
    StudyResults results;
    try (var progress = new StudyProgress(stderr)) {
      results = StudyRunner.run(schedule, share, folder, executor, progress);
    }
    StudySummary.failures(results).forEach(line -> stderr.println("vvf: " + line));
    Caveats.ofRuns(results).forEach(warnings);
    if (!json) {
      summarise(results, whole, stdout);
    }
    if (whole && folder != null && out != null) {
      folder.writeResults(results);
      StudyReport.write(results, out);
      (json ? stderr : stdout).println("Report: " + out.resolve("report.html"));
    }
    if (json) {
      StudyJson.write(results, whole, stdout);
      if (stdout.checkError()) {
        throw new IOException("standard output could not be written");
      }
    }
    return results.failures().isEmpty() ? Vvf.DONE : Vvf.FAILED;
  }

  private void summarise(StudyResults results, boolean whole, PrintWriter stdout) {
    if (whole) {
      StudySummary.medians(results).forEach(stdout::println);
      StudySummary.standings(results).forEach(stdout::println);
      Caveats.repair(results).ifPresent(mix -> stdout.println("Note: " + Failures.oneLine(mix)));
    } else {
      int stored = results.runs().size() - results.failures().size();
      stdout.println(
          "Shard "
              + shard
              + ": "
              + Numbers.count(stored, "run")
              + (stored == 1 ? " is" : " are")
              + " stored in "
              + out);
    }
  }

  /** Scenarios may share a file, and the results repeat what was said of the study's. */
  private static Consumer<String> once(Consumer<String> warnings) {
    Set<String> said = ConcurrentHashMap.newKeySet();
    return warning -> {
      if (said.add(warning)) {
        warnings.accept(warning);
      }
    };
  }

  private Study study(Framework host, Consumer<String> warnings) {
    Study study = Studies.load(source, data, warnings);
    if (seeds != null) {
      study = study.withSeeds(Quantities.integer("--seeds", seeds));
    }
    if (evaluations != null) {
      study = study.withEvaluations(Quantities.integer("--evaluations", evaluations));
    }
    for (String algorithm : added) {
      study = AddedAlgorithm.addTo(study, algorithm, host, warnings);
    }
    return study;
  }
}
