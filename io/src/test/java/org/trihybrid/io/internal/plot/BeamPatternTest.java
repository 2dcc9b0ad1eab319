package org.trihybrid.io.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trihybrid.Band;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.DelayLines;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Metasurface;
import org.trihybrid.Ray;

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
    BeamPattern hermitian = new BeamPattern(layout, null, null, design, 0, false);
    assertThat(hermitian.power(azimuth)).isCloseTo(4, within(1e-6));
    assertThat(hermitian.power(-azimuth)).isCloseTo(0, within(1e-6));
    assertThat(new BeamPattern(layout, null, null, design, 0, true).power(-azimuth))
        .isCloseTo(4, within(1e-6));
  }

  /** At a low SNR the rate is the power along the one path, over the noise. */
  @Test
  void aMetasurfaceBehindDelaysSendsWhatItsUserReceives() {
    Layout layout = Layout.line(28, 0.25);
    Band band = new Band(5, 1e9, 4e8);
    Ray ray = new Ray(1, 0.3, 0.7, 0, 0, 0);
    Channel channel = ChannelModel.render(layout, band, 1, List.of(List.of(ray)));
    Metasurface surface = Metasurface.passive(2, 2);
    Design design =
        Designer.builder()
            .layout(layout)
            .ports(7)
            .metasurface(surface)
            .delays(DelayLines.of(3, band.carrier(), band.bandwidth()))
            .noisePower(1e6)
            .build()
            .design(channel);

    double power =
        new BeamPattern(layout, surface.guide(layout, 7), band, design, 0, false).power(0.7);

    assertThat(power / 1e6).isCloseTo(design.performance().sinr()[0], withinPercentage(0.1));
  }
}
