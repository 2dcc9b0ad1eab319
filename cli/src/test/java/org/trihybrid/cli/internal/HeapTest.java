package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Job;
import org.trihybrid.cli.internal.settings.Parsers;

class HeapTest {
  @Test
  void refusesOnlyWhatDoesNotFit() throws IOException {
    DesignOptions options = new DesignOptions();
    Parsers.of(options)
        .parseArgs("--points=100000 --users=64 --ports=64 --trials=9 --threads=1".split(" "));
    Job job = options.job();
    assertThatThrownBy(() -> Heap.batchSize(job, 64 << 20))
        .hasMessageContainingAll("64 MB", "-Xmx");
    assertThat(Heap.batchSize(job, 512 << 20)).isEqualTo(1);
  }
}
