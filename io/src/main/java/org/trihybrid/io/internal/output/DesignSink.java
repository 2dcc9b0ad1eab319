package org.trihybrid.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import org.trihybrid.Channel;
import org.trihybrid.Design;

/** Takes a run's designs, in the order of their trials. Nothing shows until {@link #finish}. */
public interface DesignSink extends Closeable {
  /** Takes the next trial's design, and the channel that it was made for. */
  void add(Channel channel, Design design) throws IOException;

  /** Completes the output, after the last design. */
  void finish() throws IOException;

  /** Releases resources, and discards an unfinished output. */
  @Override
  default void close() throws IOException {}
}
