package org.trihybrid.report.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The files that one run writes. None may replace an input or another of them. */
public final class OutputFiles implements Closeable {
  private final List<Path> inputs;
  private final List<Output> outputs = new ArrayList<>();

  /** Starts a run that reads these files. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Returns what follows the name's last dot, in lower case, or nothing if it has no dot. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Opens a draft of the file, or throws now if the file could not be written later. */
  public Output create(Path path) throws IOException {
    try {
      Output output = new Output(path, AtomicFile.create(path, inputs));
      List<Output> earlier = List.copyOf(outputs);
      outputs.add(output);
      for (Output other : earlier) {
        if (other.file.target().equals(output.file.target())) {
          throw new IOException("it is also the output " + other.path + "; choose another name");
        }
      }
      return output;
    } catch (IOException failure) {
      throw FileErrors.cannot("write", path, failure);
    }
  }

  /** Discards the drafts that were not committed. */
  @Override
  public void close() throws IOException {
    attemptAll(outputs.stream().<Step>map(output -> output.file::close).toList());
  }

  /** Runs every step even if one fails, and then throws the first failure. */
  public static void attemptAll(List<Step> steps) throws IOException {
    IOException first = null;
    for (Step step : steps) {
      try {
        step.run();
      } catch (IOException failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Some work on a file. */
  @FunctionalInterface
  public interface Step {
    /** Does the work. */
    void run() throws IOException;
  }

  /** One file's draft. */
  public static final class Output {
    private final Path path;
    private final AtomicFile file;

    private Output(Path path, AtomicFile file) {
      this.path = path;
      this.file = file;
    }

    /** Returns an unbuffered stream to the draft. Closing it leaves the draft open. */
    public OutputStream stream() {
      return file.stream();
    }

    /** Returns where the file will be, with links resolved. */
    public Path target() {
      return file.target();
    }

    /** Runs a step that writes to the draft, and names the file if it fails. */
    public void write(Step step) throws IOException {
      try {
        step.run();
      } catch (IOException failure) {
        throw FileErrors.cannot("write", path, failure);
      }
    }

    /** Runs the last step, and puts the file in place. */
    public void commit(Step last) throws IOException {
      write(last);
      write(file::commit);
    }
  }
}
