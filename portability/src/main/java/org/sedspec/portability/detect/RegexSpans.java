package org.sedspec.portability.detect;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.tree.Pattern;

/** Leads from an RE that a run uses to its span in the script. The spans are recorded at the first question. */
public final class RegexSpans {
    private final ParseResult.Parsed script;
    private final Map<String, Span> byText = new HashMap<>();

    public RegexSpans(ParseResult.Parsed script) {
        this.script = script;
    }

    /** All parts of the RE that are of this kind. */
    public Stream<Span> parts(Pattern pattern, Span.Kind kind) {
        if (byText.isEmpty()) {
            script.outline().commands().stream()
                    .flatMap(command -> command.regexes().stream())
                    .forEach(regex -> byText.putIfAbsent(regex.pattern().text(), regex.span()));
        }
        return Optional.ofNullable(byText.get(pattern.text())).stream().flatMap(span -> span.all(kind));
    }
}
