/**
 * The fast method on the general problem: subcarriers, any number of RF chains, users with several
 * antennas and streams, limits on the ports, floors and fairness. It works on the dual uplink of
 * each subcarrier, with the subcarriers in the SIMD lanes. It knows the hardware only as a {@link
 * org.trihybrid.internal.general.Network}. Its classes are workspaces for one thread.
 */
@NullMarked
package org.trihybrid.internal.general;

import org.jspecify.annotations.NullMarked;
