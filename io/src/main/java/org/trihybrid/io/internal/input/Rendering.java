package org.trihybrid.io.internal.input;

import org.trihybrid.Band;
import org.trihybrid.Propagation;

/**
 * How paths become a channel, apart from the layout.
 *
 * @param band the subcarriers
 * @param antennas each user's
 * @param propagation the waves' shape and the points' pattern
 */
public record Rendering(Band band, int antennas, Propagation propagation) {}
