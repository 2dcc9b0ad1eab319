package org.trihybrid.cli.internal;

import java.nio.file.Files;
import java.util.List;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Method;
import org.trihybrid.io.internal.settings.Algorithm;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/**
 * Tells short jobs from long ones. A job of a second or two ends soonest in a JVM with only the
 * quick compiler, C1, so the launcher starts {@code design} in one. A longer job leaves that JVM
 * before it prints or writes anything, and the launcher starts it again in a full one.
 */
final class JobSize {
  /** The exit code that asks the launcher for a full JVM. No other caller ever sees it. */
  static final int NEEDS_FULL_JVM = 75;

  /** The launcher sets this system property for its quick JVM. */
  private static final String QUICK = "trihybrid.quick";

  /** The work at which the full JVM catches up, in designs of the paper's size. */
  private static final double SHORT = 3000;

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
    Settings settings = setup.settings();
    Algorithm method = settings.get(SettingTable.METHOD);
    boolean fixed = settings.get(SettingTable.ARRAY) == ArrayType.FPA;
    double ports = settings.get(SettingTable.PORTS);
    double users = Math.max(4, setup.channels().users() * setup.channels().antennas());
    double points = fixed ? 10 * ports : Math.max(10 * ports, setup.channels().points());
    double size = points * users * users / (80 * 4 * 4);
    // The larger the design, the more of it is in the few loops that C2 compiles first.
    double work = setup.channels().trials() * size * Math.max(1, Math.sqrt(Math.sqrt(size)));
    if (method.isAnyOf(List.of(Method.FAST))) {
      work *= Math.scalb(1.0, Math.max(3, settings.get(SettingTable.EFFORT)) - 5);
      work *= setup.isGeneral() ? 10 + 3 * setup.channels().subcarriers() : 1;
      work *= settings.has(SettingTable.PHASE_BITS) ? 8 : 1;
      // A fixed array without phases needs neither kicks nor starts.
      work /=
          fixed && !setup.isGeneral() && settings.get(SettingTable.ARCHITECTURE) == Architecture.FD
              ? 10
              : 1;
    } else {
      boolean paper = method.isAnyOf(List.of(Method.WMMSE, Method.DQTFP, Method.LDTFP));
      work *= paper && fixed ? 20 : Double.POSITIVE_INFINITY;
    }
    return work <= SHORT && settings.get(SettingTable.BACKEND).equals("builtin");
  }
}
