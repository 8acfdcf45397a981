package org.sedspec.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Word;

/**
 * A sed command in a file.
 *
 * @param program the word that names sed; empty in a file of sed's own
 * @param input a here-document or here-string on its standard input
 * @param alternatives the same number for the commands on the arms of one {@code ||}
 * @param inCLocale whether the command or its file sets {@code LC_ALL} or {@code LC_CTYPE} to C
 * @param silenced whether a comment asks for no findings
 * @param indirect whether its words go through a function, a string or a macro, which may change them on the way to sed
 */
public record SedCommand(
        Word program,
        List<Word> arguments,
        Optional<MappedText> input,
        Systems systems,
        OptionalInt alternatives,
        boolean inCLocale,
        boolean silenced,
        boolean indirect) {

    /** Whether it stands for a whole file of sed's own, which is then its {@link #input} and named by -f. */
    public boolean isScriptFile() {
        return program.text().isEmpty();
    }
}
