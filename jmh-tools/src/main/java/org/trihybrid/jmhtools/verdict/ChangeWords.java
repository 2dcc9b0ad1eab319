package org.trihybrid.jmhtools.verdict;

import java.util.Locale;
import org.trihybrid.jmhtools.text.Numbers;

/** Puts changes into plain words. */
final class ChangeWords {
  /** From here on a change is a multiple, and no longer a percentage. */
  private static final double DOUBLE = 1.995;

  private ChangeWords() {}

  /** Words a ratio of times. Both directions use the larger time over the smaller. */
  static String speed(double ratio) {
    double factor = Math.max(ratio, 1 / ratio);
    return size(factor, factor - 1, ratio > 1 ? "slower" : "faster");
  }

  /** Words the change of a finding that has both figures, such as "10 times slower". */
  static String change(Finding finding) {
    double ratio = finding.ratio().value();
    String direction = finding.current() > finding.base() ? "higher" : "lower";
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      return finding.worsening() == 0 ? "unchanged" : direction;
    }
    return finding.quantity() == Quantity.TIME
        ? speed(ratio)
        : size(Math.max(ratio, 1 / ratio), Math.abs(ratio - 1), direction);
  }

  /** Returns one of the finding's figures with its unit. */
  static String figure(Finding finding, double value) {
    String number = finding.quantity().format(value);
    return Double.isFinite(value) ? (number + " " + finding.unit()).strip() : number;
  }

  /** Returns both figures, such as "10 us to 100 us". */
  static String figures(Finding finding) {
    return figure(finding, finding.base()) + " to " + figure(finding, finding.current());
  }

  /** Says what changed and why it was so judged, on one line. */
  static String describe(Finding finding) {
    if (Double.isNaN(finding.base()) && Double.isNaN(finding.current())) {
      return finding.reason();
    }
    String size = Double.isNaN(finding.worsening()) ? "" : " (" + change(finding) + ")";
    return (figures(finding) + size + ". " + finding.reason()).strip();
  }

  static String ratio(double value) {
    return value >= 1000 || (value > 0 && value < 0.001) || !Double.isFinite(value)
        ? Numbers.scientific(value)
        : String.format(Locale.ROOT, "%.3f", value);
  }

  private static String size(double factor, double fraction, String direction) {
    if (factor >= DOUBLE) {
      return Numbers.digits(factor, factor < 100 ? 2 : 3) + " times " + direction;
    }
    return fraction < 5e-5 ? "unchanged" : Numbers.digits(100 * fraction, 2) + " % " + direction;
  }
}
