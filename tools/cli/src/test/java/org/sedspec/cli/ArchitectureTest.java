package org.sedspec.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.sedspec");

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("grammar")
                .definedBy("org.sedspec.grammar..")
                .layer("interpreter")
                .definedBy("org.sedspec.interpreter..")
                .layer("portability")
                .definedBy("org.sedspec.portability..")
                .layer("reference")
                .definedBy("org.sedspec.reference..")
                .layer("features")
                .definedBy("org.sedspec.features..")
                .layer("reports")
                .definedBy("org.sedspec.reports..")
                .layer("conformance")
                .definedBy("org.sedspec.conformance..")
                .layer("tools")
                .definedBy(
                        "org.sedspec.fuzzer..",
                        "org.sedspec.lint..",
                        "org.sedspec.playground..",
                        "org.sedspec.scan..",
                        "org.sedspec.replay..",
                        "org.sedspec.repository..")
                .layer("command")
                .definedBy("org.sedspec.cli..")
                .whereLayer("command")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("tools")
                .mayOnlyBeAccessedByLayers("command")
                .whereLayer("grammar")
                .mayNotAccessAnyLayer()
                .whereLayer("features")
                .mayNotAccessAnyLayer()
                .whereLayer("interpreter")
                .mayOnlyAccessLayers("grammar")
                .whereLayer("portability")
                .mayOnlyAccessLayers("grammar", "interpreter")
                .whereLayer("reference")
                .mayOnlyAccessLayers("grammar", "interpreter", "portability")
                .whereLayer("reports")
                .mayOnlyAccessLayers("features")
                .check(CLASSES);
    }

    @Test
    void whatJudgesASedCannotTellTheReferenceFromAnyOther() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..conformance.cucumber", "..conformance.judge", "..conformance.trial", "..conformance.run")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.sedspec\\.(reference|portability|interpreter|grammar)\\..*|.*\\.(Reference|InProcessSubject)")
                .check(CLASSES);
    }

    @Test
    void theRunnersPackagesHaveNoCycle() {
        slices().matching("org.sedspec.conformance.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
