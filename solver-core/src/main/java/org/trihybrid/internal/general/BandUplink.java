package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Balancer;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Links;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Rates;

/**
 * The dual uplink of every subcarrier. User k sends through its block of the block-diagonal T. With
 * {@code M = (I + T^H G T)^-1}, its rate is the mean of {@code -log2 det M_kk}, and the transmit
 * power is the mean of {@code |T|^2}. T is a shape times one scale for each user.
 */
public final class BandUplink implements Balancer.Rated {
  /** G: an input. */
  public final Batch gram;

  /** T before its scales, with the users' blocks one below the other: an input. */
  final Dense shape;

  /** T, laid out as the shape is. */
  public final Dense sent;

  /** T's blocks. */
  public final Batch precoders;

  /** G T, M, and each user's rate, as last evaluated. */
  final Batch heard;

  public final Batch errors;
  public final double[] rates;

  /** For each user, the R with {@code R^H R = M_kk^-1}. */
  public final Batch ownRoots;

  /** V, which is M with each user's columns multiplied by that user's {@code R^H}. */
  final Batch whitened;

  /** Each user's power at a scale of 1. */
  final double[] shapePowers;

  private final Kernels kernels;
  private final boolean cancels;
  private final int users;
  private final int streams;
  private final int lanes;
  private final Batch coupled;
  private final Batch root;
  private final Batch weighted;
  private final Batch urgency;
  private final Dense slopes;
  private final Batch slopeBlocks;
  private final Batch half;
  private final Batch sensitivity;
  private boolean spread;

  /**
   * Creates the workspace. If it {@code cancels}, no user hears those after it, which gives the
   * capacity, and V is the adjoint of the whole matrix's R.
   */
  BandUplink(Kernels kernels, int users, Links links, boolean cancels) {
    this.kernels = kernels;
    this.users = users;
    this.cancels = cancels;
    streams = links.streams();
    lanes = links.subcarriers();
    int antennas = users * links.antennas();
    int all = users * streams;
    gram = new Batch(antennas, antennas, lanes);
    shape = new Dense(antennas, streams * lanes);
    sent = new Dense(antennas, streams * lanes);
    precoders = new Batch(sent, lanes).rowBlocks(users);
    slopes = new Dense(antennas, streams * lanes);
    slopeBlocks = new Batch(slopes, lanes).rowBlocks(users);
    heard = new Batch(antennas, all, lanes);
    coupled = new Batch(all, all, lanes);
    root = new Batch(all, all, lanes);
    errors = new Batch(all, all, lanes);
    ownRoots = Batch.blockDiagonal(users, streams, streams, lanes);
    whitened = new Batch(all, all, lanes);
    weighted = new Batch(all, all, lanes);
    urgency = new Batch(all, all, lanes);
    half = new Batch(antennas, all, lanes);
    sensitivity = new Batch(antennas, antennas, lanes);
    rates = new double[users];
    shapePowers = new double[users];
  }

  /** Returns the number of one user's entries in the shape. */
  int entries() {
    return shape.rows() / users * shape.stride;
  }

  /** Returns the mean trace of a user's block of G. */
  double gain(int user) {
    int antennas = shape.rows() / users;
    double gain = 0;
    for (int row = user * antennas; row < (user + 1) * antennas; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        gain += gram.re[gram.at(row, row) + lane];
      }
    }
    return gain / lanes;
  }

  /** Returns a stream's power on one subcarrier, in a matrix that is laid out as the shape is. */
  double power(Dense of, int stream, int lane) {
    int antennas = shape.rows() / users;
    double power = 0;
    for (int row = stream / streams * antennas, end = row + antennas; row < end; row++) {
      power += Matrices.square(of, row, stream % streams * lanes + lane);
    }
    return power;
  }

  /** Multiplies that power in the shape. One that is 0 stays so, whatever the factor. */
  void multiply(int stream, int lane, double powerFactor) {
    int antennas = shape.rows() / users;
    int column = stream % streams * lanes + lane;
    double factor = powerFactor < 1e200 ? Math.sqrt(powerFactor) : 1;
    for (int row = stream / streams * antennas, end = row + antennas; row < end; row++) {
      shape.set(row, column, factor * shape.real(row, column), factor * shape.imag(row, column));
    }
  }

  /** Notes that the shape has changed. */
  void reshaped() {
    for (int k = 0, at = 0; k < users; k++) {
      double sum = 0;
      for (int end = at + entries(); at < end; at++) {
        sum += shape.re[at] * shape.re[at] + shape.im[at] * shape.im[at];
      }
      shapePowers[k] = sum / lanes;
    }
  }

  /** Sets T to the shape, with each user's power multiplied by its scale, and returns the power. */
  double scale(double[] scales) {
    double power = 0;
    for (int k = 0, at = 0; k < users; k++) {
      double factor = Math.sqrt(scales[k]);
      power += scales[k] * shapePowers[k];
      for (int end = at + entries(); at < end; at++) {
        sent.re[at] = factor * shape.re[at];
        sent.im[at] = factor * shape.im[at];
      }
    }
    return power;
  }

  /** Computes M and the rates. */
  public void evaluate() {
    kernels.multiplyEach(gram.columnBlocks(users), precoders, false, heard.columnBlocks(users));
    kernels.multiplyEach(
        precoders.adjoint(), heard.rowBlocks(users), false, coupled.rowBlocks(users));
    kernels.whitenEach(coupled, 1, 1, root);
    if (cancels) {
      cancel();
      return;
    }
    kernels.multiplyEach(root.adjoint(), root, true, errors);
    kernels.whitenEach(errors.diagonalBlocks(users), 0, 1e-40, ownRoots);
    spread = false;
    for (int k = 0; k < users; k++) {
      rates[k] = rate(k, 0, lanes) / lanes;
    }
  }

  /** Returns the sum of a user's rates on some subcarriers. They share their logarithms. */
  double rate(int user, int first, int end) {
    double sum = 0;
    double product = 1;
    for (int d = 0; d < streams; d++) {
      int row = user * streams + d;
      for (int lane = first; lane < end; lane++) {
        product *=
            cancels
                ? 1 / root.re[root.at(row, row) + lane]
                : ownRoots.re[ownRoots.at(row, d) + lane];
        if (product > 1e200) {
          sum += Elementary.log(product);
          product = 1;
        }
      }
    }
    return Math.max(0, (sum + Elementary.log(product)) * (2 / Rates.LN2));
  }

  /** Computes V, which a rate alone does not need. */
  private void spread() {
    if (!spread && !cancels) {
      kernels.multiplyEach(
          errors.columnBlocks(users), ownRoots.adjoint(), false, whitened.columnBlocks(users));
    }
    spread = true;
  }

  private void cancel() {
    for (int i = 0; i < users * streams; i++) {
      for (int j = 0; j <= i; j++) {
        for (int lane = 0; lane < lanes; lane++) {
          whitened.re[whitened.at(j, i) + lane] = root.re[root.at(i, j) + lane];
          whitened.im[whitened.at(j, i) + lane] = -root.im[root.at(i, j) + lane];
        }
      }
    }
    for (int k = 0; k < users; k++) {
      rates[k] = rate(k, 0, lanes) / lanes;
    }
  }

  @Override
  public double evaluate(double[] scales) {
    double power = scale(scales);
    evaluate();
    return power;
  }

  @Override
  public void couplings(double[][] jacobian) {
    spread();
    for (int k = 0; k < users; k++) {
      for (int j = 0; j < users; j++) {
        double sum = 0;
        for (int row = j * streams; row < (j + 1) * streams; row++) {
          for (int at = whitened.at(row, k * streams), end = at + streams * lanes; at < end; at++) {
            sum += whitened.square(at);
          }
        }
        jacobian[k][j] = ((j == k ? streams : 0) - sum / lanes) * (1 / Rates.LN2);
      }
    }
  }

  /** Computes {@code X = V diag(w) V^H / (S ln 2)} for each rate's weight w. */
  public void differentiate(double[] weights) {
    spread();
    for (int row = 0, at = 0; row < users * streams; row++) {
      for (int k = 0; k < users; k++) {
        double factor = weights[k] / (lanes * Rates.LN2);
        for (int end = at + streams * lanes; at < end; at++) {
          weighted.re[at] = factor * whitened.re[at];
          weighted.im[at] = factor * whitened.im[at];
        }
      }
    }
    kernels.multiplyEach(weighted, whitened.adjoint(), true, urgency);
  }

  /** Returns G T X, which is half the weighted rates' derivative by T, laid out as the shape is. */
  Dense slopes() {
    kernels.multiplyEach(heard.rowBlocks(users), urgency.columnBlocks(users), false, slopeBlocks);
    return slopes;
  }

  /** Returns the weighted rates' derivative by G, {@code Y = T X T^H}, as last differentiated. */
  public Batch sensitivity() {
    kernels.multiplyEach(precoders, urgency.rowBlocks(users), false, half.rowBlocks(users));
    kernels.multiplyEach(
        half.columnBlocks(users), precoders.adjoint(), false, sensitivity.columnBlocks(users));
    return sensitivity;
  }

  /** Returns T M, which holds until the sensitivity is next asked for. */
  public Batch receivers() {
    kernels.multiplyEach(precoders, errors.rowBlocks(users), false, half.rowBlocks(users));
    return half;
  }
}
