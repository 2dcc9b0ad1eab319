package org.trihybrid.jmhtools.forks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.trihybrid.jmhtools.forks.child.ForkRequest;
import org.trihybrid.jmhtools.forks.child.JmhHost;

/** A running {@link JmhHost}, seen from the driver. */
final class HostProcess implements AutoCloseable {
  private static final int MOST_LINES = 100;

  private final Process process;
  private final ObjectOutputStream requests;
  private final Map<Integer, CompletableFuture<String>> running = new ConcurrentHashMap<>();
  private final CompletableFuture<String> death = new CompletableFuture<>();

  HostProcess(ChildJvm jvm) throws IOException {
    process = jvm.builder(JmhHost.class.getName(), List.of()).redirectErrorStream(true).start();
    requests = new ObjectOutputStream(process.getOutputStream());
    Thread reader = new Thread(this::listen, "JMH host");
    reader.setDaemon(true);
    reader.start();
  }

  boolean isAlive() {
    return !death.isDone();
  }

  /** Starts a fork, and returns the fault that it will end with, which is empty if it has none. */
  synchronized CompletableFuture<String> start(ForkRequest request) {
    CompletableFuture<String> end = new CompletableFuture<>();
    running.put(request.port(), end);
    try {
      requests.writeObject(request);
      requests.flush();
    } catch (IOException dead) {
      return death;
    }
    return end.applyToEither(death, fault -> fault);
  }

  @Override
  public void close() {
    Processes.end(process);
  }

  private void listen() {
    List<String> output = new ArrayList<>();
    try (BufferedReader lines = process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(JmhHost.ENDED)) {
          List<String> words = List.of(line.split(" ", 3));
          CompletableFuture<String> end = running.remove(Integer.valueOf(words.get(1)));
          if (end != null) {
            end.complete(words.get(2));
          }
        } else if (output.size() < MOST_LINES) {
          output.add(line);
        }
      }
    } catch (IOException closed) {
      output.add(closed.toString());
    }
    death.complete("JMH itself ended: " + Processes.fault(output));
  }
}
