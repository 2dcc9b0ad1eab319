package org.trihybrid.cli.internal.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Layout;
import org.trihybrid.cli.internal.input.PositionFiles;
import picocli.CommandLine.Option;

/** The flags that say where the points lie. Without a grid or positions, they form a line. */
final class LayoutOptions {
  private static final double DEFAULT_SPACING = 0.1;

  @Option(
      names = "--grid",
      paramLabel = "ROWSxCOLUMNS",
      description = "A planar array, with its points numbered row by row (default: a line).")
  private @Nullable Grid grid;

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description = "Any layout: a CSV, .npy or MAT file with each point's x, y, z in wavelengths.")
  private @Nullable Path positions;

  @Option(
      names = "--spacing",
      paramLabel = "D",
      description = "Wavelengths between neighbouring points of a line or grid (default: 0.1).")
  private @Nullable Double spacing;

  @Option(
      names = "--min-distance",
      paramLabel = "D",
      description = "The least wavelengths between two ports (default: ${DEFAULT-VALUE}).")
  private double minDistance = 0.5;

  private @Nullable Layout fixed;

  /** Checks the flags, and reads the positions unless their points are {@code known}. */
  void open(@Nullable Layout known) throws IOException {
    if (positions == null) {
      // Filled in here, so that the settings hold it exactly when it applies.
      spacing = spacing();
      fixed = grid == null ? null : Layout.grid(grid.rows(), grid.columns(), spacing());
    } else if (grid != null) {
      throw new IllegalArgumentException(
          "--grid and --positions both place the points; drop one of the two");
    } else if (spacing != null) {
      throw new IllegalArgumentException(
          "--spacing is for a line or grid, but --positions places each point; drop --spacing");
    } else {
      fixed = known == null ? PositionFiles.read(positions) : known;
    }
  }

  /** Returns the number of points: the layout's own, which {@code --points} may only repeat. */
  @Nullable Integer points(@Nullable Integer given) {
    if (fixed == null) {
      return given;
    }
    if (given != null && given != fixed.points()) {
      throw new IllegalArgumentException(
          size(fixed) + ", but --points is " + given + "; drop --points");
    }
    return fixed.points();
  }

  /** Returns the layout for a channel with this many points. */
  Layout layout(int points) {
    if (fixed == null) {
      return Layout.line(points, spacing());
    }
    if (points != fixed.points()) {
      throw new IllegalArgumentException(
          size(fixed) + ", not " + points + "; give the layout that the channel was made on");
    }
    return fixed;
  }

  double minDistance() {
    return minDistance;
  }

  List<Path> inputs() {
    return positions == null ? List.of() : List.of(positions);
  }

  private double spacing() {
    return Objects.requireNonNullElse(spacing, DEFAULT_SPACING);
  }

  private String size(Layout layout) {
    String flag = grid == null ? "--positions " + positions : "--grid " + grid;
    return flag + " has " + layout.points() + " points";
  }
}
