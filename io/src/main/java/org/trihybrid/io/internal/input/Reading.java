package org.trihybrid.io.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.Axes.Axis;

/** Gives an array's axes their meaning, and speaks up where another reading is likely or needed. */
final class Reading {
  private final Stored stored;
  private final List<Integer> shape;
  private final List<Integer> kept;
  private final SizeCheck fit;
  private final Consumer<String> warnings;
  private final Suggestions suggestions;

  Reading(Stored stored, SizeCheck fit, Consumer<String> warnings) {
    this.warnings = warnings;
    this.stored = stored;
    this.fit = fit;
    shape = stored.shape();
    kept = stored.kept();
    suggestions = new Suggestions(stored, fit);
  }

  /** Returns a name for each stored axis. */
  Axes resolve(@Nullable Axes given) {
    if (shape.contains(0)) {
      throw new IllegalArgumentException(stored.origin() + " is empty; save it with no empty axis");
    }
    if (given == null && kept.size() > 3) {
      throw refusal("has " + kept.size() + " axes, and only 1 to 3 have a usual meaning");
    }
    Axes axes = given == null ? Axes.usual(kept.size()) : given;
    Axes full = spread(axes);
    checkLengths(full);
    Sizes sizes = Sizes.of(full, shape);
    Optional<String> misfit =
        sizes.trials() > Integer.MAX_VALUE
            ? Optional.of("the limit is " + Integer.MAX_VALUE + " trials")
            : fit.misfit(sizes);
    if (misfit.isEmpty()) {
      return full;
    }
    if (misfit.equals(fit.misfit(new Sizes(1, 1, 1, 2, 1)))
        && misfit.equals(fit.misfit(new Sizes(1, 1, 1, 1, 1)))) {
      // The fault is the same at any size, so the axes are not its cause.
      throw new IllegalArgumentException(misfit.get());
    }
    throw refusal("was read as " + axes + " " + sizes + ", but " + misfit.get());
  }

  /**
   * Takes names for the axes that are longer than 1, or for all. MATLAB drops last axes of length
   * 1.
   */
  private Axes spread(Axes axes) {
    int count = axes.names().size();
    if (count == shape.size()) {
      return axes;
    }
    if (count == kept.size()) {
      return stored.widen(axes);
    }
    boolean dropped =
        count > shape.size()
            && IntStream.range(shape.size(), count)
                .allMatch(
                    at ->
                        axes.picks().get(at) <= 0
                            && !Set.of(Axis.POINT, Axis.USER, Axis.PART)
                                .contains(axes.names().get(at)));
    if (!dropped) {
      throw refusal(
          "has "
              + kept.size()
              + " axes once those of length 1 are dropped, but --axes names "
              + count);
    }
    // Only MATLAB drops axes. Elsewhere a name too many may just as well be the first.
    String surplus = "has " + shape.size() + " axes, but --axes names " + count;
    boolean picks = axes.picks().stream().anyMatch(pick -> pick >= 0);
    if (picks && !stored.matlab()) {
      throw new IllegalArgumentException(
          stored.origin() + " " + surplus + "; give one name for each, as its shape shows them");
    }
    if (picks || !stored.matlab()) {
      warnings.accept(
          "the array "
              + surplus
              + ", and the last names were left out. If it lacks another axis, such as the trial, drop that name");
    }
    return new Axes(axes.names().subList(0, shape.size()), axes.picks().subList(0, shape.size()));
  }

  private void checkLengths(Axes full) {
    for (int at = 0; at < shape.size(); at++) {
      int length = shape.get(at);
      String axis =
          stored.origin()
              + " has a length of "
              + length
              + " on the axis that --axes calls "
              + full.names().get(at);
      if (full.picks().get(at) >= length) {
        throw new IllegalArgumentException(axis + "; pick an index from 0 to " + (length - 1));
      }
      if (full.runsOver(at, Axis.NONE) && length != 1) {
        throw new IllegalArgumentException(axis + "; name it, or pick one index, as in _=0");
      }
      if (full.runsOver(at, Axis.PART) && (length != 2 || stored.complex())) {
        throw new IllegalArgumentException(axis + "; part is for real numbers, and the length 2");
      }
    }
  }

  /** Returns a warning for each likelier reading than the usual one, which was taken. */
  List<String> doubts(Axes full, boolean pooled) {
    List<String> doubts = new ArrayList<>();
    Sizes sizes = Sizes.of(full, shape);
    String read =
        "the array of "
            + Variable.format(shape)
            + " was read as "
            + Axes.usual(kept.size())
            + " "
            + sizes;
    if (!stored.complex() && kept.size() > 1 && shape.contains(2)) {
      List<Axis> nearest = new ArrayList<>(Axes.usual(kept.size()).names());
      nearest.set(kept.indexOf(shape.lastIndexOf(2)), Axis.PART);
      doubt(
          doubts,
          read + ". If its axis of length 2 holds real and imaginary parts",
          axes ->
              nearest.contains(Axis.POINT)
                  ? axes.names().equals(nearest)
                  : axes.indexOf(Axis.PART) >= 0);
    } else if (stored.listed() || (stored.stacked() > 0 && kept.size() == 2)) {
      doubt(
          doubts,
          read + ". If the first axis runs over users",
          axes -> axes.runsOver(0, Axis.USER));
    } else if (kept.equals(List.of(0, 1)) ? shape.size() > 2 : kept.equals(List.of(0, 2))) {
      doubt(
          doubts,
          read + ", without its axis of length 1. If it holds trials of one user",
          Axes.parse("trial,point")::equals);
    } else if (pooled && sizes.users() < sizes.points()) {
      doubt(
          doubts,
          read + ", so the pool is the shorter axis. If it is the longer one",
          axes -> Sizes.of(stored.widen(axes), shape).users() == sizes.points());
    } else {
      int smooth = suggestions.smootherThan(full.indexOf(Axis.POINT));
      if (smooth >= 0) {
        doubt(
            doubts,
            read
                + ", but its entries change more smoothly along another axis. If that holds the"
                + " points",
            axes -> stored.widen(axes).runsOver(smooth, Axis.POINT));
      }
    }
    return doubts;
  }

  private void doubt(List<String> doubts, String words, Predicate<Axes> wanted) {
    suggestions.best(wanted).ifPresent(flags -> doubts.add(words + ", add " + flags));
  }

  private IllegalArgumentException refusal(String cause) {
    String readings =
        suggestions.lines().stream().map(line -> "\n  " + line).collect(Collectors.joining());
    String advice =
        readings.isEmpty()
            ? "\nNo order of --axes fits these settings."
            : "\nThese readings fit, the likeliest first:" + readings;
    String further =
        kept.size() > 2
            ? "\n"
                + "An axis may also be a subcarrier, a user's antenna or a path to sum, and"
                + " antenna=0 picks one index."
            : "";
    return new IllegalArgumentException(stored.origin() + " " + cause + "." + advice + further);
  }
}
