package dev.linecraft.bench;

import static dev.linecraft.bench.ArchitectureTest.CLASSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import dev.linecraft.internal.Internal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the two libraries promise stands on its own, and is enough for a game. */
class ApiTest {
  private static final String GAMES = "sandbox|puzzle|gui|example";
  private static final String TOOLS = "cli|editor|svg|svgout|gif|bench";

  @Test
  void noInternalTypeShowsThroughTheApi() {
    List<JavaMember> members =
        api()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> isOpen(member) && !member.isAnnotatedWith(Internal.class))
            .toList();
    assertThat(members).hasSizeGreaterThan(1000);
    assertThat(members)
        .filteredOn(
            member -> member.getAllInvolvedRawTypes().stream().anyMatch(ApiTest::isInternal))
        .isEmpty();
  }

  @Test
  void noTwoTypesOfTheApiShareAName() {
    assertThat(api().collect(Collectors.groupingBy(JavaClass::getSimpleName)).values())
        .isNotEmpty()
        .filteredOn(named -> named.size() > 1)
        .isEmpty();
  }

  @Test
  void theSandboxAndTheGameUseTheApiAlone() {
    assertThat(
            CLASSES.stream()
                .filter(type -> isIn(type, GAMES))
                .flatMap(type -> type.getAccessesFromSelf().stream()))
        .isNotEmpty()
        .filteredOn(ApiTest::reachesInside)
        .isEmpty();
  }

  @Test
  void theGamesAndTheEditorUseNoInternalPackage() {
    assertThat(
            CLASSES.stream()
                .filter(type -> isIn(type, GAMES + "|editor"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .isNotEmpty()
        .filteredOn(use -> isIn(use.getTargetClass(), "internal"))
        .isEmpty();
  }

  private static Stream<JavaClass> api() {
    return CLASSES.stream()
        .filter(type -> !isIn(type, GAMES + "|" + TOOLS) && isVisible(type) && !isInternal(type));
  }

  private static boolean reachesInside(JavaAccess<?> access) {
    return isInternal(access.getTargetOwner())
        || access.getTarget().resolveMember().stream()
            .anyMatch(member -> member.isAnnotatedWith(Internal.class));
  }

  private static boolean isInternal(JavaClass type) {
    return isIn(type, "internal")
        || type.isAnnotatedWith(Internal.class)
        || type.getEnclosingClass().filter(ApiTest::isInternal).isPresent();
  }

  private static boolean isVisible(JavaClass type) {
    return isOpen(type) && type.getEnclosingClass().map(ApiTest::isVisible).orElse(true);
  }

  private static boolean isOpen(HasModifiers thing) {
    return thing.getModifiers().contains(JavaModifier.PUBLIC)
        || thing.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isIn(JavaClass type, String packages) {
    return type.getPackageName().matches("dev\\.linecraft\\.(" + packages + ")(\\..*)?");
  }
}
