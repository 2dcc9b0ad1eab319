package org.trihybrid.internal.kernels;

/**
 * The swarm's kernels, a lane at a time. Short loops end on an offset and not on a count, which
 * keeps the JIT from splitting each in three.
 */
@Lanewise
class ScalarSwarms implements SwarmKernels {
  private static final int STEP = 1;

  /** The length of a real entry, and so the way from a real part to its imaginary one. */
  private static final int W = Kernels.WIDTH;

  /** Only a penalty takes a score below this. */
  private static final double LEAST = -0x1p800;

  private static double same(double value) {
    return value;
  }

  @Override
  public void join(
      Shape shape, double[] rest, double sign, double[] turn, double[] part, double[] row) {
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      double tr = turn[lane] * sign;
      double ti = turn[lane + W] * sign;
      for (int at = lane; at != lane + row.length; at += ENTRY) {
        double re = part[at];
        double im = part[at + W];
        row[at] = rest[at] + (re * tr - im * ti);
        row[at + W] = rest[at + W] + (re * ti + im * tr);
      }
    }
  }

  @Override
  public void aim(Shape shape, double[] part, double[] image, double size, double[] turn) {
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      double re = 1e-150;
      double im = 0;
      for (int at = lane; at != lane + part.length; at += ENTRY) {
        double hr = part[at];
        double hi = part[at + W];
        double vr = image[at];
        double vi = image[at + W];
        re += hr * vr + hi * vi;
        im += hr * vi - hi * vr;
      }
      double scale = size / Math.sqrt(re * re + im * im);
      turn[lane] = re * scale;
      turn[lane + W] = im * scale;
    }
  }

  @Override
  public void exchange(Shape shape, double[] in, double[] out, double[] gram) {
    int length = shape.users() * ENTRY;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int i = lane, first = lane, to = lane; i != lane + in.length; i += ENTRY, to += length) {
        first = i == first + length ? i : first;
        double ar = in[i];
        double ai = in[i + W];
        double br = out[i];
        double bi = out[i + W];
        for (int j = first, at = to; j != i + ENTRY; j += ENTRY, at += ENTRY) {
          double cr = in[j];
          double ci = in[j + W];
          double dr = out[j];
          double di = out[j + W];
          gram[at] += (ar * cr + ai * ci) - (br * dr + bi * di);
          gram[at + W] += (ar * ci - ai * cr) - (br * di - bi * dr);
        }
      }
    }
  }

  @Override
  public void invert(Shape shape, double[] gram, double[] noises, double[] inverse) {
    int users = shape.users();
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int s = 0; s != shape.subcarriers(); s++) {
        int first = s * users * users * ENTRY + lane;
        int noise = s * users * W + lane;
        mirror(users, gram, first, noises, noise, inverse);
        for (int k = 0; k != users; k++) {
          eliminate(users, inverse, first, k, noises, noise + k * W);
        }
      }
    }
  }

  private static void mirror(
      int users, double[] gram, int first, double[] noises, int noise, double[] matrix) {
    int length = users * ENTRY;
    for (int i = 0; i != users; i++) {
      int at = first + i * length;
      for (int across = first + i * ENTRY; at != across; at += ENTRY, across += length) {
        double re = gram[at];
        double im = gram[at + W];
        matrix[at] = re;
        matrix[at + W] = im;
        matrix[across] = re;
        matrix[across + W] = -im;
      }
      matrix[at] = gram[at] + noises[noise + i * W];
      matrix[at + W] = 0;
    }
  }

  /** No pivot is below its noise, unless by rounding. */
  private static void eliminate(
      int users, double[] matrix, int first, int k, double[] noises, int noise) {
    int length = users * ENTRY;
    int own = first + k * length;
    double pivot = matrix[own + k * ENTRY];
    double least = noises[noise];
    double scale = 1 / (pivot > least ? pivot : least);
    for (int at = own; at != own + length; at += ENTRY) {
      matrix[at] *= scale;
      matrix[at + W] *= scale;
    }
    for (int row = first; row != first + users * length; row += length) {
      if (row != own) {
        double fr = matrix[row + k * ENTRY];
        double fi = matrix[row + k * ENTRY + W];
        for (int at = row, from = own; at != row + length; at += ENTRY, from += ENTRY) {
          double re = matrix[from];
          double im = matrix[from + W];
          matrix[at] -= fr * re - fi * im;
          matrix[at + W] -= fr * im + fi * re;
        }
        matrix[row + k * ENTRY] = -(fr * scale);
        matrix[row + k * ENTRY + W] = -(fi * scale);
      }
    }
    matrix[own + k * ENTRY] = scale;
    matrix[own + k * ENTRY + W] = 0;
  }

  @Override
  public void apply(Shape shape, double[] row, double[] matrix, double scale, double[] image) {
    int length = shape.users() * ENTRY;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int at = lane, start = lane, from = lane; at != lane + image.length; at += ENTRY) {
        start = at == start + length ? at : start;
        double re = 0;
        double im = 0;
        for (int j = start; j != start + length; j += ENTRY, from += ENTRY) {
          re += row[j] * matrix[from] + row[j + W] * matrix[from + W];
          im += row[j + W] * matrix[from] - row[j] * matrix[from + W];
        }
        image[at] = re * scale;
        image[at + W] = im * scale;
      }
    }
  }

  @Override
  public void assess(
      Shape shape,
      double[] row,
      double[] inverse,
      double[] held,
      double[] image,
      double[] errors,
      double[] factors) {
    int users = shape.users();
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int at = lane; at != lane + users * W; at += W) {
        factors[at] = 1;
      }
      for (int first = 0; first != shape.subcarriers() * users; first += users) {
        double d = 1;
        int start = first * ENTRY + lane;
        int end = start + users * ENTRY;
        for (int at = start, from = first * users * ENTRY + lane; at != end; at += ENTRY) {
          double re = 0;
          double im = 0;
          for (int j = start; j != end; j += ENTRY, from += ENTRY) {
            double rr = row[j];
            double ri = row[j + W];
            double nr = inverse[from];
            double ni = inverse[from + W];
            re += rr * nr + ri * ni;
            im += ri * nr - rr * ni;
          }
          d += re * row[at] + im * row[at + W];
          image[at] = re;
          image[at + W] = im;
        }
        double scale = 1 / d;
        for (int k = 0, at = start; at != end; k++, at += ENTRY) {
          double re = image[at];
          double im = image[at + W];
          double before = inverse[((first + k) * users + k) * ENTRY + lane];
          double error = Math.abs(before - (re * re + im * im) * scale) + before * Kernels.FLOOR;
          image[at] = re * scale;
          image[at + W] = im * scale;
          factors[k * W + lane] *= error / held[(first + k) * W + lane];
          errors[(first + k) * W + lane] = error;
        }
      }
    }
  }

  @Override
  public void weigh(
      Shape shape,
      double[] inverse,
      double[] held,
      double[] weights,
      double share,
      double[] matrix,
      double[] form) {
    int users = shape.users();
    int length = users * ENTRY;
    int room = form.length - users * W;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int s = 0, to = lane; s != shape.subcarriers(); s++) {
        int first = s * users * length + lane;
        double worth = 0;
        for (int k = 0; k != users; k++) {
          double without = inverse[first + k * (length + ENTRY)];
          double with = held[(s * users + k) * W + lane];
          double scale = weights[k * W + lane] / Math.sqrt(without * with);
          worth += scale * (without - with);
          // The scales wait behind the form.
          form[room + k * W + lane] = scale;
        }
        worth *= share;
        for (int i = 0; i != users; i++) {
          for (int j = 0; j != i + 1; j++) {
            int a = first + i * length;
            int b = first + j * length;
            double re = -worth * inverse[a + j * ENTRY];
            double im = -worth * inverse[a + j * ENTRY + W];
            for (int k = room + lane; k != form.length + lane; k += W, a += ENTRY, b += ENTRY) {
              double scale = form[k];
              double ar = inverse[a] * scale;
              double ai = inverse[a + W] * scale;
              double br = inverse[b];
              double bi = inverse[b + W];
              re += ar * br + ai * bi;
              im += ai * br - ar * bi;
            }
            matrix[first + j * length + i * ENTRY] = re;
            matrix[first + j * length + i * ENTRY + W] = -im;
            matrix[first + i * length + j * ENTRY] = re;
            matrix[first + i * length + j * ENTRY + W] = im;
            // On the diagonal the next entry takes the place of the imaginary part.
            form[to] = re;
            form[to + W] = im;
            to += j == i ? W : ENTRY;
          }
        }
      }
    }
  }

  @Override
  public void rank(
      Shape shape,
      double[] features,
      double[] form,
      double[] penalties,
      double[] deficits,
      double[] points) {
    int length = shape.subcarriers() * shape.users() * shape.users() * W;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      double best = -1;
      double most = LEAST;
      for (int point = 0, from = 0; point * W != penalties.length; point += GROUP) {
        int first = point * W + lane;
        double s3 = -penalties[first + 3 * W];
        double s0 = -penalties[first];
        double s1 = -penalties[first + W];
        double s2 = -penalties[first + 2 * W];
        for (int at = lane; at != lane + length; at += W, from += GROUP) {
          double factor = form[at];
          s3 += factor * same(features[from + 3]);
          s0 += factor * same(features[from]);
          s1 += factor * same(features[from + 1]);
          s2 += factor * same(features[from + 2]);
        }
        deficits[first + 3 * W] = -s3;
        deficits[first] = -s0;
        deficits[first + W] = -s1;
        deficits[first + 2 * W] = -s2;
        double low = s1 > s0 ? s1 : s0;
        double high = s3 > s2 ? s3 : s2;
        double index = high > low ? (s3 > s2 ? 3 : 2) : (s1 > s0 ? 1 : 0);
        double score = high > low ? high : low;
        best = score > most ? index + point : best;
        most = score > most ? score : most;
      }
      points[lane] = best;
    }
  }

  @Override
  public void align(
      Shape shape,
      double[] features,
      double[] image,
      int bits,
      boolean squared,
      double[] penalties,
      double[] points) {
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      double best = -1;
      double most = LEAST;
      for (int point = 0; point * W != penalties.length; point += 2) {
        double x0 = 0;
        double y0 = 0;
        double x1 = 0;
        double y1 = 0;
        int from = point / GROUP * GROUP * (image.length / W) + point % GROUP;
        for (int at = lane; at != lane + image.length; at += ENTRY, from += 2 * GROUP) {
          double vr = image[at];
          double vi = image[at + W];
          double hi = same(features[from + GROUP + 1]);
          double hr = same(features[from + 1]);
          x1 += hr * vr + hi * vi;
          y1 += hi * vr - hr * vi;
          hr = same(features[from]);
          hi = same(features[from + GROUP]);
          x0 += hr * vr + hi * vi;
          y0 += hi * vr - hr * vi;
        }
        double s0 = x0 * x0;
        double s1 = x1 * x1;
        y0 *= y0;
        y1 *= y1;
        if (bits == 2) {
          s0 = Math.max(s0, y0);
          s1 = Math.max(s1, y1);
        } else if (bits != 1) {
          s0 += y0;
          s1 += y1;
        }
        if (!squared) {
          s0 = Math.sqrt(s0);
          s1 = Math.sqrt(s1);
        }
        s1 -= penalties[point * W + W + lane];
        s0 -= penalties[point * W + lane];
        double index = s1 > s0 ? point + 1 : point;
        double score = s1 > s0 ? s1 : s0;
        best = score > most ? index : best;
        most = score > most ? score : most;
      }
      points[lane] = best;
    }
  }
}
