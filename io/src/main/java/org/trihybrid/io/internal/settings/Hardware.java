package org.trihybrid.io.internal.settings;

import static org.trihybrid.io.internal.settings.SettingTable.BANDWIDTH;
import static org.trihybrid.io.internal.settings.SettingTable.CARRIER;
import static org.trihybrid.io.internal.settings.SettingTable.DELAYS;
import static org.trihybrid.io.internal.settings.SettingTable.DELAY_BITS;
import static org.trihybrid.io.internal.settings.SettingTable.ELEMENT_BITS;
import static org.trihybrid.io.internal.settings.SettingTable.MAX_DELAY;
import static org.trihybrid.io.internal.settings.SettingTable.PORTS;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DelayLines;
import org.trihybrid.Layout;
import org.trihybrid.Metasurface;
import org.trihybrid.PowerModel;

/** The parts of the hardware that several settings describe together. */
final class Hardware {
  /** A guide may pass a gain of 1 by this much, as rounded or single-precision values do. */
  private static final double ROUNDING = 1e-3;

  private Hardware() {}

  static PowerModel powerModel(Settings settings) {
    PowerModel model =
        PowerModel.paper()
            .withAmplifierEfficiency(settings.get(SettingTable.EFFICIENCY))
            .withOscillator(settings.get(SettingTable.OSCILLATOR).watts())
            .withRfChain(settings.get(SettingTable.RF_CHAIN).watts())
            .withDac(settings.get(SettingTable.DAC).watts())
            .withPhaseShifter(settings.get(SettingTable.PHASE_SHIFTER).watts());
    Power line = settings.find(SettingTable.DELAY_POWER);
    Power element = settings.find(SettingTable.ELEMENT_POWER);
    model = line == null ? model : model.withDelayLine(line.watts());
    return element == null ? model : model.withElement(element.watts());
  }

  /** Returns the metasurface, if there is one, given what any file of its guide holds. */
  static Optional<Metasurface> metasurface(
      Settings settings, Layout layout, @Nullable ComplexMatrix guide) {
    if (!settings.isSurface()) {
      return Optional.empty();
    }
    Metasurface surface =
        guide == null
            ? Metasurface.passive(
                settings.get(SettingTable.GUIDE_LOSS), settings.get(SettingTable.GUIDE_INDEX))
            : Metasurface.of(layout.points() == settings.get(PORTS) ? guide : asRow(guide));
    return Optional.of(
        settings.has(ELEMENT_BITS) ? surface.withBits(settings.get(ELEMENT_BITS)) : surface);
  }

  /** Where a port has several elements, a column can only be one guide. */
  private static ComplexMatrix asRow(ComplexMatrix guide) {
    return guide.columns() > 1 ? guide : ComplexMatrix.of(row(guide.real()), row(guide.imag()));
  }

  private static double[][] row(double[][] column) {
    return new double[][] {Arrays.stream(column).mapToDouble(entry -> entry[0]).toArray()};
  }

  /** Warns of the guide that gives out the most, if that is more than it gets. */
  static Optional<String> gainWarning(ComplexMatrix guide) {
    double most = 0;
    int worst = 0;
    for (int port = 0; port < guide.rows(); port++) {
      double gain = 0;
      for (int l = 0; l < guide.columns(); l++) {
        gain +=
            guide.real(port, l) * guide.real(port, l) + guide.imag(port, l) * guide.imag(port, l);
      }
      worst = gain > most ? port : worst;
      most = Math.max(most, gain);
    }
    return most <= 1 + ROUNDING
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the guide of port %d (counted from 0) can give out %.4g times the power that it"
                    + " gets, which flatters the rates; divide --guide by %.4g to make it passive",
                worst,
                most,
                Math.sqrt(most)));
  }

  static Optional<DelayLines> delays(Settings settings) {
    if (!settings.has(DELAYS)) {
      return Optional.empty();
    }
    DelayLines lines =
        DelayLines.of(
            settings.get(DELAYS), settings.get(CARRIER).value(), settings.get(BANDWIDTH).value());
    lines = settings.has(MAX_DELAY) ? lines.withMaxDelay(settings.get(MAX_DELAY).value()) : lines;
    return Optional.of(settings.has(DELAY_BITS) ? lines.withBits(settings.get(DELAY_BITS)) : lines);
  }
}
