package org.trihybrid.jmhtools.forks.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What a fork says before its first turn.
 *
 * @param jvm its name and version, which {@code @Fork(jvm)} can make differ from the driver's
 * @param warmUpShots the calls that a single-shot benchmark makes first
 * @param measuredShots the calls that count
 */
public record Greeting(long pid, String jvm, int warmUpShots, int measuredShots) {
  /** Reads what {@link #write} wrote. */
  public static Greeting read(DataInput in) throws IOException {
    return new Greeting(in.readLong(), in.readUTF(), in.readInt(), in.readInt());
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(pid);
    out.writeUTF(jvm);
    out.writeInt(warmUpShots);
    out.writeInt(measuredShots);
  }
}
