package org.trihybrid.jmhtools.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Interval;

/**
 * The times of rows that are compared. Forks that took turns are compared within their heats, and
 * any others by their means.
 */
public final class Standings {
  private final List<Row> rows;
  private final List<RowKey> keys;
  private final Optional<HeatModel> model;

  /** Takes at least one row. */
  public Standings(List<Row> rows) {
    this.rows = List.copyOf(rows);
    keys = rows.stream().map(Row::key).toList();
    model = HeatModel.of(rows);
  }

  /** Returns the rows, the quickest first. */
  public List<Row> byTime() {
    return rows.stream().sorted(Comparator.comparingDouble(this::seconds)).toList();
  }

  /** Returns one row's time over another's, with a 95 % interval if the forks give one. */
  public Interval ratio(Row row, Row other) {
    return model
        .map(fit -> fit.ratio(index(row), index(other)))
        .orElseGet(() -> row.time().over(other.time(), 0.05));
  }

  /** Returns the time of one call of a row. */
  public double seconds(Row row) {
    return model.map(fit -> fit.seconds(index(row))).orElseGet(() -> row.time().mean());
  }

  /** Returns that time in each of its forks. */
  public double[] forks(Row row) {
    return model.map(fit -> fit.forks(index(row))).orElseGet(() -> row.time().values());
  }

  private int index(Row row) {
    return keys.indexOf(row.key());
  }
}
