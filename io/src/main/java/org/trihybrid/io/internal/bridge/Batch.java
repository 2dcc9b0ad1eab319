package org.trihybrid.io.internal.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.trihybrid.Design;
import org.trihybrid.io.internal.output.Outputs;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.files.UserPaths;

/** A call's designs with their channels, from which files can be written later. */
public final class Batch {
  private final Setup setup;
  private final List<Design> designs;

  Batch(Setup setup, List<Design> designs) {
    this.setup = setup;
    this.designs = designs;
  }

  /** Returns the batch of one of its trials. */
  public Batch only(int trial) {
    return new Batch(setup.only(trial), List.of(designs.get(trial)));
  }

  /** Writes a file of designs, as {@code --out} does. */
  public void save(String path) throws IOException {
    try (Outputs outputs = outputs()) {
      outputs.designs(UserPaths.parse(path));
      fill(outputs);
    }
  }

  /** Draws the first design, as {@code --plot} does. */
  public void plot(String path) throws IOException {
    try (Outputs outputs = outputs()) {
      outputs.plot(UserPaths.parse(path), 0);
      fill(outputs);
    }
  }

  /** An array stands under the name of a file that is not there. */
  private Outputs outputs() {
    return new Outputs(setup, setup.settings().inputs().stream().filter(Files::exists).toList());
  }

  private void fill(Outputs outputs) throws IOException {
    for (int trial = 0; trial < designs.size(); trial++) {
      outputs.add(setup.channels().channel(trial), designs.get(trial));
    }
    outputs.finish();
  }
}
