package org.trihybrid.examples;

import java.util.Arrays;
import java.util.Locale;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Objective;

/** Designs for one generated channel: 80 points in a line, and 4 users with 4 paths each. */
public final class FirstDesign {
  private FirstDesign() {}

  /** Prints the chosen points, and the energy efficiency beside its upper bound. */
  public static void main(String[] args) {
    Channel channel = ChannelModel.salehValenzuela(Layout.line(80, 0.1), 4, 4).channel(1, 0);
    Designer designer =
        Designer.builder().objective(Objective.EE).architecture(Architecture.PC).ports(8).build();
    Design design = designer.design(channel);
    System.out.println("points " + Arrays.toString(design.selection()));
    System.out.printf(
        Locale.ROOT,
        "%.2f of at most %.2f bit/s/Hz/W%n",
        design.performance().energyEfficiency(),
        design.upperBound());
  }
}
