package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.results.ScenarioResult;

/** Says in a sed author's words what a suspect is suspected of. */
final class Titles {

    /** A title that says more than this share of its failures bear out would be untrue. */
    private static final double MOST = 0.75;

    /** Fewer failures may be wrong in the same way by chance. */
    private static final int FEWEST_FOR_DETAIL = 4;

    private static final int MOST_TRIED = 8;
    private static final int LONGEST_SCRIPT = 48;

    private final Spectrum spectrum;
    private final List<Suspect> suspects;
    private final Investigator investigator;
    private final Map<String, String> requirements = new HashMap<>();
    private final Map<Clue, Bits> complaints;

    Titles(Run run, Grouping grouping, Investigator investigator) {
        this.spectrum = grouping.spectrum();
        this.suspects = grouping.suspects();
        this.investigator = investigator;
        this.complaints = spectrum.failuresBy(clue -> !clue.isOfScenario());
        run.clauses().forEach(clause -> requirements.put(clause.id(), clause.title()));
    }

    String of(Suspect suspect, ScenarioResult example) {
        Bits members = suspect.members();
        if (!suspect.isExplained()) {
            return unexplained(members, example);
        }
        Optional<Hunch> hunch = hunch(suspect);
        if (hunch.isPresent()) {
            return capital(hunch.get().construct() + " " + hunch.get().mistake());
        }
        List<Clue> clues = suspect.reach().clues();
        List<String> constructs = words(clues, Clue::isConstruct);
        String settings = clues.stream()
                .filter(clue -> clue.kind() == Clue.Kind.SETTING || clue.kind() == Clue.Kind.NOTED)
                .map(clue -> clue.kind() == Clue.Kind.NOTED ? "on the point “" + clue.words() + "”" : clue.words())
                .collect(Collectors.joining(", "));
        List<String> rules = words(clues, Clue::isClause);
        if (rules.size() == clues.size()
                && 4 * members.size()
                        > spectrum.failures().size() + spectrum.everything().passed()) {
            // A clause that so many scenarios lean on tells nothing about them.
            return "sed " + complaint(members, false) + " on scripts of many kinds";
        } else if (!rules.isEmpty()) {
            return (breaks(rules.get(0)) + (constructs.isEmpty() ? "" : " with " + String.join(" and ", constructs))
                            + " " + settings)
                    .strip();
        }
        String complaint = complaint(members, !constructs.isEmpty());
        if (suspect.rate() < MOST) {
            complaint =
                    complaint.startsWith("is ") ? "is sometimes" + complaint.substring(2) : "sometimes " + complaint;
        }
        String subject = constructs.isEmpty() ? "sed" : capital(constructs.get(0));
        String company = constructs.size() < 2
                ? ""
                : " together with " + String.join(" and ", constructs.subList(1, constructs.size()));
        boolean refused = usual(members, Clue.Kind.MANNER).equals(Optional.of(Manner.REFUSAL.name()));
        return (subject + company + " " + complaint + " " + settings).strip() + (refused ? "" : diagnostic(members));
    }

    /** With no clue to name, the failures are known by what they have in common, or by their example. */
    private String unexplained(Bits members, ScenarioResult example) {
        if (members.size() > 1 && !diagnostic(members).isEmpty()) {
            return "sed " + complaint(members, false) + diagnostic(members);
        } else if (members.size() >= Grouping.FEWEST_PERVASIVE
                || (members.size() >= FEWEST_FOR_DETAIL
                        && usual(members, Clue.Kind.BLEMISH).isPresent())) {
            return "sed " + complaint(members, false);
        }
        String setting = investigator.clues(example).contains(Givens.UTF8) ? " " + Givens.UTF8.words() : "";
        String call = call(example);
        return call.isEmpty()
                ? breaks(example.clause())
                : (members.size() > 1 ? "A script like " : "") + Clue.code(call) + " " + complaint(members, true)
                        + setting;
    }

    /** To follow a title, what the sed says on most of them, less the place in the script; or nothing. */
    private String diagnostic(Bits members) {
        return usual(members, Clue.Kind.DIAGNOSTIC)
                .map(line -> ": “" + line.replaceFirst("^.*\\bN: ", "") + "”")
                .orElse("");
    }

    private String breaks(String clause) {
        String requirement = requirements.getOrDefault(clause, "");
        return "Breaks the rule " + (requirement.isEmpty() ? Clue.code(clause) : "“" + requirement + "”");
    }

    private static List<String> words(List<Clue> clues, Predicate<Clue> wanted) {
        return clues.stream().filter(wanted).map(Clue::words).distinct().toList();
    }

    /** The one way in which most of them fail, or else the two commonest. */
    private String complaint(Bits members, boolean ofConstruct) {
        Function<Manner, Integer> count = manner ->
                complaints.getOrDefault(manner.clue(), spectrum.none()).overlap(members);
        List<Manner> manners = Arrays.stream(Manner.values())
                .sorted(Comparator.comparing(count).reversed())
                .toList();
        Function<Manner, String> words = ofConstruct ? Manner::ofConstruct : Manner::ofSed;
        Manner first = manners.get(0);
        if (count.apply(first) < MOST * members.size()) {
            boolean two = count.apply(first) + count.apply(manners.get(1)) >= MOST * members.size();
            return two ? words.apply(first) + " or " + words.apply(manners.get(1)) : words.apply(Manner.OTHER);
        }
        return first != Manner.OUTPUT || members.size() < FEWEST_FOR_DETAIL
                ? words.apply(first)
                : usual(members, Clue.Kind.BLEMISH)
                        .or(() -> usual(members, Clue.Kind.DRIFT))
                        .orElse(words.apply(first));
    }

    /** The clue of this kind that most of the failures have. */
    private Optional<String> usual(Bits members, Clue.Kind kind) {
        return complaints.entrySet().stream()
                .filter(each ->
                        each.getKey().kind() == kind && each.getValue().overlap(members) >= MOST * members.size())
                .map(each -> each.getKey().words())
                .findFirst();
    }

    /** One that gives the sed's own output on nearly all of a spread of the failures, and that few passes speak against. */
    private Optional<Hunch> hunch(Suspect suspect) {
        Bits members = suspect.members();
        Set<String> constructs = new HashSet<>();
        for (Spectrum.Reach reach : spectrum.ofScenarios()) {
            int failed = reach.failures().overlap(members);
            Clue clue = reach.clues().get(0);
            if (failed >= MOST * members.size() && failed > reach.passed() / 2) {
                constructs.add(clue.equals(Givens.UTF8) ? Hunch.BYTEWISE.construct() : clue.words());
            }
        }
        if (constructs.isEmpty() || !usual(members, Clue.Kind.MANNER).equals(Optional.of(Manner.OUTPUT.name()))) {
            return Optional.empty();
        }
        int[] numbers = uncontested(suspect).numbers();
        int tried = Math.min(MOST_TRIED, numbers.length);
        double needed = MOST * tried;
        Map<Hunch, Integer> votes = new LinkedHashMap<>();
        for (int at = 0; at < tried; at++) {
            ScenarioResult failure = spectrum.failures().get(numbers[at * numbers.length / tried]);
            investigator.hunches(failure, constructs::contains).forEach(hunch -> votes.merge(hunch, 1, Integer::sum));
            if (votes.values().stream().mapToInt(Integer::intValue).max().orElse(0) + tried - at - 1 < needed) {
                break;
            }
        }
        List<String> own = words(suspect.reach().clues(), Clue::isConstruct);
        return votes.keySet().stream()
                .filter(hunch -> votes.getOrDefault(hunch, 0) >= needed)
                .max(Comparator.comparing((Hunch hunch) -> votes.getOrDefault(hunch, 0))
                        .thenComparing(hunch -> own.contains(hunch.construct())));
    }

    /** Its failures of output that no other suspect reaches, unless they are few: in the others, two faults may meet. */
    private Bits uncontested(Suspect suspect) {
        Bits wrongOutput =
                suspect.members().and(spectrum.reach(Manner.OUTPUT.clue()).failures());
        Bits own = wrongOutput;
        for (Suspect other : suspects) {
            if (!other.equals(suspect) && other.isExplained()) {
                own = own.without(other.reach().failures());
            }
        }
        return 3 * own.size() > wrongOutput.size() ? own : wrongOutput;
    }

    /** The command line, if it holds the script and is short enough to read at a glance; else nothing. */
    private static String call(ScenarioResult example) {
        List<String> words = new ArrayList<>();
        for (ScenarioInput given : example.evidence() == null
                ? List.<ScenarioInput>of()
                : example.evidence().given()) {
            if (given.label().equals("arguments") || given.label().equals("script")) {
                words.add(given.content().text().strip());
            } else if (!given.label().equals("input") && !given.label().equals("variables")) {
                return "";
            }
        }
        String line = String.join(" ", words);
        return line.length() > LONGEST_SCRIPT || line.contains("\n") ? "" : line;
    }

    private static String capital(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
