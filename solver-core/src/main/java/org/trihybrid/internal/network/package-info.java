/**
 * The networks between the RF chains and the air, one class each, and the parts that they share.
 * The general search knows them only as a {@link org.trihybrid.internal.general.Network}.
 */
@NullMarked
package org.trihybrid.internal.network;

import org.jspecify.annotations.NullMarked;
