package org.sedspec.portability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.portability.levels.Level;

/** Each detector of the gnu profile fires on its construct, and not on text that only looks like it. */
class GnuDetectorsTest {
    /** A script, with ¶ for a newline and · for a space, and the issues that the profile does not promise. */
    private static final String TABLE = """
            s/[[...]]/x/       → COLLATING_PERIOD
            s/\\[...]/x/       →
            s/[...]/x/         → BARE_CLASS
            s/[\\\\n]/x/       → BACKSLASHES_IN_LIST
            s/[]\\\\t]/x/      → BACKSLASHES_IN_LIST
            s/a\\[b\\\\n/x/    →
            s/[[=e=]]/x/       → COLLATION
            s/\\[a\\[=e=]/x/   →
            s/\\[a\\[:vowel:]/x/ →
            s/\\[\\[:a:]/x/    →
            s/a$|b/x/          → DOLLAR_BEFORE_SIGN
            s/[[:alpha:]$|]/x/ →
            s/a\\$|b/x/        →
            s/\\+/x/           → NOTHING_TO_REPEAT
            s/a\\|^\\?/x/      → NOTHING_TO_REPEAT
            s/\\(\\+\\)/x/     → NOTHING_TO_REPEAT
            s/\\\\(\\+/x/      →
            s/a^\\+/x/         →
            s/\\xC3\\xA9/x/    → CODE_IN_CHARACTER
            a·\\ttext          → ESCAPE_FIRST_IN_TEXT
            a·b\\\\xC3         →
            w·a\\xC3           →
            s/a/\\c\\\\/       → CONTROL_BACKSLASH
            s/a/\\\\c\\\\/     →
            w·a\\c\\b          →
            s§a§x§             → MULTIBYTE_DELIMITER
            \\§a§p             → MULTIBYTE_DELIMITER
            s/a/§a§/           →
            yn\\nnxn           → DELIMITER_N
            yn\\\\nxn          →
            e·                 → EXECUTE_BLANK
            e                  →
            e·echo·a\\qb       → EXECUTE_BACKSLASH
            e·echo·a\\\\       → EXECUTE_BACKSLASH
            {bx};:x            → LABEL_END
            bx#y¶:x            → HASH_IN_LABEL
            /b/b#y             →
            s/a/b/e;p          → COMMAND_AFTER_EXECUTE
            /a/v¶//p           → VERSION_AFTER_REGEX
            /a/v¶s/a//         →
            $a\\               → NO_TEXT
            $a·la\\            → UNFINISHED_TEXT
            a\\text            → TEXT_BACKSLASH
            a·\\·text          → TEXT_BACKSLASH
            s/\\x9/\\o011/     → SHORT_CODE
            0~0p               → BOTH_ZERO
            0p                 →
            """;

    static Stream<String> rows() {
        return TABLE.lines();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void findsExactlyTheIssuesOfAScript(String row) {
        String[] sides = row.replace('¶', '\n').split(" *→ *", -1);

        assertThat(String.join(" ", issues(sides[0].replace('·', ' ')))).isEqualTo(sides[1]);
    }

    private static List<String> issues(String script) {
        List<ScriptSource> sources = List.of(ScriptSource.expression(1, Encoding.UTF_8.encode(script)));
        ParseResult result = SedGrammar.parse(sources, GnuSyntax.BRE, Encoding.UTF_8);
        Detectors detectors = TargetProfile.GNU.detectors();
        List<PortabilityIssue> found = new ArrayList<>();
        if (result instanceof ParseResult.Parsed parsed) {
            parsed.notes().forEach(note -> found.add(detectors.issueFor(note, parsed)));
            detectors.checkScript(
                    new Invocation(List.of(script), List.of(), Map.of()),
                    sources,
                    parsed,
                    Encoding.UTF_8,
                    (issue, position, text) -> found.add(issue));
        } else {
            detectors.issueFor((ParseResult.Refused) result).ifPresent(found::add);
        }
        return found.stream()
                .filter(issue -> TargetProfile.GNU.on(issue).level() != Level.SPECIFIED)
                .map(PortabilityIssue::name)
                .toList();
    }
}
