package org.trihybrid.io.internal.input.text;

import java.util.List;

/**
 * The paths from the array to each user of each trial.
 *
 * @param links each user's paths, trial after trial
 * @param users the users of a trial
 * @param summary what was read, and what was left out
 */
public record PathList(List<List<Ray>> links, int users, String summary) implements TextContent {
  /** One path, with its angles in radians. */
  public record Ray(double amplitude, double phase, double azimuth, double elevation) {}

  /** Returns the number of trials. */
  public int trials() {
    return links.size() / users;
  }

  /** Returns one user's paths. */
  public List<Ray> rays(int trial, int user) {
    return links.get(trial * users + user);
  }
}
