package org.trihybrid.benchmarks.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.text.Escape;

/** One HTML file that holds its styles, its data and uPlot, and so needs no network. */
final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>trihybrid backend study</title>
      <style>%s
      %s</style>
      </head>
      <body>
      <h1>Backend study</h1>
      %s<script>/*
      %s*/
      %s</script>
      <script>%s</script>
      </body>
      </html>
      """;

  private Page() {}

  static String render(List<Section> sections) throws IOException {
    Properties artifact = new Properties();
    artifact.load(
        new StringReader(resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
    String uplot = "/META-INF/resources/webjars/uplot/" + artifact.getProperty("version");
    StringBuilder body = new StringBuilder();
    sections.forEach(section -> append(body, section));
    return TEMPLATE.formatted(
        resource(uplot + "/dist/uPlot.min.css"),
        resource("page.css"),
        body,
        resource(uplot + "/LICENSE"),
        resource(uplot + "/dist/uPlot.iife.min.js"),
        resource("charts.js"));
  }

  private static void append(StringBuilder body, Section section) {
    body.append("<section>\n<h2>").append(Escape.html(section.title())).append("</h2>\n");
    if (!section.note().isEmpty()) {
      body.append("<p>").append(Escape.html(section.note())).append("</p>\n");
    }
    if (!section.table().isEmpty()) {
      body.append("<div class=\"scroll\">").append(section.table().html()).append("</div>\n");
    }
    if (!section.charts().isEmpty()) {
      body.append(
          "<p>Both axes are logarithmic. Bars are 95 % intervals; rings are crossovers.</p>");
      body.append("<div class=\"charts\">\n");
      section.charts().forEach(chart -> body.append(figure(chart)));
      body.append("</div>\n");
    }
    body.append("</section>\n");
  }

  private static String figure(Chart chart) {
    return "<figure><figcaption><b>%s</b><br>%s</figcaption><script type=\"application/json\">%s</script></figure>\n"
        .formatted(
            Escape.html(chart.fixed().shortName()),
            Escape.html(chart.fixed().settings()),
            Escape.scriptJson(data(chart).toString()));
  }

  private static ObjectNode data(Chart chart) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("axis", chart.axis());
    ArrayNode curves = json.putArray("curves");
    for (Curve curve : chart.curves()) {
      ArrayNode points = curves.addObject().put("name", curve.name()).putArray("points");
      curve.times().forEach((size, time) -> fill(points.addObject(), size, time.interval()));
    }
    ArrayNode crossovers = json.putArray("crossovers");
    for (Curve.Crossover at : chart.crossovers()) {
      crossovers.addObject().put("size", at.size()).put("seconds", at.seconds());
    }
    return json;
  }

  private static void fill(ObjectNode point, int size, Interval time) {
    point.put("size", size).put("seconds", time.value());
    if (Double.isFinite(time.high())) {
      point.put("low", time.low()).put("high", time.high());
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not in the jar; build it again");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
