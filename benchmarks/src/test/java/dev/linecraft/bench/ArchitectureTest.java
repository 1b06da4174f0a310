package dev.linecraft.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.viewport.Viewport;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
      "internal.collision internal.outline internal.spatial internal.tessellation change geometry style placement shape text region mesh extrusion waypoint route picking joint";

  private static final String RENDER = "dev.linecraft.internal.render";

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
        .resideInAnyPackage(ours(PLAIN + " render internal.render format ui"))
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
        .haveNameNotMatching(".*\\.(AtomicFiles|SceneWriter)")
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
  void aFrameReadsInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("dev.linecraft..")
        .layer("handles")
        .definedBy("dev.linecraft.render", RENDER)
        .layer("gl")
        .definedBy(RENDER + ".gl")
        .layer("plan")
        .definedBy(RENDER + ".plan")
        .layer("geometry")
        .definedBy(RENDER + ".geometry")
        .layer("model")
        .definedBy(RENDER + ".model")
        .whereLayer("gl")
        .mayOnlyBeAccessedByLayers("handles")
        .whereLayer("plan")
        .mayOnlyBeAccessedByLayers("handles", "gl")
        .whereLayer("geometry")
        .mayOnlyBeAccessedByLayers("handles", "gl", "plan")
        .whereLayer("model")
        .mayOnlyBeAccessedByLayers("handles", "gl", "plan", "geometry")
        .check(CLASSES);
  }

  @Test
  void onlyTheRenderersLastLayerCallsGl() {
    noClasses()
        .that()
        .resideInAnyPackage(ours("render internal.render draw"))
        .and()
        .resideOutsideOfPackage(RENDER + ".gl")
        .should()
        .accessClassesThat()
        .haveNameMatching(
            ".*\\.(GL\\d\\d|GLTexture|Texture|GLFrameBuffer|HdpiUtils|ShaderProgram|Mesh)")
        .orShould()
        .accessField(Gdx.class, "gl")
        .orShould()
        .accessField(Gdx.class, "gl20")
        .orShould()
        .callMethod(Viewport.class, "apply")
        .check(CLASSES);
  }

  @Test
  void eachFieldOfTheRendererHasOneClassThatWritesIt() {
    Map<String, Set<String>> writers =
        CLASSES.stream()
            .flatMap(type -> type.getFieldAccessesFromSelf().stream())
            .filter(access -> access.getTargetOwner().getPackageName().startsWith(RENDER))
            .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
            .filter(access -> !access.getOrigin().isConstructor())
            .collect(
                Collectors.groupingBy(
                    access -> access.getTarget().resolveMember().orElseThrow().getFullName(),
                    Collectors.mapping(
                        access -> access.getOriginOwner().getName(), Collectors.toSet())));
    assertThat(writers).hasSizeGreaterThan(100);
    assertThat(writers.entrySet()).filteredOn(field -> field.getValue().size() > 1).isEmpty();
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
