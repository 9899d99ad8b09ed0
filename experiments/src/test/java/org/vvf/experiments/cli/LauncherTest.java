package org.vvf.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher, in a small checkout whose Java and Maven are scripts that say how they were run.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path bin;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void layOut() throws IOException {
    checkout = Files.createDirectories(folder.toRealPath().resolve("my checkout"));
    Files.createDirectories(checkout.resolve("experiments/src/main"));
    Files.createFile(checkout.resolve("experiments/src/main/A.java"));
    Files.copy(Path.of("../vvf"), checkout.resolve("vvf"), StandardCopyOption.COPY_ATTRIBUTES);
    bin = Files.createDirectory(folder.resolve("bin"));
    for (String tool :
        "bash dirname readlink find sed touch rm mkdir cksum mktemp mv awk".split(" ", -1)) {
      Path real = installed(tool).orElseThrow();
      script(tool, "exec " + ShellCommand.quote(real.toString()) + " \"$@\"");
    }
    Files.createSymbolicLink(bin.resolve("linked"), Path.of("../my checkout/vvf"));
    script("java", "printf '%s\\n' \"$PWD\" \"$@\"");
    script("mvn", "echo maven ran; touch experiments/target/vvf.jar");
  }

  private static Optional<Path> installed(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(dir -> Path.of(dir, tool))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void script(String name, String body) throws IOException {
    assertThat(
            Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  private Invocation launch() throws IOException, InterruptedException {
    return finish(start());
  }

  private Process start() throws IOException {
    return start("two words");
  }

  private Process start(String command) throws IOException {
    var builder =
        new ProcessBuilder(bin.resolve("linked").toString(), command, "*")
            .directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(
        process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  @Test
  void buildsOnStandardErrorThenRunsInTheCallersFolder() throws Exception {
    Invocation first = launch().succeeded();
    assertThat(first.err()).contains("maven ran");
    assertThat(first.out().lines())
        .containsExactly(
            folder.toRealPath().toString(),
            "-jar",
            checkout + "/experiments/target/vvf.jar",
            "two words",
            "*");
    assertThat(launch().succeeded().err()).isEmpty();
  }

  @Test
  void tunesTheCompilerForASearchButNotForAStudyAndLetsTheUserOverrideIt() throws Exception {
    environment.put("JAVA_OPTS", "-XX:FreqInlineSize=325");

    assertThat(finish(start("solve")).out().lines())
        .containsSubsequence("-XX:FreqInlineSize=80", "-XX:FreqInlineSize=325");
    assertThat(finish(start("study")).out().lines().filter(word -> word.startsWith("-XX")))
        .containsExactly("-XX:FreqInlineSize=325");
  }

  @Test
  void saysHowLongTheBuildTakesBeforeItStarts() throws Exception {
    assertThat(launch().succeeded().err()).containsSubsequence("takes about", "maven ran");
  }

  @Test
  void theInstalledMavenPrintsNoEscapeCodes() throws Exception {
    Optional<Path> maven = installed("mvn");
    assumeTrue(maven.isPresent(), "needs mvn on the PATH");
    script(
        "mvn",
        "PATH=%s JAVA_HOME=%s exec %s -o -Dmaven.repo.local=repository \"$@\""
            .formatted(
                ShellCommand.quote(System.getenv("PATH")),
                ShellCommand.quote(System.getProperty("java.home")),
                ShellCommand.quote(maven.orElseThrow().toString())));
    Path options = Files.createDirectory(checkout.resolve(".mvn")).resolve("jvm.config");
    Files.copy(Path.of("../.mvn/jvm.config"), options);
    // Projects of this packaging need no plugin, so nothing is downloaded.
    String pom =
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><version>1</version>
        <artifactId>%s</artifactId><packaging>pom</packaging><modules>%s</modules></project>
        """;
    Files.writeString(
        checkout.resolve("pom.xml"), pom.formatted("parent", "<module>experiments</module>"));

    String failed = launch().err();
    assertThat(failed).contains("[ERROR]", "the build failed").doesNotContain("\033");

    Files.writeString(checkout.resolve("experiments/pom.xml"), pom.formatted("experiments", ""));
    assertThat(launch().succeeded().err()).contains("vvf: building").doesNotContain("\033");
  }

  @Test
  void buildsAgainWhenTheJarIsOlderThanASource() throws Exception {
    launch().succeeded();
    Files.setLastModifiedTime(
        checkout.resolve("experiments/target/vvf.jar"), FileTime.fromMillis(0));
    assertThat(launch().succeeded().err()).contains("maven ran");
  }

  @Test
  void neverRunsTheJarOfAFailedBuild() throws Exception {
    script("mvn", "touch experiments/target/vvf.jar; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      Invocation run = launch();
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("the build failed");
      assertThat(run.out()).isEmpty();
    }
  }

  /** A Java that writes an archive when asked, counts that, and then ends with this status. */
  private void archivingJava(int status) throws IOException {
    script(
        "java",
        """
        case $1 in -XX:DumpLoadedClassList=*)
          printf '%%s\\n' "A id: $$" '@lambda-proxy A run' >"${1#*=}"
        esac
        if [ "$1" = -Xshare:dump ]; then
          echo noise; echo noise >&2; echo >>%s; sed "" "${2#*=}" >"${3#*=}"; exit %d
        fi
        printf '%%s\\n' "$@"
        """
            .formatted(ShellCommand.quote(folder.resolve("dumps").toString()), status));
  }

  private int dumps() throws IOException {
    return Files.readAllLines(folder.resolve("dumps")).size();
  }

  private static Optional<Path> archiveOf(Invocation run) {
    String flag = "-XX:SharedArchiveFile=";
    return run.succeeded()
        .out()
        .lines()
        .filter(word -> word.startsWith(flag))
        .map(word -> Path.of(word.substring(flag.length())))
        .findFirst();
  }

  @Test
  void archivesClassesSilentlyAndOnceForEachJarAndJava() throws Exception {
    archivingJava(0);
    Invocation first = launch();
    Path archive = archiveOf(first).orElseThrow();
    assertThat(archive)
        .as("the classes of both runs, once each")
        .hasContent("A\n@lambda-proxy A run");
    assertThat(first.out() + first.err()).contains("-Xlog:disable").doesNotContain("noise");
    assertThat(archiveOf(launch())).contains(archive);
    assertThat(dumps()).isEqualTo(1);

    Path jar = checkout.resolve("experiments/target/vvf.jar");
    Files.setLastModifiedTime(jar, FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(archiveOf(launch())).contains(archive);
    assertThat(archiveOf(launch())).contains(archive);
    assertThat(dumps()).isEqualTo(2);

    Path other = Files.createDirectories(folder.resolve("other jdk/bin")).resolve("java");
    Files.copy(bin.resolve("java"), other, StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(other, "# a later build", StandardOpenOption.APPEND);
    environment.put("JAVA_HOME", folder.resolve("other jdk").toString());
    assertThat(archiveOf(launch()).orElseThrow()).isNotEqualTo(archive);
    environment.clear();
    assertThat(archiveOf(launch())).contains(archive);
    assertThat(dumps()).isEqualTo(3);
    assertThat(jar.getParent()).isDirectoryNotContaining(Files::isDirectory);
  }

  @Test
  void launchesThatStartTogetherMakeOneArchive() throws Exception {
    Optional<Path> flock = installed("flock");
    assumeTrue(flock.isPresent(), "needs flock on the PATH");
    script("flock", "exec " + ShellCommand.quote(flock.orElseThrow().toString()) + " \"$@\"");
    archivingJava(0);
    for (Process process : List.of(start(), start(), start())) {
      assertThat(archiveOf(finish(process))).isPresent();
    }
    assertThat(dumps()).isEqualTo(1);
  }

  @Test
  void neitherUsesNorRetriesAnArchiveThatFailed() throws Exception {
    archivingJava(1);
    assertThat(archiveOf(launch())).isEmpty();
    assertThat(archiveOf(launch())).isEmpty();
    assertThat(dumps()).isEqualTo(1);
  }

  @Test
  void runsWithoutAnArchiveWhereNoneCanBeWritten() throws Exception {
    archivingJava(0);
    // Permissions would not stop root.
    script("mktemp", "echo 'Read-only file system' >&2; exit 1");
    launch().succeeded();
    Invocation run = launch();
    assertThat(archiveOf(run)).isEmpty();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void sharesClassesWithAClassPathButNotOverTheUsersOwnSharing() throws Exception {
    archivingJava(0);
    environment.put("CLASSPATH", "mine.jar");
    Invocation run = launch();
    assertThat(archiveOf(run)).isPresent();
    // An archive holds only if its jar leads the class path.
    assertThat(run.out().lines()).contains(checkout + "/experiments/target/vvf.jar:mine.jar");
    environment.put("JAVA_OPTS", "-XX:ArchiveClassesAtExit=mine.jsa");
    assertThat(archiveOf(launch())).isEmpty();
  }

  @Test
  void saysWhatIsMissing() throws Exception {
    script("java", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    assertThat(launch().err()).hasLineCount(1).contains("too old");
    Files.delete(bin.resolve("mvn"));
    assertThat(launch().err()).hasLineCount(1).contains("Maven was not found");
    Files.delete(bin.resolve("java"));
    assertThat(launch().err()).hasLineCount(1).contains("Java was not found");
  }
}
