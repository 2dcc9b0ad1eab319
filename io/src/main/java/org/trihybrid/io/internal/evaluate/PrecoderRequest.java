package org.trihybrid.io.internal.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.Quotes;

/**
 * How to read another solver's precoder.
 *
 * @param name selects a fully digital one, if it has not the usual name
 * @param axes those of that precoder or of the digital one, as places in {@link #AXES}; or none for
 *     the format's usual order
 */
public record PrecoderRequest(@Nullable String name, List<Integer> axes) {
  /** Reads the usual names and axes. */
  public static final PrecoderRequest USUAL = new PrecoderRequest(null, List.of());

  static final List<String> AXES = List.of("trial", "subcarrier", "port", "user");

  /** Takes the two flags as they were typed. */
  public static PrecoderRequest of(@Nullable String name, @Nullable String axes) {
    if (axes == null) {
      return new PrecoderRequest(name, List.of());
    }
    List<Integer> order =
        Stream.of(axes.toLowerCase(Locale.ROOT).split(",", -1))
            .map(word -> word.strip().replaceFirst("s$", ""))
            .map(word -> word.replaceFirst("^(chain|point)$", "port").replace("stream", "user"))
            .map(AXES::indexOf)
            .toList();
    if (order.contains(-1)
        || !order.contains(AXES.indexOf("port"))
        || order.stream().distinct().count() < order.size()) {
      throw new IllegalArgumentException(
          "--precoder-axes "
              + Quotes.of(axes)
              + " must name port or chain, and at most once each of trial, subcarrier and user");
    }
    return new PrecoderRequest(name, order);
  }
}
