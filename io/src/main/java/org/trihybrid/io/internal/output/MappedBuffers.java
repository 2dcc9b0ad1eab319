package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import us.hebi.matlab.mat.format.BufferAllocator;

/** Backs MFL's large arrays with a scratch file, so that they take nothing from the heap. */
final class MappedBuffers implements BufferAllocator {
  private static final int SMALL = 1 << 16;

  private final FileChannel scratch;

  MappedBuffers(FileChannel scratch) {
    this.scratch = scratch;
  }

  @Override
  public ByteBuffer allocate(int bytes) {
    if (bytes <= SMALL) {
      return ByteBuffer.allocate(bytes);
    }
    try {
      long start = scratch.position();
      // Writing claims the space now. A full disk under a sparse mapping would crash the JVM.
      while (scratch.position() < start + bytes) {
        scratch.write(ByteBuffer.allocate(SMALL));
      }
      return scratch.map(FileChannel.MapMode.READ_WRITE, start, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  /** The garbage collector unmaps it. */
  @Override
  public void release(ByteBuffer buffer) {}
}
