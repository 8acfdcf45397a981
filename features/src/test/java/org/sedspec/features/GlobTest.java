package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource({
        "a.b, a.b, true",
        "a.b, a.b/c, false",
        "a*, a.b/c, true",
        "*/c, a.b/c, true",
        "*/c, a.b/cd, false",
        "a*b*c, abc, true",
        "a*b*c, acb, false",
        "a**c, ac, true",
        "ab*bc, abc, false",
        "a*bc*c, abc, false",
        "a*b*b*, ab, false",
        "a*b*b*, a-b/b, true",
    })
    void starsStandForAnyTextAndThePartsDoNotOverlap(String pattern, String id, boolean matches) {
        assertThat(Glob.of(pattern).matches(id)).isEqualTo(matches);
        // Braces take the pattern through the JDK's matcher, which must agree.
        assertThat(Glob.of("{" + pattern + "}").matches(id)).isEqualTo(matches);
    }
}
