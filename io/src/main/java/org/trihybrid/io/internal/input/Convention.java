package org.trihybrid.io.internal.input;

import java.util.Arrays;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;

/** What a user with the stored channel h receives. */
public enum Convention {
  /** {@code h^H x}, as the solvers have it. */
  HERMITIAN,
  /** {@code h^T x}, which is {@code conj(h)^H x}. */
  TRANSPOSE;

  /** Returns the channels as the solvers need them. */
  public ChannelSource apply(ChannelSource stored) {
    return this == HERMITIAN
        ? stored
        : new Derived(stored, 0, stored.trials(), Convention::conjugate, ", transpose convention");
  }

  private static Channel conjugate(Channel channel) {
    return Channel.ofSubcarriers(
        channel.matrices().stream().map(Convention::conjugate).toList(), channel.antennas());
  }

  private static ComplexMatrix conjugate(ComplexMatrix gains) {
    double[][] imag = gains.imag();
    for (double[] row : imag) {
      Arrays.setAll(row, user -> 0 - row[user]);
    }
    return ComplexMatrix.of(gains.real(), imag);
  }
}
