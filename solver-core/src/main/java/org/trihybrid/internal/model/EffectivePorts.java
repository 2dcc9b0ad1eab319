package org.trihybrid.internal.model;

import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;

/**
 * Makes the chains behind a given F_RF the ports of a fully digital array. It finds a T for which
 * the columns of {@code Q = F_RF T} are orthonormal or 0, so that power counts alike on both sides.
 */
public final class EffectivePorts {
  /** A column adds nothing new if it keeps less than this share of its power. */
  private static final double DEPENDENT = 1e-12;

  /** Q above T. */
  private final Dense both;

  private final int ports;
  private final int chains;

  /** Orthonormalises the columns by Gram and Schmidt's method, twice over. */
  public EffectivePorts(ComplexMatrix analog) {
    ports = analog.rows();
    chains = analog.columns();
    both = new Dense(ports + chains, chains);
    for (int chain = 0; chain < chains; chain++) {
      for (int port = 0; port < ports; port++) {
        both.set(port, chain, analog.real(port, chain), analog.imag(port, chain));
      }
      both.set(ports + chain, chain, 1, 0);
      double before = power(chain);
      for (int earlier = 0; earlier < 2 * chain; earlier++) {
        remove(earlier % chain, chain);
      }
      double left = power(chain);
      Matrices.scaleColumn(both, chain, left > DEPENDENT * before ? 1 / Math.sqrt(left) : 0);
    }
  }

  private double power(int chain) {
    double sum = 0;
    for (int port = 0; port < ports; port++) {
      sum += Matrices.square(both, port, chain);
    }
    return sum;
  }

  private void remove(int earlier, int chain) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < ports; n++) {
      re +=
          both.real(n, earlier) * both.real(n, chain) + both.imag(n, earlier) * both.imag(n, chain);
      im +=
          both.real(n, earlier) * both.imag(n, chain) - both.imag(n, earlier) * both.real(n, chain);
    }
    for (int n = 0; n < ports + chains; n++) {
      double a = both.real(n, earlier);
      double b = both.imag(n, earlier);
      both.set(
          n,
          chain,
          both.real(n, chain) - (re * a - im * b),
          both.imag(n, chain) - (re * b + im * a));
    }
  }

  /** Returns {@code Q^H H} on one of so many subcarriers. */
  public Dense channel(Ports seen, int subcarrier, int subcarriers) {
    Dense result = new Dense(chains, seen.channel().real().length / subcarriers);
    for (int at = 0; at < chains * result.columns(); at++) {
      int chain = at / result.columns();
      int column = at % result.columns() * subcarriers + subcarrier;
      for (int port = 0; port < ports; port++) {
        double x = seen.channel().real()[column][seen.points()[port]];
        double y = seen.channel().imag()[column][seen.points()[port]];
        result.re[at] += both.real(port, chain) * x + both.imag(port, chain) * y;
        result.im[at] += both.real(port, chain) * y - both.imag(port, chain) * x;
      }
    }
    return result;
  }

  /** Returns the F_BB that sends what a design for that fully digital array does. */
  public ComplexMatrix digital(Precoder design, int subcarrier) {
    ComplexMatrix beams = design.digitals().get(subcarrier);
    Dense result = new Dense(chains, beams.columns());
    for (int at = 0; at < chains * beams.columns(); at++) {
      int row = ports + at / beams.columns();
      for (int port = 0; port < chains; port++) {
        // A method may turn a port, in the place of a 1 in its analog precoder.
        double c = design.analog().real(port, port);
        double d = design.analog().imag(port, port);
        double x =
            c * beams.real(port, at % beams.columns()) - d * beams.imag(port, at % beams.columns());
        double y =
            c * beams.imag(port, at % beams.columns()) + d * beams.real(port, at % beams.columns());
        int column = design.selection()[port];
        result.re[at] += both.real(row, column) * x - both.imag(row, column) * y;
        result.im[at] += both.real(row, column) * y + both.imag(row, column) * x;
      }
    }
    return Matrices.freeze(result, 1);
  }
}
