package org.trihybrid.benchmarks.suites;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trihybrid.Designer;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Solvers;

/**
 * The values of a suite's {@code method}: {@code paper}, one of the kit's methods with any effort,
 * such as {@code fast-0}, or a solver on the class path.
 */
public final class MethodNames {
  private MethodNames() {}

  /** Sets the method that the name stands for, and returns the builder. */
  public static Designer.Builder apply(String name, Objective goal, Designer.Builder settings) {
    if (name.equals("paper")) {
      return settings.method(goal == Objective.SE ? Method.WMMSE : Method.LDTFP);
    }
    for (Method method : Method.values()) {
      Matcher form = Pattern.compile("(?i)" + method + "(?:-(\\d{1,9}))?").matcher(name);
      if (form.matches()) {
        settings.method(method);
        return form.group(1) == null ? settings : settings.effort(Integer.parseInt(form.group(1)));
      }
    }
    return settings.solver(Solvers.named(name));
  }
}
