package org.trihybrid.jmhtools.forks.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one fork did in one JMH iteration.
 *
 * @param time seconds over operations, as a thread sees them
 * @param members that time for each method of a group
 * @param metrics the benchmark's counters, and what other profilers reported
 * @param samples in sample mode, the timed calls of each method of a group, and of all under ""
 * @param length the seconds that the whole turn took
 */
public record Turn(
    Reading time,
    Map<String, Reading> members,
    Map<String, Reading> metrics,
    Map<String, List<Bin>> samples,
    double length,
    Usage usage) {
  /** So many calls took this long. */
  public record Bin(double seconds, long calls) {}

  /** Returns the time of one operation, which is NaN if sample mode timed none. */
  public double seconds() {
    return time.value();
  }

  /** Returns this turn with another usage. */
  public Turn with(Usage other) {
    return new Turn(time, members, metrics, samples, length, other);
  }

  /** Reads what {@link #write} wrote. */
  public static Turn read(DataInput in) throws IOException {
    Map<String, List<Bin>> samples = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<Bin> bins = new ArrayList<>();
      samples.put(in.readUTF(), bins);
      for (int more = in.readInt(); more > 0; more--) {
        bins.add(new Bin(in.readDouble(), in.readLong()));
      }
    }
    return new Turn(
        Reading.read(in), readings(in), readings(in), samples, in.readDouble(), Usage.read(in));
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(samples.size());
    for (Map.Entry<String, List<Bin>> method : samples.entrySet()) {
      out.writeUTF(method.getKey());
      out.writeInt(method.getValue().size());
      for (Bin bin : method.getValue()) {
        out.writeDouble(bin.seconds());
        out.writeLong(bin.calls());
      }
    }
    time.write(out);
    write(members, out);
    write(metrics, out);
    out.writeDouble(length);
    usage.write(out);
  }

  private static void write(Map<String, Reading> readings, DataOutput out) throws IOException {
    out.writeInt(readings.size());
    for (Map.Entry<String, Reading> reading : readings.entrySet()) {
      out.writeUTF(reading.getKey());
      reading.getValue().write(out);
    }
  }

  private static Map<String, Reading> readings(DataInput in) throws IOException {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      readings.put(in.readUTF(), Reading.read(in));
    }
    return readings;
  }
}
