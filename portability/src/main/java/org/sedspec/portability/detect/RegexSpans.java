package org.sedspec.portability.detect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.tree.Pattern;

/** Leads from an RE that a run uses to how the script has it. The spans are recorded at the first question. */
public final class RegexSpans {
    private final ParseResult.Parsed script;
    private final Map<List<Object>, WrittenRegex> written = new HashMap<>();

    public RegexSpans(ParseResult.Parsed script) {
        this.script = script;
    }

    /** All parts of the RE that are of this kind. */
    public Stream<Span> parts(Pattern pattern, Span.Kind kind) {
        return find(pattern).stream().flatMap(regex -> regex.span().all(kind));
    }

    /** Whether it has the flag i or I. */
    public boolean ignoresCase(Pattern pattern) {
        return find(pattern).filter(RegexSpans::ignoresCase).isPresent();
    }

    public boolean isAddress(Pattern pattern) {
        return find(pattern).filter(WrittenRegex::isAddress).isPresent();
    }

    public static boolean ignoresCase(WrittenRegex regex) {
        return regex.flags().stream().anyMatch(flag -> flag.text().equalsIgnoreCase("i"));
    }

    /** Whether an earlier part of its RE separates two choices. */
    public static boolean followsBar(Span place) {
        return place.enclosing(Span.Kind.REGEX).stream()
                .flatMap(regex -> regex.all(Span.Kind.BAR))
                .anyMatch(bar -> bar.start() < place.start());
    }

    private Optional<WrittenRegex> find(Pattern pattern) {
        if (written.isEmpty()) {
            script.outline().commands().stream()
                    .flatMap(command -> command.regexes().stream())
                    .forEach(regex -> written.putIfAbsent(key(regex.pattern()), regex));
        }
        return Optional.ofNullable(written.get(key(pattern)));
    }

    /** Two patterns are equal if their trees are, however they are spelt. */
    private static List<Object> key(Pattern pattern) {
        return List.of(pattern.text(), pattern.regex());
    }
}
