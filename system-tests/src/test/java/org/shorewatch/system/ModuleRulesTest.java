package org.shorewatch.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleRulesTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.shorewatch");

  @Test
  void protocolAndModemNeedNoFramework() {
    classes()
        .that()
        .resideInAnyPackage(modules("protocol", "modem"))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(modules("protocol", "modem"))
                .or(resideInAnyPackage("java..", "org.jspecify..", "org.jtransforms..")))
        .check(CODE);
  }

  @Test
  void protocolAndModemUseNoFileNetworkOrDatabase() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("protocol", "modem"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..", "java.sql..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(Random)?(Access)?File.*")
        .check(CODE);
  }

  @Test
  void protocolAndModemReadNoClock() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("protocol", "modem"))
        .should()
        .callMethodWhere(
            describe(
                "it reads a clock",
                (JavaMethodCall call) ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "java\\.time\\.(\\w+\\.now|Clock\\.).*|java\\.lang\\.System\\.(currentTimeMillis|nanoTime).*")))
        .check(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decoder", "procedure", "navtex", "alert", "dashboard"})
  void aServiceUsesOnlyItselfAndTheLibraries(String service) {
    onlyUses(service, service, "protocol", "messaging", "service");
  }

  @Test
  void theEdgeUsesNoService() {
    onlyUses("edge", "edge", "protocol", "modem", "messaging");
  }

  @Test
  void theEdgeNeverInterpretsACall() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("edge"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(modules("protocol.dsc.call", "messaging.call"))
        .check(CODE);
  }

  @Test
  void noDatabaseLiesBetweenABurstAndItsAlarm() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("decoder.live", "alert.raising"))
        .or()
        .haveNameMatching("org\\.shorewatch\\.alert\\.alarm\\.Alarm(s|Board|Draft)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..",
            "javax.sql..",
            "org.springframework.jdbc..",
            "org.shorewatch.service.database..",
            "org.shorewatch.decoder.history..")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleNameEndingWith("Archive")
        .check(CODE);
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("org.shorewatch.(*)..").should().beFreeOfCycles().check(CODE);
  }

  private static void onlyUses(String module, String... allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(modules(module))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.shorewatch..")
                .and(describe("another module", resideInAnyPackage(modules(allowed)).negate())))
        .check(CODE);
  }

  private static String[] modules(String... names) {
    return Stream.of(names).map(name -> "org.shorewatch." + name + "..").toArray(String[]::new);
  }
}
