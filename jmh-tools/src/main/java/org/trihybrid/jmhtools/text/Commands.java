package org.trihybrid.jmhtools.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Asks another program a short question. No shell reads the arguments. */
public final class Commands {
  /**
   * What a program printed on each stream. A program that did not start has the reason as error.
   */
  public record Answer(boolean succeeded, String output, String error) {}

  private Commands() {}

  /** Returns what the command prints, or nothing if it fails or is not installed. */
  public static Optional<String> output(String... command) {
    return Optional.of(ask(new ProcessBuilder(command)))
        .filter(Answer::succeeded)
        .map(Answer::output);
  }

  /** Runs the command to its end. */
  public static Answer ask(ProcessBuilder command) {
    try {
      Process process = command.start();
      process.getOutputStream().close();
      CompletableFuture<String> error =
          CompletableFuture.supplyAsync(
              () -> read(process.getErrorStream()), task -> new Thread(task).start());
      String output = read(process.getInputStream());
      return new Answer(process.waitFor() == 0, output, error.join());
    } catch (IOException notInstalled) {
      return new Answer(false, "", "" + notInstalled.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer(false, "", "interrupted");
    }
  }

  private static String read(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException closed) {
      return "";
    }
  }
}
