package org.trihybrid.lanes;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Writes a class {@code VectorX} for each class {@code ScalarX} that is marked as lanewise. */
@SupportedAnnotationTypes("org.trihybrid.internal.kernels.Lanewise")
public final class LaneProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element marked : round.getElementsAnnotatedWith(annotation)) {
        try {
          write((TypeElement) marked);
        } catch (IllegalArgumentException e) {
          processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.toString(), marked);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return false;
  }

  private void write(TypeElement scalar) throws IOException {
    Trees trees = Trees.instance(processingEnv);
    TreePath path = trees.getPath(scalar);
    String own = scalar.getSimpleName().toString();
    String twin = own.replaceFirst("^Scalar", "Vector");
    String source =
        new Translation(trees.getSourcePositions(), path.getCompilationUnit())
            .translate()
            .replaceAll("\\b" + own + "\\b", twin)
            .replace("@Lanewise", "@SuppressWarnings(\"cast\")")
            .replace("int STEP = 1;", "int STEP = SPECIES.length();")
            .replaceFirst(
                "(?m)^package (.*);",
                "$0 import static $1.VectorKernels.SPECIES;"
                    + " import static jdk.incubator.vector.DoubleVector.*;"
                    + " import jdk.incubator.vector.*;");
    String name = scalar.getQualifiedName().toString().replace(own, twin);
    try (Writer out = processingEnv.getFiler().createSourceFile(name, scalar).openWriter()) {
      out.write(source);
    }
  }
}
