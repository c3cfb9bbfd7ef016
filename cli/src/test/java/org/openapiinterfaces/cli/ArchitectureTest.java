package org.openapiinterfaces.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.tree.Position;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.openapiinterfaces");

    private static final String[] CORE = Stream.of("tree", "diagnostic", "openapi", "pass", "pipeline", "internal..")
            .map(name -> "org.openapiinterfaces." + name)
            .toArray(String[]::new);
    private static final String PASSES = "org.openapiinterfaces.passes.internal..";
    private static final String[] SHARED = Stream.of(
                    "jsonpath", "schema", "operations", "language", "model", "usage", "patch", "derivation", "contract")
            .map(name -> "org.openapiinterfaces.passes.internal.shared." + name)
            .toArray(String[]::new);

    @Test
    void theCoreKnowsNoPassAndNoFrontEnd() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.openapiinterfaces.passes..", "org.openapiinterfaces.cli..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void noPassKnowsAnother() {
        slices().matching("org.openapiinterfaces.passes.internal.builtin.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void sharedCodeKnowsNoPass() {
        noClasses()
                .that()
                .resideInAPackage("..internal.shared..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.builtin..")
                .check(PRODUCT);
        classes()
                .that()
                .resideInAPackage("..internal.shared..")
                .should()
                .resideInAnyPackage(SHARED)
                .check(PRODUCT);
    }

    @Test
    void eachSharedPackageKnowsOnlyTheOnesBeforeIt() {
        for (int i = 1; i < SHARED.length; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(Arrays.copyOf(SHARED, i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(SHARED[i])
                    .check(PRODUCT);
        }
    }

    /** `Nodes` makes located nodes, and those give a `Position`. Both are public names in `tree`, which forces one cycle. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.openapiinterfaces.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.openapiinterfaces.internal.tree"),
                        JavaClass.Predicates.equivalentTo(Position.class))
                .check(PRODUCT);
    }

    @Test
    void jsonPathKnowsOnlyJacksonAndPatterns() {
        classes()
                .that()
                .resideInAPackage("..jsonpath")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..jsonpath", "java..", "com.fasterxml.jackson..", "..pattern", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void readingKnowsNothingOfTheChain() {
        noClasses()
                .that()
                .resideInAPackage("..internal.read")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.chain", "org.openapiinterfaces.pass", "org.openapiinterfaces.pipeline")
                .check(PRODUCT);
    }

    @Test
    void theQuestionsOfPluginsAreAFrontForTheSharedCode() {
        noClasses()
                .that()
                .resideInAPackage("..internal.shared..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..query")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.openapiinterfaces.query")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.builtin..", "org.openapiinterfaces.internal..")
                .check(PRODUCT);
    }

    /** These show that a real pass needs no more than a plugin has. */
    @Test
    void somePassesAskAboutSchemasOnlyAsAPluginCan() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..builtin.overlay",
                        "..builtin.jsonpatch",
                        "..builtin.checkreferences",
                        "..builtin.rewriteinterfaces",
                        "..builtin.pruneemit")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..shared.model", "..shared.usage")
                .check(PRODUCT);
    }

    @Test
    void builtInPassesKnowTheEngineOnlyAsPluginsDo() {
        noClasses()
                .that()
                .resideInAPackage(PASSES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.openapiinterfaces.internal..", "org.openapiinterfaces.pipeline")
                .check(PRODUCT);
    }

    @Test
    void aPassIsFinalAndKeepsNoState() {
        classes()
                .that()
                .implement(Pass.class)
                .should()
                .haveModifier(JavaModifier.FINAL)
                .check(PRODUCT);
        fields().that()
                .areDeclaredInClassesThat()
                .implement(Pass.class)
                .should()
                .beStatic()
                .andShould()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void onlyTheHostKnowsPf4jAndNothingKnowsTheHost() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.host")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.pf4j..", "..internal.host")
                .check(PRODUCT);
    }

    @Test
    void theLanguageServerHasOnlyThePublicViewOfInterfaces() {
        noClasses()
                .that()
                .resideInAPackage("..lsp.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(PASSES)
                .check(PRODUCT);
    }

    @Test
    void theServerLibraryNeedsNoFrontEndAndNoPlugins() {
        noClasses()
                .that()
                .resideInAPackage("org.openapiinterfaces.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.pf4j..", "picocli..", "..internal.host", "..lsp..", "..cli..", "..internal.builtin..")
                .check(PRODUCT);
    }

    @Test
    void theRuntimeKnowsOnlyJackson() {
        classes()
                .that()
                .resideInAPackage("org.openapiinterfaces.server..")
                .and()
                .resideOutsideOfPackage("..documents")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "org.openapiinterfaces.server..",
                                "java..",
                                "com.fasterxml.jackson.core..",
                                "com.fasterxml.jackson.databind..",
                                "org.jspecify..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("..documents")))
                .check(PRODUCT);
    }

    @Test
    void theCommandLineHoldsNoRulesOfTheLanguage() {
        noClasses()
                .that()
                .resideInAPackage("org.openapiinterfaces.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PASSES, "org.openapiinterfaces.openapi")
                .check(PRODUCT);
    }
}
