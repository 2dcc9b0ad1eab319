package org.trihybrid.experiments.internal.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The cases: every combination of one step from each axis. The last axis changes fastest. */
record Grid(List<Axis> axes) implements Serializable {
  private static final int MAX_CASES = 10_000;

  Grid {
    axes = List.copyOf(axes);
    long cases = 1;
    Set<String> names = new HashSet<>();
    for (Axis axis : axes) {
      cases *= axis.size();
      checkSize(cases);
      for (Column column : axis.columns()) {
        if (!names.add(column.name())) {
          throw new IllegalArgumentException(
              column.name() + " is varied twice; give all its values in one list");
        }
      }
    }
  }

  /** A setting and its value at each step. */
  record Column(String name, List<String> values) implements Serializable {
    Column {
      values = List.copyOf(values);
    }

    @Override
    public String toString() {
      return values.stream()
          .map(value -> value.contains(",") ? "[" + value + "]" : value)
          .collect(Collectors.joining(",", name + "=", ""));
    }
  }

  /** Settings that step together. */
  record Axis(List<Column> columns) implements Serializable {
    Axis {
      columns = List.copyOf(columns);
      if (columns.isEmpty() || columns.get(0).values().isEmpty()) {
        throw new IllegalArgumentException("a varied setting needs a value");
      }
      for (Column column : columns) {
        if (column.values().size() != columns.get(0).values().size()) {
          throw new IllegalArgumentException(
              columns.get(0)
                  + " and "
                  + column
                  + " step together, but differ in length; give each as many values");
        }
      }
    }

    int size() {
      return columns.get(0).values().size();
    }

    Map<String, String> step(int index) {
      Map<String, String> step = new LinkedHashMap<>();
      columns.forEach(column -> step.put(column.name(), column.values().get(index)));
      return step;
    }

    @Override
    public String toString() {
      return columns.stream().map(Column::toString).collect(Collectors.joining(" with "));
    }
  }

  static void checkSize(long cases) {
    if (cases > MAX_CASES) {
      throw new IllegalArgumentException(
          "a sweep takes at most " + MAX_CASES + " cases; use wider steps, or several sweeps");
    }
  }

  static String describe(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(setting -> setting.getKey() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }

  int size() {
    return axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
  }

  List<Column> columns() {
    return axes.stream().flatMap(axis -> axis.columns().stream()).toList();
  }

  List<String> names() {
    return columns().stream().map(Column::name).toList();
  }

  /** Returns one case's varied settings. */
  Map<String, String> at(int index) {
    Map<String, String> settings = new LinkedHashMap<>();
    int stride = size();
    for (Axis axis : axes) {
      stride /= axis.size();
      settings.putAll(axis.step(index / stride % axis.size()));
    }
    return settings;
  }

  /** Returns a copy with the column as a new axis, or as a part of the last. */
  Grid plus(Column column, boolean together) {
    List<Axis> grown = new ArrayList<>(axes);
    List<Column> columns = new ArrayList<>();
    if (together) {
      if (axes.isEmpty()) {
        throw new IllegalArgumentException(
            "'with " + column.name() + "' follows no varied setting; put it after a 'vary'");
      }
      columns.addAll(grown.remove(grown.size() - 1).columns());
    }
    columns.add(column);
    grown.add(new Axis(columns));
    return new Grid(grown);
  }
}
