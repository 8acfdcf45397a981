package org.sedspec.replay.command;

import java.util.List;
import java.util.SortedMap;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Script;

/**
 * A command that names only files of its own directory, and starts no program.
 *
 * @param inputFiles the operands; with none, the input comes through a pipe
 * @param files the script files and the files that r and R read, with their contents
 * @param encoding UTF-8 if the script goes beyond ASCII, and then it runs only in such a locale
 * @param nulData whether a NUL ends a line
 */
public record SafeCommand(
        List<String> arguments,
        List<String> inputFiles,
        SortedMap<String, String> files,
        Script script,
        Encoding encoding,
        boolean nulData)
        implements Prepared {
    /** Whether the script names a file, which it may write. */
    public boolean namesFiles() {
        return !files.isEmpty() || arguments.stream().anyMatch(word -> word.contains(FileRenamer.IN_SCRIPT));
    }

    /** Equal for two commands that differ only in their file names and in what they expand. */
    List<Object> identity() {
        return List.of(arguments, files);
    }
}
