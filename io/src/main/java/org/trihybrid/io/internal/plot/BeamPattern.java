package org.trihybrid.io.internal.plot;

import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Layout;

/** The power that one user's stream sends in each direction. */
final class BeamPattern {
  private static final int PEAK_STEPS = 120;

  private final Layout layout;
  private final int[] selection;
  private final int sign;
  private final double[] real;
  private final double[] imag;

  /** Takes the user's column f of F_RF F_BB. With {@code transpose}, a receiver gets a^T f. */
  BeamPattern(Layout layout, Design design, int user, boolean transpose) {
    this.layout = layout;
    selection = design.selection();
    sign = transpose ? 1 : -1;
    real = new double[selection.length];
    imag = new double[selection.length];
    ComplexMatrix analog = design.analog();
    ComplexMatrix digital = design.digital();
    for (int port = 0; port < selection.length; port++) {
      for (int chain = 0; chain < analog.columns(); chain++) {
        double re = analog.real(port, chain);
        double im = analog.imag(port, chain);
        real[port] += re * digital.real(chain, user) - im * digital.imag(chain, user);
        imag[port] += re * digital.imag(chain, user) + im * digital.real(chain, user);
      }
    }
  }

  /** Returns |a^H f|^2 in watts, where a is the steering vector of an azimuth in radians. */
  double power(double azimuth) {
    return power(azimuth, 0);
  }

  /** Returns the strongest direction in front of the array, on a grid of 1.5 degrees. */
  Direction peak() {
    Direction best = new Direction(0, 0);
    double most = power(0, 0);
    for (int row = 0; row <= PEAK_STEPS; row++) {
      for (int column = 0; column <= PEAK_STEPS; column++) {
        double power = power(angle(column), angle(row));
        if (power > most * (1 + 1e-9)) {
          most = power;
          best = new Direction(angle(column), angle(row));
        }
      }
    }
    return best;
  }

  private static double angle(int step) {
    return Math.PI * ((double) step / PEAK_STEPS - 0.5);
  }

  /** Returns that power at any elevation. */
  double power(double azimuth, double elevation) {
    double re = 0;
    double im = 0;
    for (int port = 0; port < selection.length; port++) {
      double phase = sign * layout.phase(selection[port], azimuth, elevation);
      double cos = Math.cos(phase);
      double sin = Math.sin(phase);
      re += cos * real[port] - sin * imag[port];
      im += cos * imag[port] + sin * real[port];
    }
    return re * re + im * im;
  }

  /** Two angles, in radians. */
  record Direction(double azimuth, double elevation) {}
}
