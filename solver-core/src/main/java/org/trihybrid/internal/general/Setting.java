package org.trihybrid.internal.general;

import java.util.List;
import org.trihybrid.internal.kernels.Dense;

/** A copy of all that is set in a stage. */
final class Setting {
  private final Dense[] parts;

  /** Creates room for that of the stage, or of any other of its network. */
  Setting(Network.Stage stage) {
    List<Dense> own = stage.setting();
    parts = new Dense[own.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Dense(own.get(i).rows(), own.get(i).columns());
    }
  }

  void take(Network.Stage stage) {
    for (int i = 0; i < parts.length; i++) {
      parts[i].copyFrom(stage.setting().get(i));
    }
  }

  void give(Network.Stage stage) {
    for (int i = 0; i < parts.length; i++) {
      stage.setting().get(i).copyFrom(parts[i]);
    }
  }
}
