package org.trihybrid.jmhtools.forks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.text.Commands;

/**
 * A thread as Linux shows it. On other systems, and without {@code taskset}, threads stay free.
 *
 * @param task its directory under /proc
 */
record NativeThread(Path task) {
  /** Linux cuts a name to 15 bytes, and newer JVMs keep only this many of its first letters. */
  private static final int KEPT_LETTERS = 7;

  /** Of the fields of a thread's stat file that follow its name, this is its last processor. */
  private static final int PROCESSOR_FIELD = 36;

  /** This field and the next hold its time in user and in kernel mode, in ticks. */
  private static final int TIME_FIELD = 11;

  private static final double TICKS = 100;

  /** Finds the one thread of a process whose name starts like the given one. */
  static Optional<NativeThread> named(long pid, String name) {
    String start = name.substring(0, Math.min(KEPT_LETTERS, name.length()));
    List<NativeThread> found = of(pid).stream().filter(t -> t.name().startsWith(start)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns a process's threads, or none if this is not Linux. */
  static List<NativeThread> of(long pid) {
    try (Stream<Path> tasks = Files.list(Path.of("/proc", Long.toString(pid), "task"))) {
      return tasks.map(NativeThread::new).toList();
    } catch (IOException | UncheckedIOException notLinuxOrEnded) {
      return List.of();
    }
  }

  /**
   * Keeps all the threads on the core that the first last ran on. The cores of a virtual machine
   * change speed independently, so turns on two of them would not see the same machine.
   */
  static void shareOneCore(List<NativeThread> threads) {
    List<String> fields = threads.get(0).fields();
    if (fields.size() > PROCESSOR_FIELD) {
      for (NativeThread thread : threads) {
        Commands.ask(
            new ProcessBuilder(
                "taskset", "-pc", fields.get(PROCESSOR_FIELD), "" + thread.task.getFileName()));
      }
    }
  }

  String name() {
    return read("comm");
  }

  /** Tells whether the thread has a core, or waits for one. */
  boolean isRunning() {
    return fields().get(0).equals("R");
  }

  /** Returns the processor time that the thread has used, or 0 if it has ended. */
  double seconds() {
    List<String> fields = fields();
    return fields.size() > PROCESSOR_FIELD
        ? (Long.parseLong(fields.get(TIME_FIELD)) + Long.parseLong(fields.get(TIME_FIELD + 1)))
            / TICKS
        : 0;
  }

  private List<String> fields() {
    String stat = read("stat");
    return List.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" "));
  }

  /** Returns the empty text if the thread has ended. */
  private String read(String file) {
    try {
      return Files.readString(task.resolve(file), StandardCharsets.ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }
}
