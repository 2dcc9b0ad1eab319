package org.trihybrid.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static String run(boolean terminal) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(text), "trials", terminal, clock::get)) {
      for (int done = 1; done <= 12; done++) {
        clock.addAndGet(1_000_000_000);
        bar.report(done, 24);
      }
    }
    return text.toString();
  }

  @Test
  void aLogGetsOneLineInTenSeconds() {
    assertThat(run(false).lines())
        .containsExactly("10/24 trials, 0:00:10 gone, about 0:00:14 left");
  }

  @Test
  void theClockMovesThroughALongStep() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(text), "steps", true, clock::get);
    clock.set(2_000_000_000L);
    bar.tick();
    bar.report(1, 4);
    clock.set(5_000_000_000L);
    bar.tick();

    assertThat(text.toString()).contains("] 0 steps, 0:00:02 gone", "] 1/4 steps, 0:00:05 gone");
  }

  @Test
  void aFollowedStatusIsShownUntilTheBarCloses() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar =
        new ProgressBar(new PrintWriter(text), "", true, () -> clock.addAndGet(1_000_000_000));
    bar.follow(() -> new ProgressBar.Status(0.25, "open"));
    assertThat(bar.tick()).isTrue();
    bar.close();
    bar.follow(() -> new ProgressBar.Status(0.5, "closed"));
    assertThat(bar.tick()).isFalse();
    assertThat(text.toString())
        .contains("[######------------------] open")
        .doesNotContain("closed");
  }

  @Test
  void aTerminalGetsOneLineThatIsWiped() {
    assertThat(run(true))
        .contains("\r[############------------] 12/24")
        .doesNotContain("\n")
        .endsWith(" \r");
  }
}
