/**
 * The settings of a design. {@code SettingTable} declares each once, {@code Settings} holds values
 * for them, and a {@code Setup} is the designer and the channels that those describe.
 */
@NullMarked
package org.trihybrid.io.internal.settings;

import org.jspecify.annotations.NullMarked;
