package org.trihybrid.io.internal.input;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.Kind;
import org.trihybrid.io.internal.arrays.Variable;

/** Finds the variable that holds the channel. */
final class Variables {
  private Variables() {}

  /** Returns the one numeric array that is not a scalar, or else the file's only variable. */
  static Variable choose(ArrayFile file) throws IOException {
    List<Variable> all = file.variables();
    List<Variable> fitting = all.stream().filter(Variables::fits).toList();
    if (fitting.size() > 1) {
      throw new IOException(
          "several variables could be the channel; choose one with --variable: "
              + ArrayFile.list(fitting));
    }
    if (fitting.isEmpty() && all.size() != 1) {
      String remedies =
          all.stream()
              .map(Variable::kind)
              .distinct()
              .filter(kind -> !kind.numeric() && kind != Kind.STRUCT)
              .map(kind -> "; for " + kind + ", " + kind.remedy())
              .collect(Collectors.joining());
      throw new IOException(
          "it holds " + ArrayFile.list(all) + ", and no numeric array to be a channel" + remedies);
    }
    return fitting.isEmpty() ? all.get(0) : fitting.get(0);
  }

  /** Returns the variable's name, or says what it holds in place of numbers. */
  static String numeric(Variable variable) throws IOException {
    if (!variable.kind().numeric()) {
      throw new IOException(variable + " is not a channel; " + variable.kind().remedy());
    }
    return variable.name();
  }

  static boolean fits(Variable variable) {
    List<Integer> shape = variable.shape();
    return variable.kind().numeric()
        && !shape.contains(0)
        && shape.stream().anyMatch(length -> length > 1);
  }
}
