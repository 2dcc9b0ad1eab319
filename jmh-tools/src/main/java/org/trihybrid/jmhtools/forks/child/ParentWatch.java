package org.trihybrid.jmhtools.forks.child;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs a main class for as long as the process that started it lives, however that one ends. */
public final class ParentWatch {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private ParentWatch() {}

  /** Takes the parent's process number, the main class, and that class's arguments. */
  public static void main(String[] args) throws Throwable {
    long parent = Long.parseLong(args[0]);
    daemon(() -> watch(parent));
    try {
      Class.forName(args[1])
          .getMethod("main", String[].class)
          .invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length));
    } catch (InvocationTargetException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }

  /** Ends the processes. Each gets a moment to delete its temporary files, and is then killed. */
  public static void end(List<ProcessHandle> processes) {
    processes.forEach(ProcessHandle::destroy);
    long start = System.nanoTime();
    while (processes.stream().anyMatch(ProcessHandle::isAlive)
        && System.nanoTime() - start < GRACE_NANOS) {
      LockSupport.parkNanos(POLL_NANOS / 40);
    }
    processes.forEach(ProcessHandle::destroyForcibly);
  }

  /** Ends this JVM and all that it started, even if a shutdown hook hangs. */
  static void exit() {
    end(ProcessHandle.current().descendants().toList());
    daemon(
        () -> {
          LockSupport.parkNanos(GRACE_NANOS);
          Runtime.getRuntime().halt(1);
        });
    System.exit(1);
  }

  static void daemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** An orphan gets another parent at once, while the dead one can linger as a zombie. */
  private static void watch(long parent) {
    while (ProcessHandle.current().parent().filter(p -> p.pid() == parent).isPresent()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    exit();
  }
}
