package org.trihybrid.cli.internal;

import java.nio.file.Files;
import java.util.List;
import org.trihybrid.Architecture;
import org.trihybrid.Method;
import org.trihybrid.io.internal.settings.Algorithm;
import org.trihybrid.io.internal.settings.Antennas;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/**
 * Tells short jobs from long ones. A job of a second or two ends soonest in a JVM with only the
 * quick compiler, C1, so the launcher starts {@code design} in one. A longer job leaves that JVM
 * before it prints or writes anything, and the launcher starts it again in a full one. A job of
 * many seconds ends soonest if SIMD is ready before its first design, since the solver is then
 * compiled only once.
 */
final class JobSize {
  /** The exit code that asks the launcher for a full JVM. No other caller ever sees it. */
  static final int NEEDS_FULL_JVM = 75;

  /** The launcher sets this system property for its quick JVM. */
  private static final String QUICK = "trihybrid.quick";

  /** The work at which the full JVM catches up. */
  private static final double SHORT = 3000;

  /** The work that repays the wait for SIMD. */
  private static final double LONG = 12_000;

  private static final String SIMD = "trihybrid.simd";

  private static final long SMALL_BYTES = 16 << 20;

  /** A {@code .npy} file is only mapped when it is opened, so it may be larger. */
  private static final long MAPPED_BYTES = 128 << 20;

  private JobSize() {}

  /** Returns whether this is the launcher's quick JVM. */
  static boolean inQuickJvm() {
    return Boolean.getBoolean(QUICK);
  }

  /**
   * Returns whether a second JVM could read the input again, and at little cost. A pipe cannot be.
   */
  static boolean hasSmallFiles(Settings settings) {
    return settings.inputs().stream()
        .allMatch(
            path ->
                !path.startsWith("/dev")
                    && Files.isRegularFile(path)
                    && path.toFile().length()
                        <= (path.toString().endsWith(".npy") ? MAPPED_BYTES : SMALL_BYTES));
  }

  static boolean isShort(Setup setup) {
    // The larger or the more general a design, the more of it is in loops that C2 compiles first.
    double loss = Math.max(1, Math.sqrt(Math.sqrt(size(setup)))) * (setup.isGeneral() ? 3.25 : 1);
    return loss * work(setup) <= SHORT
        && setup.settings().get(SettingTable.BACKEND).equals("builtin");
  }

  /** Returns whether the job is known to be long. The work of another search is not known. */
  static boolean repaysSimd(Setup setup) {
    double work = work(setup);
    return work > LONG && Double.isFinite(work);
  }

  /** Has a long job wait for SIMD, unless the user has chosen. The first design reads this. */
  static void chooseSimd(Setup setup) {
    if (repaysSimd(setup)) {
      System.getProperties().putIfAbsent(SIMD, "on");
    }
  }

  /** Returns the job's work in designs of the paper's size. */
  private static double work(Setup setup) {
    Settings settings = setup.settings();
    Algorithm method = settings.get(SettingTable.METHOD);
    double work = setup.channels().trials() * size(setup);
    if (settings.has(SettingTable.POINTS_BY)) {
      return Double.POSITIVE_INFINITY;
    }
    work *= settings.has(SettingTable.CSI_ERROR) ? 20 : 1;
    // A proof at the paper's size takes about 50 designs, and each further user ten times more.
    work *=
        settings.proves()
            ? 50 * Math.pow(10, Math.max(0, Math.min(2, setup.channels().users() - 4)))
            : 1;
    if (!method.isAnyOf(List.of(Method.FAST))) {
      boolean paper = method.isAnyOf(List.of(Method.WMMSE, Method.DQTFP, Method.LDTFP));
      return paper && isFixed(setup) ? 20 * work : Double.POSITIVE_INFINITY;
    }
    work *= Math.scalb(1.0, Math.max(3, settings.get(SettingTable.EFFORT)) - 5);
    work *= setup.isGeneral() ? 3 + setup.channels().subcarriers() : 1;
    work *= settings.has(SettingTable.PHASE_BITS) ? 8 : 1;
    // A fixed array without phases needs neither kicks nor starts.
    boolean digital = settings.get(SettingTable.ARCHITECTURE) == Architecture.FD;
    return digital && isFixed(setup) && !setup.isGeneral() ? work / 10 : work;
  }

  private static double size(Setup setup) {
    double ports = setup.settings().get(SettingTable.PORTS);
    double users = Math.max(4, setup.channels().users() * setup.channels().antennas());
    double points = isFixed(setup) ? 10 * ports : Math.max(10 * ports, setup.channels().points());
    return points * users * users / (80 * 4 * 4);
  }

  private static boolean isFixed(Setup setup) {
    return setup.settings().get(SettingTable.ARRAY) == Antennas.FPA;
  }
}
