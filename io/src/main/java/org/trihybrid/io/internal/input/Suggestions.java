package org.trihybrid.io.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.input.Axes.Axis;

/**
 * The readings of an array that fit the settings, if need be with further flags, the likeliest
 * first.
 */
final class Suggestions {
  /** Past this many axes, the readings are too many to weigh. */
  private static final int MAX_AXES = 7;

  private static final int MAX_SHOWN = 8;

  /** The lines along an axis, and their entries, from which its smoothness is judged. */
  private static final int LINES = 32;

  private static final int ENTRIES = 64;

  private final Stored stored;
  private final List<Integer> kept;
  private final SizeCheck fit;
  private final Map<Sizes, Optional<String>> remedies = new HashMap<>();
  private final Map<Integer, Double> smoothness = new HashMap<>();

  Suggestions(Stored stored, SizeCheck fit) {
    this.stored = stored;
    this.fit = fit;
    kept = stored.kept();
  }

  /** Returns the flags of each reading, with its sizes. */
  List<String> lines() {
    return ranked(axes -> true)
        .flatMap(axes -> flags(axes).map(flags -> flags + " " + sizes(axes)).stream())
        .limit(MAX_SHOWN)
        .toList();
  }

  /** Returns the flags of the likeliest reading among some. */
  Optional<String> best(Predicate<Axes> wanted) {
    return ranked(wanted).flatMap(axes -> flags(axes).stream()).findFirst();
  }

  /** Returns the flags that the likeliest reading needs, each after a space. It may need none. */
  String needed() {
    String flags = best(axes -> true).map(best -> " " + best).orElse("");
    return kept.size() > 3
        ? flags
        : flags.replaceFirst(" --axes " + Axes.usual(kept.size()) + "(?= |$)", "");
  }

  /** Returns an axis whose entries clearly belong together where this one's do not, or else -1. */
  int smootherThan(int axis) {
    boolean rough = stored.shape().get(axis) >= 8 && smoothness(axis) < 0.1;
    return kept.stream()
        .filter(other -> rough && stored.shape().get(other) >= 8 && smoothness(other) > 0.45)
        .findFirst()
        .orElse(-1);
  }

  private Optional<String> flags(Axes axes) {
    return sizes(axes).trials() > Integer.MAX_VALUE
        ? Optional.empty()
        : remedy(sizes(axes)).map(more -> "--axes " + axes + more);
  }

  private Optional<String> remedy(Sizes sizes) {
    return remedies.computeIfAbsent(sizes, fit::remedy);
  }

  private Sizes sizes(Axes axes) {
    return Sizes.of(stored.widen(axes), stored.shape());
  }

  private Stream<Axes> ranked(Predicate<Axes> wanted) {
    List<Axes> all = new ArrayList<>();
    int count = kept.size() > MAX_AXES || stored.shape().contains(0) ? 0 : kept.size();
    for (int point = 0; point < count; point++) {
      for (int user = 0; user < count; user++) {
        List<Axis> names = new ArrayList<>(Collections.nCopies(count, Axis.TRIAL));
        names.set(user, Axis.USER);
        names.set(point, Axis.POINT);
        all.add(Axes.of(names));
        for (int part = 0; !stored.complex() && part < count; part++) {
          if (names.get(part) == Axis.TRIAL && stored.shape().get(kept.get(part)) == 2) {
            names.set(part, Axis.PART);
            all.add(Axes.of(names));
            names.set(part, Axis.TRIAL);
          }
        }
      }
    }
    return all.stream()
        .filter(wanted)
        .sorted(Comparator.comparingDouble(axes -> -likelihood(axes)));
  }

  /**
   * Scores a reading by the data, and by how people lay their arrays out. Only the order matters.
   */
  private double likelihood(Axes axes) {
    Sizes sizes = sizes(axes);
    int last = kept.size() - 1;
    int part = axes.indexOf(Axis.PART);
    double score = 3 * smoothness(kept.get(axes.indexOf(Axis.POINT)));
    // A pool is worth drawing from only if it is large and has one trial, and other users are fewer
    // than the points.
    boolean draws = remedy(sizes).orElse("").contains("--users");
    score +=
        sizes.users() < sizes.points()
            ? (draws ? 0 : 1)
            : !draws ? 0 : sizes.users() > 4 * sizes.points() && sizes.trials() == 1 ? 1 : -1;
    score += !draws && kept.size() == 3 && axes.equals(Axes.usual(3)) ? 1 : 0;
    boolean loneUser =
        kept.equals(List.of(0, 1)) && stored.shape().size() == 3 && stored.stacked() == 0;
    score += Integer.bitCount(sizes.points()) == 1 && sizes.points() >= 8 ? 0.3 : 0;
    score -= sizes.points() < 4 ? 2 : 0;
    score -= sizes.users() == 1 && !loneUser ? 1.5 : 0.05 * Math.log(sizes.users());
    score += part < 0 ? 0 : part == last ? 2.2 : part == 0 ? 2 : 1.5;
    boolean first = !stored.matlab() || stored.stacked() > 0;
    int outer = first ? (part == 0 ? 1 : 0) : (part == last ? last - 1 : last);
    score += sizes.trials() > 1 && axes.runsOver(outer, Axis.TRIAL) && !stored.listed() ? 1 : 0;
    int user = axes.indexOf(Axis.USER);
    score += user >= 0 && kept.get(user) < stored.stacked() ? (stored.listed() ? 4 : 0.5) : 0;
    return score - (kept.get(axes.indexOf(Axis.POINT)) < stored.stacked() ? 3 : 0);
  }

  /**
   * Returns how much neighbours along an axis have in common, from 0 to 1, beyond what chance
   * gives. A few plane waves make an array's points alike, and trials and users mostly are not.
   */
  private double smoothness(int axis) {
    return smoothness.computeIfAbsent(axis, this::measure);
  }

  private double measure(int axis) {
    NumericArray array = stored.array();
    int length = stored.shape().get(axis);
    int entries = Math.min(ENTRIES, length);
    long stride = array.stride(axis);
    long lines = array.size() / length;
    double sum = 0;
    int counted = 0;
    for (long index = 0; index < lines; index += 1 + lines / LINES) {
      long start = index / stride * stride * length + index % stride;
      double re = 0;
      double im = 0;
      double scale = 0;
      for (long at = start, end = start + (entries - 1) * stride; at < end; at += stride) {
        double x =
            array.realAt(at) * array.realAt(at + stride)
                + array.imagAt(at) * array.imagAt(at + stride);
        double y =
            array.imagAt(at) * array.realAt(at + stride)
                - array.realAt(at) * array.imagAt(at + stride);
        re += x;
        im += y;
        scale += Math.hypot(x, y);
      }
      if (scale > 0 && Double.isFinite(scale)) {
        sum += Math.hypot(re, im) / scale;
        counted++;
      }
    }
    return counted == 0 ? 0 : Math.max(0, sum / counted - 1.1 / Math.sqrt(entries - 1.0));
  }
}
