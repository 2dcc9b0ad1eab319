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
  public void include(Shape shape, double[] row, double[] gram) {
    int length = shape.users() * ENTRY;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int i = lane, first = lane, to = lane;
          i != lane + row.length;
          i += ENTRY, to += length) {
        first = i == first + length ? i : first;
        double ar = row[i];
        double ai = row[i + W];
        for (int j = first, at = to; j != i + ENTRY; j += ENTRY, at += ENTRY) {
          double br = row[j];
          double bi = row[j + W];
          gram[at] += ar * br + ai * bi;
          gram[at + W] += ar * bi - ai * br;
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
  public void hold(Shape shape, double[] row, double[] inverse, double[] image, double[] held) {
    int length = shape.users() * ENTRY;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int start = lane, from = lane, to = lane; start != lane + row.length; start += length) {
        double left = 1;
        for (int at = start; at != start + length; at += ENTRY, to += W) {
          held[to] = Math.abs(inverse[from + at - start]);
          double re = 0;
          double im = 0;
          for (int j = start; j != start + length; j += ENTRY, from += ENTRY) {
            double rr = row[j];
            double ri = row[j + W];
            double nr = inverse[from];
            double ni = inverse[from + W];
            re += rr * nr + ri * ni;
            im += ri * nr - rr * ni;
          }
          left -= re * row[at] + im * row[at + W];
          image[at] = re;
          image[at + W] = im;
        }
        held[to] = 1 / (Math.abs(left) + Kernels.FLOOR);
        to += W;
      }
    }
  }

  @Override
  public void update(Shape shape, double sign, double[] image, double[] held, double[] inverse) {
    int length = shape.users() * ENTRY;
    for (int lane = 0; lane < shape.lanes(); lane += STEP) {
      for (int s = 0, start = lane; s != shape.subcarriers(); s++, start += length) {
        double scale = held[((s + 1) * (shape.users() + 1) - 1) * W + lane] * sign;
        int first = s * shape.users() * length + lane;
        for (int i = start, row = first; i != start + length; i += ENTRY, row += length) {
          double ar = image[i] * scale;
          double ai = image[i + W] * scale;
          int at = row;
          for (int j = start, across = first + i - start; j != i; j += ENTRY, across += length) {
            double br = image[j];
            double bi = image[j + W];
            double re = inverse[at] + (ar * br + ai * bi);
            double im = inverse[at + W] + (ar * bi - ai * br);
            inverse[at] = re;
            inverse[at + W] = im;
            inverse[across] = re;
            inverse[across + W] = -im;
            at += ENTRY;
          }
          inverse[at] = Math.abs(inverse[at] + (ar * image[i] + ai * image[i + W]));
        }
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
      for (int first = 0, to = lane; first != shape.subcarriers() * users; first += users) {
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
        for (int k = 0, at = start; at != end; k++, at += ENTRY, to += W) {
          double re = image[at];
          double im = image[at + W];
          double before = inverse[((first + k) * users + k) * ENTRY + lane];
          double error = Math.abs(before - (re * re + im * im) * scale) + before * Kernels.FLOOR;
          image[at] = re * scale;
          image[at + W] = im * scale;
          factors[k * W + lane] *= error / held[to];
          errors[to] = error;
        }
        errors[to] = d;
        to += W;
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
          double with = held[(s * (users + 1) + k) * W + lane];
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
}
