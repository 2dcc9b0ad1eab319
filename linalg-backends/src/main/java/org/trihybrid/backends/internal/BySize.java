package org.trihybrid.backends.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One workspace for each matrix size, so that alternating sizes allocate nothing. */
public final class BySize<T> {
  private final List<@Nullable T> workspaces = new ArrayList<>();
  private final IntFunction<T> factory;

  /** Creates an empty cache that the factory fills. */
  public BySize(IntFunction<T> factory) {
    this.factory = factory;
  }

  /** Returns the workspace for that size. */
  public T get(int size) {
    while (workspaces.size() <= size) {
      workspaces.add(null);
    }
    T workspace = workspaces.get(size);
    if (workspace == null) {
      workspace = factory.apply(size);
      workspaces.set(size, workspace);
    }
    return workspace;
  }
}
