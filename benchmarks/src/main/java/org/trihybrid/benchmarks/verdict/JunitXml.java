package org.trihybrid.benchmarks.verdict;

import java.util.List;
import org.trihybrid.benchmarks.text.Escape;

/** An outcome as a JUnit suite. What is undecided is an error, so that it is not shown as green. */
final class JunitXml {
  private JunitXml() {}

  static String render(String suite, Outcome outcome) {
    List<Finding> findings = outcome.findings();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite").append(attribute("name", suite));
    xml.append(attribute("tests", Integer.toString(findings.size())));
    xml.append(attribute("failures", count(findings, "failure")));
    xml.append(attribute("errors", count(findings, "error")));
    xml.append(attribute("skipped", count(findings, "skipped"))).append(">\n");
    findings.forEach(finding -> xml.append(testCase(finding)));
    xml.append("  <system-out>").append(Escape.html(String.join(" ", outcome.notes())));
    return xml.append("</system-out>\n</testsuite>\n").toString();
  }

  private static String testCase(Finding finding) {
    String tag = tag(finding);
    String text = Outcome.describe(finding);
    String message = finding.verdict() == Verdict.PASS ? "" : attribute("message", text);
    return "  <testcase"
        + attribute("classname", finding.row())
        + attribute("name", finding.quantity().word())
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
