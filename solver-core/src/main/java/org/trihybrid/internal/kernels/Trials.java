package org.trihybrid.internal.kernels;

/** The operands of the scoring kernel. Each candidate is a column, so it lies in one SIMD lane. */
public final class Trials {
  /** Each candidate's row r, users x candidates. */
  public final Dense rows;

  /** Its image, {@code v = r N}. */
  public final Dense images;

  /** The part of the row that all joined candidates share, 1 x users. */
  public final Dense rest;

  /** That part's image. */
  public final Dense restImage;

  /** The factor on each joined candidate's own part, 1 x candidates. */
  public final Dense turns;

  /** The noise power on each joined candidate's row. */
  public final double[] noise;

  /** Each user's {@code 1 / N_kk}. */
  public final double[] scales;

  /** The kernel's own: {@code |v_k|^2}, laid out like the rows. */
  final double[] energy;

  /** The kernel's own: {@code 1 / (noise + v r^H)}. */
  final double[] inverse;

  /** Creates the operands around rows that {@link #newRows} made. */
  public Trials(Dense rows) {
    int users = rows.rows;
    int capacity = rows.columns;
    int stride = rows.stride;
    this.rows = rows;
    images = new Dense(users, capacity, stride);
    rest = Dense.padded(1, users);
    restImage = Dense.padded(1, users);
    turns = Dense.padded(1, capacity);
    noise = new double[stride];
    scales = new double[users];
    energy = new double[users * stride];
    inverse = new double[stride];
  }

  /** Returns room for this many candidates' rows. */
  public static Dense newRows(int users, int capacity) {
    // An odd number of cache lines a row keeps a column from crowding into a few cache sets.
    return new Dense(users, capacity, Kernels.padded(capacity) | Kernels.WIDTH);
  }
}
