package org.sedspec.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.locale.OwnLocale;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.subject.Translator;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of every command that runs a sed: which one, by which text, how many at once and for how long. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SubjectOptions {
    private static final int MAX_JOBS = 1024;
    private static final double MAX_TIMEOUT = 86_400;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            completionCandidates = ProfileChoice.Ids.class,
            description =
                    "The text to judge by: ${COMPLETION-CANDIDATES}, or your own FILE.profile. Default: posix-2017.")
    private @Nullable String profileName;

    @Option(names = "--jobs", paramLabel = "N", description = "How many seds run at once. Default: one a core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one start of the sed may take. Default: 10.")
    private double timeout = 10;

    @Parameters(
            paramLabel = "SED",
            description = "After --, the sed's command line, such as 'busybox sed'. Default: the reference.")
    private List<String> command = new ArrayList<>();

    /** The profile, and the catalog that it is a part of: the user's features, if there are any. */
    ProfileChoice choose(@Nullable Path features) {
        return ProfileChoice.toRun(features, profileName);
    }

    int jobs() {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new BadInputException("--jobs takes a number from 1 to " + MAX_JOBS + ", not " + jobs);
        }
        return jobs;
    }

    Duration timeout() {
        return timeoutOf(timeout);
    }

    static Duration timeoutOf(double timeout) {
        if (!(timeout > 0 && timeout <= MAX_TIMEOUT)) {
            throw new BadInputException("--timeout takes a number of seconds above 0 and up to a day, not " + timeout);
        }
        return Duration.ofNanos((long) (timeout * 1e9));
    }

    /** For a command that takes paths before the {@code --}: gives those, and keeps the rest as the sed. */
    List<Path> takePaths() {
        List<String> all = spec.commandLine().getParseResult().originalArgs();
        int sedWords = all.contains("--") ? all.size() - all.indexOf("--") - 1 : 0;
        List<String> before = command.subList(0, command.size() - sedWords);
        List<Path> paths = before.stream().map(Path::of).toList();
        before.clear();
        return paths;
    }

    /** As the user typed it; empty for the reference. */
    List<String> command() {
        // An empty $SED in a CI script must not end with the reference passing in its place.
        if (command.isEmpty()
                && spec.commandLine().getParseResult().originalArgs().contains("--")) {
            throw new BadInputException("no sed follows --; leave the -- out to run the reference");
        }
        return List.copyOf(command);
    }

    /** The sed to run; {@code s2p} is the translator's command, where the user names one. */
    Subject subject(Profile profile, Host host, Optional<List<String>> s2p) {
        return subject(profile, host, s2p, false);
    }

    /** The reference always has the suite's own locale; for any other sed it is built when it is asked for. */
    Subject subject(Profile profile, Host host, Optional<List<String>> s2p, boolean ownLocale) {
        if (command().isEmpty()) {
            if (s2p.isPresent()) {
                throw new BadInputException("--s2p goes with a sed after --");
            }
            return Reference.subject(profile);
        }
        SedCommand sed = SedCommand.resolve(command, host);
        ExternalSubject subject = s2p.map(
                        words -> new ExternalSubject(sed, new Translator.Named(SedCommand.resolve(words, host)), host))
                .orElseGet(() -> ExternalSubject.of(sed, host));
        return ownLocale ? subject.withOwnLocale(OwnLocale.build(host)) : subject;
    }
}
