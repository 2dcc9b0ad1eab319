package org.trihybrid.benchmarks.study;

import java.util.Optional;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.study.OwnStudy;
import org.trihybrid.jmhtools.study.Planner;

/** What this kit adds to {@code study}: its own questions, and its words for their answers. */
public final class KitStudy implements OwnStudy {
  @Override
  public Optional<Planner> planner() {
    return Optional.of(new KitPlanner());
  }

  @Override
  public Vocabulary vocabulary() {
    return new KitVocabulary();
  }
}
