package org.trihybrid.benchmarks.report;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.report.internal.Escape;

/** One HTML file with its styles and no script, which needs no network. */
final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>trihybrid backend study</title>
      <style>
      %s</style>
      </head>
      <body>
      <header>
      <p class="kind">Backend study</p>
      <h1>%s</h1>
      %s</header>
      %s</body>
      </html>
      """;

  private Page() {}

  static String render(String headline, List<String> preface, List<Section> sections)
      throws IOException {
    return TEMPLATE.formatted(
        styles(),
        Escape.html(headline),
        paragraphs(preface),
        sections.stream().map(Page::section).collect(Collectors.joining()));
  }

  private static String section(Section section) {
    String table = "<div class=\"scroll\">" + section.table().html() + "</div>\n";
    String body =
        section.bars().isEmpty()
            ? table
            : chart(section.bars())
                + "<details><summary>Forks, memory and objective</summary>\n"
                + table
                + "</details>\n";
    return "<section%s>\n<h2>%s</h2>\n%s%s</section>\n"
        .formatted(
            section.bars().isEmpty() ? "" : " class=\"question\"",
            Escape.html(section.title()),
            paragraphs(section.paragraphs()),
            body);
  }

  private static String chart(List<Section.Bar> bars) {
    double longest = bars.stream().mapToDouble(Section.Bar::seconds).max().orElseThrow();
    return bars.stream()
        .map(bar -> bar(bar, longest))
        .collect(Collectors.joining("", "<ol class=\"chart\">\n", "</ol>\n"));
  }

  private static String bar(Section.Bar bar, double longest) {
    return String.format(
        Locale.ROOT,
        """
        <li%s><span class="name">%s</span><span class="time">%s</span>\
        <span class="track"><span class="bar" style="width: %.1f%%"></span></span>\
        <span class="remark">%s</span></li>
        """,
        bar.chosen() ? " class=\"chosen\"" : "",
        Escape.html(bar.name()),
        Numbers.time(bar.seconds()).replace(" us", " µs"),
        100 * bar.seconds() / longest,
        Escape.html(bar.remark()));
  }

  private static String paragraphs(List<String> texts) {
    return texts.stream().map(p -> "<p>" + Escape.html(p) + "</p>\n").collect(Collectors.joining());
  }

  private static String styles() throws IOException {
    try (InputStream in = Page.class.getResourceAsStream("page.css")) {
      if (in == null) {
        throw new FileNotFoundException("page.css is not in the jar; build it again");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
