package org.sedspec.conformance.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.run.GivenUpException;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Scenario;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Trial;

/**
 * A kit's record, as the judge's source of observations. It reads no further than it has to, so a record can be judged while it
 * comes in. Any method throws {@link BadInputException} if what it reads is cut off, damaged or foreign.
 */
public final class RecordReader implements TrialExecutor {
    private static final Set<String> HEADINGS = Set.of("try", "skip", "end", "gave-up");
    private static final int MOST_TRIES = 2;

    private final KitContents contents;
    private final RecordSections parts;
    private final UnaryOperator<String> whyCut;
    private final Map<Integer, List<Observation>> tries = new HashMap<>();
    private final Map<Integer, String> skips = new HashMap<>();
    private @Nullable RecordHeader header;
    private Set<Integer> chosen = Set.of();
    private int reached;
    private volatile boolean ended;

    /** {@code whyCut} is given where the stream ended too early, and makes the message. */
    RecordReader(KitContents contents, InputStream in, UnaryOperator<String> whyCut) {
        this.contents = contents;
        this.parts = new RecordSections(in);
        this.whyCut = whyCut;
    }

    /** Reads and checks all of the file. */
    public static RecordReader read(Path file, KitContents contents) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > (long) RecordSections.MAX_MIB << 20) {
                throw RecordSections.oversized();
            }
            RecordReader recorded = new RecordReader(contents, in, where -> "the record is cut off " + where);
            recorded.finish();
            if (recorded.parts.next().isPresent()) {
                throw RecordSections.damaged("it goes on after its end");
            }
            return recorded;
        } catch (IOException e) {
            throw BadInputException.cannot("read " + file, e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
    }

    /** Waits for the end of the record, which the kit writes last. */
    public synchronized void finish() {
        while (!ended) {
            readPart();
        }
    }

    boolean hasBegun() {
        return parts.count() > 0;
    }

    boolean isComplete() {
        return ended;
    }

    /** The ids of the scenarios that the kit was made with. */
    public synchronized Set<String> scenarios() {
        return header().chosen().stream().map(contents::label).collect(Collectors.toSet());
    }

    /** The sed's command line, as it was typed. */
    public synchronized List<String> command() {
        return header().typed();
    }

    public synchronized String system() {
        return header().system();
    }

    @Override
    public synchronized ShellLine.Commands commands() {
        return header().commands();
    }

    @Override
    public synchronized Optional<String> obstacle(Scenario scenario) {
        return obstacle(scenario.trial());
    }

    /** Why the kit did not run the trial, if it did not. */
    public synchronized Optional<String> obstacle(Trial trial) {
        return Optional.ofNullable(skips.get(reach(trial)));
    }

    @Override
    public synchronized Observation run(Trial trial) {
        int number = reach(trial);
        if (skips.containsKey(number)) {
            throw new BadInputException("the kit could not try the sed: " + skips.get(number));
        }
        return Objects.requireNonNull(tries.get(number)).get(0);
    }

    @Override
    public synchronized Optional<Observation> again(Trial trial) {
        return tries.getOrDefault(reach(trial), List.of()).stream().skip(1).findFirst();
    }

    /** Reads on to the trial, and gives its number. A scenario may have the trial of a question that was left out. */
    private int reach(Trial trial) {
        header();
        List<Integer> numbers =
                contents.numbersOf(trial).stream().filter(chosen::contains).toList();
        if (numbers.isEmpty()) {
            throw RecordSections.damaged("it lacks a trial that every kit runs");
        }
        int first = reach(numbers.get(0));
        return skips.containsKey(first) && numbers.size() > 1 ? reach(numbers.get(1)) : first;
    }

    private int reach(int number) {
        while (!tries.containsKey(number) && !skips.containsKey(number)) {
            if (ended) {
                throw new GivenUpException(
                        "the sed hung or flooded in one scenario after another, and on the script 'p'");
            }
            readPart();
        }
        return number;
    }

    private RecordHeader header() {
        if (header == null) {
            readPart();
        }
        return Objects.requireNonNull(header);
    }

    private void readPart() {
        try {
            List<RecordField> fields = RecordField.allIn(parts.next().orElseThrow(this::cut));
            int at = nextHeading(fields, 0);
            if (header == null) {
                header = RecordHeader.of(fields.subList(0, at), contents);
                chosen = new HashSet<>(header.chosen());
            } else if (at > 0) {
                throw new IllegalArgumentException("a field belongs to no trial");
            }
            while (at < fields.size()) {
                int next = nextHeading(fields, at + 1);
                take(fields.get(at), fields.subList(at + 1, next));
                at = next;
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read the record", e);
        } catch (IllegalArgumentException e) {
            throw RecordSections.damaged(
                    "in part " + parts.count() + ": " + RecordSections.shown(String.valueOf(e.getMessage())));
        }
    }

    private static int nextHeading(List<RecordField> fields, int from) {
        int at = from;
        while (at < fields.size() && !HEADINGS.contains(fields.get(at).name())) {
            at++;
        }
        return at;
    }

    private void take(RecordField heading, List<RecordField> fields) {
        String[] words = heading.argument().split(" ", 2);
        require(!ended, "it goes on after its end");
        if (heading.name().equals("end") || heading.name().equals("gave-up")) {
            require(
                    reached == chosen.size() || (heading.name().equals("gave-up") && isHopeless()),
                    "trials are missing");
            ended = true;
            return;
        }
        require(words.length == 2, "a trial has no status");
        int number = Integer.parseInt(words[0]);
        List<Integer> order = header().chosen();
        if (reached == 0 || number != order.get(reached - 1)) {
            require(reached < order.size() && number == order.get(reached), "the trials are out of order");
            reached++;
        }
        if (heading.name().equals("skip")) {
            skips.put(
                    number,
                    Prerequisites.reason(words[1])
                            .orElseThrow(() -> new IllegalArgumentException("a skip has no reason")));
        } else {
            List<Observation> seen = tries.computeIfAbsent(number, first -> new ArrayList<>());
            seen.add(ObservationReader.read(words[1], fields, header().encoding()));
            require(seen.size() <= MOST_TRIES, "a trial is there too often");
        }
    }

    /** The first trial is the plainest script. */
    private boolean isHopeless() {
        return tries.getOrDefault(0, List.of()).stream()
                .anyMatch(seen -> seen.reply().ranAway());
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private BadInputException cut() {
        if (parts.count() == 0) {
            String remark = parts.lastRemark().isEmpty() ? "" : "; the last line is: " + parts.lastRemark();
            return new BadInputException(whyCut.apply("before it begins, or is no record" + remark));
        }
        int total = chosen.size() - contents.questionCount();
        if (header != null && total == 0) {
            return new BadInputException(whyCut.apply("after " + reached + " of " + chosen.size() + " trials"));
        }
        int done = Math.max(0, reached - contents.questionCount());
        return new BadInputException(
                whyCut.apply(header == null ? "in its first part" : "after " + done + " of " + total + " scenarios"));
    }
}
