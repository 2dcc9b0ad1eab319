package org.trihybrid.internal.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Progress;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Parallel;

/**
 * One channel's proof. It works on the open box with the highest bound: planes shrink the box, and
 * it is then split or its selections are listed. Each that survives gets boxes of its own.
 */
final class BranchAndBound {
  /** The planes of one round on a box of all selections, and on a box of one. */
  private static final int ROUGH = 8;

  private static final int SINGLE = 3;

  /** The planes that are spent on making a list shorter, and four times as many on a long one. */
  private static final int FINE = 60;

  /** A list of so few costs less than splitting its box. */
  private static final double FEW = 10_000;

  private static final double MANY = 100_000;

  /** A box is split while its powers account for this share of the way from bound to target. */
  private static final double LOOSE = 0.3;

  /** Another round follows one that shrinks the widest interval below this share. */
  private static final double SHRUNK = 0.8;

  /** The steps between two reports. */
  private static final long REPORT = 1 << 18;

  private final Gains gains;
  private final Target target;
  private final Steps steps;
  private final Progress progress;

  /** The table of all selections, which fixed points lack. */
  private final @Nullable Programme programme;

  private final Kernels kernels = Simd.kernels();
  private final Relaxation relaxation;
  private final Queue<Box> open =
      new PriorityQueue<>(Comparator.comparingDouble((Box box) -> -box.bound));

  /** The boxes for which the queue has no room. They go first and in depth, and so stay few. */
  private final Deque<Box> urgent = new ArrayDeque<>();

  private final long room;
  private @Nullable Sieve sieve;
  private long reported;

  /** Takes the count of numbers that the open boxes may hold as its memory. */
  BranchAndBound(
      Gains gains,
      Target target,
      @Nullable Places places,
      Steps steps,
      long memory,
      Progress progress) {
    this.gains = gains;
    this.target = target;
    this.steps = steps;
    this.progress = progress;
    programme = places == null ? null : new Programme(places, gains.ports, steps);
    relaxation = new Relaxation(gains, target, programme, kernels, steps);
    room = memory / (40L + 5L * gains.streams + gains.entries + gains.places());
  }

  /** Returns the bound, given the places and the share of the budget of a good design. */
  double run(int[] selection, double power) {
    double[] guess = new double[gains.streams];
    Arrays.fill(guess, power / gains.streams);
    double[] gram = gains.gram(selection);
    Box root = new Box(guess, caps(gram), gram, programme == null ? selection : null);
    for (int stream = 0; stream < guess.length; stream++) {
      double worth = gains.weights[stream] / (guess[stream] + 1 / root.caps[stream]);
      root.high[stream] = worth > 0 ? 1 : 0;
      root.price = Math.max(root.price, worth);
    }
    if (root.price == 0) {
      return 0;
    }
    for (int stream = 0; programme != null && stream < gains.users; stream++) {
      // At a low SNR the best design serves one user, and no plane then ranks the selections well.
      double[] scores = new double[gains.places()];
      gains.squares(stream, scores);
      programme.solve(scores);
      double[] alone = new double[gains.streams];
      alone[stream] = power;
      offerWinner(programme, root, alone);
    }
    work(root);
    while (!steps.areSpent() && !(open.isEmpty() && urgent.isEmpty())) {
      Parallel.checkInterrupt();
      if (steps.count() >= reported + REPORT && target.reached() > 0) {
        reported = steps.count();
        progress.proving(bound() / target.reached() - 1, steps.share());
      }
      work(urgent.isEmpty() ? open.remove() : urgent.pop());
    }
    return bound();
  }

  /** Offers the table's best selection at these powers, unless it breaks the spacing rule. */
  private void offerWinner(Programme table, Box box, double[] powers) {
    int[] winner = table.winner().clone();
    if (table.allows(winner)) {
      Box design = box.with(gains.gram(winner), winner);
      System.arraycopy(powers, 0, design.guess, 0, powers.length);
      relaxation.offer(design, winner);
    }
  }

  private double bound() {
    double bound = Math.max(target.value(), open.isEmpty() ? 0 : open.element().bound);
    for (Box box : urgent) {
      bound = Math.max(bound, box.bound);
    }
    return bound;
  }

  /** Returns each stream's largest gain, if it were alone. */
  private double[] caps(double[] gram) {
    double[] caps = new double[gains.streams];
    double[] scores = new double[gains.places()];
    for (int stream = 0; stream < caps.length; stream++) {
      gains.squares(stream, scores);
      double most = programme == null ? gram[gains.diagonal(stream)] : programme.solve(scores);
      caps[stream] = most * (1 + gains.slack);
    }
    return caps;
  }

  private void work(Box box) {
    if (box.bound <= target.value()) {
      return;
    }
    if (box.listing != null) {
      sieve = sieve == null ? new Sieve(gains, kernels, steps) : sieve;
      Programme table = Objects.requireNonNull(programme);
      if (box.listing.advance(table, sieve, steps, selection -> examine(box, selection))) {
        keep(box);
      } else {
        box.listing = null;
        split(box);
      }
    } else if (box.selection == null) {
      relax(box);
    } else {
      relaxation.open();
      if (relaxation.tighten(box, SINGLE)) {
        relaxation.offer(box, box.selection);
        split(box);
      }
    }
  }

  /** Gives a selection that has passed the sieve a box of its own. */
  private void examine(Box box, int[] selection) {
    int waiting = urgent.size();
    work(box.with(gains.gram(selection), selection));
    while (urgent.size() > waiting && !steps.areSpent()) {
      work(urgent.pop());
    }
  }

  private void relax(Box box) {
    relaxation.open();
    double before;
    do {
      before = box.width(box.widest());
      if (!relaxation.tighten(box, ROUGH)) {
        return;
      }
      offerWinner(Objects.requireNonNull(programme), box, box.guess);
    } while (box.width(box.widest()) < SHRUNK * before && !steps.areSpent());
    double count = Sieve.fits(gains) ? count(box) : Double.POSITIVE_INFINITY;
    boolean loose = relaxation.looseness(box) > LOOSE * (box.bound - target.value());
    if (Double.isInfinite(count) || (count > FEW && loose)) {
      split(box);
    } else if (count <= FEW || relaxation.tighten(box, count > MANY ? 4 * FINE : FINE)) {
      box.listing = new Listing(box, relaxation.lowest(), target, relaxation.typical.clone());
      keep(box);
    }
  }

  /** Returns about how many selections the lowest plane lets reach the target. */
  private double count(Box box) {
    Programme table = Objects.requireNonNull(programme);
    Plane plane = relaxation.lowest();
    double depth = table.solve(plane.scores()) - plane.floor(box, target);
    return depth > 0 ? table.counts(depth)[Programme.BINS] : 0;
  }

  private void split(Box box) {
    keep(box.split());
    keep(box);
  }

  private void keep(Box box) {
    if (box.bound <= target.value()) {
      return;
    }
    if (open.size() < room) {
      open.add(box);
    } else {
      urgent.push(box);
    }
  }
}
