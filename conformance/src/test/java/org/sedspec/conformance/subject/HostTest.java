package org.sedspec.conformance.subject;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
    @ParameterizedTest
    @CsvSource({
        "ASAN_OPTIONS, detect_leaks=0, detect_leaks=0",
        "UBSAN_OPTIONS, log_path=logs/ub:suppressions=/s, log_path=/here/logs/ub:suppressions=/s",
        "TSAN_OPTIONS, log_path=stderr, log_path=stderr",
        "LLVM_PROFILE_FILE, cov/%p.profraw, /here/cov/%p.profraw",
        "GOCOVERDIR, /cov, /cov",
        "POSIXLY_CORRECT, 1,"
    })
    void sanitizersAndCoverageKeepTheirVariables(String name, String value, String passed) {
        assertThat(new Host(Path.of("/here"), Map.of(name, value))
                        .baseEnvironment()
                        .get(name))
                .isEqualTo(passed);
    }
}
