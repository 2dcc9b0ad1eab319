package org.trihybrid.io.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Designer;
import org.trihybrid.Method;

/** One line of the {@link SettingTable}. Only that table's declarations change it. */
public final class Setting<T> {
  /** What a setting bears on. */
  public enum Scope {
    /** Which channels there are, and how a file is read. */
    CHANNEL,
    /** The same, but only for generated channels. */
    GENERATOR,
    /** Where the points lie. */
    LAYOUT,
    /** What is asked of a design. */
    PROBLEM,
    /** What the hardware draws. */
    POWER_MODEL,
    /** How a design is found. It has no bearing on the score. */
    SEARCH,
    /** What a sweep stores. No other command takes it. */
    SWEEP
  }

  private final String name;
  private final Scope scope;
  private final Kind<T> kind;
  private String help = "";
  private @Nullable T fallback;
  private String shownDefault = "";
  private String unless = "";
  private List<String> needs = List.of();
  private String alsoWith = "";
  private String rival = "";
  private String clash = "";
  private List<Method> methods = List.of();
  private BiConsumer<Designer.Builder, T> use = (builder, value) -> {};
  private boolean headline;
  private String title;
  private String unit = "";
  private Map<String, String> words = Map.of();

  Setting(String name, Scope scope, Kind<T> kind) {
    this.name = name;
    this.scope = scope;
    this.kind = kind;
    title = name.replace('-', ' ');
  }

  Setting<T> about(String text) {
    help = text;
    return this;
  }

  Setting<T> byDefault(String text) {
    fallback = parse(text);
    return otherwise(text);
  }

  /** Says in words what holds when the setting is not given. */
  Setting<T> otherwise(String words) {
    shownDefault = words;
    return this;
  }

  /** Names a setting beside which the default does not apply, and is not stored. */
  Setting<T> unless(String other) {
    unless = other;
    return this;
  }

  /**
   * Names settings without any of which this one is refused, and its default is not stored. A value
   * that one must have follows a space.
   */
  Setting<T> needs(String... others) {
    needs = List.of(others);
    return this;
  }

  /** Names a setting beside which this one may be given too, but has no default. */
  Setting<T> orGivenWith(String other) {
    alsoWith = other;
    return this;
  }

  /** Names a setting that does the same job. Both together are refused. */
  Setting<T> rivals(String other, String job) {
    rival = other;
    clash = "--" + name + " and --" + other + " both " + job + "; drop one of the two";
    return unless(other);
  }

  /** Limits the setting to some methods. With any other it gives a warning. */
  Setting<T> onlyFor(Method... users) {
    methods = List.of(users);
    return this;
  }

  /** Hands the value to the designer, which checks its range. */
  Setting<T> sets(BiConsumer<Designer.Builder, T> setter) {
    use = setter;
    return this;
  }

  /** Names it on a plot, where its own name would not do. */
  Setting<T> titled(String text) {
    title = text;
    return this;
  }

  /** Does the same for a setting whose values are written without their unit. */
  Setting<T> titled(String text, String itsUnit) {
    unit = itsUnit;
    return titled(text);
  }

  /** Gives a plot the words for some values. The empty value stands for none. */
  Setting<T> worded(Map<String, String> byValue) {
    words = byValue;
    return this;
  }

  /** Returns how a plot names it and its values. */
  public Captions captions() {
    return new Captions(title, unit, shownDefault, words);
  }

  /** Shows the value above a table of designs. */
  Setting<T> inHeadline() {
    headline = true;
    return this;
  }

  /** Returns the name, which is the flag without its dashes. */
  public String name() {
    return name;
  }

  /** Returns what it bears on. */
  public Scope scope() {
    return scope;
  }

  /** Returns what stands for a value in the help. */
  public String label() {
    return kind.label();
  }

  /** Returns the help, which ends with any default. */
  public String help() {
    return help + (shownDefault.isEmpty() ? "." : " (default: " + shownDefault + ").");
  }

  /** Tells whether the value is a file's path. */
  public boolean namesFile() {
    return kind.equals(Kind.FILE);
  }

  /** Tells whether it is on or off, so that its flag needs no value. */
  public boolean isSwitch() {
    return kind.equals(Kind.SWITCH);
  }

  /** Tells whether a table of designs shows it. */
  public boolean isInHeadline() {
    return headline;
  }

  /** Tells whether the two do the same job, so that giving one replaces the other. */
  public boolean isRivalOf(Setting<?> other) {
    return rival.equals(other.name) || other.rival.equals(name);
  }

  T parse(String text) {
    try {
      return kind.parser().apply(text);
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          "Invalid value for option '--" + name + "': " + fault.getMessage(), fault);
    }
  }

  void requireFit(Map<String, ?> given, boolean whole) {
    if (given.containsKey(rival)) {
      throw new IllegalArgumentException(clash);
    }
    if (whole && isStranded(given)) {
      throw new IllegalArgumentException(
          "--" + name + " needs --" + String.join(" or --", needs) + "; add that, or drop it");
    }
  }

  /** Tells whether it would be refused among these values, for lack of another setting. */
  public boolean isStranded(Map<String, ?> given) {
    return lacksPartner(given) && !given.containsKey(alsoWith);
  }

  private boolean lacksPartner(Map<String, ?> given) {
    return !needs.isEmpty() && needs.stream().noneMatch(need -> isMet(need, given));
  }

  private static boolean isMet(String need, Map<String, ?> given) {
    String[] words = need.split(" ", -1);
    Object partner = given.get(words[0]);
    return partner != null && (words.length == 1 || words[1].equalsIgnoreCase(partner.toString()));
  }

  /** Returns the value among some that were given, or else the default if that applies. */
  @Nullable T among(Map<String, Object> given) {
    Object value = given.get(name);
    return value != null
        ? kind.type().cast(value)
        : given.containsKey(unless) || lacksPartner(given) ? null : fallback;
  }

  void apply(Map<String, Object> given, Designer.Builder builder) {
    T value = among(given);
    if (value != null) {
      use.accept(builder, value);
    }
  }

  /** Returns the methods that use it, or none if all do. */
  List<Method> methods() {
    return methods;
  }
}
