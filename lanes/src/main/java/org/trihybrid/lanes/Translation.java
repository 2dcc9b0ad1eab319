package org.trihybrid.lanes;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns one lane's code into a vector's, operation for operation, so that both give the same bits.
 * Each local {@code double} becomes a vector, and so does an array's entry that is stored, or that
 * is read for such a value. Everything else is the same in all lanes, and stays as it is written.
 */
final class Translation extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final SourcePositions positions;
  private final CompilationUnitTree unit;
  private final String source;
  private final StringBuilder result = new StringBuilder();

  /** The present method's variables that have a value for each lane. */
  private final Set<String> varying = new HashSet<>();

  private int copied;
  private boolean inMethod;

  Translation(SourcePositions positions, CompilationUnitTree unit) throws IOException {
    this.positions = positions;
    this.unit = unit;
    source = unit.getSourceFile().getCharContent(true).toString();
  }

  /**
   * Returns the whole file's translation.
   *
   * @throws IllegalArgumentException with the expression, if one has no twin on vectors
   */
  String translate() {
    scan(unit, null);
    return result + source.substring(copied);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    varying.clear();
    inMethod = true;
    scan(method.getBody(), null);
    inMethod = false;
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    String type = String.valueOf(variable.getType());
    ExpressionTree value = variable.getInitializer();
    boolean mask = type.equals("boolean") && value != null && varies(value);
    if (inMethod && (mask || type.equals("double"))) {
      String vectorType = mask ? "VectorMask<Double> " : "DoubleVector ";
      replace(variable, vectorType + variable.getName() + " = " + vector(value) + ";");
      varying.add(variable.getName().toString());
    }
    return null;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    if (varies(tree.getVariable())) {
      assign(tree, tree.getVariable(), vector(tree.getExpression()));
    }
    return null;
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    if (varies(tree.getVariable())) {
      assign(tree, tree.getVariable(), operation(tree, tree.getVariable(), tree.getExpression()));
    }
    return null;
  }

  private void assign(Tree whole, ExpressionTree target, String value) {
    replace(
        whole,
        target instanceof ArrayAccessTree entry
            ? value + ".intoArray(" + place(entry) + ")"
            : text(target) + " = " + value);
  }

  /** Returns whether an expression may differ from lane to lane. */
  private boolean varies(ExpressionTree tree) {
    if (tree instanceof IdentifierTree name) {
      return varying.contains(name.getName().toString());
    } else if (tree instanceof ParenthesizedTree inner) {
      return varies(inner.getExpression());
    } else if (tree instanceof UnaryTree unary) {
      return varies(unary.getExpression());
    } else if (tree instanceof BinaryTree binary) {
      return varies(binary.getLeftOperand()) || varies(binary.getRightOperand());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return varies(choice.getCondition())
          || varies(choice.getTrueExpression())
          || varies(choice.getFalseExpression());
    } else if (tree instanceof MethodInvocationTree call) {
      return !text(call.getMethodSelect()).equals("same")
          && call.getArguments().stream().anyMatch(this::varies);
    }
    return tree instanceof ArrayAccessTree;
  }

  private String vector(ExpressionTree tree) {
    if (!varies(tree)) {
      return "broadcast(SPECIES, (double) (" + text(tree).replace("same(", "(") + "))";
    } else if (tree instanceof ParenthesizedTree inner) {
      return vector(inner.getExpression());
    } else if (tree instanceof ArrayAccessTree entry) {
      return "fromArray(SPECIES, " + place(entry) + ")";
    } else if (tree instanceof BinaryTree binary) {
      return operation(tree, binary.getLeftOperand(), binary.getRightOperand());
    } else if (tree instanceof UnaryTree unary && tree.getKind() == Tree.Kind.UNARY_MINUS) {
      return vector(unary.getExpression()) + ".neg()";
    } else if (tree instanceof ConditionalExpressionTree choice && varies(choice.getCondition())) {
      return "%s.blend(%s, %s)"
          .formatted(
              vector(choice.getFalseExpression()),
              vector(choice.getTrueExpression()),
              vector(choice.getCondition()));
    } else if (tree instanceof MethodInvocationTree call
        && text(call.getMethodSelect()).matches("Math\\.(sqrt|abs|max|min)")) {
      List<String> operands = call.getArguments().stream().map(this::vector).toList();
      return operands.get(0)
          + text(call.getMethodSelect()).substring("Math".length())
          + "("
          + String.join("", operands.subList(1, operands.size()))
          + ")";
    } else if (tree instanceof IdentifierTree) {
      return text(tree);
    }
    throw refusal(tree);
  }

  private String operation(Tree tree, ExpressionTree left, ExpressionTree right) {
    String call =
        switch (tree.getKind()) {
          case PLUS, PLUS_ASSIGNMENT -> "add(";
          case MINUS, MINUS_ASSIGNMENT -> "sub(";
          case MULTIPLY, MULTIPLY_ASSIGNMENT -> "mul(";
          case DIVIDE, DIVIDE_ASSIGNMENT -> "div(";
          case LESS_THAN -> "compare(VectorOperators.LT, ";
          case GREATER_THAN -> "compare(VectorOperators.GT, ";
          default -> throw refusal(tree);
        };
    return vector(left) + "." + call + vector(right) + ")";
  }

  private IllegalArgumentException refusal(Tree tree) {
    return new IllegalArgumentException("this has no twin on vectors: " + text(tree));
  }

  private String place(ArrayAccessTree entry) {
    return text(entry.getExpression()) + ", " + text(entry.getIndex());
  }

  private String text(Tree tree) {
    return source.substring(
        (int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
  }

  private void replace(Tree tree, String translation) {
    result.append(source, copied, (int) positions.getStartPosition(unit, tree)).append(translation);
    copied = (int) positions.getEndPosition(unit, tree);
  }
}
