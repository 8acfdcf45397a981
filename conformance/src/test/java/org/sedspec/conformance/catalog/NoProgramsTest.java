package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** No scenario holds what GNU sed would read as its e command or flag, unless it is GNU's own and means to. */
class NoProgramsTest {
    /** The scenarios that use e, and those that show an option turning it off. */
    private static final Pattern ABOUT_E = Pattern.compile(
            "gnu\\.(execute|sandbox)\\..*|gnu\\.posix-mode\\.\\w+/e(-on-s)?|macos\\.gnu-scripts\\.execute/.*");

    private static final Pattern SCRIPT_OPTION =
            Pattern.compile("-[^-efil]*([ef])(.*)|--(?=ex|fi)([ef])\\w*=?(.*)", Pattern.DOTALL);

    @Test
    void onlyTheClausesOnTheECommandStartAProgram() {
        List<String> starting = Profile.builtIn().stream()
                .flatMap(profile -> Trials.items(profile).stream())
                .map(Selection.Item::scenario)
                .filter(scenario -> startsAProgram(script(scenario.trial())))
                .map(Scenario::id)
                .toList();

        assertThat(starting).anyMatch(id -> id.startsWith("gnu.execute.basic/"));
        assertThat(starting).filteredOn(id -> !ABOUT_E.matcher(id).matches()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"b my end\n:my", ":top;echo", "1{\ns/a/b/ge\n}"})
    void aHiddenCommandIsNoticed(String script) {
        assertThat(startsAProgram(script)).isTrue();
    }

    /** A script that GNU sed refuses runs nothing. */
    private static boolean startsAProgram(String script) {
        return script.contains("e")
                && Stream.of(GnuSyntax.BRE, GnuSyntax.ERE)
                        .map(syntax -> SedGrammar.parse(script, syntax, Encoding.SINGLE_BYTE))
                        .anyMatch(result -> result instanceof ParseResult.Parsed parsed
                                && executes(parsed.script().commands()));
    }

    private static boolean executes(List<Command> commands) {
        return commands.stream()
                .map(Command::function)
                .anyMatch(function -> function instanceof GnuFunction.Execute
                        || (function instanceof EditFunction.Block block && executes(block.commands()))
                        || (function instanceof EditFunction.Substitute s
                                && s.flags().modifiers().contains(GnuModifier.EXECUTE)));
    }

    /** The script as GNU sed gathers it, which looks for options among the operands too. */
    private static String script(Trial trial) {
        Queue<String> words = new ArrayDeque<>();
        trial.translation().orElse(trial.call()).arguments().forEach(word -> words.add(word.latin1()));
        List<String> pieces = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        while (!words.isEmpty()) {
            String word = words.remove();
            Matcher option = SCRIPT_OPTION.matcher(word);
            if (option.matches()) {
                int letter = option.group(1) == null ? 3 : 1;
                String attached = option.group(letter + 1);
                String value = attached.isEmpty() && !words.isEmpty() ? words.remove() : attached;
                pieces.add(option.group(letter).equals("e") ? value : contents(value, trial));
            } else if (!word.startsWith("-")) {
                operands.add(word);
            }
        }
        return pieces.isEmpty() ? operands.stream().findFirst().orElse("") : String.join("\n", pieces);
    }

    private static String contents(String name, Trial trial) {
        Bytes otherwise = name.equals("-") ? trial.input() : Bytes.EMPTY;
        return trial.files().stream()
                .filter(file -> file.name().latin1().equals(name) && !name.equals("-"))
                .map(Trial.GivenFile::content)
                .findFirst()
                .orElse(otherwise)
                .latin1();
    }
}
