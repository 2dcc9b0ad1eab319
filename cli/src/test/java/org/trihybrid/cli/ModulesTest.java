package org.trihybrid.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that Maven's dependencies do not already enforce. */
class ModulesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(
              "org.trihybrid.report",
              "org.trihybrid.io",
              "org.trihybrid.experiments",
              "org.trihybrid.cli");

  @Test
  void thePackagesFormNoCycle() {
    slices().matching("org.trihybrid.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theyUseOnlyTheSolversPublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.trihybrid.internal..")
        .check(CLASSES);
  }
}
