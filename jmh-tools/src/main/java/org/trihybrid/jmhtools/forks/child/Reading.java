package org.trihybrid.jmhtools.forks.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A quotient whose two parts are kept, such as seconds over calls. Readings add up part by part, so
 * a turn that spent a long time on few calls weighs what it would in one long iteration.
 */
public record Reading(double amount, double per, String unit) {
  /** Returns a reading that is averaged with others. */
  public static Reading of(double value, String unit) {
    return new Reading(value, 1, unit);
  }

  /** Returns the quotient. */
  public double value() {
    return amount / per;
  }

  /** Returns the reading of both stretches together. */
  public Reading plus(Reading other) {
    return new Reading(amount + other.amount, per + other.per, unit);
  }

  static Reading read(DataInput in) throws IOException {
    return new Reading(in.readDouble(), in.readDouble(), in.readUTF());
  }

  void write(DataOutput out) throws IOException {
    out.writeDouble(amount);
    out.writeDouble(per);
    out.writeUTF(unit);
  }
}
