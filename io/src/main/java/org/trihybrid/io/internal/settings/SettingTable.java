package org.trihybrid.io.internal.settings;

import static org.trihybrid.Method.EXHAUSTIVE;
import static org.trihybrid.Method.FAST;
import static org.trihybrid.Method.LDTFP;
import static org.trihybrid.Method.WMMSE;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Designer;
import org.trihybrid.PowerModel;
import org.trihybrid.Strategy;
import org.trihybrid.io.internal.input.ChannelRequest;
import org.trihybrid.io.internal.input.Convention;
import org.trihybrid.io.internal.input.text.Unit;
import org.trihybrid.io.internal.settings.Setting.Scope;

/**
 * Declares every setting of a design, once. The flags, stored files, scenarios and docs/settings.md
 * all follow this table and its order. A setting has a constant only if other code reads it.
 */
public final class SettingTable {
  private static final Map<String, Setting<?>> ALL = new LinkedHashMap<>();
  private static final PowerModel PAPER = PowerModel.paper();
  private static final String SURFACE = "array dma";

  public static final Setting<Path> CHANNEL =
      add("channel", Scope.CHANNEL, Kind.FILE)
          .worded(Map.of("", "generated channels"))
          .about("A MAT, .npy, .npz, HDF5 or CSV file, or a ray tracer's path list")
          .otherwise("generated channels");

  static final Setting<String> VARIABLE =
      add("variable", Scope.CHANNEL, Kind.text("NAME"))
          .about(
              "The file's array, such as H, s.H, H{2}, ue(:).h or h1,h2. Each colon or list adds an"
                  + " axis in front")
          .otherwise("the one that fits");

  static final Setting<String> AXES =
      add("axes", Scope.CHANNEL, Kind.text("NAMES"))
          .about(
              "The array's axes that are longer than 1: trial, subcarrier, point, user, antenna,"
                  + " part or path. antenna=0 picks an index")
          .otherwise("point,user or trial,point,user");

  static final Setting<String> COLUMNS =
      add("columns", Scope.CHANNEL, Kind.text("NAMES"))
          .about(
              "The columns of a path list, such as user,gain_db,phase_deg,azimuth_deg,zenith_deg,"
                  + " with _ for one to skip")
          .otherwise("those of its header");
  public static final Setting<Integer> TRIALS =
      add("trials", Scope.GENERATOR, Kind.COUNT)
          .about("Channels to generate, or to draw from a file with --users")
          .byDefault("1")
          .unless("channel");

  static final Setting<Integer> POINTS =
      add("points", Scope.CHANNEL, Kind.COUNT)
          .titled("candidate points")
          .about("Points of a line, for a generated channel or a path list")
          .byDefault("" + ChannelRequest.DEFAULT_POINTS)
          .unless("channel");

  public static final Setting<Integer> USERS =
      add("users", Scope.GENERATOR, Kind.COUNT)
          .about("Users of a generated channel. With a file, each trial draws so many of its users")
          .byDefault("4")
          .unless("channel");

  static final Setting<Integer> PATHS =
      add("paths", Scope.GENERATOR, Kind.COUNT)
          .titled("paths to each user")
          .about("Paths to each user of a generated channel")
          .byDefault("4")
          .unless("channel");

  static final Setting<Integer> USER_ANTENNAS =
      add("user-antennas", Scope.CHANNEL, Kind.COUNT)
          .titled("antennas at each user")
          .about("Each user's antennas, for a generated channel or a path list")
          .otherwise("1");
  static final Setting<Integer> SUBCARRIERS =
      add("subcarriers", Scope.CHANNEL, Kind.COUNT)
          .about("Subcarriers, for a generated channel or a path list")
          .otherwise("1");
  static final Setting<Measure> CARRIER =
      add("carrier", Scope.CHANNEL, Kind.FREQUENCY)
          .titled("carrier frequency")
          .about("The middle of the band, whose wavelength is the unit of length")
          .byDefault("28GHz")
          .needs("subcarriers", "position-unit")
          .orGivenWith("delays");
  static final Setting<Measure> BANDWIDTH =
      add("bandwidth", Scope.CHANNEL, Kind.FREQUENCY)
          .about("The width of the band")
          .byDefault("400MHz")
          .needs("subcarriers")
          .orGivenWith("delays");
  static final Setting<Measure> DELAY_SPREAD =
      add("delay-spread", Scope.GENERATOR, Kind.TIME)
          .about("The spread of the delays of a generated channel's paths")
          .byDefault("30ns")
          .needs("subcarriers")
          .unless("channel");
  static final Setting<Ratio> RICIAN =
      add("rician-factor", Scope.GENERATOR, Kind.RATIO)
          .titled("Rician factor")
          .worded(Map.of("", "no line of sight"))
          .about("Adds a line of sight with this power over the other paths', such as 10dB");

  static final Setting<PerUser> DISTANCE =
      add("distance", Scope.CHANNEL, Kind.perUser("D[,D...]", "a list of wavelengths, such as 30"))
          .titled("distance of the users", "wavelengths")
          .worded(Map.of("", "far field"))
          .about("Makes paths spherical waves to users so many wavelengths away, for all or each")
          .otherwise("plane waves");

  static final Setting<Element> PATTERN =
      add("pattern", Scope.CHANNEL, Kind.choice(Element.class))
          .titled("element pattern")
          .worded(Map.of("tr38901", "TR 38.901 elements", "isotropic", "isotropic elements"))
          .about("Each point's gain towards a path: 0 dBi, or that of 3GPP TR 38.901")
          .otherwise("isotropic");

  public static final Setting<Convention> CONVENTION =
      add("convention", Scope.CHANNEL, Kind.choice(Convention.class))
          .about("Whether a user receives h^H x or h^T x")
          .byDefault("hermitian");

  static final Setting<Long> SEED =
      add(
              "seed",
              Scope.CHANNEL,
              Kind.number(Long.class, "S", Long::valueOf, "a whole number of 64 bits"))
          .about("Fixes generated channels, drawn users and the search")
          .byDefault("1")
          .sets(Designer.Builder::seed);

  public static final Setting<Aim> OBJECTIVE =
      add("objective", Scope.PROBLEM, Kind.choice(Aim.class))
          .worded(
              Map.of(
                  "se",
                  "for spectral efficiency",
                  "ee",
                  "for energy efficiency",
                  "maxmin",
                  "for the least rate",
                  "power",
                  "for the least power"))
          .about(
              "Maximise spectral efficiency, energy efficiency or the least rate, or find the least"
                  + " power that meets --min-rate")
          .byDefault("se")
          .sets((builder, aim) -> aim.applyTo(builder))
          .inHeadline();

  public static final Setting<Architecture> ARCHITECTURE =
      add("architecture", Scope.PROBLEM, Kind.choice(Architecture.class))
          .worded(
              Map.of("fc", "fully connected", "pc", "partially connected", "fd", "fully digital"))
          .about("Fully connected, partially connected or fully digital")
          .byDefault("fc")
          .sets(Designer.Builder::architecture)
          .inHeadline();

  public static final Setting<Antennas> ARRAY =
      add("array", Scope.PROBLEM, Kind.choice(Antennas.class))
          .worded(Map.of("rcraa", "chosen points", "fpa", "fixed points", "dma", "metasurface"))
          .about("Choose the points, fix them, or make them the elements of a metasurface")
          .byDefault("rcraa")
          .sets(
              (builder, array) ->
                  builder.array(array == Antennas.RCRAA ? ArrayType.RCRAA : ArrayType.FPA))
          .inHeadline();

  public static final Setting<Algorithm> METHOD =
      add("method", Scope.SEARCH, Kind.METHOD)
          .worded(
              Map.of(
                  "fast",
                  "fast method",
                  "exhaustive",
                  "exhaustive search",
                  "wmmse",
                  "WMMSE",
                  "ldtfp",
                  "LDTFP",
                  "dqtfp",
                  "DQTFP",
                  "mrt",
                  "maximum ratio",
                  "zf",
                  "zero forcing",
                  "rzf",
                  "regularised zero forcing"))
          .about(
              "One of fast and exhaustive; the paper's wmmse, ldtfp and dqtfp; the baselines mrt,"
                  + " zf and rzf; or a solver on the class path")
          .byDefault("fast")
          .sets((builder, method) -> method.choice().accept(builder))
          .inHeadline();

  public static final Setting<Algorithm> POINTS_BY =
      add("points-by", Scope.SEARCH, Kind.METHOD)
          .titled("points by")
          .worded(Map.of("", "own points"))
          .about("Another method that chooses the points, on which --method then designs")
          .sets((builder, method) -> method.chooser().accept(builder))
          .inHeadline();

  public static final Setting<Integer> EFFORT =
      add("effort", Scope.SEARCH, Kind.whole("0..20"))
          .titled("search effort")
          .about("How long to search: 0 is one descent, and each step up doubles the time")
          .byDefault("5")
          .sets(Designer.Builder::effort)
          .onlyFor(FAST, EXHAUSTIVE);

  public static final Setting<Switch> PROVE =
      add("prove", Scope.SEARCH, Kind.SWITCH)
          .titled("proof")
          .worded(Map.of("", "without a proof", "off", "without a proof", "on", "with a proof"))
          .about("After the search, bound all designs on all points, and so prove the optimum")
          .otherwise("off")
          .sets((builder, value) -> builder.prove(value == Switch.ON));

  public static final Setting<Double> PROVE_GAP =
      add("prove-gap", Scope.SEARCH, Kind.SHARE)
          .titled("gap of the proof")
          .about("A design is proved if that bound lies no further above it")
          .byDefault("0.01%")
          .needs("prove")
          .sets(Designer.Builder::proveGap);

  static final Setting<Integer> PROVE_EFFORT =
      add("prove-effort", Scope.SEARCH, Kind.whole("0..20"))
          .titled("effort of the proof")
          .about("Limits the proof's work; each step up doubles it")
          .byDefault("5")
          .needs("prove")
          .sets(Designer.Builder::proveEffort);

  public static final Setting<Integer> PORTS =
      add("ports", Scope.PROBLEM, Kind.COUNT)
          .titled("antenna ports")
          .about("Antenna ports")
          .byDefault("8")
          .sets(Designer.Builder::ports)
          .inHeadline();

  static final Setting<Integer> CHAINS =
      add("chains", Scope.PROBLEM, Kind.COUNT)
          .titled("RF chains")
          .worded(Map.of("", "one RF chain a stream"))
          .about("The RF chains of fc and pc")
          .otherwise("users x streams")
          .sets(Designer.Builder::chains)
          .inHeadline();
  static final Setting<Integer> STREAMS =
      add("streams", Scope.PROBLEM, Kind.COUNT)
          .titled("streams to each user")
          .about("Each user's streams, up to its antennas")
          .otherwise("1")
          .sets(Designer.Builder::streams)
          .inHeadline();
  static final Setting<Grid> GRID =
      add("grid", Scope.LAYOUT, new Kind<>(Grid.class, "ROWSxCOLUMNS", Grid::parse))
          .worded(Map.of("", "linear array"))
          .about("A planar array")
          .otherwise("a line")
          .rivals("positions", "place the points")
          .inHeadline();

  static final Setting<Grid.Order> GRID_ORDER =
      add("grid-order", Scope.LAYOUT, Kind.choice(Grid.Order.class))
          .about("Whether the grid's points are numbered row by row, or column by column")
          .otherwise("row")
          .needs("grid")
          .inHeadline();

  static final Setting<Path> POSITIONS =
      add("positions", Scope.LAYOUT, Kind.FILE)
          .worded(Map.of("", "regular layout"))
          .about("Any layout: a CSV, .npy or MAT file with each point's x, y and z")
          .inHeadline();

  static final Setting<String> POSITION_VARIABLE =
      add("position-variable", Scope.LAYOUT, Kind.text("NAME"))
          .about("The array of that file")
          .otherwise("positions, or the only one")
          .needs("positions");

  static final Setting<Unit> POSITION_UNIT =
      add("position-unit", Scope.LAYOUT, Kind.choice(Unit.class))
          .about("The unit of those positions. A length becomes wavelengths at --carrier")
          .otherwise("wavelength")
          .needs("positions")
          .inHeadline();

  static final Setting<Frame> FRAME =
      add("frame", Scope.LAYOUT, Kind.choice(Frame.class))
          .about(
              "Their axes: y up with z along the broadside, or a ray tracer's z up with x along it")
          .otherwise("y-up")
          .needs("positions")
          .inHeadline();

  static final Setting<Double> SPACING =
      add("spacing", Scope.LAYOUT, Kind.real("D"))
          .titled("point spacing", "wavelengths")
          .about("Wavelengths between neighbouring points of a line or grid")
          .byDefault("0.1")
          .unless("positions");

  static final Setting<Double> MIN_DISTANCE =
      add("min-distance", Scope.PROBLEM, Kind.real("D"))
          .titled("least port distance", "wavelengths")
          .about("The least wavelengths between two ports")
          .byDefault("0.5")
          .sets(Designer.Builder::minDistance);

  public static final Setting<Integer> PHASE_BITS =
      add("phase-bits", Scope.PROBLEM, Kind.whole("1..8"))
          .titled("phase shifter bits")
          .worded(Map.of("", "continuous phases"))
          .about("The bits of each phase shifter")
          .otherwise("continuous phases")
          .sets(Designer.Builder::phaseBits)
          .inHeadline();

  static final Setting<Path> GUIDE =
      add("guide", Scope.PROBLEM, Kind.FILE)
          .worded(Map.of("", "passive guide"))
          .about(
              "The complex response of a metasurface's guide at each element, for all ports or a row"
                  + " for each")
          .otherwise("a passive guide")
          .needs(SURFACE)
          .inHeadline();

  static final Setting<Double> GUIDE_LOSS =
      add("guide-loss", Scope.PROBLEM, Kind.real("DB"))
          .titled("guide loss", "dB a wavelength")
          .about("The fall of the wave in that passive guide, in dB a wavelength")
          .byDefault("2")
          .needs(SURFACE)
          .rivals("guide", "describe the guide");

  static final Setting<Double> GUIDE_INDEX =
      add("guide-index", Scope.PROBLEM, Kind.real("N"))
          .about("The speed of light over that of the wave in that passive guide")
          .byDefault("2")
          .needs(SURFACE)
          .rivals("guide", "describe the guide");

  static final Setting<Integer> ELEMENT_BITS =
      add("element-bits", Scope.PROBLEM, Kind.whole("1..8"))
          .worded(Map.of("", "continuous elements"))
          .about("The bits of each element of a metasurface")
          .otherwise("continuous elements")
          .needs(SURFACE)
          .inHeadline();

  public static final Setting<Integer> DELAYS =
      add("delays", Scope.PROBLEM, Kind.COUNT)
          .titled("delay lines a chain")
          .worded(Map.of("", "no delay lines"))
          .about(
              "The true-time delay lines of each RF chain of fc and pc. An array in a file then needs"
                  + " --carrier and --bandwidth")
          .inHeadline();

  static final Setting<Measure> MAX_DELAY =
      add("max-delay", Scope.PROBLEM, Kind.TIME)
          .titled("longest delay")
          .worded(Map.of("", "delays across the array"))
          .about("The longest delay of a line")
          .otherwise("the time that light takes across the array")
          .needs("delays");

  static final Setting<Integer> DELAY_BITS =
      add("delay-bits", Scope.PROBLEM, Kind.whole("1..16"))
          .worded(Map.of("", "continuous delays"))
          .about("The bits of each delay line")
          .otherwise("continuous delays")
          .needs("delays")
          .inHeadline();

  public static final Setting<PerUser> WEIGHTS =
      add(
              "weights",
              Scope.PROBLEM,
              Kind.perUser(
                  "W,W,...", "a list of weights; write one number a user, such as 4,2,1,0.5"))
          .titled("user weights")
          .worded(Map.of("", "equal weights"))
          .about("Each user's weight on its rate in the objective")
          .otherwise("all 1")
          .sets((builder, weights) -> builder.weights(weights.toArray()));

  public static final Setting<?> MIN_RATE =
      add(
              "min-rate",
              Scope.PROBLEM,
              Kind.perUser(
                  "R[,R...]",
                  "a list of rates; write one number for all users, or one for each, such as"
                      + " 1,1,2,0"))
          .titled("minimum rate", "bit/s/Hz")
          .worded(Map.of("", "no minimum rate"))
          .about(
              "The least rate in bit/s/Hz, for all users or for each. A trial that misses one is an"
                  + " outage")
          .sets((builder, rates) -> builder.minRates(rates.toArray()))
          .inHeadline();
  static final Setting<Power> MAX_POWER =
      add("max-power", Scope.PROBLEM, Kind.POWER)
          .titled("maximum transmit power")
          .about("The limit on transmit power")
          .byDefault("30dBm")
          .sets((builder, power) -> builder.maxPower(power.watts()));

  public static final Setting<Powers> PORT_POWER =
      add("port-power", Scope.PROBLEM, Kind.POWERS)
          .titled("power limit of a port")
          .worded(Map.of("", "no port limit"))
          .about("The limit on a port's power, for all ports or for each, beside --max-power")
          .sets((builder, powers) -> builder.portPowers(powers.watts()))
          .inHeadline();

  static final Setting<Counts> PORT_GROUPS =
      add("port-groups", Scope.PROBLEM, new Kind<>(Counts.class, "N,N,...", Counts::parse))
          .worded(Map.of("", "a limit for each port"))
          .about("The sizes of groups of ports, in order. Each group then has one --port-power")
          .needs("port-power")
          .sets((builder, sizes) -> builder.portGroups(sizes.toArray()))
          .inHeadline();

  static final Setting<Powers> NOISE =
      add("noise", Scope.PROBLEM, Kind.POWERS)
          .titled("noise power")
          .about(
              "The noise power at each antenna of a user, in the whole band, for all users or for"
                  + " each")
          .byDefault("10dBm")
          .rivals("snr", "set the noise power");

  static final Setting<Ratio> SNR =
      add("snr", Scope.PROBLEM, Kind.RATIO)
          .titled("transmit SNR")
          .worded(Map.of("", "default noise"))
          .about(
              "Sets the noise to the maximum power over this ratio, such as 20dB, in place of"
                  + " --noise");

  public static final Setting<Double> CSI_ERROR =
      add("csi-error", Scope.PROBLEM, Kind.SHARE)
          .titled("channel error")
          .worded(Map.of("", "exact channel"))
          .about("The true channel adds Gaussian noise of this share of each user's mean gain")
          .sets(Designer.Builder::csiError)
          .inHeadline();

  static final Setting<Switch> ROBUST =
      add("robust", Scope.SEARCH, Kind.SWITCH)
          .worded(Map.of("on", "robust", "off", "not robust"))
          .about("Whether the design allows for that error")
          .byDefault("on")
          .needs("csi-error")
          .sets((builder, value) -> builder.robust(value == Switch.ON))
          .onlyFor(FAST);

  public static final Setting<Switch> USER_RATES =
      add("user-rates", Scope.SWEEP, Kind.SWITCH)
          .about("In a sweep, store each user's rate, and draw their distribution")
          .otherwise("off");

  public static final Setting<String> BACKEND =
      add("backend", Scope.SEARCH, Kind.text("NAME"))
          .about("The linear algebra: builtin, ejml, jblas, openblas or commons-math")
          .byDefault("builtin")
          .sets(Designer.Builder::backend)
          .inHeadline();

  public static final Setting<Integer> THREADS =
      add("threads", Scope.SEARCH, Kind.whole("T"))
          .about("Threads to use; designs do not depend on it")
          .byDefault("" + Runtime.getRuntime().availableProcessors())
          .otherwise("one a core")
          .sets(Designer.Builder::threads);

  static final Setting<Double> EFFICIENCY =
      add("amplifier-efficiency", Scope.POWER_MODEL, Kind.real("SHARE"))
          .about("The power amplifier's efficiency")
          .byDefault("" + PAPER.amplifierEfficiency());

  static final Setting<Power> OSCILLATOR =
      add("oscillator-power", Scope.POWER_MODEL, Kind.POWER)
          .about("Drawn by the local oscillator")
          .byDefault(PAPER.oscillator() + "W");

  static final Setting<Power> RF_CHAIN =
      add("rf-chain-power", Scope.POWER_MODEL, Kind.POWER)
          .titled("RF chain power")
          .about("Drawn by each RF chain")
          .byDefault(PAPER.rfChain() + "W");

  static final Setting<Power> DAC =
      add("dac-power", Scope.POWER_MODEL, Kind.POWER)
          .titled("DAC power")
          .about("Drawn by each of a chain's two digital-to-analog converters")
          .byDefault(PAPER.dac() + "W");

  static final Setting<Power> PHASE_SHIFTER =
      add("phase-shifter-power", Scope.POWER_MODEL, Kind.POWER)
          .about("Drawn by each phase shifter")
          .byDefault(PAPER.phaseShifter() + "W");

  static final Setting<Power> ELEMENT_POWER =
      add("element-power", Scope.POWER_MODEL, Kind.POWER)
          .about("Drawn by each element of a metasurface")
          .byDefault(PAPER.element() + "W")
          .needs(SURFACE);

  static final Setting<Power> DELAY_POWER =
      add("delay-power", Scope.POWER_MODEL, Kind.POWER)
          .titled("delay line power")
          .about("Drawn by each delay line")
          .byDefault(PAPER.delayLine() + "W")
          .needs("delays");

  public static final Setting<Strategy> STRATEGY =
      add("strategy", Scope.SEARCH, Kind.choice(Strategy.class))
          .titled("update strategy")
          .about("How the paper's precoder update is solved")
          .byDefault("newton")
          .sets(Designer.Builder::strategy)
          .onlyFor(WMMSE, LDTFP);

  static {
    PaperSettings.declare();
  }

  private SettingTable() {}

  /** Returns every setting. */
  public static List<Setting<?>> all() {
    return List.copyOf(ALL.values());
  }

  /** Returns the names of the settings in these scopes. */
  public static Set<String> names(Scope... scopes) {
    return ALL.values().stream()
        .filter(setting -> List.of(scopes).contains(setting.scope()))
        .map(Setting::name)
        .collect(Collectors.toSet());
  }

  /** Tells whether a setting has this name. */
  public static boolean has(String name) {
    return ALL.containsKey(name);
  }

  /** Returns a setting, or refuses its name. */
  public static Setting<?> named(String name) {
    Setting<?> setting = ALL.get(name);
    if (setting == null) {
      throw new IllegalArgumentException(
          "'" + name + "' is not a setting; use one of " + String.join(", ", ALL.keySet()));
    }
    return setting;
  }

  static <T> Setting<T> add(String name, Scope scope, Kind<T> kind) {
    Setting<T> setting = new Setting<>(name, scope, kind);
    ALL.put(name, setting);
    return setting;
  }
}
