package org.trihybrid.report.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Temporary files. They lie beside an output, on a disk that is known to take writes. */
public final class Scratch {
  private Scratch() {}

  /** Opens an empty file that is gone once it is closed. */
  public static FileChannel beside(Path output) throws IOException {
    return FileChannel.open(
        nameBeside(output),
        StandardOpenOption.CREATE_NEW,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  static Path nameBeside(Path output) {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return output.resolveSibling(".trihybrid-" + tag + ".tmp");
  }
}
