package org.trihybrid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** Whether another method chooses the points. */
  private final boolean given;

  private final Map<Kept, Remainder> remainders = new ConcurrentHashMap<>();
  private final boolean plain;
  private final Pool<CapacityBound> narrowBounds;
  private final Pool<BandBound> bounds;
  private final Pool<Whitened.Room> rooms = new Pool<>(Whitened.Room::new);

  Plan(Settings settings, Size size) {
    this.settings = settings;
    this.size = size;
    problem = Problems.of(settings, size);
    objectiveScale = Problems.objectiveScale(settings, size.users());
    Settings.Chooser chooser = problem.movable() ? settings.study().chooser() : null;
    given = chooser != null;
    search =
        chooser == null
            ? Searches.of(settings, problem)
            : new Remainder(settings, problem, Kept.POINTS)
                .after(Searches.of(settings, chooser.method(), chooser.solver(), problem));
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
    return rooms.use(room -> design(channel, room, search, !given, threads, progress));
  }

  Design redesign(Channel channel, Precoder earlier, Kept kept) {
    Constraints.requireKeepable(problem, earlier, kept);
    Remainder rest =
        remainders.computeIfAbsent(kept, part -> new Remainder(settings, problem, part));
    Search keeping =
        (seen, effort, threads, progress) -> List.of(rest.design(seen, earlier, threads));
    return rooms.use(
        room -> design(channel, room, keeping, false, settings.threads(), Progress.NONE));
  }

  private Design design(
      Channel channel,
      Whitened.Room room,
      Search method,
      boolean free,
      int threads,
      Progress progress) {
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
    Uncertainty doubt = doubt(whitened);
    Outcome outcome =
        doubt != null && settings.study().robust() && settings.isFast()
            ? doubt.design(problem, seen -> method.run(seen, settings.effort(), threads, progress))
            : method.run(whitened, settings.effort(), threads, progress);
    Prover.Verdict verdict =
        prover == null ? null : prover.judge(whitened, outcome, free, threads, progress);
    outcome = verdict == null ? outcome : verdict.outcome();
    Precoder precoder = outcome.precoder();
    Score score = score(whitened, doubt, precoder);
    double bound =
        doubt == null
            ? bound(whitened, precoder, score)
            : doubt.mean(
                problem,
                precoder,
                truth -> bound(truth, Uncertainty.compact(problem, precoder), score));
    Performance performance = new Performance(problem, objectiveScale, score, List.of());
    return new Design(
        outcome.endingAt(score.objective()),
        performance,
        objectiveScale,
        bound,
        verdict,
        (System.nanoTime() - started) / 1e9);
  }

  private @Nullable Uncertainty doubt(Whitened channel) {
    double share = settings.study().csiError();
    return share == 0
        ? null
        : new Uncertainty(channel.source(), settings.noises().common(), share, settings.seed());
  }

  private Score score(Whitened channel, @Nullable Uncertainty doubt, Precoder precoder) {
    return doubt == null ? new Score(problem, channel, precoder) : doubt.score(problem, precoder);
  }

  private double bound(Whitened channel, Precoder precoder, Score score) {
    Ports ports = Ports.of(problem, channel, precoder);
    return plain
        ? narrowBounds.use(each -> each.of(ports.channel(), ports.points()))
        : bounds.use(each -> each.of(ports.channel(), ports.points(), score.power()));
  }

  private Whitened whiten(Channel channel, Whitened.Room room) {
    return new Whitened(settings.noises().equalise(channel), settings.noises().common(), room);
  }

  Performance evaluate(Channel channel, Precoder precoder) {
    Constraints.requireShapes(problem, precoder);
    Whitened whitened = whiten(channel, new Whitened.Room());
    Score score = score(whitened, doubt(whitened), precoder);
    return new Performance(
        problem, objectiveScale, score, Constraints.brokenBy(problem, precoder, score));
  }
}
