package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trihybrid.io.internal.settings.Captions;
import org.trihybrid.io.internal.settings.Quantity;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.chart.Chart;

/** Lays a sweep out: its first axis along x, and a curve for each combination of the others. */
final class Curves {
  /** The colours that can be told apart. */
  private static final int SHADES = 8;

  private static final int MAX_PANELS = 8;
  private static final int MAX_RATE_PANELS = 4;

  private final Results results;
  private final Grid.Axis first;
  private final Grid rest;
  private final List<Quantity> numbers;

  /** A last axis of two steps shows as solid against dashed, in one colour. */
  private final int perShade;

  private final int perPanel;

  /** The user's own label for a step, by that step's settings. */
  private final Map<Map<String, String>, String> labels = new HashMap<>();

  Curves(Results results, Map<Integer, List<String>> given) {
    given.forEach(
        (axis, texts) ->
            IntStream.range(0, texts.size())
                .forEach(
                    step ->
                        labels.put(results.grid().axes().get(axis).step(step), texts.get(step))));
    this.results = results;
    List<Grid.Axis> axes = results.grid().axes();
    first =
        axes.isEmpty()
            ? new Grid.Axis(List.of(new Grid.Column("case", List.of("0"))))
            : axes.get(0);
    rest = new Grid(axes.subList(Math.min(1, axes.size()), axes.size()));
    numbers = given.containsKey(0) ? List.of() : numbers(first.columns().get(0).values());
    perShade = axes.size() > 2 && axes.get(axes.size() - 1).size() == 2 ? 2 : 1;
    perPanel = perShade == 2 ? 12 : SHADES;
  }

  List<Chart> charts(Metric metric, String label) {
    List<Chart> charts = new ArrayList<>();
    for (int start = 0; start < shown(); start += perPanel) {
      List<Chart.Series> series = new ArrayList<>();
      Ceilings ceilings = new Ceilings();
      for (int curve = start; curve < Math.min(shown(), start + perPanel); curve++) {
        Chart.Series own = series(curve, metric);
        series.add(own);
        ceilings.add(
            rest.at(curve),
            own.shade(),
            cases(curve).mapToDouble(index -> results.bound(index, metric)).toArray());
      }
      List<Ceilings.Ceiling> lines = ceilings.lines();
      lines.forEach(line -> series.add(series(line, lines.size() == 1)));
      charts.add(new Chart("", horizontal(), Chart.Axis.of(label), series));
    }
    return charts;
  }

  /** Returns a panel for each of some steps along x, or one for all if they are the only curves. */
  List<Chart> distributions(String label) throws IOException {
    boolean alone = rest.axes().isEmpty();
    int count = Math.min(first.size(), alone ? SHADES : MAX_RATE_PANELS);
    int[] steps =
        IntStream.range(0, count)
            .map(at -> at * (first.size() - 1) / Math.max(1, count - 1))
            .toArray();
    int curves = Math.min(rest.size(), perPanel);
    RateCurves rates =
        new RateCurves(
            results,
            IntStream.of(steps)
                .flatMap(
                    step -> IntStream.range(0, curves).map(curve -> step * rest.size() + curve))
                .boxed()
                .collect(Collectors.toSet()));
    Map<String, List<Chart.Series>> panels = new LinkedHashMap<>();
    for (int at = 0; at < count; at++) {
      String place =
          results.grid().axes().isEmpty()
              ? "All users"
              : words(first.step(steps[at]), Captions::entry);
      for (int curve = 0; curve < curves; curve++) {
        panels
            .computeIfAbsent(alone ? "" : place, any -> new ArrayList<>())
            .add(
                rates.series(
                    steps[at] * rest.size() + curve,
                    alone ? place : words(rest.at(curve), Captions::entry),
                    curve % perShade != 0,
                    alone ? at : curve / perShade));
      }
    }
    Chart.Axis share = Chart.Axis.of("Share of users at or below it").between(0, 1);
    return panels.entrySet().stream()
        .map(panel -> new Chart(panel.getKey(), Chart.Axis.of(label), share, panel.getValue()))
        .toList();
  }

  void warnOfOmissions(PrintWriter err) {
    if (shown() < rest.size()) {
      err.println(
          "trihybrid: warning: the plots show the first "
              + shown()
              + " of "
              + rest.size()
              + " curves; the summary has all");
    }
  }

  private int shown() {
    return Math.min(rest.size(), MAX_PANELS * perPanel);
  }

  /** Returns a curve's cases, from left to right. */
  private IntStream cases(int curve) {
    return IntStream.range(0, first.size())
        .boxed()
        .sorted(Comparator.comparingDouble(this::x))
        .mapToInt(step -> step * rest.size() + curve);
  }

  private double[] abscissae() {
    return IntStream.range(0, first.size()).mapToDouble(this::x).sorted().toArray();
  }

  private Chart.Series series(Ceilings.Ceiling line, boolean alone) {
    boolean named = !alone && !line.settings().isEmpty();
    return new Chart.Series(
        named ? words(line.settings(), Captions::entry) + ": proved bound" : "Proved bound",
        first.size() == 1 ? Chart.Style.MARKED_DASHED : Chart.Style.DASHED,
        alone ? Chart.BLACK : line.shade(),
        abscissae(),
        line.values());
  }

  private Chart.Series series(int curve, Metric metric) {
    List<Interval> points =
        cases(curve).mapToObj(index -> results.estimate(index, metric)).toList();
    return new Chart.Series(
        rest.axes().isEmpty()
            ? "Mean, with its 95 % interval"
            : words(rest.at(curve), Captions::entry),
        curve % perShade == 0 ? Chart.Style.MARKED_LINE : Chart.Style.MARKED_DASHED,
        curve % perPanel / perShade,
        abscissae(),
        points.stream().mapToDouble(Interval::value).toArray(),
        points.stream().mapToDouble(Interval::margin).toArray());
  }

  private double x(int step) {
    return numbers.isEmpty() ? step : numbers.get(step).number().doubleValue();
  }

  private Chart.Axis horizontal() {
    if (numbers.isEmpty()) {
      return Chart.Axis.categories(
          first.columns().stream()
              .map(column -> captions(column.name()).axis(""))
              .collect(Collectors.joining(", ")),
          IntStream.range(0, first.size())
              .mapToObj(step -> words(first.step(step), Captions::tick))
              .toList());
    }
    String unit = numbers.get(0).unit();
    String label = captions(first.columns().get(0).name()).axis(unit);
    double[] x = abscissae();
    double last = x[x.length - 1];
    // Values such as 1e-6, 1e-4 and 1e-2 would crowd at one end of a linear axis.
    boolean decades = x[0] > 0 && last >= 100 * x[0] && x[(x.length - 1) / 2] <= last / 8;
    return new Chart.Axis(label, Double.NaN, Double.NaN, decades && !unit.startsWith("dB"));
  }

  private String words(Map<String, String> settings, BiFunction<Captions, String, String> form) {
    List<String> parts = new ArrayList<>();
    Map<String, String> left = new LinkedHashMap<>(settings);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String value = setting.getValue();
      Map<String, String> step =
          labels.keySet().stream()
              .filter(
                  each ->
                      each.containsKey(setting.getKey())
                          && left.entrySet().containsAll(each.entrySet()))
              .findFirst()
              .orElse(null);
      if (step != null) {
        parts.add(labels.get(step));
        left.keySet().removeAll(step.keySet());
      } else if (left.containsKey(setting.getKey())) {
        parts.add(
            form.apply(captions(setting.getKey()), value.equals(Scenario.DEFAULT) ? "" : value));
      }
    }
    String text = String.join(", ", parts);
    // A name of the user's own, such as a file's, keeps its spelling.
    return settings.containsValue(parts.get(0)) || labels.containsValue(parts.get(0))
        ? text
        : Captions.sentence(text);
  }

  /** A sweep that varies nothing has an axis that is no setting. */
  private static Captions captions(String name) {
    return SettingTable.has(name)
        ? SettingTable.named(name).captions()
        : new Captions(name, "", "", Map.of());
  }

  /** Returns the values as distinct numbers of one unit, or else nothing. */
  private static List<Quantity> numbers(List<String> values) {
    List<Quantity> numbers = values.stream().flatMap(v -> Quantity.parse(v).stream()).toList();
    boolean numeric =
        numbers.stream().map(Quantity::toString).distinct().count() == values.size()
            && numbers.stream().map(Quantity::unit).distinct().count() == 1;
    return numeric ? numbers : List.of();
  }
}
