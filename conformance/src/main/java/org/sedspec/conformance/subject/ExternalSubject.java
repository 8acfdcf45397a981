package org.sedspec.conformance.subject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Need;

/** Any command line, started once for each request. */
public final class ExternalSubject implements Subject {
    private final SedCommand sed;
    private final Translator translator;
    private final Map<String, String> baseEnvironment;
    private final Optional<String> utf8Locale;
    private final Optional<Path> localeDirectory;

    public ExternalSubject(SedCommand sed, Translator translator, Host host) {
        this(sed, translator, host.baseEnvironment(), host.utf8Locale(), Optional.empty());
    }

    ExternalSubject(
            SedCommand sed,
            Translator translator,
            Map<String, String> baseEnvironment,
            Optional<String> utf8Locale,
            Optional<Path> localeDirectory) {
        this.sed = sed;
        this.translator = translator;
        this.baseEnvironment = baseEnvironment;
        this.utf8Locale = utf8Locale;
        this.localeDirectory = localeDirectory;
    }

    /** This sed, for a user who has asked for the suite's own locale, which has been built in the directory. */
    public ExternalSubject withOwnLocale(Path directory) {
        return new ExternalSubject(sed, translator, baseEnvironment, utf8Locale, Optional.of(directory));
    }

    /** A command that is its own translator when it is called s2p. */
    public static ExternalSubject of(SedCommand sed, Host host) {
        return new ExternalSubject(sed, Translator.ByLink.to(sed, host), host);
    }

    @Override
    public Reply run(Request request, StopSwitch watch) throws IOException {
        return new Launch(request, watch)
                .run(request.translate() ? translator.toStart(request.home()) : sed.toStart(), baseEnvironment);
    }

    @Override
    public Optional<String> utf8Locale() {
        return utf8Locale;
    }

    @Override
    public boolean canFailOutput() {
        return Files.isWritable(Launch.FULL_DEVICE);
    }

    @Override
    public Optional<String> obstacle(Set<Need> needs, Circumstances circumstances) {
        return needs.contains(Need.OWN_LOCALE) && localeDirectory.isEmpty()
                ? Optional.of("it needs the suite's own locale, which --own-locale builds")
                : StartScript.obstacle(circumstances);
    }

    @Override
    public ShellLine.Commands commands() {
        return new ShellLine.Commands(
                sed.shellText(),
                translator.shellText(),
                utf8Locale.orElse(ShellLine.Commands.PLAIN.utf8Locale()),
                localeDirectory.map(Path::toString).orElse(Call.Value.LOCALE_DIRECTORY));
    }
}
