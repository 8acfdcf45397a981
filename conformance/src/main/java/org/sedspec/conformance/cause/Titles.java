package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.SafeText;

/** Says what is wrong in a group, so that the title alone tells a sed's author what to fix. */
final class Titles {

    /** Fewer failures may share a diagnostic or a slip by chance. */
    static final int FEWEST_ALIKE = 4;

    /** On how many of a group's failures the misreadings are tried. */
    private static final int SAMPLE = 8;

    /** How many refused options or functions a title names. */
    private static final int MOST_NAMED = 3;

    /** A longer title loses its least telling part. */
    static final int LONGEST = 150;

    /** A clause that has less than one in this many of a group's failures tells less than its clues do. */
    private static final int MINOR = 8;

    private final ConstructCounts counts;
    private final ClueTable table;
    private final List<Group> groups;
    private final Facts facts;
    private final Map<String, String> requirements = new HashMap<>();

    Titles(Run run, Grouping grouping, Facts facts, ConstructCounts counts) {
        this.counts = counts;
        this.table = grouping.table();
        this.groups = grouping.groups();
        this.facts = facts;
        run.clauses().forEach(clause -> requirements.put(clause.id(), clause.title()));
    }

    /** Script text as a title holds it. A backquote would end the quotation. */
    static String code(String text) {
        return "`" + SafeText.line(text).replace("`", "«x60»") + "`";
    }

    /** The first of four kinds of title that is true of the group. */
    String of(Diagnosis diagnosis) {
        Group group = diagnosis.group();
        String title = misreading(group)
                .or(() -> refusedSeveral(group))
                .or(() -> symptom(group))
                .orElseGet(() -> brokenClause(diagnosis));
        return title.startsWith("sed ") ? title : Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }

    /** "`D` acts as `d`": a misreading gives the sed's own output on most of a sample of the failures. */
    private Optional<String> misreading(Group group) {
        ScenarioSet wrongOutput =
                table.bySymptom(group.members(), Symptoms::kind).getOrDefault(FailureKind.OUTPUT, table.none());
        boolean mostlyOutput =
                group.isExplained() && 2 * wrongOutput.size() > group.members().size();
        Set<Construct> suspects = mostlyOutput ? suspects(group) : Set.of();
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        int[] numbers = withOneFault(group, wrongOutput).numbers();
        int size = Math.min(SAMPLE, numbers.length);
        double needed = Group.MOST * size;
        Map<Misreading, Integer> votes = new LinkedHashMap<>();
        int most = 0;
        for (int at = 0; at < size && most + size - at >= needed; at++) {
            int left = size - at;
            Predicate<Misreading> canWin = misreading ->
                    suspects.contains(misreading.construct()) && votes.getOrDefault(misreading, 0) + left >= needed;
            for (Misreading fit : facts.misreadings(table.failure(numbers[at * numbers.length / size]), canWin)) {
                most = Math.max(most, votes.merge(fit, 1, Integer::sum));
            }
        }
        return votes.keySet().stream()
                .filter(misreading -> votes.getOrDefault(misreading, 0) >= needed)
                .max(Comparator.comparing((Misreading misreading) -> votes.getOrDefault(misreading, 0))
                        .thenComparing(misreading -> group.constructs().contains(misreading.construct())))
                .map(Misreading::words);
    }

    /** The constructs that most of the group's failures have, and that few passes speak for. */
    private Set<Construct> suspects(Group group) {
        Set<Construct> suspects = new HashSet<>();
        for (Explanation clue : table.singleClues()) {
            if (clue.clues().get(0) instanceof Construct construct
                    && group.isMostlyIn(clue.failures())
                    && 2 * group.members().size() > clue.passed()) {
                suspects.add(construct);
            }
        }
        return suspects;
    }

    /** Leaves out the failures that also have another group's clues, where two faults may meet; unless few would remain. */
    private ScenarioSet withOneFault(Group group, ScenarioSet failures) {
        ScenarioSet own = failures;
        for (Group other : groups) {
            if (!other.equals(group) && other.isExplained()) {
                own = own.without(other.explanation().failures());
            }
        }
        return own.size() >= FEWEST_ALIKE ? own : failures;
    }

    /** "`y` is refused in a UTF-8 locale", "sed loses empty lines": the clues and the symptom say it all. */
    private Optional<String> symptom(Group group) {
        int size = group.members().size();
        FailureKind kind = shared(group, Symptoms::kind).orElse(FailureKind.OTHER);
        Optional<String> slip = shared(group, Symptoms::slip).filter(words -> size >= FEWEST_ALIKE);
        if (!group.isExplained()) {
            return size < Grouping.FEWEST_WIDESPREAD
                    ? Optional.empty()
                    : Optional.of("sed " + slip.orElse(kind.ofSed()) + diagnostic(group));
        }
        List<Clue> clues = group.explanation().clues();
        if (!nearlyAlways(kind, group)
                || clues.stream().anyMatch(Clue.OfClause.class::isInstance)
                || (slip.isEmpty() && !kind.isSpecific())) {
            return Optional.empty();
        }
        List<String> constructs = subjects(group);
        if (constructs.isEmpty()) {
            return Optional.of("sed " + slip.orElse(kind.ofSed()) + settings(group) + diagnostic(group));
        }
        String second = constructs.size() < 2
                ? ""
                : constructs.get(1).equals(Misreading.BYTEWISE.construct().words())
                        ? " in a UTF-8 locale"
                        : " when used with " + constructs.get(1);
        return Optional.of(constructs.get(0) + " " + slip.orElse(kind.ofConstruct()) + second + settings(group));
    }

    private static boolean isSubject(Clue clue) {
        return clue instanceof Construct || clue instanceof Clue.Event;
    }

    /** The words for the group's constructs and events. */
    private static List<String> subjects(Group group) {
        return group.explanation().clues().stream()
                .filter(Titles::isSubject)
                .sorted(Clue.ORDER)
                .map(Clue::words)
                .toList();
    }

    /** Whether most of the scenarios with the group's clues fail, of those that could fail in this way. */
    private boolean nearlyAlways(FailureKind kind, Group group) {
        Explanation all = group.explanation();
        ScenarioSet passes = kind == FailureKind.REFUSAL ? all.passes().without(table.expectedErrors()) : all.passes();
        return new Group(new Explanation(all.clues(), all.failures(), passes), group.members()).failureRate()
                >= Group.MOST;
    }

    private static String settings(Group group) {
        return group.explanation().clues().stream()
                .filter(Clue.Setting.class::isInstance)
                .map(clue -> " " + clue.words())
                .collect(Collectors.joining(","));
    }

    /** "`--quiet`, `--posix` and `--debug` are refused": several options or functions account for half of the group. */
    private Optional<String> refusedSeveral(Group group) {
        if (!shared(group, Symptoms::kind).equals(Optional.of(FailureKind.REFUSAL))) {
            return Optional.empty();
        }
        List<Explanation> candidates = table.singleClues().stream()
                .filter(clue -> clue.clues().get(0) instanceof Construct construct
                        && (construct.kind() == Construct.Kind.OPTION || construct.kind() == Construct.Kind.FUNCTION)
                        && 2 * clue.failures().overlap(group.members())
                                > clue.failures().size()
                        && nearlyAlways(FailureKind.REFUSAL, new Group(clue, group.members())))
                .sorted(Comparator.comparingInt((Explanation clue) -> -counts.count(clue.clues()))
                        .thenComparingInt(clue -> -clue.failures().overlap(group.members())))
                .toList();
        List<String> names = new ArrayList<>();
        ScenarioSet covered = table.none();
        for (Explanation clue : candidates) {
            if (clue.failures().without(covered).overlap(group.members()) > 0) {
                names.add(clue.clues().get(0).words());
                covered = covered.or(clue.failures());
            }
        }
        if (names.size() < 2
                || 2 * covered.overlap(group.members()) < group.members().size()) {
            return Optional.empty();
        }
        List<String> shown = new ArrayList<>(names.subList(0, Math.min(names.size(), MOST_NAMED)));
        if (names.size() > MOST_NAMED) {
            shown.add(names.size() == MOST_NAMED + 1 ? names.get(MOST_NAMED) : (names.size() - MOST_NAMED) + " more");
        }
        return Optional.of(English.list(shown) + " are refused");
    }

    /**
     * "“y maps each character”, but `y/a/b/` turns `aa` into `ba`, not `bb`": what is required, and what the sed does
     * instead. If most of the failures belong to other clauses, the group's clues come first.
     */
    private String brokenClause(Diagnosis diagnosis) {
        ScenarioResult typical = diagnosis.typical();
        String requirement = requirements.getOrDefault(typical.clause(), "");
        String clause = requirement.isEmpty() ? code(typical.clause()) : "“" + requirement + "”";
        Optional<String> instead = Misbehaviour.of(typical.evidence(), facts.symptoms(typical));
        String rule = "breaks the rule " + clause;
        String title = instead.map(words -> clause + ", but " + words).orElse(rule);
        Group group = diagnosis.group();
        String subject = heading(group, requirement);
        int ofClause = table.of(new Clue.OfClause(typical.clause())).failures().overlap(group.members());
        boolean oneOfMany = 2 * ofClause < group.members().size();
        Optional<String> headed = instead.filter(words -> !subject.isEmpty()).map(words -> subject + ": " + words);
        List<String> choices = new ArrayList<>();
        if (!subject.isEmpty() && (oneOfMany || subjects(group).isEmpty())) {
            choices.add(subject + ": " + title);
        }
        headed.filter(words -> MINOR * ofClause < group.members().size()).ifPresent(choices::add);
        choices.add(title);
        headed.ifPresent(choices::add);
        return choices.stream()
                .filter(choice -> choice.length() <= LONGEST)
                .findFirst()
                .orElse(rule);
    }

    /** The narrowest of the group's clues; empty if that is mere punctuation, or the clause names it already. */
    private String heading(Group group, String requirement) {
        return group.explanation().clues().stream()
                .filter(clue -> isSubject(clue) || ConstructCounts.isInInput(clue))
                .min(Comparator.comparing((Clue clue) -> !isSubject(clue))
                        .thenComparingInt(clue -> table.of(clue).passed()))
                .map(Clue::words)
                .filter(words -> !repeats(words, requirement))
                .orElse("");
    }

    /** As "`-u`", "the escape `\b`" and "with a NUL in the input" do before clauses that start by naming them. */
    private static boolean repeats(String heading, String requirement) {
        String core = heading.replaceFirst("^(with|the escape) ", "").replace("`", "");
        return (" " + requirement.replace(',', ' ') + " ")
                .toLowerCase(Locale.ROOT)
                .contains(" " + core.toLowerCase(Locale.ROOT) + " ");
    }

    private String diagnostic(Group group) {
        return shared(group, Symptoms::diagnostic).map(Misbehaviour::quoted).orElse("");
    }

    /** The value of a symptom that most of the group share, if there is one. */
    private <K> Optional<K> shared(Group group, Function<Symptoms, K> symptom) {
        return table.bySymptom(group.members(), symptom).entrySet().stream()
                .filter(each -> group.isMostlyIn(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
