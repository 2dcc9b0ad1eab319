package org.trihybrid;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Surface;

/**
 * A dynamic metasurface antenna. Each port feeds a waveguide with L elements, and the channel's
 * points are those elements, port after port. Element l of port n radiates {@code eta_nl w_nl}
 * times the port's signal. The guide's response eta is given, and a design chooses {@code w = (j +
 * exp(j phi)) / 2}. Both hold for the whole band, and power is counted at the ports. It is
 * immutable.
 */
public final class Metasurface {
  private static final double MAX_RESPONSE = 1e6;

  private final @Nullable ComplexMatrix given;
  private final double loss;
  private final double index;
  private final int bits;

  private Metasurface(@Nullable ComplexMatrix given, double loss, double index, int bits) {
    this.given = given;
    this.loss = loss;
    this.index = index;
    this.bits = bits;
  }

  /**
   * {@return a surface whose guides share out all that they are fed} At a distance d along the
   * elements from the first, eta is {@code 10^(-loss d / 20) exp(-2 pi j index d)}, scaled so that
   * a guide's squared magnitudes add up to 1.
   *
   * @param loss the fall of the wave in the guide, from 0 to 100 dB a wavelength of free space
   * @param index the speed of light over that of the wave, from 0 to 100
   */
  public static Metasurface passive(double loss, double index) {
    Require.that(
        loss >= 0 && loss <= 100,
        "a guide's loss must be from 0 to 100 dB a wavelength, but is %s",
        loss);
    Require.that(
        index >= 0 && index <= 100, "a guide's index must be from 0 to 100, but is %s", index);
    return new Metasurface(null, loss, index, 0);
  }

  /**
   * {@return a surface with given guides} One whose squared magnitudes add up to more than 1 can
   * radiate more than it is fed.
   *
   * @param guide eta, ports x L, or 1 x L for all ports alike
   */
  public static Metasurface of(ComplexMatrix guide) {
    for (int row = 0; row < guide.rows(); row++) {
      for (int l = 0; l < guide.columns(); l++) {
        double size = Math.hypot(guide.real(row, l), guide.imag(row, l));
        Require.that(
            size <= MAX_RESPONSE, "a guide's magnitudes must be at most 1e6, but one is %s", size);
      }
    }
    return new Metasurface(Objects.requireNonNull(guide), 0, 0, 0);
  }

  /**
   * {@return a copy whose elements have {@code 2^bits} states, with phi in even steps from {@code
   * pi / 2}} With one bit, an element is on or off.
   *
   * @param bits from 1 to 8
   */
  public Metasurface withBits(int bits) {
    return new Metasurface(given, loss, index, Require.between("element bits", bits, 1, 8));
  }

  /** {@return the bits of an element, or 0 if it is continuous} */
  public int bits() {
    return bits;
  }

  /**
   * {@return eta, ports x L}
   *
   * @param layout where the elements lie
   * @param ports the number of guides
   * @throws IllegalArgumentException if the elements do not divide among them, or if a given guide
   *     has another size
   */
  public ComplexMatrix guide(Layout layout, int ports) {
    int length = layout.points() / Require.between("ports", ports, 1, Size.MAX_PORTS);
    Require.that(
        length * ports == layout.points(),
        "%d points do not divide among %d ports as the elements of a metasurface; change either"
            + " number",
        layout.points(),
        ports);
    double[][] re = new double[ports][length];
    double[][] im = new double[ports][length];
    if (given == null) {
      for (int port = 0; port < ports; port++) {
        propagate(layout, port * length, re[port], im[port]);
      }
      return ComplexMatrix.of(re, im);
    }
    Require.that(
        given.columns() == length && (given.rows() == 1 || given.rows() == ports),
        "the guide has %d x %d values, where %d points on %d ports need %d, or %d x %d",
        given.rows(),
        given.columns(),
        layout.points(),
        ports,
        length,
        ports,
        length);
    for (int port = 0; port < ports; port++) {
      for (int l = 0; l < length; l++) {
        re[port][l] = given.real(port % given.rows(), l);
        im[port][l] = given.imag(port % given.rows(), l);
      }
    }
    return ComplexMatrix.of(re, im);
  }

  private void propagate(Layout layout, int first, double[] re, double[] im) {
    double distance = 0;
    double power = 0;
    for (int l = 0; l < re.length; l++) {
      distance += l == 0 ? 0 : layout.distance(first + l - 1, first + l);
      double size = StrictMath.pow(10, -loss * distance / 20);
      re[l] = size * StrictMath.cos(2 * Math.PI * index * distance);
      im[l] = 0.0 - size * StrictMath.sin(2 * Math.PI * index * distance);
      power += size * size;
    }
    for (int l = 0; l < re.length; l++) {
      re[l] /= Math.sqrt(power);
      im[l] /= Math.sqrt(power);
    }
  }

  Surface on(Layout layout, int ports) {
    return new Surface(guide(layout, ports), bits);
  }
}
