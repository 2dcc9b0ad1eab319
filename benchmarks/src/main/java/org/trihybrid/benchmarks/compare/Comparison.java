package org.trihybrid.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Estimate;
import org.trihybrid.benchmarks.results.ResultFiles;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Judge;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Outcome;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

/** Two result files, matched row by row. */
final class Comparison {
  private static final double ALPHA = 0.05;

  private final Map<RowKey, Row> base;
  private final Map<RowKey, Row> current;
  private final List<RowPair> common = new ArrayList<>();
  private final Set<RowKey> keys = new LinkedHashSet<>();
  private final Map<String, Long> labelUses;
  private final Limits limits;
  private final Verdict missing;

  Comparison(Path baseFile, Path currentFile, Limits limits, Verdict missing) {
    this.limits = limits;
    this.missing = missing;
    base = read(baseFile);
    current = read(currentFile);
    for (Row row : base.values()) {
      Row twin = current.get(row.key());
      if (twin != null) {
        common.add(new RowPair(row, twin));
      }
    }
    if (common.isEmpty()) {
      throw new BadInputException(
          "0 rows in common: "
              + contents(baseFile, base)
              + ", and "
              + contents(currentFile, current)
              + "; a row is its benchmark, mode, threads and parameters, so run the same on both sides");
    }
    keys.addAll(base.keySet());
    keys.addAll(current.keySet());
    limits.requireUsed(keys);
    labelUses = keys.stream().collect(Collectors.groupingBy(RowKey::label, Collectors.counting()));
  }

  Outcome outcome(Verdict changedMachine) {
    int intervals = common.stream().mapToInt(RowPair::intervals).sum();
    List<Finding> findings = new ArrayList<>();
    for (RowPair pair : common) {
      RowKey key = pair.base().key();
      Judge judge =
          new Judge(
              key,
              label(key),
              limits,
              (before, after) -> new Estimate(after).over(new Estimate(before), ALPHA / intervals));
      findings.addAll(pair.findings(judge, missing));
    }
    for (RowKey key : keys) {
      if (!current.containsKey(key)) {
        String why =
            "Only in BASE. Run JMH with -foe true to see a failure, or pass --allow-missing.";
        findings.add(Finding.remark(label(key), Quantity.ROW, missing, why));
      } else if (!base.containsKey(key)) {
        findings.add(Finding.remark(label(key), Quantity.ROW, Verdict.NOTED, "Only in NEW."));
      }
    }
    findings.addAll(Conditions.changes(common, changedMachine));
    List<String> notes = new ArrayList<>();
    notes.add("Rows in common: " + common.size() + ". Times are for one operation, in every mode.");
    notes.add("The intervals hold together with 95 % confidence.");
    notes.addAll(Conditions.unknowns(common));
    return new Outcome(findings, notes);
  }

  /** Classes of one name in two packages need the package. */
  private String label(RowKey key) {
    return labelUses.getOrDefault(key.label(), 0L) > 1
        ? (key.benchmark() + " " + key.settings()).strip()
        : key.label();
  }

  private static Map<RowKey, Row> read(Path file) {
    Map<RowKey, Row> rows = new LinkedHashMap<>();
    for (Row row : ResultFiles.read(file)) {
      if (rows.put(row.key(), row) != null) {
        throw new BadInputException(file + " holds " + row.key().label() + " twice; keep one");
      }
    }
    return rows;
  }

  private static String contents(Path file, Map<RowKey, Row> rows) {
    RowKey first = rows.keySet().iterator().next();
    String example = (first.benchmark() + " " + first.settings()).strip();
    return file + " has " + rows.size() + " (such as " + example + ")";
  }
}
