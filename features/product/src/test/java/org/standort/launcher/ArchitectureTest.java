package org.standort.launcher;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape of the main code of all bundles. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
          .withImportOption(location -> !location.contains("/shaded/"))
          .importPackages("org.standort");

  @Test
  void everyBundleIsLookedAt() throws IOException {
    try (Stream<Path> bundles = Files.list(Run.ROOT.resolve("bundles"))) {
      for (Path bundle : bundles.toList()) {
        String name = bundle.getFileName().toString();
        assertTrue(
            CLASSES.containPackage(name) || !Files.exists(bundle.resolve("src/main/java")), name);
      }
    }
  }

  @Test
  void importsBetweenPackagesRunOneWay() {
    slices().matching("org.standort.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> packages =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(
                groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toList())));
    packages.values().removeIf(homes -> homes.size() == 1);
    assertEquals(Map.of(), packages);
  }
}
