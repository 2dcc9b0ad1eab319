package org.trihybrid.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.common.SweepOptions;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Shard;
import org.trihybrid.io.internal.settings.SettingTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code sweep} command. */
@Command(
    name = "sweep",
    description = "Run a Monte Carlo study over any settings of design.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    modelTransformer = SweepOptions.Flags.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Examples:",
      "  trihybrid sweep --vary max-power=0dBm:5:40dBm --vary architecture=fc,pc --out power",
      "  trihybrid sweep --vary ports=8:8:32 --with points=80:80:320 --trials 50 --out ports",
      "  trihybrid sweep study.txt --shard 2/8 --out study"
    })
final class SweepCommand implements Callable<Integer> {
  @Mixin private SweepOptions options;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, counted from 1, into FOLDER/shard-I-of-N. See merge.")
  private @Nullable String shard;

  @Override
  public Integer call() throws IOException {
    Runner runner = Runner.threads(options.typed().get(SettingTable.THREADS));
    if (shard == null) {
      options.run(options.scenario(), runner);
    } else {
      options.run(Shard.parse(shard), runner);
    }
    return 0;
  }
}
