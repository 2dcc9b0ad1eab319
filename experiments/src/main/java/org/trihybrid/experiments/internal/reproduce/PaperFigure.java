package org.trihybrid.experiments.internal.reproduce;

import java.util.List;
import java.util.Locale;
import org.trihybrid.experiments.internal.sweep.Metric;

/** The paper's result figures, in its order. */
enum PaperFigure {
  SE_POWER("SE against power", Metric.SE, Case.SE),
  SE_USERS_PATHS("SE against users and paths", Metric.SE, Case.SE),
  EE_POWER("EE of SE-optimal designs against power", Metric.EE, Case.SE),
  EE_SNR("LDTFP against DQTFP", Metric.EE, Case.EE.fixed().fromPrintedStart()),
  EE_MAX_POWER("EE against maximum power", Metric.EE, Case.EE),
  EE_PORTS("EE against ports", Metric.EE, Case.EE);

  private final String title;
  private final Metric metric;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Case base;

  PaperFigure(String title, Metric metric, Case base) {
    this.title = title;
    this.metric = metric;
    this.base = base;
  }

  int number() {
    return List.of(values()).indexOf(this) + 1;
  }

  /** Returns its files' name, without an extension. */
  String stem() {
    return number() + "-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }

  Metric metric() {
    return metric;
  }

  /** Returns the paper's method at the default settings. */
  Case base() {
    return base;
  }

  List<Study> studies() {
    return switch (this) {
      case SE_POWER -> List.of(Study.SE_DEFAULTS, Study.SE_POWER, Study.SE_ANTENNAS);
      case SE_USERS_PATHS -> List.of(Study.SE_USERS, Study.SE_PATHS);
      case EE_POWER -> List.of(Study.SE_POWER);
      case EE_SNR -> List.of(Study.EE_SNR);
      case EE_MAX_POWER -> List.of(Study.EE_DEFAULTS, Study.EE_POWER);
      case EE_PORTS -> List.of(Study.EE_32_PORTS, Study.EE_32_PORTS_FAST, Study.EE_PORTS);
    };
  }

  /** Returns the panels of one method, which stand in a column beside those of fast. */
  List<Panel> column(Case method) {
    return switch (this) {
      case SE_POWER ->
          List.of(
              Panel.hardware(method, Axis.POWER),
              Panel.antennas(method.on("fc")),
              Panel.antennas(method.on("pc")));
      case SE_USERS_PATHS ->
          List.of(Panel.hardware(method, Axis.USERS), Panel.hardware(method, Axis.PATHS));
      case EE_POWER, EE_MAX_POWER -> List.of(Panel.hardware(method, Axis.POWER));
      case EE_SNR -> List.of(Panel.againstDqtfp(method));
      case EE_PORTS -> List.of(Panel.hardware(method, Axis.PORTS));
    };
  }

  /** Returns the base case of each column. */
  List<Case> methods() {
    Case fast = base.by(Case.FAST);
    return this == EE_MAX_POWER
        ? List.of(base.fromPrintedStart(), base, fast)
        : List.of(base, fast);
  }

  List<Claim> claims(Samples samples) {
    return switch (this) {
      case SE_POWER -> SeClaims.power(samples);
      case SE_USERS_PATHS -> SeClaims.usersAndPaths(samples);
      case EE_POWER -> SeClaims.energy(samples);
      case EE_SNR -> EeClaims.methods(samples);
      case EE_MAX_POWER -> EeClaims.maxPower(samples);
      case EE_PORTS -> EeClaims.ports(samples);
    };
  }

  List<EeClaims.Untested> untested() {
    return this == EE_SNR ? EeClaims.TIMES : List.of();
  }
}
