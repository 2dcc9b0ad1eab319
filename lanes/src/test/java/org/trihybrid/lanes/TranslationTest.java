package org.trihybrid.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's own tests hold the real twins to each other, bit for bit. */
class TranslationTest {
  private static final String HEAD = "class A { void f(double[] a, double s) { ";

  private static String translate(String body) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return HEAD + body + "}}";
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, null, null, List.of(file));
    String whole =
        new Translation(Trees.instance(task).getSourcePositions(), task.parse().iterator().next())
            .translate();
    return whole
        .substring(HEAD.length(), whole.length() - 2)
        .replace("SPECIES, ", "")
        .replace("(double) ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int i = 2 * 3; i += 1;|int i = 2 * 3; i += 1;",
        "a[0] -= a[1] - (a[2] + a[3]) * s;|fromArray(a, 0).sub(fromArray(a, 1).sub(fromArray(a, 2).add(fromArray(a, 3)).mul(broadcast((s))))).intoArray(a, 0);",
        "double x = same(a[1]); x = 1 / -x;|DoubleVector x = broadcast(((a[1]))); x = broadcast((1)).div(x.neg());",
        "double x = s; x = x > x ? Math.sqrt(x) : x;|DoubleVector x = broadcast((s)); x = x.blend(x.sqrt(), x.compare(VectorOperators.GT, x));"
      })
  void keepsTheOrderOfTheOperations(String plain, String twin) throws IOException {
    assertThat(translate(plain)).isEqualTo(twin);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Math.log(a[0])", "a[0] % 2", "s > 0 ? a[0] : a[1]"})
  void refusesWhatHasNoTwin(String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> translate("a[0] = " + value + ";"))
        .withMessageContaining(value);
  }
}
