package org.sedspec.interpreter;

import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.gnu.GnuDialect;
import org.sedspec.interpreter.macos.MacosDialect;
import org.sedspec.interpreter.posix.PosixDialect;
import org.sedspec.interpreter.psed.PsedDialect;
import org.sedspec.interpreter.qnx.QnxDialect;

/** Every dialect of the reference. A new one needs a line here, and no other change outside its own package. */
public final class Dialects {
    public static final Dialect POSIX = new PosixDialect();
    public static final Dialect PSED = new PsedDialect();

    public static final List<Dialect> ALL =
            List.of(POSIX, new GnuDialect(), new MacosDialect(), PSED, new QnxDialect());

    private Dialects() {}

    /** The dialect that {@code --dialect} calls by this name. */
    public static Optional<Dialect> named(String name) {
        for (Dialect dialect : ALL) {
            if (dialect.name().equals(name)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    /** The dialect that implements a profile, such as {@code posix-2024} or {@code gnu}. */
    public static Optional<Dialect> ofProfile(String profile) {
        for (Dialect dialect : ALL) {
            if (dialect.profiles().contains(profile)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }
}
