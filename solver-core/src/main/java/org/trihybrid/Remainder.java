package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trihybrid.internal.model.EffectivePorts;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Ports;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/**
 * Designs what is left once a stage is given. That is a problem on fixed points, and so any method
 * can solve it.
 */
final class Remainder {
  private final Settings settings;
  private final Problem problem;
  private final Kept kept;
  private final Search search;

  Remainder(Settings settings, Problem problem, Kept kept) {
    this.settings = settings;
    this.problem = problem;
    Wiring wiring = problem.wiring();
    this.kept = wiring.shifters() == 0 && wiring.isPlain() ? Kept.POINTS : kept;
    Problem rest;
    if (this.kept == Kept.POINTS) {
      rest = problem.movable() ? fixed(problem, wiring, problem.phaseBits()) : problem;
    } else {
      Require.that(
          !problem.demands().limitsPorts(),
          "the analog precoder cannot be kept under limits on the ports' power; keep the points, or"
              + " drop those limits");
      rest = fixed(problem, new Wiring(Architecture.FD, wiring.chains(), problem.streams()), 0);
    }
    search = Searches.of(settings, rest);
  }

  private static Problem fixed(Problem problem, Wiring wiring, int bits) {
    return problem.on(Geometry.grid(1, wiring.ports(), 1, 1)).with(false, wiring, bits);
  }

  /** Returns a search in which another one only chooses the points. */
  Search after(Search chooser) {
    return (channel, effort, threads, progress) -> {
      Outcome first = chooser.run(channel, effort, threads, progress);
      Outcome rest = design(channel, first.precoder(), threads);
      return List.of(rest.after(first.iterations() + rest.iterations()));
    };
  }

  /** Designs the rest of a precoder. */
  Outcome design(Whitened channel, Precoder given, int threads) {
    if (kept == Kept.POINTS) {
      return problem.movable()
          ? on(given.selection(), search, channel, settings.effort(), threads)
          : search.run(channel, settings.effort(), threads, Progress.NONE);
    }
    Ports ports = Ports.of(problem, channel, given);
    double noise = settings.noises().common();
    List<EffectivePorts> bases = new ArrayList<>();
    List<ComplexMatrix> seen = new ArrayList<>();
    for (int s = 0; s < problem.subcarriers(); s++) {
      bases.add(new EffectivePorts(problem.wiring().analog(given, s)));
      seen.add(
          Matrices.freeze(bases.get(s).channel(ports, s, problem.subcarriers()), Math.sqrt(noise)));
    }
    Whitened effective =
        new Whitened(Channel.ofSubcarriers(seen, problem.links().antennas()), noise);
    Outcome found = search.run(effective, settings.effort(), threads, Progress.NONE);
    List<ComplexMatrix> digitals = new ArrayList<>();
    for (int s = 0; s < problem.subcarriers(); s++) {
      digitals.add(bases.get(s).digital(found.precoder(), s));
    }
    return found.with(given.withDigitals(List.copyOf(digitals)));
  }

  /** Runs a search for as many points as ports on these points of a channel. */
  static Outcome on(int[] points, Search search, Whitened channel, int effort, int threads) {
    Outcome there = search.run(channel.at(points), effort, threads, Progress.NONE);
    int[] selection = Arrays.stream(there.precoder().selection()).map(n -> points[n]).toArray();
    return there.with(there.precoder().withSelection(selection));
  }
}
