package org.trihybrid.internal.paper.update;

import static org.trihybrid.internal.model.Matrices.squaredNorm;

import java.util.function.DoubleUnaryOperator;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * Bisects on nu with a dense solve at each step. With K copies of the ports x ports block on the
 * diagonal this is {@code literal}, and with one it is {@code block}. The matrix is built once an
 * update, and a step changes only its diagonal.
 */
final class DirectUpdate implements FUpdate {
  private final LinearAlgebra algebra;
  private final int ports;
  private final int copies;
  private final Matrix weighted;
  private final Matrix block;
  private final Matrix matrix;
  private final Matrix right;
  private final Matrix solution;
  private final FUpdate minimumNorm;
  private final DoubleUnaryOperator power = this::powerAt;
  private double shift;

  DirectUpdate(LinearAlgebra algebra, Problem problem, int copies) {
    this.algebra = algebra;
    this.copies = copies;
    ports = problem.ports();
    weighted = algebra.create(ports, problem.users());
    block = algebra.create(ports, ports);
    matrix = algebra.create(ports * copies, ports * copies);
    right = algebra.create(ports * copies, problem.users() / copies);
    solution = algebra.create(ports * copies, problem.users() / copies);
    minimumNorm = new ReducedUpdate(algebra, problem.users());
  }

  @Override
  public void solve(FSystem system) {
    build(system);
    double least = Math.max(0, system.safeShift() - shift);
    if (powerAt(least) > system.maxPower) {
      double most = Math.sqrt(squaredNorm(right) / system.maxPower);
      system.multiplier = Bisection.root(power, system.maxPower, least, most);
    } else if (least > 0) {
      // The matrix is singular at the answer, so the printed inverse does not exist.
      minimumNorm.solve(system);
      return;
    } else {
      system.multiplier = 0;
    }
    system.power = squaredNorm(solution);
    for (int k = 0; k < system.users; k++) {
      for (int port = 0; port < ports; port++) {
        int row = k % copies * ports + port;
        system.precoder.set(
            port, k, solution.real(row, k / copies), solution.imag(row, k / copies));
      }
    }
    algebra.multiplyAdjointLeft(system.channel, system.precoder, system.gains);
  }

  private void build(FSystem system) {
    shift = system.shift;
    for (int k = 0; k < system.users; k++) {
      double br = system.targetRe[k];
      double bi = system.targetIm[k];
      for (int port = 0; port < ports; port++) {
        double hr = system.root[k] * system.channel.real(port, k);
        double hi = system.root[k] * system.channel.imag(port, k);
        weighted.set(port, k, hr, hi);
        right.set(
            k % copies * ports + port,
            k / copies,
            hr * br - hi * bi + system.pull * system.anchor.real(port, k),
            hr * bi + hi * br + system.pull * system.anchor.imag(port, k));
      }
    }
    algebra.multiplyAdjointRight(weighted, weighted, block);
    for (int corner = 0; corner < ports * copies; corner += ports) {
      for (int j = 0; j < ports; j++) {
        for (int i = j + 1; i < ports; i++) {
          matrix.set(corner + i, corner + j, block.real(i, j), block.imag(i, j));
        }
      }
    }
  }

  private double powerAt(double multiplier) {
    for (int corner = 0; corner < ports * copies; corner += ports) {
      for (int i = 0; i < ports; i++) {
        matrix.set(corner + i, corner + i, block.real(i, i) + (shift + multiplier), 0);
      }
    }
    algebra.solve(matrix, right, solution);
    return squaredNorm(solution);
  }
}
