package org.trihybrid.internal.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The screen's kernels on the Vector API, with the bits of {@link ScalarScreens}. */
final class VectorScreens implements ScreenKernels {
  private static final VectorSpecies<Float> FLOATS = VectorKernels.SPECIES.withLanes(float.class);
  private static final VectorSpecies<Integer> INTS = VectorKernels.SPECIES.withLanes(int.class);
  private static final int STEP = FLOATS.length();
  private static final int[] PLACES = IntStream.range(0, LANES).toArray();

  @Override
  public void multiply(float[] forms, int rows, float[][] features, int count, float[][] scores) {
    int row = 0;
    for (; row + 2 < rows; row += 4) {
      fourRows(forms, row, features, count, scores);
    }
    if (row < rows) {
      twoRows(forms, row, features, count, scores);
    }
  }

  private static void fourRows(
      float[] forms, int row, float[][] features, int count, float[][] scores) {
    for (int i = 0; i != count; i += STEP) {
      FloatVector s0 = FloatVector.zero(FLOATS);
      FloatVector s1 = s0;
      FloatVector s2 = s0;
      FloatVector s3 = s0;
      for (int f = 0, at = row; at != row + features.length * LANES; f++, at += LANES) {
        FloatVector x = fromArray(FLOATS, features[f], i);
        s3 = s3.add(x.mul(broadcast(FLOATS, forms[at + 3])));
        s0 = s0.add(x.mul(broadcast(FLOATS, forms[at])));
        s1 = s1.add(x.mul(broadcast(FLOATS, forms[at + 1])));
        s2 = s2.add(x.mul(broadcast(FLOATS, forms[at + 2])));
      }
      s3.intoArray(scores[row + 3], i);
      s0.intoArray(scores[row], i);
      s1.intoArray(scores[row + 1], i);
      s2.intoArray(scores[row + 2], i);
    }
  }

  /** It runs along four features at a time, since many at once would defeat the prefetcher. */
  private static void twoRows(
      float[] forms, int row, float[][] features, int count, float[][] scores) {
    float[] first = scores[row];
    float[] second = scores[row + 1];
    Arrays.fill(first, 0, count, 0);
    Arrays.fill(second, 0, count, 0);
    int last = features.length - 1;
    for (int f = 0, at = row; f <= last; f += 4, at += 4 * LANES) {
      float[] w = features[f];
      float[] x = features[Math.min(last, f + 1)];
      float[] y = features[Math.min(last, f + 2)];
      float[] z = features[Math.min(last, f + 3)];
      FloatVector a0 = broadcast(FLOATS, forms[at]);
      FloatVector b0 = broadcast(FLOATS, forms[at + 1]);
      FloatVector a1 = broadcast(FLOATS, forms[at + LANES]);
      FloatVector b1 = broadcast(FLOATS, forms[at + LANES + 1]);
      FloatVector a2 = broadcast(FLOATS, forms[at + 2 * LANES]);
      FloatVector b2 = broadcast(FLOATS, forms[at + 2 * LANES + 1]);
      FloatVector a3 = broadcast(FLOATS, forms[at + 3 * LANES]);
      FloatVector b3 = broadcast(FLOATS, forms[at + 3 * LANES + 1]);
      for (int i = 0; i != count; i += STEP) {
        FloatVector v = fromArray(FLOATS, w, i);
        FloatVector s = fromArray(FLOATS, first, i).add(v.mul(a0));
        FloatVector t = fromArray(FLOATS, second, i).add(v.mul(b0));
        v = fromArray(FLOATS, x, i);
        s = s.add(v.mul(a1));
        t = t.add(v.mul(b1));
        v = fromArray(FLOATS, y, i);
        s = s.add(v.mul(a2));
        t = t.add(v.mul(b2));
        v = fromArray(FLOATS, z, i);
        s.add(v.mul(a3)).intoArray(first, i);
        t.add(v.mul(b3)).intoArray(second, i);
      }
    }
  }

  @Override
  public void magnitudes(float[] x, float[] y, int bits, int count, float @Nullable [] sums) {
    FloatVector across = broadcast(FLOATS, bits == 1 ? 0f : 1f);
    for (int i = 0; i != count; i += STEP) {
      FloatVector re = fromArray(FLOATS, x, i);
      FloatVector im = fromArray(FLOATS, y, i);
      re = re.mul(re);
      im = across.mul(im).mul(im);
      if (bits == 2) {
        re.max(im).intoArray(x, i);
      } else {
        re.add(im).intoArray(x, i);
      }
      if (sums != null) {
        fromArray(FLOATS, sums, i).add(fromArray(FLOATS, x, i).sqrt()).intoArray(sums, i);
      }
    }
  }

  @Override
  public int pick(float[] scores, int[] owners, int code, int from, int to) {
    IntVector best = IntVector.zero(INTS);
    IntVector places = IntVector.fromArray(INTS, PLACES, 0);
    IntVector codes = IntVector.broadcast(INTS, code);
    for (int i = from; i != to; i += STEP) {
      IntVector owner = IntVector.fromArray(INTS, owners, i);
      // No owner is negative, so this has all bits set for 0 and for the code, and none otherwise.
      IntVector open =
          owner
              .min(owner.lanewise(VectorOperators.XOR, codes))
              .sub(IntVector.broadcast(INTS, 1))
              .lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
      IntVector score = fromArray(FLOATS, scores, i).reinterpretAsInts();
      best = best.max(score.and(IntVector.broadcast(INTS, -CHUNK)).add(places).and(open));
      places = places.add(IntVector.broadcast(INTS, STEP));
    }
    return best.reduceLanes(VectorOperators.MAX);
  }

  /** It takes two vectors at least, so that a short run has no branch that depends on its place. */
  @Override
  public void block(int[] owners, int[] runs, int point, int change) {
    IntVector changes = IntVector.broadcast(INTS, change);
    IntVector own = IntVector.broadcast(INTS, point);
    for (int run = 0; run != runs.length; run += 2) {
      IntVector before = IntVector.broadcast(INTS, runs[run] - 1);
      IntVector end = IntVector.broadcast(INTS, runs[run + 1]);
      int at = runs[run] & -STEP;
      int last = Math.max(at + STEP, (runs[run + 1] - 1) & -STEP);
      for (; at != last + STEP; at += STEP) {
        IntVector places = IntVector.fromArray(INTS, PLACES, 0).add(IntVector.broadcast(INTS, at));
        // Both signs are set within the run, and the second one is set only at the point.
        IntVector inside =
            before
                .sub(places)
                .and(places.sub(end))
                .lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
        IntVector same =
            places
                .lanewise(VectorOperators.XOR, own)
                .sub(IntVector.broadcast(INTS, 1))
                .lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
        IntVector added = changes.add(changes.and(same)).and(inside);
        IntVector.fromArray(INTS, owners, at).add(added).intoArray(owners, at);
      }
    }
  }
}
