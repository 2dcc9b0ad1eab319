package org.trihybrid.io.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;

class BeamPatternTest {
  @Test
  void aLonePathGetsTheWholeArrayGainAtItsAngle() {
    Layout layout = Layout.line(4, 0.5);
    double azimuth = Math.toRadians(30);
    double[][] real = new double[4][1];
    double[][] imag = new double[4][1];
    for (int point = 0; point < 4; point++) {
      real[point][0] = StrictMath.cos(layout.phase(point, azimuth, 0));
      imag[point][0] = StrictMath.sin(layout.phase(point, azimuth, 0));
    }
    Design design =
        Designer.builder().layout(layout).ports(4).build().design(Channel.of(real, imag));
    BeamPattern hermitian = new BeamPattern(layout, design, 0, false);
    assertThat(hermitian.power(azimuth)).isCloseTo(4, within(1e-6));
    assertThat(hermitian.power(-azimuth)).isCloseTo(0, within(1e-6));
    assertThat(new BeamPattern(layout, design, 0, true).power(-azimuth)).isCloseTo(4, within(1e-6));
  }
}
