package org.trihybrid.internal.paper.penalty;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.Architecture;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

class PenaltyLoopTest {
  @ParameterizedTest
  @EnumSource(Architecture.class)
  void aRepeatedSolveAllocatesNothing(Architecture architecture) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Whitened channel = new Whitened(Samples.channel(1, 40, 4), 0.01);
    for (Method method : List.of(Method.WMMSE, Method.DQTFP, Method.LDTFP)) {
      Objective objective = method == Method.WMMSE ? Objective.SE : Objective.EE;
      Problem problem = Samples.problem(objective, new Wiring(architecture, 8, 4), 40);
      PenaltyLoop loop =
          new PenaltyLoop(problem, method, Schedule.DEFAULT, Backends.named("builtin").open());
      // The least of several, since the first grows scratch and the JIT compiler may interfere.
      long least = Long.MAX_VALUE;
      for (int repeat = 0; repeat < 5; repeat++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        loop.solve(channel, problem.geometry().lattice());
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).as(method.name()).isZero();
    }
  }
}
