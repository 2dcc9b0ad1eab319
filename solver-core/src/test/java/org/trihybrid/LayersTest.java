package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.trihybrid.internal.model.Wiring;

/** Holds the solver to the table of layers in docs/architecture.md, which it reads. */
class LayersTest {
  /** The API's plain values, which lie under the solvers though they share the API's package. */
  private static final Set<String> VALUES =
      Set.of(
          "Architecture",
          "Channel",
          "ComplexMatrix",
          "Method",
          "Objective",
          "PowerModel",
          "Progress",
          "Require",
          "Start",
          "Strategy");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/lanes/"))
          .importPackages("org.trihybrid");

  @Test
  void eachLayerUsesOnlyWhatTheManualSaysAndThatLiesBelowIt() throws IOException {
    Map<String, List<String>> allowed = manual();
    List<String> order = List.copyOf(allowed.keySet());
    allowed.forEach(
        (layer, uses) ->
            assertThat(order.subList(order.indexOf(layer) + 1, order.size())).containsAll(uses));
    assertThat(CLASSES.stream().map(LayersTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(order);

    List<String> broken = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("org.trihybrid"))
          .filter(use -> !layer(use.getTargetClass()).equals(layer(type)))
          .filter(use -> !allowed.get(layer(type)).contains(layer(use.getTargetClass())))
          .forEach(use -> broken.add(use.getDescription()));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theSearchKnowsTheHardwareOnlyAsANetwork() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage("..internal.general", "..internal.search")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Architecture.class, Wiring.class)
        .check(CLASSES);
  }

  private static Map<String, List<String>> manual() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    Map<String, List<String>> uses = new LinkedHashMap<>();
    page.substring(page.indexOf("| Layer |"))
        .lines()
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> line.split("\\|"))
        .forEach(cells -> uses.put(names(cells[1]).get(0), names(cells[3])));
    return uses;
  }

  private static List<String> names(String cell) {
    return Pattern.compile("`(.*?)`").matcher(cell).results().map(name -> name.group(1)).toList();
  }

  private static String layer(JavaClass type) {
    String folder = type.getPackageName();
    String name = type.getBaseComponentType().getName().replaceAll(".*\\.|\\$.*", "");
    if (folder.equals("org.trihybrid")) {
      return VALUES.contains(name) ? "values" : "api";
    }
    return name.equals("Backends") ? name : folder.replaceFirst("org.trihybrid.(internal.)?", "");
  }
}
