package org.sedspec.conformance.trial;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/** The names of files that a scenario uses, which not every system can hold. */
public final class FileNames {
    public static final Pattern DEVICE = Pattern.compile("/dev/(?:null|zero|full|stdin|stdout|stderr|fd)\\b");

    private FileNames() {}

    /** The names that are there at the start, and those that an outcome speaks of. */
    public static NavigableSet<Bytes> of(Trial trial, List<Outcome> outcomes) {
        NavigableSet<Bytes> names = new TreeSet<>(trial.directories());
        names.addAll(trial.untouched().keySet());
        outcomes.stream()
                .flatMap(outcome -> outcome.expectations().stream())
                .map(Expectation::file)
                .filter(name -> !name.isEmpty())
                .forEach(names::add);
        return names;
    }

    /** The groups of names that differ only in case, or in how Unicode composes their letters. */
    public static List<List<Bytes>> alike(Collection<Bytes> names) {
        return names.stream()
                .collect(Collectors.groupingBy(name ->
                        Normalizer.normalize(name.asUtf8(), Normalizer.Form.NFD).toLowerCase(Locale.ROOT)))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    /** The devices that a script or an argument names. */
    public static Stream<String> devicesIn(Bytes text) {
        String searched = text.latin1();
        return searched.contains("/dev/") ? DEVICE.matcher(searched).results().map(MatchResult::group) : Stream.empty();
    }
}
