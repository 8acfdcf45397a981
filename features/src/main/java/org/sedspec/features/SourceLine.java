package org.sedspec.features;

/** A line of a feature file. */
public record SourceLine(String file, int line) {
    BadInputException error(String message) {
        return new BadInputException(this + ": " + message);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
