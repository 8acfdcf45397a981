package org.sedspec.portability.detect;

import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.cycle.Observer;

/** Detectors that need a real run, at each of its three stages. */
public interface RunChecks {
    RunChecks NONE = new RunChecks() {};

    /** Judges the environment and the files. Returns the operands that POSIX's detectors should still judge. */
    default List<String> checkFiles(List<String> files) {
        return files;
    }

    default void checkScript(List<ScriptSource> sources, ParseResult.Parsed parsed) {}

    /** Judges each step as it happens. */
    default Observer observer(ParseResult.Parsed parsed) {
        return Observer.NONE;
    }
}
