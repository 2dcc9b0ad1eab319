package org.trihybrid.io.internal.arrays;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.trihybrid.report.internal.files.FileErrors;

/** An open file's variables. Each is loaded when asked for; every error names the file. */
public final class ArrayFile implements Closeable {
  private static final int MAX_LISTED = 20;

  private final Path path;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Loader<NumericArray>> numbers = new HashMap<>();
  private final Map<String, Loader<String>> texts = new HashMap<>();
  private final Map<String, Loader<Node>> nodes = new HashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private final Deque<Closeable> resources = new ArrayDeque<>();

  private boolean matlab;
  private boolean mapped;

  /** Reads one variable's content. */
  interface Loader<T> {
    T load() throws IOException;
  }

  ArrayFile(Path path) {
    this.path = path;
  }

  /** Returns arrays and texts in memory, as if NumPy or MATLAB had saved them under this name. */
  public static ArrayFile of(
      Path name, Map<String, NumericArray> arrays, Map<String, String> texts, boolean matlab)
      throws IOException {
    ArrayFile file = new ArrayFile(name);
    file.matlab = matlab;
    for (Map.Entry<String, NumericArray> entry : arrays.entrySet()) {
      NumericArray array = entry.getValue();
      Kind kind = array.isComplex() ? Kind.COMPLEX : Kind.REAL;
      file.addNumbers(new Variable(entry.getKey(), array.shape(), kind), () -> array);
    }
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      file.addText(new Variable(entry.getKey(), List.of(), Kind.TEXT), entry::getValue);
    }
    return file;
  }

  /** Returns the variables in the file's order. A struct comes before its fields. */
  public List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  /** Returns the variable of this name, if there is one. */
  public Optional<Variable> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  /** Reads a real, complex or integer array, or a logical one as 0 and 1. */
  public NumericArray numbers(String name) throws IOException {
    Variable variable = variable(name);
    Loader<NumericArray> loader = numbers.get(name);
    if (loader == null) {
      throw refusal(variable + " is not a numeric array; " + variable.kind().remedy());
    }
    return load(loader);
  }

  /** Reads a variable, or the cells, fields or variables that a {@link Selector} names. */
  public Selection select(String selector) throws IOException {
    return load(() -> new Selector(this, true).select(selector));
  }

  /**
   * Returns what {@link #select} would, with zeros for its numbers, or nothing if that would fail.
   */
  public Optional<Selection> preview(String selector) {
    try {
      return Optional.of(new Selector(this, false).select(selector));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns a preview of each array inside a cell or a struct array. */
  public List<Selection> contents(String name) throws IOException {
    return load(() -> Contents.of(this, name));
  }

  /** Returns the parts of a selector that is a list, or else the selector alone. */
  public List<String> terms(String selector) {
    return variables.containsKey(selector) ? List.of(selector) : Selector.terms(selector);
  }

  /** Tells whether MATLAB or Octave wrote it, whose users keep trials last and count from 1. */
  public boolean isMatlab() {
    return matlab;
  }

  /** Tells whether the file holds several variables of the name that a selector starts with. */
  public boolean isRepeated(String selector) {
    return repeated.contains(selector.split("[.{(,]", -1)[0]);
  }

  /** Reads a row of MATLAB characters, or one NumPy string. */
  public String text(String name) throws IOException {
    Variable variable = variable(name);
    Loader<String> loader = texts.get(name);
    if (loader == null) {
      throw refusal(variable + " is not a single text; save it as one row of characters");
    }
    return load(loader);
  }

  /** Returns the variable of this name, or throws with the names that there are. */
  public Variable variable(String name) throws IOException {
    return load(() -> known(name));
  }

  /** Lists variables for a message. */
  public static String list(List<Variable> variables) {
    int more = variables.size() - MAX_LISTED;
    String first =
        variables.stream()
            .limit(MAX_LISTED)
            .map(Variable::toString)
            .collect(Collectors.joining(", "));
    return variables.isEmpty()
        ? "no variables"
        : first + (more > 0 ? ", and " + more + " more" : "");
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  /** As {@link #variable}, but like the next two its error does not yet name the file. */
  Variable known(String name) throws IOException {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new IOException(
          "it has no variable " + Quotes.of(name) + "; it holds " + list(variables()));
    }
    return variable;
  }

  NumericArray unnamedNumbers(String name) throws IOException {
    return Objects.requireNonNull(numbers.get(name)).load();
  }

  Node node(String name) throws IOException {
    Loader<Node> loader = nodes.get(name);
    if (loader == null) {
      Variable variable = known(name);
      throw new IOException(variable + " takes no such index; " + variable.kind().remedy());
    }
    return loader.load();
  }

  /** Tells whether an array takes room on the heap once it is read. */
  boolean unpacks(Variable variable) throws IOException {
    return !mapped || Limits.bytes(variable.shape(), Double.BYTES) <= Cursor.SMALL;
  }

  /** Says who wrote the file, and whether its large arrays stay on the disk. */
  void describe(boolean byMatlab, boolean staysOnDisk) {
    matlab = byMatlab;
    mapped = staysOnDisk;
  }

  /** Forgets a variable and its fields, as a later one of the same name replaces them. */
  void supersede(String name) {
    if (variables.containsKey(name)) {
      repeated.add(name);
      for (Map<String, ?> known : List.of(variables, numbers, texts, nodes)) {
        known.keySet().removeIf(key -> key.equals(name) || key.startsWith(name + "."));
      }
    }
  }

  /** Adds a cell or a struct array. */
  void addNode(Variable variable, Loader<Node> loader) throws IOException {
    add(variable);
    nodes.put(variable.name(), loader);
  }

  <T extends Closeable> T own(T resource) {
    resources.push(resource);
    return resource;
  }

  void add(Variable variable) throws IOException {
    if (variables.size() >= Limits.MAX_VARIABLES) {
      throw Limits.tooMany("variables and fields", Limits.MAX_VARIABLES);
    }
    if (variables.putIfAbsent(variable.name(), variable) != null) {
      throw Limits.damaged("two variables are named " + Quotes.of(variable.name()));
    }
  }

  void addNumbers(Variable variable, Loader<NumericArray> loader) throws IOException {
    add(variable);
    numbers.put(variable.name(), loader);
  }

  void addText(Variable variable, Loader<String> loader) throws IOException {
    add(variable);
    texts.put(variable.name(), loader);
  }

  IOException explain(IOException failure) {
    boolean unpacking = failure instanceof ZipException || failure instanceof EOFException;
    return FileErrors.cannot(
        "read", path, unpacking ? Limits.damaged("its compressed data does not unpack") : failure);
  }

  private IOException refusal(String cause) {
    return explain(new IOException(cause));
  }

  private <T> T load(Loader<T> loader) throws IOException {
    try {
      return loader.load();
    } catch (IOException failure) {
      throw explain(failure);
    }
  }
}
