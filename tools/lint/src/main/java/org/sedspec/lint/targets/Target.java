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
    private final String model;

    Target(String id, String name, String version, Map<String, Behaviour> observations, String model) {
        this.id = id;
        this.name = name;
        this.version = version;
        this.observations = observations;
        this.model = model;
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

    /** The id of the published sed that it is known to behave as; empty if there is none. */
    public String model() {
        return model;
    }

    /** The reference's dialect of its model, which can show what this sed makes of a whole command. */
    Optional<Dialect> dialect() {
        return Dialects.named(model);
    }
}
