package org.sedspec.conformance.glue;

import io.cucumber.core.options.CucumberProperties;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.ArgumentWords;

/** What the {@code sedspec.*} properties choose. They are found as Cucumber's own are. */
final class GlueSettings {
    private static final String SED = "sedspec.sed";
    private static final String JAVA_SED = "sedspec.java-sed";
    private static final String PROFILE = "sedspec.profile";
    private static final String LEVEL = "sedspec.level";
    private static final String BASELINE = "sedspec.baseline";
    private static final String TIMEOUT = "sedspec.timeout";

    private static @Nullable GlueSettings last;

    private final Map<String, String> values;
    private final Catalogs catalogs = new Catalogs();
    private final Host host = Host.current();
    private final Map<Profile, Subject> subjects = new HashMap<>();

    private GlueSettings(Map<String, String> values) {
        this.values = values;
    }

    /** The same object while the properties stay the same, so that catalogs are read and the sed is found once. */
    static synchronized GlueSettings current() {
        Map<String, String> properties = CucumberProperties.create();
        Map<String, String> values = new HashMap<>();
        for (String key : List.of(SED, JAVA_SED, PROFILE, LEVEL, BASELINE, TIMEOUT)) {
            Optional.ofNullable(properties.get(key)).ifPresent(value -> values.put(key, value.strip()));
        }
        if (last == null || !last.values.equals(values)) {
            last = new GlueSettings(values);
        }
        return last;
    }

    Catalogs catalogs() {
        return catalogs;
    }

    Profile profile(Catalog catalog) {
        return value(PROFILE).map(catalog::profile).orElseGet(catalog::defaultProfile);
    }

    Gate gate(Catalog catalog) {
        Level level = value(LEVEL).map(Level::ofGate).orElse(Level.REQUIRED);
        return value(BASELINE)
                .map(file -> Gate.withBaseline(level, Path.of(file), catalog, false))
                .orElse(Gate.at(level));
    }

    Duration timeout() {
        String seconds = value(TIMEOUT).orElse("10");
        if (!seconds.matches("[1-9][0-9]{0,4}")) {
            throw new BadInputException(TIMEOUT + " takes a whole number of seconds, not " + seconds);
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    /** Refuses a sed that does not start, which would pass every scenario that expects a diagnostic. */
    synchronized LocalExecutor executor(Profile profile, Workspace workspace) {
        Subject subject = subjects.computeIfAbsent(profile, any -> {
            Subject found = subject(profile);
            SedProbes.checkStarts(new LocalExecutor(found, workspace, host));
            return found;
        });
        return new LocalExecutor(subject, workspace, host);
    }

    private Subject subject(Profile profile) {
        if (value(SED).isPresent() && value(JAVA_SED).isPresent()) {
            throw new BadInputException("set " + SED + " or " + JAVA_SED + ", not both");
        }
        return value(SED)
                .map(this::external)
                .or(() -> value(JAVA_SED).map(GlueSettings::inProcess))
                .orElseGet(() -> Reference.subject(profile));
    }

    private Subject external(String command) {
        List<String> words =
                ArgumentWords.split(command).stream().map(Bytes::asUtf8).toList();
        return ExternalSubject.of(SedCommand.resolve(words, host), host);
    }

    private static Subject inProcess(String className) {
        try {
            JavaSed sed = Class.forName(className, true, Thread.currentThread().getContextClassLoader())
                    .asSubclass(JavaSed.class)
                    .getConstructor()
                    .newInstance();
            return InProcessSubject.of(sed);
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new BadInputException(
                    JAVA_SED + " must name a public JavaSed with a public constructor that takes nothing: " + e);
        }
    }

    /** An empty $SED in a build must not end with the reference passing in its place. */
    private Optional<String> value(String key) {
        Optional<String> value = Optional.ofNullable(values.get(key));
        if (value.filter(String::isEmpty).isPresent()) {
            throw new BadInputException(key + " is set but empty");
        }
        return value;
    }
}
