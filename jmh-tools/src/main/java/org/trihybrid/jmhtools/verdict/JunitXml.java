package org.trihybrid.jmhtools.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trihybrid.report.internal.Escape;

/** An outcome as a JUnit suite. What is undecided is an error, so that it is not shown as green. */
final class JunitXml {
  private JunitXml() {}

  static String render(String suite, Outcome outcome) {
    List<Finding> findings = outcome.sorted();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite").append(attribute("name", suite));
    xml.append(attribute("tests", Integer.toString(findings.size())));
    xml.append(attribute("failures", count(findings, "failure")));
    xml.append(attribute("errors", count(findings, "error")));
    xml.append(attribute("skipped", count(findings, "skipped"))).append(">\n");
    findings.forEach(finding -> xml.append(testCase(finding)));
    xml.append("  <system-out>").append(overview(outcome));
    return xml.append("</system-out>\n</testsuite>\n").toString();
  }

  private static String overview(Outcome outcome) {
    Summary summary = new Summary(outcome);
    List<String> lines = new ArrayList<>(List.of(summary.headline()));
    lines.addAll(summary.lines());
    lines.addAll(outcome.notes());
    outcome.unjudged().stream()
        .sorted(Summary.BY_SIZE)
        .forEach(
            f ->
                lines.add(
                    "Not judged: " + f.name() + " in " + f.row() + ", " + ChangeWords.describe(f)));
    return lines.stream().map(Escape::html).collect(Collectors.joining("\n"));
  }

  private static String testCase(Finding finding) {
    String tag = tag(finding);
    String text = ChangeWords.describe(finding);
    String message = finding.verdict() == Verdict.PASS ? "" : attribute("message", text);
    return "  <testcase"
        + attribute("classname", finding.row())
        + attribute("name", finding.name())
        + ("><" + tag + message + ">" + Escape.html(text) + "</" + tag + ">")
        + "</testcase>\n";
  }

  private static String tag(Finding finding) {
    return switch (finding.verdict()) {
      case PASS -> "system-out";
      case NOTED -> "skipped";
      case MISSING, INCONCLUSIVE -> "error";
      case REGRESSION -> "failure";
    };
  }

  private static String count(List<Finding> findings, String tag) {
    return Long.toString(findings.stream().filter(finding -> tag(finding).equals(tag)).count());
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + Escape.html(value) + "\"";
  }
}
