package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.benchmarks.text.Commands;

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

  /** Finds the one thread of a process whose name starts like the given one. */
  static Optional<NativeThread> named(long pid, String name) {
    String start = name.substring(0, Math.min(KEPT_LETTERS, name.length()));
    try (Stream<Path> tasks = Files.list(Path.of("/proc", Long.toString(pid), "task"))) {
      List<NativeThread> found =
          tasks.map(NativeThread::new).filter(t -> t.read("comm").startsWith(start)).toList();
      return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  /**
   * Keeps all the threads on the core that the first last ran on. The cores of a virtual machine
   * change speed independently, so turns on two of them would not see the same machine.
   */
  static void shareOneCore(List<NativeThread> threads) {
    String stat = threads.get(0).read("stat");
    List<String> fields = List.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" "));
    if (fields.size() > PROCESSOR_FIELD) {
      for (NativeThread thread : threads) {
        Commands.ask(
            new ProcessBuilder(
                "taskset", "-pc", fields.get(PROCESSOR_FIELD), "" + thread.task.getFileName()));
      }
    }
  }

  /** Returns the empty text if the thread has ended. */
  String read(String file) {
    try {
      return Files.readString(task.resolve(file), StandardCharsets.ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }
}
