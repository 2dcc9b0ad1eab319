package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;

class OutputsTest {
  private static final String SMALL = "design --points 20 --ports 3 --users 2 --effort 1";

  @TempDir Path folder;

  @Test
  void theArrayFormatsHoldTheJsonsValuesOnTheirOwnAxes() throws IOException {
    Path json = folder.resolve("x.json");
    Path matPath = folder.resolve("x.mat");
    Path npzPath = folder.resolve("x.npz");
    // Enough trials for the MAT arrays to be backed by the scratch file.
    Cli.run(SMALL + " --array fpa --trials 1400 --out", json, "--out", matPath, "--out", npzPath)
        .succeeds();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.json", "x.mat", "x.npz");
    JsonNode design = new ObjectMapper().readTree(json.toFile()).at("/designs/1399");
    try (ArrayFile mat = ArrayFiles.open(matPath);
        ArrayFile npz = ArrayFiles.open(npzPath)) {
      assertThat(mat.variable("analog").shape()).containsExactly(3, 2, 1400);
      assertThat(npz.variable("analog").shape()).containsExactly(1400, 3, 2);
      assertThat(mat.numbers("analog").imag(2, 0, 1399))
          .isEqualTo(npz.numbers("analog").imag(1399, 2, 0))
          .isEqualTo(design.at("/analog/im/2/0").asDouble());
      assertThat(mat.numbers("selection").real(2, 1399)).isEqualTo(11);
      assertThat(npz.numbers("selection").real(1399, 2)).isEqualTo(10);
      assertThat(mat.numbers("rates").real(1, 1399)).isEqualTo(design.at("/rates/1").asDouble());
      int steps = design.get("history").size();
      assertThat(npz.numbers("history").real(1399, steps - 1))
          .isEqualTo(design.at("/history/" + (steps - 1)).asDouble());
      assertThat(mat.numbers("history").real(steps, 1399)).isNaN();
    }
  }

  @Test
  void matTextHasNoSurrogatePairs() throws IOException {
    Path channel = folder.resolve("h.npz");
    Path design = folder.resolve("x.mat");
    String name = "\u00e9" + Character.toString(0x1F600);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(channel))) {
      zip.putNextEntry(new ZipEntry(name + ".npy"));
      zip.write(Npy.of(false, "2, 1", 1, 2));
    }
    Cli.run("design --ports 1 --variable", name, "--channel", channel, "--out", design).succeeds();
    try (ArrayFile mat = ArrayFiles.open(design)) {
      assertThat(mat.text("settings.variable").chars().toArray()).containsExactly(0xE9, 0xFFFD);
    }
  }

  @Test
  void refusesClashesThroughLinksAndLeavesNothing() throws IOException {
    Path file = folder.resolve("x.json");
    Path link = Files.createSymbolicLink(folder.resolve("y.mat"), file.getFileName());
    Path here = Files.createSymbolicLink(folder.resolve("here"), folder);
    Cli.run(SMALL, "--out", file, "--out", link).isRefused("also the output");
    Cli.run(SMALL, "--out", file, "--out", here.resolve("x.json")).isRefused("also the output");
    Cli.run(SMALL, "--out", file, "--plot", folder.resolve("x.eps"))
        .isRefused(".pdf, .svg or .png");
    Cli.run(SMALL, "--plot-trial=1", "--plot", folder.resolve("x.png")).isRefused("from 0 to 0");
    Cli.run(SMALL, "--plot-trial=0").isRefused("needs --plot");
    Cli.run(SMALL, "--trials=100000000", "--out", folder.resolve("x.mat")).isRefused("2 GB");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("y.mat", "here");
  }

  @Test
  void drawsEachKindOfPicture() throws Exception {
    Path png = folder.resolve("x.png");
    Path svg = folder.resolve("x.svg");
    Path pdf = folder.resolve("x.pdf");
    Cli.run(SMALL + " --trials 2 --plot-trial 1 --plot", png, "--plot", svg, "--plot", pdf)
        .succeeds();
    assertThat(pdf).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-1.4");
    int[] pixels = ImageIO.read(png.toFile()).getRGB(1250, 0, 1250, 880, null, 0, 1250);
    assertThat(Arrays.stream(pixels).distinct().toArray()).contains(0xFF0072B2, 0xFFD55E00);
    var document = DocumentBuilderFactory.newInstance();
    document.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(document.newDocumentBuilder().parse(svg.toFile()).getDocumentElement().getTagName())
        .isEqualTo("svg");
    assertThat(svg)
        .content()
        .contains("rgb(0,114,178)", "rgb(213,94,0)", ">Spectral efficiency (bit/s/Hz)<");
  }
}
