package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded random mix of all the settings, with a channel that may have twin and dead users. */
final class Mix {
  final Designer.Builder settings = Designer.builder().threads(1);
  final Channel channel;
  final double[] floors;
  final double noise;
  double portPower = Double.POSITIVE_INFINITY;
  final int streams;
  final String objective;
  final int ports;
  final Layout layout;
  final Band band;

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();

  Mix(long seed) {
    random = new SplittableRandom(seed);
    int users = pick("users", 1, 2, 3, 3, 4, 5);
    int antennas = pick("antennas", 1, 1, 1, 2, 3);
    streams = note("streams", 1 + random.nextInt(antennas));
    ports = note("ports", Math.max(users, streams) + random.nextInt(6));
    settings.ports(ports).streams(streams).effort(pick("effort", 0, 1, 2, 3)).seed(seed);
    settings
        .architecture(pick("architecture", Architecture.values()))
        .array(pick("array", ArrayType.values()));
    if (users * streams > ports || random.nextBoolean()) {
      settings.chains(note("chains", 1 + random.nextInt(ports)));
    }
    noise = StrictMath.pow(10, -note("snr", random.nextInt(-10, 41)) / 10.0);
    settings.noisePower(noise);
    if (random.nextInt(4) == 0) {
      settings.phaseBits(pick("bits", 1, 2, 3));
    }
    if (random.nextInt(3) == 0) {
      portPower = pick("port share", 0.3, 1.0, 1.0, 1.3, 3.0) / ports;
      settings.portPower(portPower);
    }
    if (random.nextInt(3) == 0) {
      settings.weights(note("weights", someAboveZero(users, 0.1, 4)));
    }
    objective = pick("objective", "se", "se", "ee", "maxmin", "power");
    switch (objective) {
      case "maxmin" -> settings.maximiseLeastRate();
      case "power" -> settings.minimisePower();
      default -> settings.objective(objective.equals("se") ? Objective.SE : Objective.EE);
    }
    boolean floored = objective.equals("power") || random.nextInt(3) == 0;
    floors =
        floored
            ? note("floors", someAboveZero(users, 0.01, pick("most", 0.2, 1.0, 4.0)))
            : new double[users];
    settings.minRates(floors);
    layout = random.nextInt(4) == 0 ? Layout.grid(7, 2 * ports, 0.25) : Layout.line(7 * ports, 0.1);
    settings.layout(note("layout", layout));
    band =
        new Band(
            pick("subcarriers", 1, 1, 1, 2, 5, 9, 19), 28e9, pick("bandwidth", 0.0, 2e7, 4e8, 4e9));
    channel =
        distorted(
            ChannelModel.salehValenzuela(layout, users, pick("paths", 1, 4, 4))
                .withBand(band, 3e-8)
                .withUserAntennas(antennas)
                .channel(seed, 0));
  }

  private double[] someAboveZero(int count, double least, double most) {
    double[] values = random.doubles(count, least, most).toArray();
    for (int k = 1; k < count; k++) {
      values[k] = random.nextInt(5) == 0 ? 0 : values[k];
    }
    return values;
  }

  /** May make the last user the first one's twin, weak or dead. */
  private Channel distorted(Channel plain) {
    boolean twin = pick("twin", true, false, false, false);
    double factor = pick("last user", 1.0, 1.0, 1.0, 1.0, 0.1, 1e-3, 0.0);
    int first = (plain.users() - 1) * plain.antennas();
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (ComplexMatrix matrix : plain.matrices()) {
      double[][] re = matrix.real();
      double[][] im = matrix.imag();
      for (int point = 0; point < re.length; point++) {
        for (int j = first; j < matrix.columns(); j++) {
          re[point][j] = factor * re[point][twin ? j - first : j];
          im[point][j] = factor * im[point][twin ? j - first : j];
        }
      }
      matrices.add(ComplexMatrix.of(re, im));
    }
    return Channel.ofSubcarriers(matrices, plain.antennas());
  }

  @SafeVarargs
  final <T> T pick(String name, T... choices) {
    return note(name, choices[random.nextInt(choices.length)]);
  }

  <T> T note(String name, T value) {
    text.append(name)
        .append(' ')
        .append(value instanceof double[] list ? Arrays.toString(list) : value)
        .append(", ");
    return value;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
