package org.trihybrid.jmhtools.forks.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What a fork's JVM spent on one turn. The times are in seconds, and are exact only in sums over
 * many turns.
 *
 * @param calls the operations of all threads, also those that JMH did not time
 * @param bytes that they allocated; NaN if the JVM does not say
 * @param working the processor time of the whole JVM since the turn before
 * @param compiling the JIT compiler's part of that
 * @param harness the part of JMH's main thread
 * @param collecting the collector's pauses
 * @param collections their number
 * @param heapGrew whether the heap became larger than it had ever been
 * @param alone whether one thread did nearly all the work, and none was started
 */
public record Usage(
    double calls,
    double bytes,
    double working,
    double compiling,
    double harness,
    double collecting,
    int collections,
    boolean heapGrew,
    boolean alone) {
  /** Returns this usage with a better figure for the compiler. */
  public Usage withCompiling(double seconds) {
    return new Usage(
        calls, bytes, working, seconds, harness, collecting, collections, heapGrew, alone);
  }

  /** Returns the processor time that is the benchmark's own, on whichever threads. */
  public double processor() {
    return working - compiling - harness;
  }

  static Usage read(DataInput in) throws IOException {
    return new Usage(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readInt(),
        in.readBoolean(),
        in.readBoolean());
  }

  void write(DataOutput out) throws IOException {
    for (double value : new double[] {calls, bytes, working, compiling, harness, collecting}) {
      out.writeDouble(value);
    }
    out.writeInt(collections);
    out.writeBoolean(heapGrew);
    out.writeBoolean(alone);
  }
}
