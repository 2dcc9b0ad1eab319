package org.trihybrid.internal.paper.update;

import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The data of one f update, equation (41) or (89): {@code (H diag(a) H^H + (shift + nu) I) F = H
 * diag(b) + pull anchor}, with the least {@code nu >= 0} that keeps {@code |F|^2} within the power
 * limit. It stores {@code root = sqrt(a)} and {@code target = b / root}, which stays finite as a
 * user fades.
 */
public final class FSystem {
  /** The power limit is met to this share. */
  static final double POWER_TOLERANCE = 1e-10;

  /** A diagonal shift below this share of the trace leaves Cholesky too few digits. */
  private static final double SINGULAR = 1e-10;

  /** H, ports x users. */
  public final Matrix channel;

  /** H^H H. */
  public final Matrix gram;

  /** F_RF F_BB, towards which the penalty pulls. */
  public final Matrix anchor;

  /** H^H anchor. */
  public final Matrix anchorGains;

  /** F: the output. */
  public final Matrix precoder;

  /** H^H F, an output too. */
  public final Matrix gains;

  /** |F|^2, an output too. */
  public double power;

  /** The anchor's squared norm. */
  public double anchorPower;

  /** The penalty's weight, 1 / (2 mu). */
  public double pull;

  /** The diagonal shift before nu; at least the pull. */
  public double shift;

  /** The multiplier nu: the last update's on entry, this one's on return. */
  public double multiplier;

  final int users;
  final double maxPower;
  final double[] root;
  final double[] targetRe;
  final double[] targetIm;

  /** Creates a system of zeros. */
  public FSystem(LinearAlgebra algebra, Problem problem) {
    users = problem.users();
    maxPower = problem.maxPower();
    channel = algebra.create(problem.ports(), users);
    anchor = algebra.create(problem.ports(), users);
    precoder = algebra.create(problem.ports(), users);
    gram = algebra.create(users, users);
    anchorGains = algebra.create(users, users);
    gains = algebra.create(users, users);
    root = new double[users];
    targetRe = new double[users];
    targetIm = new double[users];
  }

  /** Sets a user's a and b. */
  public void setUser(int user, double a, double re, double im) {
    // A user this faint is off; letting it fade further would only reach slow subnormal numbers.
    boolean on = a * maxPower > 1e-100;
    root[user] = on ? Math.sqrt(a) : 0;
    double inverse = on ? 1 / root[user] : 0;
    targetRe[user] = re * inverse;
    targetIm[user] = im * inverse;
  }

  /** Takes over another system's inputs, which may lie on another backend. */
  public void copyFrom(FSystem other) {
    Matrices.scale(other.channel, 1, channel);
    Matrices.scale(other.gram, 1, gram);
    Matrices.scale(other.anchor, 1, anchor);
    Matrices.scale(other.anchorGains, 1, anchorGains);
    System.arraycopy(other.root, 0, root, 0, users);
    System.arraycopy(other.targetRe, 0, targetRe, 0, users);
    System.arraycopy(other.targetIm, 0, targetIm, 0, users);
    anchorPower = other.anchorPower;
    pull = other.pull;
    shift = other.shift;
    multiplier = other.multiplier;
  }

  /** Returns the least diagonal shift at which the matrix is safely positive definite. */
  double safeShift() {
    double trace = 0;
    for (int k = 0; k < users; k++) {
      trace += root[k] * root[k] * gram.real(k, k);
    }
    return SINGULAR * trace + 1e-280;
  }

  /** Writes {@code diag(target) - share diag(root) anchorGains}. */
  void reducedRightSide(double share, Matrix right) {
    Matrices.scaleRows(anchorGains, -share, root, right);
    for (int i = 0; i < users; i++) {
      right.set(i, i, right.real(i, i) + targetRe[i], right.imag(i, i) + targetIm[i]);
    }
  }

  /** Writes {@code F = H diag(root) x + share anchor}, its power and its gains. Overwrites x. */
  void expand(LinearAlgebra algebra, Matrix x, double share) {
    Matrices.scaleRows(x, 1, root, x);
    algebra.multiply(channel, x, precoder);
    power = Matrices.add(anchor, share, precoder);
    algebra.multiply(gram, x, gains);
    Matrices.add(anchorGains, share, gains);
  }
}
