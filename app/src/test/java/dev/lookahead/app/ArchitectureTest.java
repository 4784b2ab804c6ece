package dev.lookahead.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lookahead.api.Choice;
import dev.lookahead.api.ModelConstraint;
import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.NodeState;
import dev.lookahead.api.Outcome;
import dev.lookahead.api.ValueRule;
import dev.lookahead.api.VariableChoice;
import dev.lookahead.api.VariableRule;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.lookahead");

    private static final DescribedPredicate<JavaClass> RULE_INTERFACES = JavaClass.Predicates.belongToAnyOf(
            ValueRule.class,
            VariableRule.class,
            Choice.class,
            VariableChoice.class,
            NodeState.class,
            Outcome.class,
            ModelVariable.class,
            ModelConstraint.class);

    private static final String[] SHELL = Stream.of(
                    "scene", "paint", "widgets", "events", "run", "position", "narration", "workbench")
            .map(name -> "dev.lookahead.visualizer." + name + "..")
            .toArray(String[]::new);

    @ParameterizedTest
    @CsvSource(textBlock = """
            graph,       text org.jgrapht
            io,          graph com.google.gson
            text,        ''
            rule,        io text com.sun.source
            settings,    graph io text rule com.google.gson
            trace,       graph io text rule settings com.google.gson
            cpprofiler,  graph io settings trace
            race,        graph settings trace text
            fixpoint,    graph io settings trace org.chocosolver
            heuristic,   graph io rule settings trace text fixpoint api org.chocosolver org.ejml com.google.gson
            search,      graph io settings trace text fixpoint heuristic org.chocosolver
            audit,       graph io rule settings trace race fixpoint heuristic search org.chocosolver
            profiling,   graph settings trace fixpoint search audit org.chocosolver
            api,         graph io rule settings trace race fixpoint heuristic.learned search audit profiling app.wiring visualizer org.chocosolver gnu.trove
            models,      graph io text settings trace fixpoint search com.google.gson org.jgrapht org.antlr org.chocosolver org.tukaani org.w3c org.xml gnu.trove
            experiments, graph io rule settings trace text fixpoint heuristic search models org.chocosolver org.ejml com.google.gson
            visualizer,  graph io rule settings trace text race heuristic experiments org.eclipse.swt com.google.gson com.github.weisj
            """)
    void aPackageUsesOnlyWhatItMay(String name, String allowed) {
        String[] packages = Stream.of((name + " " + allowed + " java. javax. org.jspecify").split(" +"))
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
        slices().matching("dev.lookahead.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), RULE_INTERFACES)
                .check(PRODUCT);
    }

    /** They are in the API's package, but lie beneath the heuristics, which use nothing else of it. */
    @Test
    void theInterfacesOfRulesStandAlone() {
        classes()
                .that(RULE_INTERFACES)
                .should()
                .onlyDependOnClassesThat(RULE_INTERFACES.or(resideInAnyPackage("java..")))
                .check(PRODUCT);
    }

    @Test
    void theShellKnowsNoFeature() {
        classes()
                .that()
                .resideInAnyPackage(SHELL)
                .should()
                .onlyDependOnClassesThat(
                        resideOutsideOfPackage("..visualizer..").or(resideInAnyPackage(SHELL)))
                .check(PRODUCT);
    }

    /** So a feature's state, sentences and diagrams need no display. */
    @Test
    void onlyViewsUseTheWindowsToolkit() {
        noClasses()
                .that()
                .resideInAPackage("..visualizer..")
                .and()
                .resideOutsideOfPackages("..paint..", "..widgets..", "..workbench..")
                .and()
                .haveNameNotMatching(".*(Explorer|View|Window|Dialog|Actions|Panel|Editor|Fields?|StepList)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.swt..")
                .check(PRODUCT);
    }

    @Test
    void theWindowReachesModelsAndSolversOnlyThroughItsBackend() {
        noClasses()
                .that()
                .resideInAPackage("..visualizer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.chocosolver..",
                        "dev.lookahead.models..",
                        "dev.lookahead.search..",
                        "dev.lookahead.profiling..",
                        "dev.lookahead.audit..")
                .check(PRODUCT);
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
