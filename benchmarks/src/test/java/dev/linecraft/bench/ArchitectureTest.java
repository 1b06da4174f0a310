package dev.linecraft.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Here because this module sees all the others. */
class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
          .importPackages("dev.linecraft");

  /** The core's packages that know no entity. */
  private static final String PLAIN =
      "internal.collision internal.spatial internal.tessellation change geometry style placement shape text region mesh extrusion waypoint route picking";

  private static final String SURFACES = "surface survey terrain planet globe";

  private static String[] ours(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "dev.linecraft." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void geometryAndTheRendererKnowNoEntity() {
    noClasses()
        .that()
        .resideInAnyPackage(ours(PLAIN + " render format ui"))
        .or()
        .resideInAPackage("dev.linecraft.internal")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.artemis..", "dev.linecraft.component..")
        .check(CLASSES);
  }

  @Test
  void theCoreMakesNoGlCallsAndReadsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(ours(PLAIN + " component"))
        .or()
        .resideInAPackage("dev.linecraft.internal")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.(Gdx|GL\\d\\d|FileHandle)|java\\.(io|nio\\.file)\\.(?!Serializable).*")
        .check(CLASSES);
  }

  @Test
  void theLibrariesKeepOffTheDesktop() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ours("desktop editor gif cli svg bench example"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.awt..", "org.lwjgl..", "com.badlogic.gdx.backends..", "dev.linecraft.desktop..")
        .check(CLASSES);
  }

  /** Replacing a file in one move needs that package, which Android 8 has. */
  @Test
  void theLibrariesUsePathsOnlyToSaveScenes() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ours("desktop editor gif cli svg bench example"))
        .and()
        .haveNameNotMatching(".*\\.Scene(Format|Writer)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void noOtherLibraryCodeDependsOnSurfaces() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ours(SURFACES + " sandbox example cli editor bench"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ours(SURFACES))
        .check(CLASSES);
  }

  @Test
  void theGeometryOfSurfacesKnowsNoEntity() {
    noClasses()
        .that()
        .resideInAnyPackage(
            Stream.of(SURFACES.split(" "))
                .map(name -> "dev.linecraft." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.artemis..", "dev.linecraft.component..")
        .check(CLASSES);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void packagesMakeNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
