package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;

class DesignerTest {
  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  @Test
  void impossibleSettingsNameTheirCause() {
    assertRefused(() -> Designer.builder().ports(17).build().check(80, 4), "only 16 could be");
    assertRefused(() -> Designer.builder().build().check(80, 9), "9 users need");
    assertRefused(() -> Designer.builder().method(Method.LDTFP).build(), "maximises ee");
    assertRefused(
        () -> Designer.builder().objective(Objective.EE).method(Method.WMMSE).build(),
        "maximises se");
    assertRefused(() -> Designer.builder().noisePower(Double.NaN), "noise power");
    assertRefused(() -> Designer.builder().backend("mkl").build(), "choose from builtin");
    assertRefused(
        () -> Designer.builder().layout(Layout.line(40, 0.1)).build().check(80, 4),
        "has 80 points");
    assertRefused(
        () -> Designer.builder().noisePower(1e-20).build().design(Samples.channel(1, 80, 4)),
        "peak SNR");
    assertRefused(
        () -> Channel.of(new double[][] {{1, 2}}, new double[][] {{0, Double.NaN}}),
        "NaN at point 0, user 1");
    assertRefused(() -> Channel.of(new double[][] {{1}, {1, 2}}, new double[2][1]), "ragged");
  }

  @Test
  void evaluateFollowsTheDefinitions() {
    // User 0 has h = (1, j), user 1 has h = (0, 2); the beams are (1, j) / 2 and (1 / 2, 0).
    Channel channel = Channel.of(new double[][] {{1, 0}, {0, 2}}, new double[][] {{0, 0}, {1, 0}});
    Performance performance =
        Designer.builder()
            .architecture(Architecture.FD)
            .ports(2)
            .layout(Layout.line(2, 0.5))
            .noisePower(0.25)
            .build()
            .evaluate(
                channel,
                new int[] {0, 1},
                ComplexMatrix.of(new double[][] {{1, 0}, {0, 1}}, new double[2][2]),
                ComplexMatrix.of(
                    new double[][] {{0.5, 0.5}, {0, 0}}, new double[][] {{0, 0}, {0.5, 0}}));
    assertThat(performance.sinr()).containsExactly(new double[] {2, 0}, within(1e-12));
    assertThat(performance.transmitPower()).isCloseTo(0.75, within(1e-12));
    assertThat(performance.energyEfficiency())
        .isCloseTo(
            StrictMath.log(3) / StrictMath.log(2) / (0.75 / 0.27 + 0.0225 + 2 * 0.2876),
            within(1e-12));
  }

  @Test
  void evaluateNamesEachBrokenConstraint() {
    Channel channel = Samples.channel(1, 20, 1);
    Designer fixed = Designer.builder().ports(2).array(ArrayType.FPA).build();
    Design design = fixed.design(channel);
    assertThat(
            fixed
                .evaluate(channel, design.selection(), design.analog(), design.digital())
                .violations())
        .isEmpty();
    ComplexMatrix analog = ComplexMatrix.of(new double[][] {{1}, {2}}, new double[2][1]);
    assertThat(fixed.evaluate(channel, new int[] {7, 3}, analog, design.digital()).violations())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("too close, at points 7 and 3"),
            fault -> assertThat(fault).contains("fixed array"),
            fault -> assertThat(fault).contains("port 1", "modulus 2.0"),
            fault -> assertThat(fault).contains("2.500000 W"));
  }

  @Test
  void aCustomBackendIsTheOneThatWorks() {
    AtomicInteger opened = new AtomicInteger();
    Backend counting =
        new Backend() {
          @Override
          public String name() {
            return "counting";
          }

          @Override
          public LinearAlgebra open() {
            opened.incrementAndGet();
            return Backends.named("builtin").open();
          }
        };
    Designer.Builder settings = Designer.builder().method(Method.WMMSE).array(ArrayType.FPA);
    Channel channel = Samples.channel(1, 40, 2);
    double builtin = Samples.objective(settings, channel);
    assertThat(Samples.objective(settings.customBackend(counting), channel)).isEqualTo(builtin);
    assertThat(opened).hasPositiveValue();
  }

  @Test
  void generatedChannelsHaveUnitPowerAndTheUniformAngleCorrelation() {
    ChannelModel model = ChannelModel.salehValenzuela(Layout.line(2, 0.25), 1, 4);
    double power = 0;
    double correlation = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      ComplexMatrix h = model.channel(3, trial).matrix();
      power += (h.real(0, 0) * h.real(0, 0) + h.imag(0, 0) * h.imag(0, 0)) / 20_000;
      correlation += (h.real(0, 0) * h.real(1, 0) + h.imag(0, 0) * h.imag(1, 0)) / 20_000;
    }
    assertThat(power).isCloseTo(1, within(0.03));
    // The Bessel function J0 at pi / 2.
    assertThat(correlation).isCloseTo(0.4720, within(0.03));
    assertThat(model.channel(3, 5))
        .isEqualTo(model.channel(3, 5))
        .isNotEqualTo(model.channel(5, 3));
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "WMMSE", "EXHAUSTIVE"})
  void progressEndsAtItsTotal(Method method) {
    List<long[]> reports = new ArrayList<>();
    Designer.builder()
        .ports(3)
        .method(method)
        .build()
        .design(Samples.channel(1, 30, 2), (done, total) -> reports.add(new long[] {done, total}));
    long[] last = reports.get(reports.size() - 1);
    assertThat(last[0]).isPositive().isEqualTo(last[1]);
  }

  @Test
  void anInterruptEndsTheDesign() {
    Designer designer = Designer.builder().threads(1).build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> designer.design(Samples.channel(1, 80, 4)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anInterruptEndsTheHelpersDesignsToo() {
    Thread caller = Thread.currentThread();
    Designer designer = Designer.builder().ports(64).effort(20).threads(2).build();
    List<Channel> channels =
        new AbstractList<>() {
          @Override
          public Channel get(int index) {
            if (!Thread.currentThread().equals(caller)) {
              caller.interrupt();
            }
            return Samples.channel(1, 640, 16);
          }

          @Override
          public int size() {
            return 2;
          }
        };
    try {
      assertThatThrownBy(() -> designer.designAll(channels, Progress.NONE))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
