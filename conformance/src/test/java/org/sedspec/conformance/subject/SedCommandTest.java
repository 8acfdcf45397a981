package org.sedspec.conformance.subject;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SedCommandTest {
    private Host host;

    @BeforeEach
    void setUp(@TempDir Path directory) throws IOException {
        for (String name : List.of("tools/env", "tools/box", "tools/sed", "sed", "sed.py", "1", "lib/a.jar")) {
            Path file = directory.resolve(name);
            Files.createDirectories(file.getParent());
            assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
        }
        host = new Host(directory, Map.of("PATH", "tools", "POSIXLY_CORRECT", "1", "LANG", "fr_FR", "HOME", "/h"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./sed -E                      | ~/sed -E
            box sed                       | box sed
            box ./sed                     | box ~/sed
            box sed.py                    | box ~/sed.py
            env A=1 sed                   | env A=1 sed
            A=./lib sed                   | env A=~/lib sed
            box -cp lib/*:sed.py Main     | box -cp ~/lib/*:~/sed.py Main
            box --root=lib/ -I./lib s/a// | box --root=~/lib -I~/lib s/a//
            """)
    void relativePathsKeepTheirMeaning(String typed, String meant) {
        assertThat(String.join(
                        " ", SedCommand.resolve(List.of(typed.split(" ")), host).words()))
                .isEqualTo(meant.replace("~", host.directory().toString()));
    }

    @Test
    void nothingThatCouldChangeASedIsPassedOn() {
        assertThat(host.baseEnvironment()).isEqualTo(Map.of("PATH", host.directory() + "/tools", "HOME", "/h"));
    }
}
