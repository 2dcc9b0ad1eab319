package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Lanes;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/**
 * An orthonormal basis U of a discrete analog precoder's columns. The objective depends on that
 * span alone, through the effective channel {@code U^H H}.
 */
final class Span {
  /** A column with less than this share of its power outside the others' span adds nothing. */
  static final double DEPENDENT = 1e-6;

  /** H, indexed {@code [user][port]}. */
  final double[][] channelRe;

  final double[][] channelIm;

  /** U, indexed {@code [vector][port]}. */
  final double[][] basisRe;

  final double[][] basisIm;

  /** U^H H, indexed {@code [vector][user]}. */
  final double[][] rowRe;

  final double[][] rowIm;

  /** The Gram matrix of those rows. */
  final Gram gram;

  int rank;

  private final Wiring wiring;
  private final PhaseGrid grid;

  Span(Problem problem, PhaseGrid grid) {
    this.grid = grid;
    wiring = problem.wiring();
    int users = problem.users();
    channelRe = new double[users][problem.ports()];
    channelIm = new double[users][problem.ports()];
    basisRe = new double[users][problem.ports()];
    basisIm = new double[users][problem.ports()];
    rowRe = new double[users][users];
    rowIm = new double[users][users];
    gram = new Gram(users);
  }

  /** Spans all chains but one; -1 leaves none out. */
  void build(Whitened channel, Placement at, int without) {
    for (int k = 0; k < channelRe.length; k++) {
      for (int port = 0; port < at.points.length; port++) {
        channelRe[k][port] = channel.real()[k][at.points[port]];
        channelIm[k][port] = channel.imag()[k][at.points[port]];
      }
    }
    rank = 0;
    gram.clear();
    for (int chain = 0; chain < wiring.chains(); chain++) {
      if (chain != without) {
        extend(at, chain);
      }
    }
  }

  private void extend(Placement at, int chain) {
    double[] re = basisRe[rank];
    double[] im = basisIm[rank];
    double power = residual(at, chain, re, im);
    if (power > DEPENDENT * wiring.size(chain)) {
      double inverse = 1 / Math.sqrt(power);
      for (int port = 0; port < re.length; port++) {
        re[port] *= inverse;
        im[port] *= inverse;
      }
      for (int k = 0; k < channelRe.length; k++) {
        rowRe[rank][k] = dotRe(re, im, channelRe[k], channelIm[k]);
        rowIm[rank][k] = dotIm(re, im, channelRe[k], channelIm[k]);
      }
      gram.addRow(rowRe[rank], rowIm[rank], 1);
      rank++;
    }
  }

  /** Writes the part of a chain's column outside the span, and returns its power. */
  double residual(Placement at, int chain, double[] re, double[] im) {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
      re[port] = grid.cos(at.levels[chain][port]);
      im[port] = grid.sin(at.levels[chain][port]);
    }
    project(re, im);
    return dotRe(re, im, re, im);
  }

  /** Takes a vector's part inside the span away. */
  void project(double[] re, double[] im) {
    for (int r = 0; r < rank; r++) {
      double alongRe = dotRe(basisRe[r], basisIm[r], re, im);
      double alongIm = dotIm(basisRe[r], basisIm[r], re, im);
      Lanes.addScaled(re.length, basisRe[r], basisIm[r], -alongRe, -alongIm, re, im);
    }
  }

  /** Returns the share of a port's axis that lies inside the span. */
  double covered(int port) {
    double sum = 0;
    for (int r = 0; r < rank; r++) {
      sum += basisRe[r][port] * basisRe[r][port] + basisIm[r][port] * basisIm[r][port];
    }
    return sum;
  }

  /** Returns the real part of {@code a^H b}. */
  static double dotRe(double[] ar, double[] ai, double[] br, double[] bi) {
    double sum = 0;
    for (int i = 0; i < ar.length; i++) {
      sum += ar[i] * br[i] + ai[i] * bi[i];
    }
    return sum;
  }

  /** Returns the imaginary part of {@code a^H b}. */
  static double dotIm(double[] ar, double[] ai, double[] br, double[] bi) {
    double sum = 0;
    for (int i = 0; i < ar.length; i++) {
      sum += ar[i] * bi[i] - ai[i] * br[i];
    }
    return sum;
  }
}
