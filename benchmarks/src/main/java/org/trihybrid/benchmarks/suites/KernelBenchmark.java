package org.trihybrid.benchmarks.suites;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** The linear-algebra interface's operations, at the shapes that the solvers use. */
@Warmup(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark extends Suite {
  @Param({"builtin", "ejml", "jblas", "openblas", "commons-math"})
  String backend;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private LinearAlgebra algebra;
  private Matrix tall;
  private Matrix otherTall;
  private Matrix square;
  private Matrix smallDefinite;
  private Matrix largeDefinite;
  private Matrix tallResult;
  private Matrix squareResult;
  private double[] values;

  /** Makes the operands from two channels. */
  @Setup
  public void prepare() {
    algebra = Backends.named(backend).open();
    Whitened[] channels = Fixtures.whitened(2, 5 * ports, users, 0);
    int[] selection = IntStream.range(0, ports).map(port -> 5 * port).toArray();
    tall = algebra.create(ports, users);
    otherTall = algebra.create(ports, users);
    channels[0].select(selection, tall);
    channels[1].select(selection, otherTall);
    square = algebra.create(users, users);
    algebra.multiplyAdjointLeft(tall, otherTall, square);
    smallDefinite = algebra.create(users, users);
    algebra.multiplyAdjointLeft(tall, tall, smallDefinite);
    Matrices.add(Matrices.identity(1, algebra.create(users, users)), 1, smallDefinite);
    largeDefinite = algebra.create(ports, ports);
    algebra.multiplyAdjointRight(tall, tall, largeDefinite);
    Matrices.add(Matrices.identity(1, algebra.create(ports, ports)), 1, largeDefinite);
    tallResult = algebra.create(ports, users);
    squareResult = algebra.create(users, users);
    values = new double[users];
  }

  /** The floor under the other rows: reading every entry of a ports x users matrix. */
  @Benchmark
  public double entries() {
    return Matrices.squaredNorm(tall);
  }

  /** Ports x users times users x users. */
  @Benchmark
  public Matrix multiply() {
    algebra.multiply(tall, square, tallResult);
    return tallResult;
  }

  /** The adjoint of ports x users times ports x users. */
  @Benchmark
  public Matrix multiplyAdjointLeft() {
    algebra.multiplyAdjointLeft(tall, otherTall, squareResult);
    return squareResult;
  }

  /** Ports x users times the adjoint of users x users. */
  @Benchmark
  public Matrix multiplyAdjointRight() {
    algebra.multiplyAdjointRight(tall, square, tallResult);
    return tallResult;
  }

  /** A users x users system. */
  @Benchmark
  public Matrix solveUsers() {
    algebra.solve(smallDefinite, square, squareResult);
    return squareResult;
  }

  /** A ports x ports system. */
  @Benchmark
  public Matrix solvePorts() {
    algebra.solve(largeDefinite, otherTall, tallResult);
    return tallResult;
  }

  /** A users x users eigendecomposition. */
  @Benchmark
  public Matrix eigen() {
    algebra.eigen(smallDefinite, values, squareResult);
    return squareResult;
  }

  /** A users x users polar factor. */
  @Benchmark
  public Matrix polar() {
    algebra.polar(square, squareResult);
    return squareResult;
  }
}
