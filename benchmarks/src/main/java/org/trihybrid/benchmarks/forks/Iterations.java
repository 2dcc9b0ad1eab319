package org.trihybrid.benchmarks.forks;

import java.time.Duration;

/** The iterations of one fork. Each runs at least one operation, however short its time. */
public record Iterations(int warmups, Duration warmupTime, int measurements, Duration time) {}
