package org.trihybrid.jmhtools.study;

import java.util.List;
import java.util.function.Function;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * What a study measures.
 *
 * @param contests the most important first
 * @param jars what runs each row
 * @param raced the parameters to compare along; empty if the report's vocabulary knows them
 */
public record Plan(
    List<Contest> contests,
    List<Check> checks,
    Function<RowKey, BenchmarkJar> jars,
    List<String> raced) {}
