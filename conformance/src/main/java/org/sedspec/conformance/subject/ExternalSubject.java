package org.sedspec.conformance.subject;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.shell.ShellLine;

/** Any command line, started once for each request. */
public final class ExternalSubject implements Subject {
    private final SedCommand sed;
    private final Translator translator;
    private final Map<String, String> baseEnvironment;
    private final Optional<String> utf8Locale;

    public ExternalSubject(SedCommand sed, Translator translator, Host host) {
        this.sed = sed;
        this.translator = translator;
        this.baseEnvironment = host.baseEnvironment();
        this.utf8Locale = host.utf8Locale();
    }

    /** A command that is its own translator when it is called s2p. */
    public static ExternalSubject of(SedCommand sed, Host host) {
        return new ExternalSubject(sed, Translator.ByLink.to(sed, host), host);
    }

    @Override
    public Reply run(Request request, Watch watch) throws IOException {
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
    public ShellLine.Commands commands() {
        return new ShellLine.Commands(
                sed.shellText(), translator.shellText(), utf8Locale.orElse(ShellLine.Commands.PLAIN.utf8Locale()));
    }
}
