package org.trihybrid.internal.general;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.PowerModel;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Precoder;

/**
 * The hardware between the RF chains and the air. It is immutable, and it is all that the general
 * search knows of that hardware.
 */
public interface Network {
  /** Returns P_C, the power that it draws whatever it sends. */
  double circuitPower(PowerModel model);

  /** Returns a sentence for each way in which it cannot be set as a precoder says. */
  List<String> faults(Precoder precoder);

  /** Returns whether it can send this many beams nearly as well as its {@link Stage#standIn}. */
  boolean spans(int beams);

  /**
   * Returns each subarray's first port and then the number of ports, if it is no more than a phased
   * sum of each subarray. Otherwise there are none.
   */
  default int[] subarrays() {
    return new int[0];
  }

  /** Returns a factor on the kicks that its problems get. */
  default double kicks() {
    return 1;
  }

  /** Returns its variables, for one thread. */
  Stage open(DesignWorkspace bench);

  /**
   * One setting of a network. It turns the workspace's channel H into an effective one E, in whose
   * space a beam costs its squared norm at the ports' prices, and gives the uplink {@code G = E^H
   * E}. The defaults are those of a network with nothing to set.
   */
  interface Stage {
    /** Returns all that is set. The search may save it, and write it back. */
    List<Dense> setting();

    /** Returns the design with that setting, on these points and with these digital precoders. */
    Precoder design(int[] selection, List<ComplexMatrix> digitals);

    /** Returns a stage with a chain a port, which is cheaper to search and never worse. */
    default Stage standIn() {
      return this;
    }

    /** Forgets whatever {@link #start} and {@link #adopt} may leave, for another channel. */
    default void reset() {}

    /**
     * Starts afresh. {@code H mixer^H} has a beam that each chain might send, summed over the
     * subcarriers.
     */
    default void start(BackendKernelMatrix mixer, UniformRandomProvider random) {}

    /** Returns whether a start is of use only if each chain favours one stream. */
    default boolean followsStreams() {
      return false;
    }

    /** Takes what fits of another problem's design. It may be unable to keep that setting. */
    default void adopt(Precoder seed) {}

    /** Goes to a setting nearby that it can keep. It may solve the workspace on the way. */
    default void round(UniformRandomProvider random) {}

    /** Improves what takes only a few values, and returns whether the workspace's merit rose. */
    default boolean refine() {
      return false;
    }

    /** May disturb a part of the setting, as a kick, and returns whether it did. */
    default boolean shake(UniformRandomProvider random) {
      return false;
    }

    /** Computes E and G, for the points, the prices and the setting as they stand. */
    void project();

    /** Returns E, as last projected. */
    Batch effective();

    /**
     * Writes the digital precoders of beams in the effective space, and returns what the ports then
     * send. Each matrix has a column for each subcarrier of each stream.
     */
    Dense precode(BackendKernelMatrix beams, BackendKernelMatrix digital);

    /** Returns the number of variables that a climb may change. */
    default int variables() {
      return 0;
    }

    /** Makes the present setting that at which the variables are 0. */
    default void chart() {}

    /** Takes the variables from an offset on. */
    default void turn(double[] x, int offset) {}

    /** Writes the derivatives by them from an offset on, given the derivative Y by G. */
    default void derive(Batch sensitivity, double[] gradient, int offset) {}

    /** Writes the derivative by the conjugate of H, which is {@code F Z Y}, laid out as H is. */
    void pullBack(Batch sensitivity, BackendKernelMatrix slopes);

    /** Returns the moves of its ports, which it gives a way to rank the points. */
    PortMoves moves();
  }
}
