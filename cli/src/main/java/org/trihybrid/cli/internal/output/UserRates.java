package org.trihybrid.cli.internal.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table of each user's rate, as a mean over the trials, beside any weight. */
final class UserRates {
  private final List<Double> weights;
  private double[] sums = {};
  private int trials;

  UserRates(List<Double> weights) {
    this.weights = weights;
  }

  void add(double[] rates) {
    if (trials++ == 0) {
      sums = new double[rates.length];
    }
    Arrays.setAll(sums, user -> sums[user] + rates[user]);
  }

  void print(PrintWriter out) {
    out.println(
        line(
            "user",
            (trials == 1 ? "" : "mean ") + "rate (bit/s/Hz)",
            weights.isEmpty() ? "" : "weight"));
    for (int user = 0; user < sums.length; user++) {
      out.println(
          line(
              user,
              Table.efficiency(sums[user] / trials),
              weights.isEmpty() ? "" : weights.get(user)));
    }
  }

  private static String line(Object user, String rate, Object weight) {
    return String.format(Locale.ROOT, "%5s %21s %9s", user, rate, weight).stripTrailing();
  }
}
