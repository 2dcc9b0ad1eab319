package org.trihybrid.io.internal.settings;

import static org.trihybrid.Method.DQTFP;
import static org.trihybrid.Method.LDTFP;
import static org.trihybrid.Method.WMMSE;
import static org.trihybrid.io.internal.settings.SettingTable.add;

import java.util.Map;
import org.trihybrid.Designer;
import org.trihybrid.Start;
import org.trihybrid.io.internal.settings.Setting.Scope;

/** The last lines of the {@link SettingTable}, which steer the loops of the paper's methods. */
final class PaperSettings {
  private PaperSettings() {}

  static void declare() {
    add("start", Scope.SEARCH, Kind.choice(Start.class))
        .titled("starting power")
        .worded(Map.of("capped", "capped start", "printed", "full-power start"))
        .about("Start near the most efficient power, or at the maximum as the paper prints it")
        .byDefault("capped")
        .sets(Designer.Builder::start)
        .onlyFor(LDTFP, DQTFP);
    add("tolerance", Scope.SEARCH, Kind.real("SHARE"))
        .about("The relative change at which the paper's loops stop")
        .byDefault("1e-4")
        .sets(Designer.Builder::tolerance)
        .onlyFor(WMMSE, LDTFP, DQTFP);
    add("inner-rounds", Scope.SEARCH, Kind.COUNT)
        .about("The most rounds of the paper's inner loop")
        .byDefault("100")
        .sets(Designer.Builder::innerRounds)
        .onlyFor(WMMSE, LDTFP, DQTFP);
    add("outer-rounds", Scope.SEARCH, Kind.COUNT)
        .about("The most rounds of the paper's penalty loop")
        .byDefault("40")
        .sets(Designer.Builder::outerRounds)
        .onlyFor(WMMSE, LDTFP, DQTFP);
    add("penalty", Scope.SEARCH, Kind.real("MU"))
        .about("The first penalty coefficient, per watt of starting power")
        .byDefault("0.1")
        .sets(Designer.Builder::penalty)
        .onlyFor(WMMSE, LDTFP, DQTFP);
    add("penalty-decay", Scope.SEARCH, Kind.real("SHARE"))
        .about("Multiplies that coefficient each outer round")
        .byDefault("0.5")
        .sets(Designer.Builder::penaltyDecay)
        .onlyFor(WMMSE, LDTFP, DQTFP);
  }
}
