package org.trihybrid.jmhtools.study;

import java.util.Optional;
import org.trihybrid.jmhtools.report.Vocabulary;

/** What a jar that holds these tools adds to {@code study}. */
public interface OwnStudy {
  /** That of a jar which adds nothing. */
  OwnStudy NONE = new OwnStudy() {};

  /** Returns what plans a study that names nothing to race. Its flags join the command's. */
  default Optional<Planner> planner() {
    return Optional.empty();
  }

  /** Returns the words of every report. */
  default Vocabulary vocabulary() {
    return Vocabulary.PLAIN;
  }
}
