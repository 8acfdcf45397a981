package org.sedspec.fuzzer;

import java.time.Duration;
import java.util.List;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Repertoire.Capability;

/**
 * One search for differences between a sed and the reference.
 *
 * @param runs how many fair cases to try
 * @param timeout for each start of the sed
 */
public record Fuzzer(Profile profile, long seed, int runs, int jobs, Duration timeout) {
    /** Hears how far the search has come. */
    public interface Listener {
        /** The sed is known to start, and no case has run yet. */
        default void starting() {}

        void progress(int runs, int findings);
    }

    /**
     * What came of it.
     *
     * @param utf8 whether the host has a UTF-8 locale to give the sed
     * @param strays whether the sed left processes running
     */
    public record Result(List<FuzzFinding> findings, CaseCounts counts, boolean utf8, boolean strays) {
        public boolean fallsShortAt(Level gate) {
            return findings.stream().anyMatch(finding -> finding.level().countsAt(gate));
        }
    }

    /**
     * Searches to the end, or until the JVM is told to stop.
     *
     * @throws org.sedspec.features.BadInputException if the sed cannot be started
     */
    public Result run(Subject subject, Host host, Listener listener) {
        boolean utf8 = subject.utf8Locale().isPresent();
        Workspace workspace = Workspace.open(timeout);
        try (workspace;
                Workspace untimed = Workspace.open(Duration.ofDays(1));
                SedRunner sed = new SedRunner(subject, workspace, host, timeout, jobs)) {
            listener.starting();
            boolean multibyte = utf8 && Repertoire.of(profile).has(Capability.LOCALES);
            CaseSource cases = new CaseSource(new Oracle(profile, untimed, host), profile, multibyte, seed);
            Search search = new Search(cases, sed);
            CaseCounts counts = search.run(runs, jobs, listener);
            List<FuzzFinding> findings = search.groups().stream()
                    .map(group -> finding(group, subject))
                    .toList();
            return new Result(findings, counts, utf8, workspace.orphanCount() + sed.orphanCount() > 0);
        }
    }

    private FuzzFinding finding(DifferenceGroups.Group group, Subject subject) {
        Expected expected = group.shortest().expected();
        FeatureFile file = new FeatureFile(group.cause(), expected, profile);
        return new FuzzFinding(
                group.cause().title(),
                expected.level(),
                group.count(),
                expected.clauses(),
                group.shortest().evidence(subject.commands()),
                file.name() + ".feature",
                file.text());
    }
}
