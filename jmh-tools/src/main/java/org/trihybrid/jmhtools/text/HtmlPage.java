package org.trihybrid.jmhtools.text;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Table;

/** One HTML file with its styles and no script, which needs no network. */
public final class HtmlPage {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      <header>
      <p class="kind">%s</p>
      <h1>%s</h1>
      %s</header>
      %s</body>
      </html>
      """;

  private HtmlPage() {}

  /**
   * Returns the page.
   *
   * @param body HTML; all the rest is plain text
   */
  public static String render(String kind, String headline, List<String> preface, String body)
      throws IOException {
    return TEMPLATE.formatted(
        Escape.html(kind),
        styles(),
        Escape.html(kind),
        Escape.html(headline),
        paragraphs(preface),
        body);
  }

  /** Returns a table that scrolls if the page is too narrow for it. */
  public static String table(Table table) {
    return "<div class=\"scroll\">" + table.html() + "</div>\n";
  }

  /** Returns a table that is folded away under a title. */
  public static String folded(String title, Table table) {
    return "<details><summary>"
        + Escape.html(title)
        + "</summary>\n"
        + table(table)
        + "</details>\n";
  }

  /** Returns a paragraph for each text. */
  public static String paragraphs(List<String> texts) {
    return texts.stream().map(p -> "<p>" + Escape.html(p) + "</p>\n").collect(Collectors.joining());
  }

  private static String styles() throws IOException {
    try (InputStream in = HtmlPage.class.getResourceAsStream("page.css")) {
      if (in == null) {
        throw new FileNotFoundException("page.css is not in the jar; build it again");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
