package org.sedspec.lint.targets;

import java.util.Map;
import java.util.Optional;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.Dialect;

/** A sed that a command must run on, known by its results. */
public final class Target {
    private final String id;
    private final String name;
    private final String version;
    private final Map<String, Behaviour> observations;

    Target(String id, String name, String version, Map<String, Behaviour> observations) {
        this.id = id;
        this.name = name;
        this.version = version;
        this.observations = observations;
    }

    /** What {@code --for} calls it. */
    public String id() {
        return id;
    }

    public String name() {
        return name.replaceFirst(" *[(,].*built on.*", "");
    }

    /** Which build was measured, in its own words if it has any. */
    public String version() {
        return version.isEmpty() ? name : version;
    }

    Optional<Behaviour> on(String scenario) {
        return Optional.ofNullable(observations.get(scenario));
    }

    /** The reference's dialect of the same name, which can show what this sed makes of a whole command. */
    Optional<Dialect> dialect() {
        return Dialects.named(id);
    }
}
