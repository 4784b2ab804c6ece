package dev.lookahead.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.lookahead");

    @ParameterizedTest
    @CsvSource(textBlock = """
            graph,            org.jgrapht
            trace,            graph com.google.gson
            profiler,         graph trace
            study,            graph trace com.google.gson
            tuning,           graph trace com.google.gson org.ejml
            neural,           graph trace com.google.gson org.ejml
            learning,         graph trace neural fixpoint heuristic search com.google.gson org.chocosolver
            experiment,       graph trace learning study tuning fixpoint search models visualizer.words
            api,              graph trace search app.wiring visualizer.session org.chocosolver gnu.trove
            fixpoint,         graph trace org.chocosolver
            heuristic,        graph trace neural fixpoint org.chocosolver
            search,           graph trace fixpoint heuristic org.chocosolver
            audit,            graph trace fixpoint heuristic search org.chocosolver
            models,           graph trace search com.google.gson org.jgrapht org.antlr org.chocosolver org.tukaani org.w3c org.xml gnu.trove
            visualizer.words, graph trace study tuning neural
            visualizer.scene, graph trace study tuning neural visualizer.words
            visualizer.export, graph trace study tuning neural visualizer.words visualizer.scene com.github.weisj
            visualizer.lesson, graph trace study tuning neural visualizer.words visualizer.scene com.google.gson
            visualizer.session, graph trace study tuning neural visualizer.words visualizer.scene visualizer.lesson com.google.gson
            visualizer,       graph trace study tuning neural org.eclipse.swt com.google.gson com.github.weisj
            """)
    void aPackageUsesOnlyWhatItMay(String name, String allowed) {
        String[] packages = Stream.of((name + " " + allowed + " java. javax. org.jspecify").split(" "))
                .map(each -> (each.matches("(java|javax|org|com|gnu)\\..*") ? each : "dev.lookahead." + each)
                        .replaceFirst("\\.?$", ".."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.lookahead." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.lookahead.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void commandsRunWithoutTheWindowsToolkit() {
        noClasses()
                .that()
                .resideInAPackage("..app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.swt..")
                .check(PRODUCT);
    }
}
