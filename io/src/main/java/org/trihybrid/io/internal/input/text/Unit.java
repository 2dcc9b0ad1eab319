package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.io.internal.arrays.Quotes;

/** The unit of a file's positions. */
public enum Unit {
  /** Millimetres. */
  MM,
  /** Metres. */
  M,
  /** Wavelengths at the carrier. */
  WAVELENGTH;

  private static final double LIGHT = 299_792_458;

  /** Returns the unit that a word of a name states, as in {@code x_mm}. */
  public static Optional<Unit> named(String word) {
    String plain = word.toLowerCase(Locale.ROOT);
    String name = List.of("lambda", "wavelengths").contains(plain) ? WAVELENGTH.toString() : plain;
    return Stream.of(values()).filter(unit -> unit.toString().equals(name)).findFirst();
  }

  /** Refuses a name that states another unit. */
  public void requireIn(String name) throws IOException {
    String[] words = name.split("[^A-Za-z]+", 0);
    Optional<Unit> stated = words.length > 1 ? named(words[words.length - 1]) : Optional.empty();
    if (stated.isPresent() && stated.get() != this) {
      throw new IOException(
          "the name %s states the unit %s; give --position-unit %2$s%s"
              .formatted(
                  Quotes.of(name),
                  stated.get(),
                  stated.get() == WAVELENGTH ? "" : ", and the --carrier"));
    }
  }

  /** Returns the wavelengths in one of it. */
  public double wavelengths(double hertz) {
    return this == WAVELENGTH ? 1 : hertz / LIGHT / (this == MM ? 1000 : 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
