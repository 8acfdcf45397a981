package org.sedspec.conformance.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;

class ShellTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"-a«8191*b»c«LF»", "x«9000*é»«x00-xFF»«700*ab«LF»»", "«1..200*'\\€«N»»«20000*-»", "«5000*«x80»»"
            })
    void longDataIsWrittenExactlyAndInShort(String notation, @TempDir Path directory) throws IOException {
        Bytes data = Notation.read(notation);
        List<String> commands = ShellText.put(data);
        Path script = Files.writeString(directory.resolve("put.sh"), """
                put() { printf %b "$1"; }
                repeat() { n=$1; while [ $n -gt 0 ]; do put "$2"; n=$((n - 1)); done; }
                """ + String.join("\n", commands));
        Process shell = new ProcessBuilder("/bin/sh", script.toString()).start();
        assertThat(Bytes.of(shell.getInputStream().readAllBytes())).isEqualTo(data);
        assertThat(Files.size(script)).isLessThan(data.length() / 2);
    }
}
