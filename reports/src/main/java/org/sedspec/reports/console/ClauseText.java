package org.sedspec.reports.console;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.reports.compare.OpenPoint;
import org.sedspec.reports.compare.Row;
import org.sedspec.reports.console.ConsoleText.Style;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.spec.ClauseShare;
import org.sedspec.reports.spec.Profiles;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.spec.ShellTranscript;
import org.sedspec.reports.spec.Tracer;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.ExcerptLines;
import org.sedspec.reports.text.Line;

/**
 * What {@code sedspec explain} prints.
 *
 * @param profile the profile to keep to; with none, all are shown
 */
public record ClauseText(Optional<Profile> profile, PublishedRuns published, Tracer tracer, boolean colour) {
    private static final int MOST_TRACE_LINES = 1000;

    /** The clause, with these of its scenarios. */
    public String render(Clause clause, List<Scenario> scenarios) {
        return render(clause, scenarios, Optional.empty());
    }

    /** The same, with its share of real commands if it has one. */
    public String render(Clause clause, List<Scenario> scenarios, Optional<ClauseShare> share) {
        ConsoleText screen = new ConsoleText(colour);
        screen.add(Style.STRONG, clause.id()).end();
        screen.paragraph("  ", Style.STRONG, clause.title());
        for (String paragraph : clause.prose().split("\n\n+", -1)) {
            if (!paragraph.isBlank()) {
                screen.end().paragraph("  ", Style.PLAIN, paragraph);
            }
        }
        screen.end();
        Profiles.byLevel(clause)
                .forEach((level, profiles) -> fact(screen, level.id(), "in " + Profiles.names(profiles)));
        profile.<Collection<String>>map(
                        one -> clause.sources(one).stream().map(Profiles::label).toList())
                .orElseGet(() -> Profiles.sources(clause).keySet())
                .forEach(source -> fact(screen, "source", source));
        share.ifPresent(known -> fact(screen, "in use", known.words()));
        clause.untestable().ifPresent(reason -> fact(screen, "untestable", reason));
        List<Map.Entry<Profile, Row>> seds = published.on(clause.id()).entrySet().stream()
                .filter(under -> profile.isEmpty() || profile.get().equals(under.getKey()))
                .toList();
        seds.stream()
                .filter(under -> under.getValue().clause().level() != Level.OPEN
                        && clause.untestable().isEmpty())
                .findFirst()
                .ifPresent(under -> verdicts(screen, under.getKey(), under.getValue()));
        List<OpenPoint> points = seds.stream()
                .flatMap(under -> under.getValue().points().stream())
                .toList();
        scenarios.forEach(scenario -> example(screen, clause, scenario, points));
        return screen.toString();
    }

    private static void fact(ConsoleText screen, String label, String text) {
        screen.add("  ").column(Style.FAINT, label, 12).add(text).end();
    }

    private static void verdicts(ConsoleText screen, Profile under, Row row) {
        Map<String, List<String>> byVerdict = new LinkedHashMap<>();
        row.findings()
                .forEach((sed, finding) -> byVerdict
                        .computeIfAbsent(English.of(finding.clause().verdict()), key -> new ArrayList<>())
                        .add(sed));
        byVerdict.forEach((verdict, seds) -> fact(screen, verdict, String.join(", ", seds) + " (under " + under + ")"));
    }

    private void example(ConsoleText screen, Clause clause, Scenario scenario, List<OpenPoint> points) {
        screen.end().add(Style.STRONG, scenario.id());
        if (!scenario.profiles().equals(clause.levels().keySet())) {
            screen.add(Style.FAINT, " (" + Profiles.names(scenario.profiles()) + " only)");
        }
        screen.end().add("  " + scenario.title()).end().end();
        for (ShellTranscript.Entry entry : ShellTranscript.of(scenario)) {
            Style style = switch (entry.kind()) {
                case COMMAND, CONTINUED -> Style.STRONG;
                case OUTPUT -> Style.PLAIN;
                case NOTE -> Style.FAINT;
                case OUTCOME -> Style.WARNING;
            };
            screen.add("    ")
                    .add(style, entry.kind().prompt())
                    .add(style, entry.line())
                    .end();
        }
        screen.end();
        points.stream()
                .filter(point -> point.scenario().id().equals(scenario.id()))
                .limit(1)
                .flatMap(point -> point.answers().stream())
                .forEach(answer -> fact(screen, "seen", answer.behaviour() + ": " + String.join(", ", answer.seds())));
        String paste = ShellLine.of(scenario.trial(), scenario.outcomes(), ShellLine.Commands.PLAIN);
        fact(
                screen,
                "to try it",
                paste.length() > Evidence.LONGEST_QUOTED ? "sedspec run --only " + scenario.id() + " -- sed" : paste);
        profile.or(() -> scenario.profiles().stream().sorted().findFirst())
                .flatMap(under -> tracer.trace(scenario, under))
                .ifPresent(trace -> {
                    screen.add(Style.FAINT, "  the reference's trace").end();
                    for (Line line : ExcerptLines.of(new Excerpt(trace, false), MOST_TRACE_LINES)) {
                        screen.add("    ").add(Style.PLAIN, line).end();
                    }
                });
    }
}
