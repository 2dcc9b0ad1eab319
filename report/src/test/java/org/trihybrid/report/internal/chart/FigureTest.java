package org.trihybrid.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.trihybrid.report.internal.chart.Chart.Axis;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;
import org.w3c.dom.NodeList;

class FigureTest {
  private static final double[] X = {0, 10, 20};
  private static final double[] Y = {1.5, 4, 9};

  private static Chart chart(String... names) {
    return new Chart(
        "A title",
        Axis.of("Power (dBm)"),
        Axis.of("Rate (bit/s/Hz)"),
        IntStream.range(0, names.length)
            .mapToObj(at -> new Series(names[at], Style.MARKED_LINE, at, X, Y))
            .toList());
  }

  private static byte[] draw(String extension, Chart... charts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Figure.forFile(Path.of("x." + extension)).write(List.of(charts), 2, bytes);
    return bytes.toByteArray();
  }

  private static List<String> texts(Chart... charts) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(draw("svg", charts)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  @Test
  void svgKeepsTextAsText() throws Exception {
    assertThat(texts(chart("<b>&one", "two")))
        .contains("A title", "Power (dBm)", "Rate (bit/s/Hz)", "<b>&one", "two", "20");
  }

  @Test
  void pdfIsAColumnWideWithItsTextAndItsFont() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(draw("pdf", chart("Donn\u00e9es (a)", "\u4fe1\u9053")))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Power (dBm)", "Donn\u00e9es (a)");
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getFontNames()).isNotEmpty();
      for (COSName name : resources.getFontNames()) {
        assertThat(resources.getFont(name).isEmbedded()).isTrue();
      }
    }
  }

  @Test
  void theSameChartGivesTheSameBytes() throws IOException {
    for (String extension : Figure.EXTENSIONS) {
      assertThat(draw(extension, chart("a", "b"))).isEqualTo(draw(extension, chart("a", "b")));
    }
  }

  @Test
  void aCurveShowsUnderAnotherThatCoincides() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(draw("png", chart("a", "b"))));
    // The legend lies below these rows.
    int[] pixels = image.getRGB(0, 0, image.getWidth(), 800, null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFF0072B2).count())
        .isGreaterThan(150);
  }

  @Test
  void panelsShareALegendOnlyIfItIsTheSame() throws Exception {
    assertThat(texts(chart("a", "b"), chart("a", "b"))).containsOnlyOnce("a");
    assertThat(texts(chart("a", "b"), chart("a", "c"))).filteredOn("a"::equals).hasSize(2);
  }

  @Test
  void aMapHasABarWithTicksAndManyColours() throws Exception {
    Axis scale = Axis.of("Gain (dB)").between(-30, 0);
    Chart map =
        new Chart(
            "",
            Axis.of("x"),
            Axis.of("y"),
            List.of(),
            new Chart.ColourMap(scale, X, Y, new double[] {Double.NEGATIVE_INFINITY, -7, 0}));
    assertThat(texts(map)).contains("Gain (dB)", "\u221230", "\u221215");
    String svg = new String(draw("svg", map), StandardCharsets.UTF_8);
    assertThat(Arrays.stream(svg.split("rgb\\(")).map(rest -> rest.split("\\)")[0]).distinct())
        .hasSizeGreaterThan(100);
  }

  @Test
  void curvesWithNothingToShowLeaveAnEmptyFrame() throws Exception {
    Series lost = new Series("lost", Style.LINE, 0, X, new double[] {Double.NaN, 0, -1});
    Chart chart =
        new Chart("", Axis.of("x"), new Axis("y", Double.NaN, Double.NaN, true), List.of(lost));
    assertThat(texts(chart)).contains("x", "y").doesNotContain("lost");
    assertThat(draw("pdf", chart)).isNotEmpty();
  }

  @Property(seed = "1", tries = 25)
  void anyNameIsDrawnWithinThePicture(@ForAll @StringLength(max = 300) String name)
      throws Exception {
    assertThat(texts(chart(name))).contains("A title");
    assertThat(draw("pdf", chart(name))).isNotEmpty();
    assertThat(new Text(name, 13).within(200).width()).isLessThanOrEqualTo(200);
  }

  @Property(seed = "2", tries = 500)
  void ticksAreFewDistinctAndWithinTheScale(
      @ForAll @DoubleRange(min = -9, max = 9) double first,
      @ForAll @IntRange(min = -60, max = 60) int size,
      @ForAll @IntRange(min = -18, max = 6) int spread,
      @ForAll boolean logarithmic) {
    double low = first * StrictMath.pow(10, size);
    double high = low + StrictMath.pow(10, size + spread);
    Axis axis = new Axis("", Double.NaN, Double.NaN, logarithmic);
    Scale scale = Scale.of(axis, DoubleStream.of(low, high));
    DoubleStream.of(low, high)
        .filter(axis::shows)
        .forEach(value -> assertThat(scale.share(value)).isStrictlyBetween(0.0, 1.0));
    List<String> labels = new ArrayList<>();
    for (Scale.Tick tick : scale.ticks(8)) {
      assertThat(scale.share(tick.value())).isBetween(-1e-6, 1 + 1e-6);
      assertThat(Double.valueOf(tick.label().replace('\u2212', '-'))).isEqualTo(tick.value());
      labels.add(tick.label());
    }
    assertThat(labels).hasSizeBetween(2, 8).doesNotHaveDuplicates();
  }
}
