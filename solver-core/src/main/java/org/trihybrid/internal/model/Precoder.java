package org.trihybrid.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;

/**
 * The layers of a design. Nobody changes its arrays.
 *
 * @param digitals F_BB of each subcarrier
 * @param elementWeights w of a {@link Surface}, ports x elements
 * @param delays those of {@link Delays} in seconds, indexed {@code [line][chain]}; or no lines
 */
@SuppressWarnings("ArrayRecordComponent")
public record Precoder(
    int[] selection,
    ComplexMatrix analog,
    List<ComplexMatrix> digitals,
    @Nullable ComplexMatrix elementWeights,
    double[][] delays) {
  private static final double[][] NO_DELAYS = {};

  /** Creates a design with no metasurface and no delays. */
  public Precoder(int[] selection, ComplexMatrix analog, List<ComplexMatrix> digitals) {
    this(selection, analog, digitals, null, NO_DELAYS);
  }

  /** Creates one for a single subcarrier. */
  public Precoder(int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
    this(selection, analog, List.of(digital));
  }

  /** Returns a copy on other points. */
  public Precoder withSelection(int[] points) {
    return new Precoder(points, analog, digitals, elementWeights, delays);
  }

  /** Returns a copy with other digital precoders. */
  public Precoder withDigitals(List<ComplexMatrix> others) {
    return new Precoder(selection, analog, others, elementWeights, delays);
  }

  /** Returns a copy with these weights of a metasurface. */
  public Precoder withElements(ComplexMatrix weights) {
    return new Precoder(selection, analog, digitals, weights, delays);
  }

  /** Returns a copy with these delays. */
  public Precoder withDelays(double[][] seconds) {
    return new Precoder(selection, analog, digitals, elementWeights, seconds);
  }

  /** Returns a copy with another F_RF, and with a function of each F_BB, which may overwrite it. */
  public Precoder with(ComplexMatrix network, UnaryOperator<Dense> change) {
    List<ComplexMatrix> changed = new ArrayList<>();
    for (ComplexMatrix digital : digitals) {
      changed.add(Matrices.freeze(change.apply(Matrices.thaw(digital)), 1));
    }
    return new Precoder(selection, network, List.copyOf(changed), elementWeights, delays);
  }

  /** Returns a copy with each stream's amplitude multiplied by a factor. */
  public Precoder scaled(IntToDoubleFunction factor) {
    return with(
        analog,
        digital -> {
          for (int stream = 0; stream < digital.columns(); stream++) {
            Matrices.scaleColumn(digital, stream, factor.applyAsDouble(stream));
          }
          return digital;
        });
  }
}
