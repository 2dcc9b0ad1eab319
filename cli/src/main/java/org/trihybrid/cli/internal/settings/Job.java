package org.trihybrid.cli.internal.settings;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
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
    Map<String, Object> settings) {
  /** Returns where the channels' points lie. */
  public Layout layout() {
    return options.layout(channels.points());
  }

  /** Returns x, y and z, point after point, if they came from a file; otherwise nothing. */
  public double[] coordinates() {
    Layout layout = layout();
    return IntStream.range(0, settings.containsKey("positions") ? layout.points() : 0)
        .mapToObj(point -> DoubleStream.of(layout.x(point), layout.y(point), layout.z(point)))
        .flatMapToDouble(point -> point)
        .toArray();
  }

  /** Returns one line with those of these settings that have a value. */
  public String describe(String... names) {
    return Stream.of(names)
        .filter(settings::containsKey)
        .map(name -> name + " " + settings.get(name))
        .collect(Collectors.joining(", "));
  }
}
