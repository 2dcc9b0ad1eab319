package org.trihybrid.cli.internal.settings;

import java.util.Map;
import org.trihybrid.Designer;
import org.trihybrid.cli.internal.input.ChannelSource;

/**
 * Checked settings, ready to run.
 *
 * @param options the flags as parsed
 * @param designer a designer that suits the channels' size
 * @param channels the channels
 * @param settings each flag's name, without its dashes, to a number or a string that it accepts
 */
public record Job(
    DesignOptions options,
    Designer designer,
    ChannelSource channels,
    Map<String, Object> settings) {}
