package org.sedspec.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.reports.console.ClauseList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sedspec list}. */
@Command(name = "list", description = "List the clauses, one a line: id, level and requirement.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ListCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    // Not a Level, whose converter knows only those that a run can be gated at.
    @Option(names = "--level", paramLabel = "LEVEL", description = "Only required, customary or open clauses.")
    private @Nullable String level;

    @Option(names = "--scenarios", description = "List each clause's scenario ids under it.")
    private boolean scenarios;

    @Mixin
    private ProfileFilterOptions source;

    @Parameters(paramLabel = "WORD", description = "Only clauses with each of these in their id or requirement.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        ProfileChoice choice = source.choose();
        List<Level> wanted = level == null
                ? List.of(Level.values())
                : List.of(Level.withId(level)
                        .orElseThrow(() -> new BadInputException(
                                "unknown level '" + level + "'; the choices are " + List.of(Level.values()))));
        List<Clause> clauses = choice.catalog().clauses().stream()
                .filter(clause ->
                        levels(clause, choice.profile().orElse(null)).stream().anyMatch(wanted::contains)
                                && hasWords(clause))
                .toList();
        if (clauses.isEmpty()) {
            throw new BadInputException("no clause matches");
        }
        ClauseList list = new ClauseList(choice.profile(), scenarios, Terminal.colour());
        spec.commandLine().getOut().print(list.render(clauses));
        return Sedspec.PASSED;
    }

    private Collection<Level> levels(Clause clause, @Nullable Profile profile) {
        if (profile == null) {
            return clause.levels().values();
        }
        return clause.isIn(profile) ? List.of(clause.level(profile)) : List.of();
    }

    private boolean hasWords(Clause clause) {
        String text = (clause.id() + " " + clause.title()).toLowerCase(Locale.ROOT);
        return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)));
    }
}
