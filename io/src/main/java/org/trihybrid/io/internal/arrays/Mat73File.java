package org.trihybrid.io.internal.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.trihybrid.io.internal.arrays.ArrayFile.Loader;

/** Lists a MAT file of version 7.3, which is HDF5 with MATLAB's classes in attributes. */
final class Mat73File {
  private static final String CLASS = "MATLAB_class";

  private Mat73File() {}

  static void list(Path path, ArrayFile file) throws IOException {
    guarded(
        () -> {
          HdfFile root = new HdfFile(path);
          file.own(root::close);
          addChildren(root, "", 0, file);
          return root;
        });
  }

  private static void addChildren(Group group, String prefix, int depth, ArrayFile file)
      throws IOException {
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooMany("nested structs", Limits.MAX_DEPTH);
    }
    for (Node node : group) {
      String name = prefix + node.getName();
      // A link may lead to another file, and #refs# holds the contents of cells.
      if (node.isLink() || name.startsWith("#")) {
        continue;
      }
      if (node instanceof Dataset dataset) {
        addDataset(name, dataset, file);
      } else if (node instanceof Group child) {
        Variable variable = variable(name, child);
        file.add(variable);
        if (variable.kind() == Kind.STRUCT) {
          addChildren(child, name + ".", depth + 1, file);
        }
      }
    }
  }

  private static Variable variable(String name, Group group) {
    Attribute rows = group.getAttribute("MATLAB_sparse");
    if (rows != null && group.getChild("jc") instanceof Dataset starts) {
      List<Integer> shape =
          List.of(((Number) rows.getData()).intValue(), (int) starts.getSize() - 1);
      return new Variable(name, shape, Kind.SPARSE);
    }
    if (!matlabClass(group).equals("struct")) {
      return new Variable(name, List.of(1, 1), Kind.OTHER);
    }
    for (Node field : group) {
      // A struct array's fields are references, with no class of their own.
      if (!field.isLink() && field instanceof Dataset references && matlabClass(field).isEmpty()) {
        return new Variable(name, HdfArrays.shape(references), Kind.STRUCT_ARRAY);
      }
    }
    return new Variable(name, List.of(1, 1), Kind.STRUCT);
  }

  private static void addDataset(String name, Dataset dataset, ArrayFile file) throws IOException {
    boolean empty = dataset.getAttribute("MATLAB_empty") != null;
    List<Integer> shape = empty ? List.of(0, 0) : HdfArrays.shape(dataset);
    Variable variable = new Variable(name, shape, kind(dataset));
    Loader<NumericArray> loader =
        empty
            ? () -> new NumericArray(shape, true, NumericArray.ZERO, NumericArray.ZERO)
            : () -> guarded(() -> HdfArrays.read(dataset));
    if (variable.kind().numeric() || variable.kind() == Kind.LOGICAL) {
      file.addNumbers(variable, loader);
    } else if (variable.kind() == Kind.TEXT && shape.size() == 2 && shape.get(0) <= 1) {
      file.addText(variable, () -> loader.load().characters());
    } else {
      file.add(variable);
    }
  }

  private static Kind kind(Dataset dataset) {
    return switch (matlabClass(dataset)) {
      case "double", "single" -> dataset.isCompound() ? Kind.COMPLEX : Kind.REAL;
      case "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64" ->
          dataset.isCompound() ? Kind.COMPLEX : Kind.INTEGER;
      case "logical" -> Kind.LOGICAL;
      case "char" -> Kind.TEXT;
      case "cell" -> Kind.CELL;
      case "struct" -> Kind.STRUCT_ARRAY;
      default -> Kind.OTHER;
    };
  }

  private static String matlabClass(Node node) {
    Attribute attribute = node.getAttribute(CLASS);
    return attribute != null && attribute.getData() instanceof String name ? name : "";
  }

  /** Damage reaches jhdf as any unchecked exception, a cycle or an absurd size. */
  private static <T> T guarded(Loader<T> action) throws IOException {
    try {
      return action.load();
    } catch (RuntimeException | StackOverflowError failure) {
      throw new IOException(Limits.damaged("its HDF5 does not parse").getMessage(), failure);
    } catch (OutOfMemoryError failure) {
      throw new IOException(
          "its HDF5 asks for more than Java's heap; save it again, or raise -Xmx", failure);
    }
  }
}
