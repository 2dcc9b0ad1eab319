package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files that invite a wrong reading. Each right SE was computed without the kit. */
class MisreadFilesTest {
  private static final String FILES = "src/test/resources/misread/";
  private static final String TRANSPOSE = "--convention transpose";
  private static final String SIX = "--axes user,antenna=0,_=0,point,_=0,subcarrier";

  @TempDir Path folder;

  /** A word that starts with a slash is a file here. T and SIX stand for flags. */
  private static Cli run(String words, Object... more) {
    String whole =
        words.replace(" /", " " + FILES).replaceAll(" T\\b", " " + TRANSPOSE).replace("SIX", SIX);
    return Cli.run(whole, more);
  }

  private static Cli design(String flags, Object... more) {
    return run("design --method rzf --architecture fd --array fpa --channel " + flags, more);
  }

  private static String meanSe(Cli run) {
    return run.succeeds()
        .lines()
        .filter(line -> line.startsWith("mean"))
        .findFirst()
        .orElseThrow()
        .split(" +")[1];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /1-frame/paths.csv --positions /1-frame/panel-z-up.csv T --frame z-up | 25.8996
          /1-frame/paths.csv --positions /1-frame/line-z-up.csv T --frame z-up | 26.2073
          /1-frame/paths.csv --positions /1-frame/panel-y-up.csv T | 25.8996
          /1-frame/paths.csv --positions /1-frame/line-y-up.csv T | 26.2073
          /2-grid/column-first.npy --grid 6x16 --spacing 0.125 T --grid-order column | 25.3659
          /3-units/clean.npy --positions /3-units/wavelengths.csv | 24.3994
          /3-units/clean.npy --positions /3-units/mm-comment.csv --position-unit mm --carrier 28GHz | 24.3994
          /3-units/clean.npy --positions /3-units/mm-comment-brackets.csv --position-unit mm --carrier 28GHz | 24.3994
          /3-units/clean.npy --positions /3-units/mm-variable.mat --position-unit mm --carrier 28GHz | 24.3994
          /3-units/clean.npy --positions /3-units/mm-plain.csv --position-unit mm --carrier 28GHz | 24.3994
          /3-units/clean.npy --positions /3-units/metres.csv --position-unit m --carrier 28GHz | 24.3994
          /3-units/bundle.mat --variable H --positions /3-units/bundle.mat --position-variable element_xyz | 24.3994
          /3-units/bundle.npz --variable H --positions /3-units/bundle.npz --position-variable element_xyz | 24.3994
          /4-axes/cfr-1-antenna.npy SIX --spacing 0.5 T | 28.7665
          /4-axes/cfr-2-antennas.npy SIX --spacing 0.5 T | 26.9178
          /4-axes/cfr-14-steps.npy SIX --spacing 0.5 T | 28.2457
          /4-axes/cir-10-paths.npy --axes user,antenna,_=0,point,path,_=0 --spacing 0.5 T | 29.1422
          /5-convention/paths.csv T | 21.2260
          /6-scale/scaled.npy --axes user,antenna,point,subcarrier --users 4 --spacing 0.5 T --noise=-117.0927dBm | 25.1577
          /7-hints/trial-first.mat --spacing 0.5 | 27.0518
          /7-hints/with-coordinates.mat --variable H --spacing 0.5 | 24.3372
          """)
  void theRightFlagsGiveTheRightDesignInSilenceAndEvaluateAgrees(String flags, String se) {
    Path file = folder.resolve("design.npz");
    Cli designed = design(flags, "--out", file);
    assertThat(meanSe(designed)).isEqualTo(se);
    assertThat(designed.err()).isEmpty();
    assertThat(meanSe(Cli.run("evaluate --design", file))).isEqualTo(se);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /1-frame/paths.csv --positions /1-frame/panel-z-up.csv T | 14.9439 | --frame z-up
          /1-frame/paths.csv --positions /1-frame/line-z-up.csv T | 16.3084 | --frame z-up
          /2-grid/column-first.npy --grid 6x16 --spacing 0.125 T | 23.1166 | --grid-order column
          /3-units/clean.npy --positions /3-units/mm-plain.csv | 9.9243 | --position-unit mm
          /3-units/clean.npy --positions /3-units/mm-plain.csv --position-unit mm | 24.3994 | default carrier
          /5-convention/paths.csv | 21.2260 | --convention transpose
          /7-hints/angles.csv | 68.4004 | may be no channel
          /7-hints/angles.mat | 68.4004 | may be no channel
          """)
  void aFileThatDoesNotSayKeepsItsResultWithAWarning(String flags, String se, String warning) {
    Cli run = design(flags);
    assertThat(meanSe(run)).isEqualTo(se);
    assertThat(run.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /3-units/clean.npy --positions /3-units/mm-comment.csv | --position-unit mm
          /3-units/clean.npy --positions /3-units/mm-comment-brackets.csv | --position-unit mm
          /3-units/clean.npy --positions /3-units/mm-variable.mat --position-unit m | --position-unit mm
          /3-units/clean.npy --positions /3-units/metres.csv | only 0.018 wavelength across
          /3-units/bundle.mat --variable H --positions /3-units/bundle.mat | --position-variable
          /4-axes/cfr-1-antenna.npy --axes trial,user,antenna,_=0,point,_=0,subcarrier --ports 1 | has 6 axes, but --axes names 7
          /4-axes/cfr-2-antennas.npy --axes trial,user,antenna,_=0,point,_=0,subcarrier | has 6 axes, but --axes names 7
          /4-axes/cfr-14-steps.npy --axes trial,user,antenna,_=0,point,_=0,subcarrier --spacing 0.5 | has 6 axes, but --axes names 7
          /4-axes/cir-10-paths.npy --axes trial,user,antenna,_=0,point,path,_=0 --spacing 0.5 | has 6 axes, but --axes names 7
          /9-formats/rays.jsonl | JSON lines
          /9-formats/network.s4p | a Touchstone file
          /9-formats/sector.msi | an antenna pattern
          /tables/paths-dirty-cell.csv | line 2 has 'about 1'
          """)
  void refusesWithTheCause(String flags, String cause) {
    design(flags).isRefused(cause);
  }

  @Test
  void theFirstHintIsTheRightOne() {
    design("/7-hints/trial-first.mat")
        .isRefused("first:\n  --axes trial,point,user --spacing 0.5 (50 trials");
    design("/7-hints/with-coordinates.mat").isRefused("these:\n  --variable H ");
  }

  @Test
  void aDesignForPathsServesTheTrueChannel() {
    Path file = folder.resolve("design.npz");
    design("/5-convention/paths.csv T", "--out", file).succeeds();
    assertThat(meanSe(run("evaluate --channel /5-convention/clean.npy --design", file)))
        .isEqualTo("21.2260");
  }

  @Test
  void aColumnOfTextIsLeftOutWithANote() throws IOException {
    Path plain = Files.writeString(folder.resolve("plain.csv"), "re,im\n0.5,1.5\n2.5,-1\n");
    Path noted =
        Files.writeString(folder.resolve("noted.csv"), "im,note,re\n1.5,fine,0.5\n-1,,2.5\n");
    Path points =
        Files.writeString(folder.resolve("points.csv"), "name,x,remark\nleft,0,ok\nright,0.5\n");
    Cli run = Cli.run("design --ports 1 --channel", noted, "--positions", points);
    assertThat(meanSe(run)).isEqualTo(meanSe(Cli.run("design --ports 1 --channel", plain)));
    assertThat(run.err()).contains("column 2 holds text, such as 'fine'", "points.csv, column 3");
  }

  @Test
  void usersMayBeWrittenWithAnExponent() {
    assertThat(design("/tables/paths-exponent.csv").succeeds()).contains("1 x 80 x 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trial-first | F --precoder-axes trial,port,user | 27.3175",
        "cube | F --precoder-axes trial,port,user | 18.3882",
        "runs | runs{1}.F | 27.1953"
      })
  void aPrecodersAxesAndCellCanBeNamed(String name, String flags, String se) {
    Cli run = evaluate(name, flags);
    assertThat(meanSe(run)).isEqualTo(se);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void withoutThemTheOutputNamesTheFlag() {
    evaluate("trial-first", "F").isRefused("was read as port,user,trial; --precoder-axes");
    assertThat(evaluate("cube", "F").err()).contains("--precoder-axes");
    evaluate("cube", "F --precoder-axes port,user").isRefused("has 3 axes, but");
    evaluate("cube", "F --precoder-axes trial,user,user").isRefused("must name port");
  }

  private static Cli evaluate(String name, String flags) {
    return run(
        "evaluate --channel /8-precoder/%1$s-channel.npy --design /8-precoder/%1$s.mat --precoder %2$s"
            .formatted(name, flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --phase-bits 1"})
  void anAnalogMatrixMayHaveAnyOneModulusInAColumn(String flags) throws IOException {
    Path file = folder.resolve("mine.json");
    String design =
        "{\"selection\": [0, 5, 10, 15], \"analog\": [[0.5], [-0.5], [0.5], [%s]], \"digital\": [[1]]}";
    Files.writeString(file, design.formatted("0.5"));
    assertThat(Cli.run("evaluate --trials 1" + flags + " --design", file).succeeds())
        .contains("All constraints hold");
    Files.writeString(file, design.formatted("0.4"));
    assertThat(Cli.run("evaluate --trials 1" + flags + " --design", file).out())
        .contains("port 3", "has modulus 0.4000000, not 0.5");
  }
}
