package org.trihybrid.benchmarks.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.trihybrid.Channel;
import org.trihybrid.Designer;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;

class WatchedBackendTest {
  @Test
  void watchingDoesNotChangeADesign() {
    Channel channel = Fixtures.channels(1, 80, 4).get(0);
    Backend watched = new WatchedBackend(Backends.named("ejml"));
    assertThat(objective(Designer.builder().customBackend(watched), channel))
        .isEqualTo(objective(Designer.builder().backend("ejml"), channel));
  }

  @Test
  void timeInsideAnOperationCountsAndTimeOutsideDoesNot() throws Exception {
    WatchedBackend watched = new WatchedBackend(new Sleepy());
    LinearAlgebra algebra = watched.open();
    assertThat(share(watched, () -> algebra.polar(null, null))).isGreaterThan(0.5);
    assertThat(share(watched, () -> Thread.sleep(100))).isZero();
  }

  private interface Work {
    void run() throws Exception;
  }

  private static double share(WatchedBackend watched, Work work) throws Exception {
    OptionalDouble share = OptionalDouble.empty();
    for (int attempt = 0; attempt < 100 && share.isEmpty(); attempt++) {
      watched.start();
      work.run();
      share = watched.stop();
    }
    return share.orElseThrow();
  }

  private static double objective(Designer.Builder settings, Channel channel) {
    return settings.threads(1).build().design(channel).performance().objective();
  }

  private static final class Sleepy implements Backend {
    @Override
    public String name() {
      return "sleepy";
    }

    @Override
    public LinearAlgebra open() {
      return (LinearAlgebra)
          Proxy.newProxyInstance(
              LinearAlgebra.class.getClassLoader(),
              new Class<?>[] {LinearAlgebra.class},
              (proxy, method, args) -> {
                Thread.sleep(100);
                return null;
              });
    }
  }
}
