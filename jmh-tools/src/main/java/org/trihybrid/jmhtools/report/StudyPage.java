package org.trihybrid.jmhtools.report;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.trihybrid.jmhtools.text.HtmlPage;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.Escape;

/** A study as a page, with a bar for each choice. */
final class StudyPage {
  /** From this span on, the shortest bar of a linear chart could hardly be seen. */
  private static final double WIDE = 100;

  private StudyPage() {}

  static String render(String title, String headline, List<String> preface, List<Section> sections)
      throws IOException {
    return HtmlPage.render(
        title,
        headline,
        preface,
        sections.stream().map(StudyPage::section).collect(Collectors.joining()));
  }

  private static String section(Section section) {
    String body =
        section.bars().isEmpty()
            ? HtmlPage.table(section.table())
            : chart(section.bars())
                + HtmlPage.folded("Forks, memory and objective", section.table());
    return "<section%s>\n<h2>%s</h2>\n%s%s</section>\n"
        .formatted(
            section.bars().isEmpty() ? "" : " class=\"question\"",
            Escape.html(section.title()),
            HtmlPage.paragraphs(section.paragraphs()),
            body);
  }

  private static String chart(List<Section.Bar> bars) {
    DoubleSummaryStatistics times =
        bars.stream().mapToDouble(Section.Bar::seconds).summaryStatistics();
    if (times.getMax() < WIDE * times.getMin()) {
      return "<ol class=\"chart\">\n" + bars(bars, time -> time / times.getMax()) + "</ol>\n";
    }
    // The axis starts at a power of ten that leaves the shortest bar some length.
    int from = (int) Math.floor(Math.log10(times.getMin() / 2));
    int decades = (int) Math.ceil(Math.log10(times.getMax())) - from;
    return "<ol class=\"chart log\" style=\"--decades: %s\">\n%s%s</ol>\n"
        .formatted(
            decades, bars(bars, time -> (Math.log10(time) - from) / decades), axis(from, decades));
  }

  private static String axis(int from, int decades) {
    return """
        <li class="axis"><span class="track"><span>%s</span><span>%s</span></span>\
        <span class="remark">A logarithmic axis: each line is tenfold</span></li>
        """
        .formatted(power(from), power(from + decades));
  }

  private static String power(int exponent) {
    return time(Double.parseDouble("1e" + exponent)).replaceFirst("\\.0+ ", " ");
  }

  private static String bars(List<Section.Bar> bars, DoubleUnaryOperator share) {
    return bars.stream()
        .map(bar -> bar(bar, share.applyAsDouble(bar.seconds())))
        .collect(Collectors.joining());
  }

  private static String bar(Section.Bar bar, double share) {
    return String.format(
        Locale.ROOT,
        """
        <li%s><span class="name">%s</span><span class="time">%s</span>\
        <span class="track"><span class="bar" style="width: %.1f%%"></span></span>\
        <span class="remark">%s</span></li>
        """,
        bar.chosen() ? " class=\"chosen\"" : "",
        Escape.html(bar.name()),
        time(bar.seconds()),
        100 * share,
        Escape.html(bar.remark()));
  }

  private static String time(double seconds) {
    return Numbers.time(seconds).replace(" us", " µs");
  }
}
