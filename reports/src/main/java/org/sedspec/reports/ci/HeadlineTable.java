package org.sedspec.reports.ci;

import static org.sedspec.reports.ci.Markdown.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.features.Level;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reports.compare.Comparison;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.summary.ExtensionScore;
import org.sedspec.reports.summary.Summary;
import org.sedspec.reports.summary.Tally;

/** The summary.md of a comparison: a row for each sed, and two columns for each profile; then any extensions. */
public final class HeadlineTable {
    private static final List<Level> JUDGED = List.of(Level.REQUIRED, Level.CUSTOMARY);
    private static final Pattern VERSION_NUMBER = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9}){1,3}");

    private record Entry(Sed sed, Map<String, Summary> byProfile) {}

    private HeadlineTable() {}

    public static String of(Comparison comparison) {
        List<String> header = new ArrayList<>(List.of("Clauses passed by", "Version", "Command"));
        comparison.profiles().forEach(profile -> JUDGED.forEach(level -> header.add(text(profile) + " " + level)));
        List<List<String>> rows = new ArrayList<>();
        for (Entry entry : entries(comparison.summaries())) {
            List<String> row = new ArrayList<>(describe(entry.sed()));
            for (String profile : comparison.profiles()) {
                Summary summary = entry.byProfile().get(profile);
                JUDGED.forEach(level -> row.add(summary == null ? "" : score(summary, level)));
            }
            rows.add(row);
        }
        Markdown page = new Markdown();
        page.table(header, 3, rows);
        extensions(comparison, page);
        return page.toString();
    }

    private static void extensions(Comparison comparison, Markdown page) {
        List<String> names = comparison.namesWithExtensions();
        List<List<String>> rows = new ArrayList<>();
        comparison.extensions().forEach((extension, scores) -> {
            List<String> row = new ArrayList<>(List.of(Markdown.title(extension.title())));
            names.forEach(name -> row.add(Optional.ofNullable(scores.get(name))
                    .map(ExtensionScore::describe)
                    .orElse("")));
            rows.add(row);
        });
        if (!rows.isEmpty()) {
            page.table(
                    Stream.concat(Stream.of("By extension"), names.stream().map(Markdown::text))
                            .toList(),
                    1,
                    rows);
        }
    }

    /** Of all that a sed says about its version, only the number fits in a table. */
    private static List<String> describe(Sed sed) {
        Matcher number = VERSION_NUMBER.matcher(sed.version());
        return List.of(
                text(sed.name()), number.find() ? number.group() : "", Markdown.code(ShellWords.join(sed.command())));
    }

    /** A second run of one sed under one profile gets a row of its own. */
    private static List<Entry> entries(List<Summary> summaries) {
        List<Entry> entries = new ArrayList<>();
        for (Summary summary : summaries) {
            Run run = summary.run();
            Entry entry = entries.stream()
                    .filter(each -> each.sed().equals(run.subject())
                            && !each.byProfile().containsKey(run.profile()))
                    .findFirst()
                    .orElseGet(() -> new Entry(run.subject(), new HashMap<>()));
            if (entry.byProfile().isEmpty()) {
                entries.add(entry);
            }
            entry.byProfile().put(run.profile(), summary);
        }
        return entries;
    }

    private static String score(Summary summary, Level level) {
        Tally tally = summary.tally(level);
        return tally.passed() + " of " + tally.judged()
                + (tally.skipped() == 0 ? "" : ", " + tally.skipped() + " skipped")
                + (summary.run().stoppedEarly() == null ? "" : ", stopped early");
    }
}
