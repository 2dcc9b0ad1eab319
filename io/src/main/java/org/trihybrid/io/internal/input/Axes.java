package org.trihybrid.io.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trihybrid.io.internal.arrays.Quotes;

/**
 * What each axis of an array runs over. Several may have one name, such as trial, and then the last
 * varies fastest.
 *
 * @param picks for each axis, the one index that is taken of it, or -1
 */
record Axes(List<Axis> names, List<Integer> picks) {
  enum Axis {
    TRIAL,
    SUBCARRIER,
    POINT,
    USER,
    ANTENNA,
    /** The real and the imaginary part. */
    PART,
    /** Paths, which are summed. */
    PATH,
    /** An axis with no meaning: one of length 1, or one from which an index is picked. */
    NONE;

    @Override
    public String toString() {
      return this == NONE ? "_" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns axes from which nothing is picked. */
  static Axes of(List<Axis> names) {
    return new Axes(List.copyOf(names), Collections.nCopies(names.size(), -1));
  }

  static Axes parse(String text) {
    List<Axis> names = new ArrayList<>();
    List<Integer> picks = new ArrayList<>();
    for (String word : text.split(",", -1)) {
      String[] sides = word.split("=", 2);
      names.add(axis(sides[0]));
      if (sides.length > 1 && !sides[1].strip().matches("\\d{1,9}")) {
        throw new IllegalArgumentException(
            "--axes has " + Quotes.of(word) + "; pick one index, counted from 0, as in antenna=0");
      }
      picks.add(sides.length > 1 ? Integer.parseInt(sides[1].strip()) : -1);
    }
    Axes axes = new Axes(List.copyOf(names), List.copyOf(picks));
    if (axes.count(Axis.POINT) != 1 || axes.count(Axis.USER) > 1 || axes.count(Axis.PART) > 1) {
      throw new IllegalArgumentException(
          "--axes " + Quotes.of(text) + " must name point once, and user and part at most once");
    }
    return axes;
  }

  /** Returns the reading of up to three axes when there is no flag. */
  static Axes usual(int count) {
    return parse(count == 3 ? "trial,point,user" : count == 2 ? "point,user" : "point");
  }

  /** Tells whether all of an axis runs over something. */
  boolean runsOver(int at, Axis axis) {
    return names.get(at) == axis && picks.get(at) < 0;
  }

  /** Returns the first axis that runs over something, or -1. */
  int indexOf(Axis axis) {
    for (int at = 0; at < names.size(); at++) {
      if (runsOver(at, axis)) {
        return at;
      }
    }
    return -1;
  }

  private long count(Axis axis) {
    return IntStream.range(0, names.size()).filter(at -> runsOver(at, axis)).count();
  }

  /** Returns the product of the lengths that have this name. */
  long length(Axis axis, List<Integer> lengths) {
    long product = 1;
    for (int at = 0; at < names.size(); at++) {
      product *= runsOver(at, axis) ? lengths.get(at) : 1;
    }
    return product;
  }

  private static Axis axis(String word) {
    String name = word.strip().toLowerCase(Locale.ROOT);
    for (Axis axis : Axis.values()) {
      if (name.equals(axis.toString()) || name.equals(axis + "s")) {
        return axis;
      }
    }
    throw new IllegalArgumentException(
        "--axes has the unknown name "
            + Quotes.of(word)
            + "; use trial, subcarrier, point, user, antenna, part, path and _");
  }

  @Override
  public String toString() {
    return IntStream.range(0, names.size())
        .mapToObj(at -> names.get(at) + (picks.get(at) < 0 ? "" : "=" + picks.get(at)))
        .collect(Collectors.joining(","));
  }
}
