package org.trihybrid.io.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.arrays.InputFile;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.text.PathList;
import org.trihybrid.io.internal.input.text.PathRequest;
import org.trihybrid.io.internal.input.text.TextContent;
import org.trihybrid.io.internal.input.text.TextMatrix;
import org.trihybrid.report.internal.files.FileErrors;

/** Opens a file of channels. Its content, not its name, decides the format. */
public final class ChannelFiles {
  private ChannelFiles() {}

  /** One step of reading, whose errors do not yet name the file. */
  private interface Step<T> {
    T run() throws IOException;
  }

  /** Returns the file's channels, or throws with the path and the cause. */
  public static UserSource open(Path path, ChannelRequest request) throws IOException {
    Axes axes = request.axes() == null ? null : Axes.parse(request.axes());
    try (InputFile input = naming(path, () -> InputFile.open(path))) {
      if (naming(path, () -> ArrayFiles.recognises(input.content()))) {
        refuse(
            request.columns(),
            path
                + " holds arrays, and --columns is for a table in text; drop it, and name the axes"
                + " with --axes");
        try (ArrayFile file = ArrayFiles.open(input)) {
          boolean namesPart = axes != null && axes.names().contains(Axes.Axis.PART);
          return channels(new Variables(file, path, request).read(namesPart), axes, request);
        }
      }
      Rendering rendering = request.rendering();
      PathRequest paths =
          PathRequest.of(
              request.columns(), rendering.band().subcarriers() > 1, rendering.antennas() > 1);
      TextContent text = naming(path, () -> TextContent.read(input.content(), paths));
      refuse(request.variable(), path + " is text, which has no variables; drop --variable");
      text.doubts().forEach(request.doubts());
      if (text instanceof TextMatrix matrix) {
        try {
          return channels(
              new Stored(
                  path + " (" + matrix.summary() + ")",
                  matrix.array(),
                  matrix.complex(),
                  0,
                  false,
                  true),
              axes,
              request);
        } catch (IllegalArgumentException misfit) {
          // A doubt may be the cause, and is not printed once the file is refused.
          throw new IllegalArgumentException(
              misfit.getMessage()
                  + text.doubts().stream()
                      .map(doubt -> "\nNote that " + doubt + ".")
                      .collect(Collectors.joining()),
              misfit);
        }
      }
      refuse(axes, path + " is a path list, whose columns name the axes; drop --axes");
      int points = Objects.requireNonNullElse(request.points(), ChannelRequest.DEFAULT_POINTS);
      Layout layout = request.layout().apply(points);
      return new PathChannels(
          path + " (" + text.summary() + ")", (PathList) text, layout, rendering);
    }
  }

  /** Returns the channels of an array in memory, which messages call by this name. */
  public static UserSource of(String name, NumericArray array, ChannelRequest request) {
    refuse(request.variable(), name + " is an array, which has no variables; drop --variable");
    refuse(request.columns(), name + " is an array, and --columns is for a table in text; drop it");
    String origin = name + " (" + Variable.format(array.shape()) + ")";
    return channels(
        new Stored(origin, array, array.isComplex(), 0, false, false),
        request.axes() == null ? null : Axes.parse(request.axes()),
        request);
  }

  private static UserSource channels(Stored stored, @Nullable Axes axes, ChannelRequest request) {
    Reading reading = new Reading(stored, request.fit(), request.doubts());
    Axes names = reading.resolve(axes);
    if (axes == null) {
      reading.doubts(names, request.pooled()).forEach(request.doubts());
    }
    UserSource source = new ArrayChannels(stored.origin(), stored.array(), names);
    Integer points = request.points();
    if (points != null && points != source.points()) {
      throw new IllegalArgumentException(
          stored.origin()
              + " has "
              + source.points()
              + " points, but --points is "
              + points
              + "; drop that flag, which is for path lists and generated channels");
    }
    return source;
  }

  private static void refuse(@Nullable Object flag, String cause) {
    if (flag != null) {
      throw new IllegalArgumentException(cause);
    }
  }

  private static <T> T naming(Path path, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException failure) {
      throw FileErrors.cannot("read", path, failure);
    }
  }
}
