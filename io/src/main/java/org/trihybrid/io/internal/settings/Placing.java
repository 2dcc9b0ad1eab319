package org.trihybrid.io.internal.settings;

import static org.trihybrid.io.internal.settings.SettingTable.GRID;
import static org.trihybrid.io.internal.settings.SettingTable.POINTS;
import static org.trihybrid.io.internal.settings.SettingTable.POSITIONS;
import static org.trihybrid.io.internal.settings.SettingTable.SPACING;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.GuideFiles;
import org.trihybrid.io.internal.input.PositionFiles;

/**
 * Where the settings put the points, and the guide that feeds them. Without a grid or positions
 * they form a line, or for a metasurface a row for each port.
 */
final class Placing {
  /** What the file of {@code --guide} holds. */
  final @Nullable ComplexMatrix guide;

  /** What the file of {@code --positions} holds, in its own unit and frame. */
  final @Nullable Layout positions;

  private final Settings settings;
  private final @Nullable Layout fixed;

  /** Reads the positions and the guide, unless they are held. */
  Placing(Settings settings, Held held, Consumer<String> doubts) throws IOException {
    this.settings = settings;
    Layout known = held.positions();
    guide =
        !settings.has(SettingTable.GUIDE)
            ? null
            : held.guide() == null
                ? GuideFiles.read(settings.get(SettingTable.GUIDE), doubts)
                : held.guide();
    if (!settings.has(POSITIONS)) {
      Grid grid = settings.find(GRID);
      positions = null;
      fixed =
          grid == null
              ? null
              : grid.layout(settings.get(SPACING), settings.find(SettingTable.GRID_ORDER));
    } else if (settings.has(SPACING)) {
      throw new IllegalArgumentException(
          "--spacing is for a line or grid, but --positions places each point; drop --spacing");
    } else {
      positions =
          known != null
              ? known
              : PositionFiles.read(
                  settings.get(POSITIONS),
                  settings.find(SettingTable.POSITION_VARIABLE),
                  settings.unit(),
                  doubts);
      fixed = converted(positions, settings);
      Misreadings.ofUnit(settings, fixed).forEach(doubts);
    }
  }

  private static Layout converted(Layout given, Settings settings) {
    Frame frame = Objects.requireNonNullElse(settings.find(SettingTable.FRAME), Frame.Y_UP);
    double scale =
        settings.hasLengths()
            ? settings.unit().wavelengths(settings.get(SettingTable.CARRIER).value())
            : 1;
    return Layout.of(
        IntStream.range(0, given.points())
            .mapToObj(n -> frame.place(scale * given.x(n), scale * given.y(n), scale * given.z(n)))
            .toArray(double[][]::new));
  }

  private Placing(Placing other, Settings settings) {
    this.settings = settings;
    fixed = other.fixed;
    positions = other.positions;
    guide = other.guide;
  }

  /** Returns the same grid or positions under other settings. */
  Placing under(Settings changed) {
    return new Placing(this, changed);
  }

  /**
   * Returns the number of points, if it is set. {@code --points} may only repeat a layout's own.
   */
  @Nullable Integer points() {
    if (fixed == null) {
      return settings.find(POINTS);
    }
    if (settings.has(POINTS) && settings.get(POINTS) != fixed.points()) {
      throw new IllegalArgumentException(
          size(fixed) + ", but --points is " + settings.get(POINTS) + "; drop --points");
    }
    return fixed.points();
  }

  /** Returns the layout for a channel with this many points. */
  Layout layout(int points) {
    if (fixed == null) {
      Layout line = Layout.line(points, settings.get(SPACING));
      return settings.isSurface() ? folded(line) : line;
    }
    if (points != fixed.points()) {
      throw new IllegalArgumentException(
          size(fixed) + ", not " + points + "; give the layout that the channel was made on");
    }
    return fixed;
  }

  /** Cuts a line into rows, the least distance apart. The designer refuses one that stays. */
  private Layout folded(Layout line) {
    int ports = settings.get(SettingTable.PORTS);
    double distance = settings.get(SettingTable.MIN_DISTANCE);
    if (ports < 1 || line.points() % ports != 0 || !(distance >= 0)) {
      return line;
    }
    int length = line.points() / ports;
    double[][] positions = new double[line.points()][];
    Arrays.setAll(
        positions,
        point -> {
          int row = point / length;
          return new double[] {line.x(point % length), row * distance};
        });
    return Layout.of(positions);
  }

  private String size(Layout layout) {
    Setting<?> source = settings.has(GRID) ? GRID : POSITIONS;
    return "--"
        + source.name()
        + " "
        + settings.get(source)
        + " has "
        + layout.points()
        + " points";
  }
}
