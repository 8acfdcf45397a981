package org.sedspec.sharpness;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Circumstances;

/** Offers PIT each clause as a test of its own, so that a mutant meets only those that reach it. */
public final class Scenarios implements TestPluginFactory, Configuration {
    /** A generous wall-clock limit, for perl. {@link CpuTimeLimit} stops the reference much sooner. */
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    /** A regular expression for the dialects whose profiles are run. A dialect's own classes need no other's. */
    private static final String DIALECTS = System.getProperty("sharpness.dialects", ".*");

    /**
     * A scenario runs in the first profile that has it, and again in the first that judges it if that is another. The gnu
     * and macos dialects have grammars and commands of their own, so each gets all of its profile.
     */
    private static List<TestUnit> all() {
        Catalog catalog = Catalog.builtIn();
        Workspace workspace = Workspace.open(TIMEOUT);
        CpuTimeLimit cpuLimit = new CpuTimeLimit();
        MutantSandbox sandbox = new MutantSandbox();
        Set<String> seen = new HashSet<>();
        Set<String> judged = new HashSet<>();
        Map<String, ClauseTestUnit> units = new LinkedHashMap<>();
        for (Profile profile : Profile.builtIn()) {
            if (!profile.dialect().matches(DIALECTS)) {
                continue;
            }
            LocalExecutor plain =
                    new LocalExecutor(cpuLimit.on(sandbox.reference(profile, false)), workspace, Host.current());
            LocalExecutor executing =
                    new LocalExecutor(cpuLimit.on(sandbox.reference(profile, true)), workspace, Host.current());
            boolean whole = profile.dialect().matches("gnu|macos");
            for (Selection.Item item :
                    Selection.of(catalog, profile, List.of(), List.of()).items()) {
                Scenario scenario = item.scenario();
                if (!canMeetMutants(scenario.trial().circumstances())) {
                    continue;
                }
                boolean isFirstJudged = !whole && item.level() != Level.OPEN && judged.add(scenario.id());
                if (whole || seen.add(scenario.id()) || isFirstJudged) {
                    LocalExecutor executor = scenario.clause().startsWith("gnu.execute.") ? executing : plain;
                    units.computeIfAbsent(unitName(profile, item), name -> new ClauseTestUnit(name, executor, cpuLimit))
                            .add(scenario);
                }
            }
        }
        sandbox.close();
        cpuLimit.enable();
        return List.copyOf(units.values());
    }

    /**
     * Whether the scenario can test a mutant. One that needs a separate process cannot, and {@link MutantSandbox}
     * refuses links that hold "..".
     */
    private static boolean canMeetMutants(Circumstances given) {
        return ShellLine.settings(given).isEmpty()
                && given.signals().isEmpty()
                && given.links().stream()
                        .noneMatch(link -> link.target().asUtf8().contains(".."));
    }

    private static String unitName(Profile profile, Selection.Item item) {
        return item.scenario().clause() + " in " + profile
                + (item.level() == Level.OPEN ? ClauseTestUnit.OPEN : "")
                + (item.scenario().trial().translation().isPresent() ? ClauseTestUnit.PERL : "");
    }

    @Override
    public TestUnitFinder testUnitFinder() {
        return (type, listener) -> type == Scenarios.class ? all() : List.of();
    }

    @Override
    public TestSuiteFinder testSuiteFinder() {
        return type -> List.of();
    }

    @Override
    public Optional<PitHelpError> verifyEnvironment() {
        return Optional.empty();
    }

    @Override
    public Configuration createTestFrameworkConfiguration(
            TestGroupConfig groups, ClassByteArraySource source, Collection<String> runners, Collection<String> tests) {
        return this;
    }

    @Override
    public String name() {
        return "scenarios";
    }

    @Override
    public String description() {
        return "The scenarios of the catalog as tests";
    }
}
