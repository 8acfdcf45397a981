package org.sedspec.conformance.subject;

import java.io.IOException;
import java.nio.file.Files;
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
    private final LocaleDirectory localeDirectory;

    public ExternalSubject(SedCommand sed, Translator translator, Host host) {
        this(
                sed,
                translator,
                host.baseEnvironment(),
                host.utf8Locale(),
                new LocaleDirectory.None("it needs the suite's own locale, which --own-locale builds"));
    }

    ExternalSubject(
            SedCommand sed,
            Translator translator,
            Map<String, String> baseEnvironment,
            Optional<String> utf8Locale,
            LocaleDirectory localeDirectory) {
        this.sed = sed;
        this.translator = translator;
        this.baseEnvironment = baseEnvironment;
        this.utf8Locale = utf8Locale;
        this.localeDirectory = localeDirectory;
    }

    /** This sed, for a user who has asked for the suite's own locale. */
    public ExternalSubject withOwnLocale(LocaleDirectory directory) {
        return new ExternalSubject(sed, translator, baseEnvironment, utf8Locale, directory);
    }

    /** A command that is its own translator when it is called s2p. */
    public static ExternalSubject of(SedCommand sed, Host host) {
        return new ExternalSubject(sed, Translator.ByLink.to(sed, host), host);
    }

    @Override
    public Reply run(Request request, StopSwitch stopSwitch) throws IOException {
        return new Launch(request, stopSwitch)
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
        return needs.contains(Need.OWN_LOCALE) && localeDirectory instanceof LocaleDirectory.None none
                ? Optional.of(none.reason())
                : StartScript.obstacle(circumstances);
    }

    @Override
    public ShellLine.Commands commands() {
        return new ShellLine.Commands(
                sed.shellText(),
                translator.shellText(),
                utf8Locale.orElse(ShellLine.Commands.PLAIN.utf8Locale()),
                localeDirectory instanceof LocaleDirectory.At at ? at.path().toString() : Call.Value.LOCALE_DIRECTORY);
    }
}
