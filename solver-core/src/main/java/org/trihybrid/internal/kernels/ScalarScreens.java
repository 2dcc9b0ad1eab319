package org.trihybrid.internal.kernels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The screen's kernels in plain Java. The loops index all arrays alike, so C2 vectorises most. */
class ScalarScreens implements ScreenKernels {
  @Override
  public void multiply(float[] forms, int rows, float[][] features, int count, float[][] scores) {
    for (int row = 0; row < rows; row++) {
      float[] sums = scores[row];
      Arrays.fill(sums, 0, count, 0);
      int first = 0;
      for (; first + 4 <= features.length; first += 4) {
        addFour(forms, first * LANES + row, features, first, count, sums);
      }
      for (; first < features.length; first++) {
        add(forms[first * LANES + row], features[first], count, sums);
      }
    }
  }

  private static void addFour(
      float[] forms, int at, float[][] features, int first, int count, float[] sums) {
    float a = forms[at];
    float b = forms[at + LANES];
    float c = forms[at + 2 * LANES];
    float d = forms[at + 3 * LANES];
    float[] w = features[first];
    float[] x = features[first + 1];
    float[] y = features[first + 2];
    float[] z = features[first + 3];
    for (int i = 0; i < count; i++) {
      sums[i] = sums[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  private static void add(float factor, float[] feature, int count, float[] sums) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * feature[i];
    }
  }

  @Override
  public void magnitudes(float[] x, float[] y, int bits, int count, float @Nullable [] sums) {
    if (bits == 2) {
      for (int i = 0; i < count; i++) {
        x[i] = Math.max(x[i] * x[i], y[i] * y[i]);
      }
    } else {
      float across = bits == 1 ? 0 : 1;
      for (int i = 0; i < count; i++) {
        x[i] = x[i] * x[i] + across * y[i] * y[i];
      }
    }
    if (sums != null) {
      for (int i = 0; i < count; i++) {
        sums[i] += (float) Math.sqrt(x[i]);
      }
    }
  }

  @Override
  public int pick(float[] scores, int[] owners, int code, int from, int to) {
    int best = 0;
    for (int i = from; i < to; i++) {
      int key = (Float.floatToRawIntBits(scores[i]) & -CHUNK) | (i - from);
      if (key > best && (owners[i] == 0 || owners[i] == code)) {
        best = key;
      }
    }
    return best;
  }

  @Override
  public void block(int[] owners, int[] runs, int point, int change) {
    for (int run = 0; run != runs.length; run += 2) {
      for (int at = runs[run], end = runs[run + 1]; at != end; at++) {
        owners[at] += change;
      }
    }
    owners[point] += change;
  }
}
