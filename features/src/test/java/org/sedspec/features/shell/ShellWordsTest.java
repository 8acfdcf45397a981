package org.sedspec.features.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;

class ShellWordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "-n", "«x00-xFF»1", "a«20000*line«LF»»end", "«3000*-»«500*é%\\»«x27»$(x)"})
    void aShortPlainCommandPrintsTheExactBytes(String text) throws IOException {
        Bytes bytes = Notation.read(text);
        String command = ShellWords.printf(bytes);
        assertThat(command).matches("[ -~]{1,800}");
        Process shell = new ProcessBuilder("/bin/sh", "-c", command).start();
        assertThat(Bytes.of(shell.getInputStream().readAllBytes())).isEqualTo(bytes);
    }
}
