package org.trihybrid.internal.kernels;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Provides the kernels. Vector code is hundreds of times slower than scalar code until C2 has
 * compiled it, and loading and compiling it takes two seconds or more. So a JVM starts on the
 * scalar twin. Once that has done enough work to promise more, a thread of its own prepares the
 * SIMD path, and running designs change over to it. Their results cannot tell, since the bits are
 * the same.
 *
 * <p>The system property {@code trihybrid.simd} is {@code auto} for this, {@code on} to wait for
 * SIMD before the first call, or {@code off}.
 */
public final class Simd {
  private static final String PROPERTY = "trihybrid.simd";

  /**
   * The floating-point operations after which SIMD is prepared: about four seconds of scalar work.
   * That is what a changeover costs on two cores, since the solver is then compiled again.
   */
  private static final long WORTHWHILE = 20_000_000_000L;

  /** What runs, why, and whether that may still change. */
  private record Choice(Kernels kernels, String description, boolean open) {}

  private static final AtomicLong WORK = new AtomicLong();
  private static volatile Choice choice = first(System.getProperty(PROPERTY, "auto"));

  private Simd() {}

  /** Returns kernels for one thread. */
  public static Kernels kernels() {
    Choice now = choice;
    return now.open() ? new Changeover() : now.kernels();
  }

  /** Says which path runs now, and why if it is the scalar one. */
  public static String description() {
    return choice.description();
  }

  /** Counts work that the scalar twin has done, and returns the kernels to go on with. */
  static Kernels after(long operations) {
    long before = WORK.getAndAdd(operations);
    if (before < WORTHWHILE && before + operations >= WORTHWHILE) {
      Thread thread = new Thread(() -> choice = load(), "trihybrid-simd");
      thread.setDaemon(true);
      thread.start();
    }
    return choice.kernels();
  }

  private static Choice first(String mode) {
    if (!mode.equals("auto") && !mode.equals("on")) {
      return scalar(PROPERTY + " is " + mode + ", and not auto or on");
    }
    String jit = System.getProperty("java.vm.info", "");
    if (jit.contains("emulated-client") || jit.contains("interpreted")) {
      return scalar("this JVM runs without its optimising compiler");
    }
    if (!VectorModule.isReachable()) {
      return scalar("SIMD needs the JVM flag --add-modules " + VectorModule.NAME);
    }
    return mode.equals("on")
        ? load()
        : new Choice(ScalarKernels.TWIN, "scalar until a job is long enough to repay SIMD", true);
  }

  private static Choice load() {
    try {
      Kernels vectors = VectorModule.kernels();
      if (vectors.bits() < 2 * Double.SIZE) {
        return scalar("this JVM has no vectors of doubles on this CPU");
      }
      return Rehearsal.compiles(vectors)
          ? new Choice(vectors, "SIMD at " + vectors.bits() + " bits", false)
          : scalar("this JVM did not make the vector code fast");
    } catch (ReflectiveOperationException | LinkageError e) {
      return scalar("the Vector API did not load: " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  private static Choice scalar(String reason) {
    return new Choice(ScalarKernels.TWIN, "scalar, because " + reason, false);
  }
}
