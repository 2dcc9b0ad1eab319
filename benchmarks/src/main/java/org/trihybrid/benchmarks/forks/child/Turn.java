package org.trihybrid.benchmarks.forks.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What one fork did in one JMH iteration.
 *
 * @param seconds the time of one operation, as a thread sees it
 * @param members that time for each method of a group
 * @param bytes allocated by one operation; NaN if the JVM does not say
 * @param metrics what other profilers reported
 * @param length the seconds that the whole turn took
 * @param working the processor seconds that the JVM has used since the turn before
 * @param compiling the JIT compiler's part of those; both are exact only in sums over many turns
 * @param alone whether one thread did nearly all the work, and none was started
 */
public record Turn(
    double seconds,
    Map<String, Double> members,
    double bytes,
    Map<String, Reading> metrics,
    double length,
    double working,
    double compiling,
    boolean alone) {

  /** A profiler's value, with its unit. */
  public record Reading(double value, String unit) {}

  /** Reads what {@link #write} wrote. */
  public static Turn read(DataInput in) throws IOException {
    Map<String, Double> members = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      members.put(in.readUTF(), in.readDouble());
    }
    Map<String, Reading> metrics = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      metrics.put(in.readUTF(), new Reading(in.readDouble(), in.readUTF()));
    }
    return new Turn(
        in.readDouble(),
        members,
        in.readDouble(),
        metrics,
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readBoolean());
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(members.size());
    for (Map.Entry<String, Double> member : members.entrySet()) {
      out.writeUTF(member.getKey());
      out.writeDouble(member.getValue());
    }
    out.writeInt(metrics.size());
    for (Map.Entry<String, Reading> metric : metrics.entrySet()) {
      out.writeUTF(metric.getKey());
      out.writeDouble(metric.getValue().value());
      out.writeUTF(metric.getValue().unit());
    }
    out.writeDouble(seconds);
    out.writeDouble(bytes);
    out.writeDouble(length);
    out.writeDouble(working);
    out.writeDouble(compiling);
    out.writeBoolean(alone);
  }
}
