package org.trihybrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.experiments.internal.sweep.CheckedSweep;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;

/** Submits the packaged jar in local mode, as {@code spark-submit} does. */
class SubmitTest {
  private static final String JAR = "target/trihybrid-spark.jar";

  @TempDir Path dir;

  @Test
  void goesOnFromATornFolderToThePlainRunsFiles() throws Exception {
    Files.copy(Path.of("../io/src/test/resources/channels/v73.mat"), dir.resolve("my #1 h.mat"));
    Path scenario =
        Files.writeString(
            dir.resolve("study.txt"),
            """
            format = 1
            channel = [my #1 h.mat]
            variable = chunked
            spacing = 0.5
            ports = 3
            effort = 0
            vary max-power = 0dBm:2:30dBm
            vary method = fast, wmmse, wmmse
            with backend = builtin, ejml, commons-math
            with min-rate = 1, default, default
            """);
    Path plain = dir.resolve("plain");
    CheckedSweep.of(Scenario.read(scenario))
        .run(plain, Runner.threads(1), new PrintWriter(Writer.nullWriter()));
    Path spark = Files.createDirectory(dir.resolve("spark"));
    Files.copy(plain.resolve("sweep.json"), spark.resolve("sweep.json"));
    String rows = Files.readString(plain.resolve("trials.csv"));
    Files.writeString(spark.resolve("trials.csv"), rows.substring(0, rows.length() / 5));

    String log = java(0, submit(scenario.toString(), "--out", spark.toString()));

    assertThat(log).contains("The files are in");
    // The torn folder has no record of builds, so only its later rows name one.
    assertThat(Files.readString(spark.resolve("builds.csv")))
        .endsWith(Files.readString(plain.resolve("builds.csv")).split("\n0,")[1]);
    for (String name : List.of("trials.csv", "summary.csv", "sweep.json", "se.png")) {
      assertThat(spark.resolve(name)).hasSameBinaryContentAs(plain.resolve(name));
    }
  }

  @Test
  void shipsTheGuideOfAMetasurfaceBehindDelays() throws Exception {
    Files.writeString(dir.resolve("guide.csv"), "0.6,0.5j,-0.4\n");
    Path scenario =
        Files.writeString(
            dir.resolve("study.txt"),
            """
            format = 1
            points = 24
            guide = guide.csv
            array = dma
            subcarriers = 2
            trials = 2
            vary delays = default, 2
            """);
    Path plain = dir.resolve("plain");
    CheckedSweep.of(Scenario.read(scenario))
        .run(plain, Runner.threads(1), new PrintWriter(Writer.nullWriter()));

    java(0, submit(scenario.toString(), "--out", dir.resolve("spark").toString()));

    assertThat(dir.resolve("spark/trials.csv")).hasSameBinaryContentAs(plain.resolve("trials.csv"));
  }

  @Test
  void saysSoIfStartedWithoutSpark() throws Exception {
    assertThat(java(2, List.of("-jar", JAR, "--out", dir.toString())))
        .contains("start it with spark-submit");
  }

  @Test
  void refusesAPlaceThatWouldStrandTheResults() throws Exception {
    assertThat(java(2, submit("--trials", "1", "--out", "hdfs:///x"))).contains("is a URL");
    // A driver on a worker is started with this property.
    String classes = JAR + File.pathSeparator + sparkClasses();
    assertThat(
            java(
                2,
                List.of(
                    "-Dspark.master=local[1]",
                    "-Dspark.submit.deployMode=cluster",
                    "-cp",
                    classes,
                    "org.trihybrid.spark.Main",
                    "--out",
                    dir.resolve("out").toString())))
        .contains("--deploy-mode client");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void returnsOnSuccess() throws Exception {
    Path caller =
        Files.writeString(
            dir.resolve("Caller.java"),
            "class Caller { public static void main(String[] args) {"
                + " org.trihybrid.spark.Main.main(args); System.exit(7); } }");
    List<String> words = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    words.addAll(
        List.of(
            "-Dspark.master=local[1]",
            "-Dspark.app.name=test",
            "-Dspark.ui.enabled=false",
            "-cp",
            sparkClasses() + File.pathSeparator + JAR));
    words.addAll(
        List.of(caller.toString(), "--trials", "1", "--out", dir.resolve("out").toString()));
    assertThat(java(7, words)).contains("The files are in");
  }

  private static String sparkClasses() throws IOException {
    return Files.readString(Path.of("target/spark.classpath")).strip();
  }

  private static List<String> submit(String... flags) throws IOException {
    List<String> words = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    words.addAll(List.of("-cp", sparkClasses()));
    words.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]"));
    words.addAll(List.of("--conf", "spark.ui.enabled=false", JAR));
    words.addAll(List.of(flags));
    return words;
  }

  private String java(int exitCode, List<String> words) throws Exception {
    Path log = dir.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().add("-XX:TieredStopAtLevel=1");
    builder.command().addAll(words);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(exitCode);
    return Files.readString(log);
  }
}
