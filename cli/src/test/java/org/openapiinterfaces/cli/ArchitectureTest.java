package org.openapiinterfaces.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.pass.Pass;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.openapiinterfaces");

    private static final String[] CORE = Stream.of("tree", "diagnostic", "openapi", "pass", "pipeline", "internal..")
            .map(name -> "org.openapiinterfaces." + name)
            .toArray(String[]::new);
    private static final String PASSES = "org.openapiinterfaces.passes.internal..";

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
    void passesShareOnlyTheLanguagePackage() {
        slices().matching("org.openapiinterfaces.passes.internal.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("..internal.language"))
                .check(PRODUCT);
    }

    @Test
    void builtInPassesUseOnlyWhatPluginsCan() {
        noClasses()
                .that()
                .resideInAPackage(PASSES)
                .and()
                .resideOutsideOfPackage("..explain")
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
    void theCommandLineHoldsNoRulesOfTheLanguage() {
        noClasses()
                .that()
                .resideInAPackage("org.openapiinterfaces.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.language", "org.openapiinterfaces.openapi")
                .check(PRODUCT);
    }
}
