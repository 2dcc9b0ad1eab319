package org.trihybrid.cli.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.cli.internal.files.AtomicFile;
import org.trihybrid.cli.internal.files.FileErrors;

/** Opens a file for designs. Its extension decides the format. */
public final class DesignFiles {
  private DesignFiles() {}

  /** Returns a sink that writes the file atomically, or throws now if that cannot be done. */
  public static DesignSink create(Path path, Map<String, Object> settings, List<Path> inputs)
      throws IOException {
    try {
      AtomicFile file = AtomicFile.create(path, inputs);
      try {
        return new Saved(path, file, format(path, file.stream(), settings));
      } catch (IOException failure) {
        file.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw FileErrors.cannot("write", path, failure);
    }
  }

  private static DesignSink format(Path path, OutputStream stream, Map<String, Object> settings)
      throws IOException {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return new JsonDesigns(stream, settings);
    }
    throw new IOException("the name must end in .json");
  }

  /** Commits a format's bytes, and names the file in its errors. */
  private record Saved(Path path, AtomicFile file, DesignSink format) implements DesignSink {
    @Override
    public void add(Channel channel, Design design) throws IOException {
      try {
        format.add(channel, design);
      } catch (IOException failure) {
        throw FileErrors.cannot("write", path, failure);
      }
    }

    @Override
    public void finish() throws IOException {
      try {
        format.finish();
        file.commit();
      } catch (IOException failure) {
        throw FileErrors.cannot("write", path, failure);
      }
    }

    @Override
    public void close() throws IOException {
      try (file) {
        format.close();
      }
    }
  }
}
