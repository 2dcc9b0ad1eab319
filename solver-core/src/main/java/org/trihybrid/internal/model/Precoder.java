package org.trihybrid.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;

/**
 * The three layers of a design.
 *
 * @param digitals F_BB of each subcarrier
 */
@SuppressWarnings("ArrayRecordComponent")
public record Precoder(int[] selection, ComplexMatrix analog, List<ComplexMatrix> digitals) {
  /** Creates a design for one subcarrier. */
  public Precoder(int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
    this(selection, analog, List.of(digital));
  }

  /** Returns a copy with another F_RF, and with a function of each F_BB, which may overwrite it. */
  public Precoder with(ComplexMatrix network, UnaryOperator<Dense> change) {
    List<ComplexMatrix> changed = new ArrayList<>();
    for (ComplexMatrix digital : digitals) {
      changed.add(Matrices.freeze(change.apply(Matrices.thaw(digital)), 1));
    }
    return new Precoder(selection, network, List.copyOf(changed));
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
