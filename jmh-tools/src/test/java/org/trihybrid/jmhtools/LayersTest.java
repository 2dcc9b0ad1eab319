package org.trihybrid.jmhtools;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the tools apart from the kit that they came with, and their packages in layers. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.trihybrid.jmhtools");

  @Test
  void ofTheKitTheyUseOnlyItsTablesAndFiles() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.trihybrid..")
                .and(
                    resideOutsideOfPackages(
                        "org.trihybrid.jmhtools..",
                        "org.trihybrid.report.internal",
                        "org.trihybrid.report.internal.files")))
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.trihybrid.Designer",
        "org.jblas.NativeBlas",
        "org.apache.pdfbox.Loader",
        "org.apache.batik.svggen.SVGGraphics2D"
      })
  void noDependencyBringsTheSolverOrItsLibraries(String name) {
    assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void thePackagesFormNoCycle() {
    slices().matching("org.trihybrid.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void whatRunsInAForkUsesOnlyTheJdkAndJmh() {
    classes()
        .that()
        .resideInAPackage("..forks.child")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..forks.child", "java..", "jdk..", "com.sun..", "org.openjdk.jmh..", "org.jspecify..")
        .check(CLASSES);
  }
}
