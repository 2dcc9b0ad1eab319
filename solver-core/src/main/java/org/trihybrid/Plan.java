package org.trihybrid;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.dual.CapacityBound;
import org.trihybrid.internal.general.BandBound;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Ports;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.proof.Proof;

/** Settings applied to one size of channel: the checked problem, and the search that solves it. */
final class Plan {
  /** Above this SNR, 120 dB, rounding swamps the noise. */
  private static final double MAX_SNR = 1e12;

  private final Settings settings;
  private final Problem problem;
  private final Size size;
  private final double objectiveScale;
  private final Search search;
  private final @Nullable Prover prover;
  private final boolean plain;
  private final Pool<CapacityBound> narrowBounds;
  private final Pool<BandBound> bounds;
  private final Pool<Whitened.Room> rooms = new Pool<>(Whitened.Room::new);

  Plan(Settings settings, Size size) {
    this.settings = settings;
    this.size = size;
    problem = Problems.of(settings, size);
    objectiveScale = Problems.objectiveScale(settings, size.users());
    search = Searches.of(settings, problem);
    Proof.Limits proof = settings.proof();
    prover = proof == null ? null : new Prover(settings, problem, proof);
    plain = features().isEmpty();
    narrowBounds = new Pool<>(() -> new CapacityBound(problem));
    bounds = new Pool<>(() -> new BandBound(problem));
  }

  Set<Feature> features() {
    return Feature.of(Searches.simplest(settings, problem));
  }

  boolean serves(Size other) {
    // A record's own equals takes longer to link than a small design takes to solve.
    return size.points() == other.points()
        && size.users() == other.users()
        && size.subcarriers() == other.subcarriers()
        && size.antennas() == other.antennas();
  }

  Design design(Channel channel, int threads, Progress progress) {
    return rooms.use(room -> design(channel, room, threads, progress));
  }

  private Design design(Channel channel, Whitened.Room room, int threads, Progress progress) {
    long started = System.nanoTime();
    Whitened whitened = whiten(channel, room);
    Surface surface = problem.wiring().surface();
    double peak =
        whitened.peakGain() * problem.maxPower() * (surface == null ? 1 : surface.peakGain());
    if (!(peak <= MAX_SNR)) {
      throw Require.refusal(
          "the channel's peak SNR is %.0f dB, above the limit of 120 dB; check the units of the"
              + " channel, the noise and the maximum power",
          10 * Math.log10(peak));
    }
    Outcome outcome = search.run(whitened, settings.effort(), threads, progress);
    Prover.Verdict verdict =
        prover == null ? null : prover.judge(whitened, outcome, threads, progress);
    outcome = verdict == null ? outcome : verdict.outcome();
    Score score = new Score(problem, whitened, outcome.precoder());
    Ports ports = Ports.of(problem, whitened, outcome.precoder());
    double bound =
        plain
            ? narrowBounds.use(each -> each.of(ports.channel(), ports.points()))
            : bounds.use(each -> each.of(ports.channel(), ports.points(), score.power()));
    Performance performance = new Performance(problem, objectiveScale, score, List.of());
    return new Design(
        outcome.endingAt(score.objective()),
        performance,
        objectiveScale,
        bound,
        verdict,
        (System.nanoTime() - started) / 1e9);
  }

  private Whitened whiten(Channel channel, Whitened.Room room) {
    return new Whitened(settings.noises().equalise(channel), settings.noises().common(), room);
  }

  Performance evaluate(Channel channel, Precoder precoder) {
    Constraints.requireShapes(problem, precoder);
    Score score = new Score(problem, whiten(channel, new Whitened.Room()), precoder);
    return new Performance(
        problem, objectiveScale, score, Constraints.brokenBy(problem, precoder, score));
  }
}
