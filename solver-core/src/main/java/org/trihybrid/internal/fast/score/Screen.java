package org.trihybrid.internal.fast.score;

import static org.trihybrid.internal.kernels.ScreenKernels.CHUNK;
import static org.trihybrid.internal.kernels.ScreenKernels.LANES;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.ScreenKernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/**
 * Ranks all points for one port in single precision, and so finds the one that is worth scoring. It
 * follows several placements, and ranks for several at once, each in a slot. In a subarray a
 * point's features are the parts of its channel h. For a port that is a row alone, they are those
 * of {@code h^T conj(h)}. The channel is scaled to a peak near 1, so that no float overflows.
 */
public final class Screen {
  /**
   * A port adds this and its point to the owner of each point that it blocks. No sum of two such
   * codes is a code, and those of all ports fit an int.
   */
  private static final int CODE = 1 << 17;

  private final Problem problem;
  private final Kernels source = Simd.kernels();
  private final Geometry geometry;
  private final int count;
  private final float[][] parts;
  private float[][] squares = {};
  private final float[] images;
  private float[] forms = {};
  private final float[][] alignments;
  private final float[][] values;
  private final int[][] owners;
  private ScreenKernels kernels = source.screen(0);

  /** The root of what the features' scale has taken from a square. */
  private double scale;

  /** Whether the last ranking was by the alignments alone. */
  private boolean aligned;

  /** Creates the workspace, for up to {@link Kernels#WIDTH} placements. */
  public Screen(Problem problem, int placements) {
    this.problem = problem;
    geometry = problem.geometry();
    count = (problem.points() + LANES - 1) & -LANES;

    parts = new float[2 * problem.users() * problem.subcarriers()][count];
    images = ScreenKernels.newForms(parts.length);
    alignments = new float[2 * placements][count];
    values = new float[2 * ((placements + 1) / 2)][count];
    owners = new int[placements][count + LANES];
  }

  /** Takes up a channel, with its squares if they are needed. */
  public void use(Whitened channel, boolean squared) {
    int users = problem.users();
    scale = Math.scalb(1.0, Math.getExponent(channel.peakGain()) / 2);
    for (int entry = 0; 2 * entry < parts.length; entry++) {
      int column = entry % users * problem.subcarriers() + entry / users;
      narrow(channel.real()[column], 1 / scale, parts[2 * entry]);
      narrow(channel.imag()[column], 1 / scale, parts[2 * entry + 1]);
    }
    if (squared && squares.length == 0) {
      squares = new float[users * parts.length / 2][parts[0].length];
      forms = ScreenKernels.newForms(squares.length);
    }
    for (int i = 0, to = 0; squared && i < parts.length; i += 2) {
      for (int j = i - i % (2 * users); j < i; j += 2) {
        combine(2, parts[i], parts[j], 2, parts[i + 1], parts[j + 1], squares[to++]);
        combine(2, parts[i], parts[j + 1], -2, parts[i + 1], parts[j], squares[to++]);
      }
      combine(1, parts[i], parts[i], 1, parts[i + 1], parts[i + 1], squares[to++]);
    }
  }

  private static void narrow(double[] from, double factor, float[] to) {
    for (int i = 0; i < from.length; i++) {
      to[i] = (float) (factor * from[i]);
    }
  }

  private static void combine(
      float first, float[] a, float[] b, float second, float[] c, float[] d, float[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = first * a[i] * b[i] + second * c[i] * d[i];
    }
  }

  /** Puts a placement's ports on these points. */
  public void load(int placement, int[] points) {
    Arrays.fill(owners[placement], 0);
    for (int point : points) {
      block(owners[placement], point, 1);
    }
  }

  /** Moves one of its ports. */
  public void move(int placement, int from, int to) {
    block(owners[placement], from, -1);
    block(owners[placement], to, 1);
  }

  private void block(int[] codes, int point, int sign) {
    kernels.block(codes, geometry.conflicts(point), point, sign * (CODE + point));
  }

  /** Gives a slot the form on the squares that lies in a lane of a swarm's. */
  public void setForm(int slot, double[] form, int lane) {
    double factor = scale * scale;
    for (int to = slot, from = lane;
        to != slot + squares.length * LANES;
        to += LANES, from += Kernels.WIDTH) {
      forms[to] = (float) (factor * form[from]);
    }
  }

  /**
   * Gives a slot the image v with which its points should align, as {@code h v^H}. Its parts lie a
   * step apart, from two places on.
   */
  public void setImage(int slot, double[] re, int real, double[] im, int imag, int step) {
    for (int at = 2 * slot, from = 0;
        at != 2 * slot + parts.length * LANES;
        at += 2 * LANES, from += step) {
      float x = (float) (scale * re[real + from]);
      float y = (float) (scale * im[imag + from]);
      images[at + LANES + 1] = x;
      images[at] = x;
      images[at + LANES] = y;
      images[at + 1] = -y;
    }
  }

  /** Ranks the points by the first slots' forms. */
  public void rank(int slots) {
    kernels = source.screen((long) slots * count * squares.length / 8);
    kernels.multiply(forms, slots, squares, count, values);
    aligned = false;
  }

  /** Ranks them by their alignments with the images, on top of the last ranking or not. */
  public void align(int slots, boolean adds) {
    kernels = source.screen((long) slots * count * parts.length / 4);
    kernels.multiply(images, 2 * slots, parts, count, alignments);
    for (int slot = 0; slot != slots; slot++) {
      float[] x = alignments[2 * slot];
      float[] y = alignments[2 * slot + 1];
      kernels.magnitudes(x, y, problem.phaseBits(), count, adds ? values[slot] : null);
    }
    aligned = !adds;
  }

  private float[] scores(int slot) {
    return aligned ? alignments[2 * slot] : values[slot];
  }

  /** Returns a point's last score in a slot. */
  public float score(int slot, int point) {
    return scores(slot)[point];
  }

  /** Returns the best other point that is open to a placement's port, by a slot's scores, or -1. */
  public int best(int slot, int placement, int own) {
    float[] scores = scores(slot);
    int best = -1;
    int most = CHUNK - 1;
    for (int from = 0; from < count; from += CHUNK) {
      int key =
          kernels.pick(scores, owners[placement], CODE + own, from, Math.min(count, from + CHUNK));
      best = key > most ? from + (key & (CHUNK - 1)) : best;
      most = Math.max(key, most);
    }
    // The padding scores 0, unless a form is not finite.
    return best < geometry.points() ? best : -1;
  }

  /** Takes a point out of a slot's ranking. */
  public void drop(int slot, int point) {
    scores(slot)[point] = 0;
  }
}
