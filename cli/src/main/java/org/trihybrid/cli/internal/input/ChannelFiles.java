package org.trihybrid.cli.internal.input;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.trihybrid.cli.internal.files.FileErrors;

/** Opens a file of channels. Its content, not its name, decides the format. */
public final class ChannelFiles {
  private ChannelFiles() {}

  /** Returns the file's channels, or throws with the path and the cause. */
  public static ChannelSource open(Path path) throws IOException {
    try {
      if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        throw new IOException("it is not a regular file");
      }
      try (FileChannel file = FileChannel.open(path)) {
        return new NpyChannels(path.toString(), file);
      }
    } catch (IOException failure) {
      throw FileErrors.cannot("read", path, failure);
    }
  }
}
