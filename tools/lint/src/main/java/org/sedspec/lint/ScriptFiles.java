package org.sedspec.lint;

import java.util.Map;
import java.util.Objects;

/** All that the lint asks of the files that a command line names. */
public interface ScriptFiles {
    /** The content of a script file, decoded as {@link org.sedspec.grammar.source.Encoding#UTF_8} does. */
    String read(String name);

    /** Whether there is a file of this name; it is asked only of a word that looks like an option. */
    boolean exists(String name);

    /** Files that are held in memory. One that is not there is read as empty. */
    static ScriptFiles of(Map<String, String> files) {
        return new ScriptFiles() {
            @Override
            public String read(String name) {
                return Objects.requireNonNullElse(files.get(name), "");
            }

            @Override
            public boolean exists(String name) {
                return files.containsKey(name);
            }
        };
    }
}
