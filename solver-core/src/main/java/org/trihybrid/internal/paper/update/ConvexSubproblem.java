package org.trihybrid.internal.paper.update;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * Solves DQTFP's f update, problem (68), to optimality: it maximises {@code 2 rho sqrt(sum_k
 * weight_k log2(1 + g_k(F))) - shift |F|^2 + 2 pull Re<anchor, F>} within the power limit.
 *
 * <p>Give each g_k a price w_k. For given prices the best F is {@link PricedSystem}'s, and the
 * first term asks for {@code 1 + g_k = kappa weight_k / w_k}, where {@code kappa = rho / (sqrt(R)
 * ln 2)}. The mismatch of the two is the gradient of the convex dual function, which damped Newton
 * steps drive to zero. A bracketed secant search around that finds nu.
 */
public final class ConvexSubproblem {
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_STEPS = 100;
  private static final int MAX_HALVINGS = 12;

  private final LinearAlgebra algebra;
  private final int users;
  private final double[] weights;
  private final PricedSystem priced;
  private final Matrix hessian;
  private final Matrix gradient;
  private final Matrix direction;
  private final double[] taur;
  private final double[] taui;
  private final double[] price;
  private final double[] lastPrice;
  private final double[] mismatch;
  private double rho;
  private double kappa;
  private double stiffness;

  /** Creates the workspace. */
  public ConvexSubproblem(LinearAlgebra algebra, Problem problem) {
    this.algebra = algebra;
    users = problem.users();
    weights = problem.weights();
    priced = new PricedSystem(algebra, users);
    hessian = algebra.create(users, users);
    gradient = algebra.create(users, 1);
    direction = algebra.create(users, 1);
    taur = new double[users];
    taui = new double[users];
    price = new double[users];
    lastPrice = new double[users];
    mismatch = new double[users];
  }

  /** Sets a user's tau, and the SINR from which its price starts. Call it before each solve. */
  public void setUser(int user, double re, double im, double sinr) {
    taur[user] = re;
    taui[user] = im;
    price[user] = weights[user] / (1 + sinr);
  }

  /** Writes the system's precoder and multiplier; {@code rate} is the sum at the users' SINRs. */
  public void solve(FSystem system, double rhoNow, double rate) {
    rho = rhoNow;
    kappa = rho / (Math.sqrt(rate) * LN2);
    for (int k = 0; k < users; k++) {
      price[k] *= kappa;
    }
    // The excess of 1 / |F| rises with nu, nearly in a straight line.
    double low = 0;
    double lowExcess = excess(system, low);
    system.multiplier = 0;
    if (lowExcess >= 0) {
      return;
    }
    double high = -lowExcess * system.shift;
    double highExcess = excess(system, high);
    for (int step = 0; step < Bisection.MAX_STEPS && highExcess < 0; step++) {
      low = high;
      lowExcess = highExcess;
      high *= 4;
      highExcess = excess(system, high);
    }
    // The Illinois rule: "high" is the newest point, and "low" lies on the root's other side.
    for (int step = 0; step < MAX_STEPS && Math.abs(highExcess) > TOLERANCE; step++) {
      double next = high - highExcess * (high - low) / (highExcess - lowExcess);
      double nextExcess = excess(system, next);
      if (nextExcess * highExcess < 0) {
        low = high;
        lowExcess = highExcess;
      } else {
        lowExcess /= 2;
      }
      high = next;
      highExcess = nextExcess;
    }
    system.multiplier = high;
  }

  /** Finds the best F at a multiplier, and returns {@code sqrt(limit) / |F| - 1}. */
  private double excess(FSystem system, double multiplier) {
    double lambda = system.shift + multiplier;
    System.arraycopy(price, 0, lastPrice, 0, users);
    double residual = evaluate(system, lambda);
    for (int step = 0; step < MAX_STEPS && residual > TOLERANCE; step++) {
      double length = newtonDirection();
      double before = residual;
      for (int halving = 0; halving <= MAX_HALVINGS; halving++, length /= 2) {
        for (int k = 0; k < users; k++) {
          price[k] = lastPrice[k] * (1 + length * direction.real(k, 0));
        }
        residual = evaluate(system, lambda);
        if (residual < before) {
          break;
        }
      }
      if (!(residual < before)) {
        // The mismatch is down to its rounding error.
        break;
      }
    }
    priced.finish(system);
    return Math.sqrt(system.maxPower / system.power) - 1;
  }

  /** Finds the step in relative prices, and returns the length that keeps them positive. */
  private double newtonDirection() {
    priced.sensitivity(hessian);
    for (int j = 0; j < users; j++) {
      for (int k = j; k < users; k++) {
        double own = k == j ? weights[k] * PricedSystem.DEFINITE : 0;
        double entry = hessian.real(k, j) + kappa * (own - weights[k] * weights[j] / stiffness);
        // A user of weight 0 keeps its price of 0.
        hessian.set(k, j, k == j && own == 0 ? 1 : entry, 0);
      }
      gradient.set(j, 0, -mismatch[j], 0);
    }
    algebra.solve(hessian, gradient, direction);
    System.arraycopy(price, 0, lastPrice, 0, users);
    double steepest = 0.9;
    for (int k = 0; k < users; k++) {
      steepest = Math.max(steepest, -direction.real(k, 0));
    }
    return 0.9 / steepest;
  }

  /**
   * Solves at the present prices, and returns the dual gradient's norm in the last step's scale.
   */
  private double evaluate(FSystem system, double lambda) {
    for (int k = 0; k < users; k++) {
      double a = price[k] * (taur[k] * taur[k] + taui[k] * taui[k]);
      system.setUser(k, a, price[k] * taur[k], price[k] * taui[k]);
    }
    priced.solve(system, lambda);
    solveKappa();
    double sum = 0;
    for (int k = 0; k < users; k++) {
      mismatch[k] = priced.worth(system, k) + price[k] - kappa * weights[k];
      double scaled = weights[k] == 0 ? 0 : mismatch[k] * lastPrice[k] / (price[k] * weights[k]);
      sum += scaled * scaled;
    }
    return Math.sqrt(sum) / kappa;
  }

  /** Solves {@code sum_k weight_k ln(kappa weight_k / w_k) = rho^2 / (kappa^2 ln 2)} for kappa. */
  private void solveKappa() {
    double total = 0;
    double nats = 0;
    for (int k = 0; k < users; k++) {
      total += weights[k];
      nats += weights[k] == 0 ? 0 : weights[k] * Elementary.log(kappa * weights[k] / price[k]);
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      double wanted = rho * rho / (kappa * kappa * LN2);
      stiffness = total + 2 * wanted;
      double change = (wanted - nats) / stiffness;
      kappa *= StrictMath.exp(change);
      nats += total * change;
      if (Math.abs(change) < 1e-8) {
        break;
      }
    }
  }
}
