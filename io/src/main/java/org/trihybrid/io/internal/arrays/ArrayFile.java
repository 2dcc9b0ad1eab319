package org.trihybrid.io.internal.arrays;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Deque<Closeable> resources = new ArrayDeque<>();

  /** Reads one variable's content. */
  interface Loader<T> {
    T load() throws IOException;
  }

  ArrayFile(Path path) {
    this.path = path;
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
    Variable variable = variables.get(name);
    if (variable == null) {
      throw refusal("it has no variable " + Quotes.of(name) + "; it holds " + list(variables()));
    }
    return variable;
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
