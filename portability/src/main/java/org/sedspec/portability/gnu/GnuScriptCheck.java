package org.sedspec.portability.gnu;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.io.Directory;

/** Finds what the commands of a GNU script rely on, beyond what the grammar's notes show. */
final class GnuScriptCheck {
    /** The spelling of an escape that gives a byte above 127. */
    private static final String HIGH_CODE = "\\\\(x[89a-fA-F]\\p{XDigit}|o[23][0-7]{2}|d(12[89]|1[3-9]\\d|2\\d\\d)).*";

    private final GnuCall call;
    private final List<String> pieces;
    private final boolean utf8;
    private final BiConsumer<GnuIssue, Command> found;

    GnuScriptCheck(GnuCall call, List<ScriptSource> sources, Encoding encoding, BiConsumer<GnuIssue, Command> found) {
        this.call = call;
        this.pieces = sources.stream()
                .map(source -> encoding.decode(source.content()))
                .toList();
        this.utf8 = encoding == Encoding.UTF_8;
        this.found = found;
    }

    void check(Outline script) {
        boolean hasEmptyRegex = script.commands().stream()
                .flatMap(command -> command.regexes().stream())
                .anyMatch(regex -> regex.pattern().isEmpty());
        for (WrittenCommand command : script.commands()) {
            GnuRegexCheck regexes = new GnuRegexCheck(call, utf8, issue -> found.accept(issue, command.command()));
            command.regexes().stream().filter(WrittenRegex::isAddress).forEach(regexes::check);
            reportIf(
                    hasEmptyRegex && command.is("v") && !command.regexes().isEmpty(),
                    GnuIssue.VERSION_AFTER_REGEX,
                    command);
            range(command);
            escapesAndDelimiters(command);
            command.regexes().stream().filter(regex -> !regex.isAddress()).forEach(regexes::check);
            function(command, script);
        }
        script.commands().stream()
                .filter(command -> call.isPosixlyCorrect()
                        && command.is("v")
                        && command.block().isEmpty())
                .findFirst()
                .ifPresent(first -> reportIf(script.commands().indexOf(first) > 0, GnuIssue.LATE_VERSION, first));
    }

    private void range(WrittenCommand command) {
        List<Address> addresses = command.command().addresses();
        if (addresses.size() < 2) {
            return;
        }
        Address start = addresses.get(0);
        Address end = addresses.get(1);
        reportIf(end.equals(new Address.Line(0)), GnuIssue.RANGE_TO_ZERO, command);
        reportIf(end.equals(new GnuAddress.UpToMultiple(0)), GnuIssue.MULTIPLE_OF_ZERO, command);
        reportIf(
                (start instanceof GnuAddress.EveryNth || start instanceof Address.LastLine)
                        && (end instanceof GnuAddress.Following || end instanceof GnuAddress.UpToMultiple),
                GnuIssue.STEP_BEFORE_COUNT,
                command);
    }

    /** An escape that names a character has the kind of that character in an RE, so it is told by its backslash. */
    private void escapesAndDelimiters(WrittenCommand command) {
        List<Span> leaves = command.span().children().stream()
                .filter(part -> !part.is(Kind.COMMAND) && !part.is(Kind.COMMENT))
                .filter(part -> !part.is(Kind.FILE_NAME) && !part.is(Kind.LABEL))
                .flatMap(Span::all)
                .filter(part -> part.children().isEmpty())
                .toList();
        List<String> escapes = leaves.stream()
                .map(Span::text)
                .filter(text -> text.startsWith("\\"))
                .toList();
        reportIf(
                utf8 && escapes.stream().anyMatch(text -> text.matches(HIGH_CODE)),
                GnuIssue.CODE_IN_CHARACTER,
                command);
        reportIf(escapes.stream().anyMatch(text -> text.startsWith("\\c\\")), GnuIssue.CONTROL_BACKSLASH, command);
        reportIf(
                utf8 && leaves.stream().anyMatch(leaf -> leaf.is(Kind.DELIMITER) && !Directory.isAscii(leaf.text())),
                GnuIssue.MULTIBYTE_DELIMITER,
                command);
        reportIf(
                command.is("y")
                        && leaves.stream().anyMatch(leaf -> leaf.is(Kind.DELIMITER, "n"))
                        && escapes.contains("\\n"),
                GnuIssue.DELIMITER_N,
                command);
    }

    private void function(WrittenCommand command, Outline script) {
        EditFunction function = command.command().function();
        reportIf(function.equals(new GnuFunction.ListAtWidth(1)), GnuIssue.NARROWEST_LIST, command);
        if (function instanceof EditFunction.Substitute substitute) {
            substitute(command, substitute);
        } else if (function instanceof GnuFunction.Execute execute) {
            int next =
                    command.span().next().map(Span::start).orElse(script.text().length());
            reportIf(
                    execute.command().isEmpty()
                            && command.span().child(Kind.TEXT_START).isEmpty()
                            && next > command.verb().end(),
                    GnuIssue.EXECUTE_BLANK,
                    command);
            reportIf(
                    command.span().children(Kind.TEXT).stream()
                            .flatMap(text -> text.all(Kind.ESCAPE))
                            .anyMatch(escape ->
                                    escape.text().length() > 1 && !escape.text().equals("\\\n")),
                    GnuIssue.EXECUTE_BACKSLASH,
                    command);
        } else if (function instanceof EditFunction.Jump) {
            reportIf(
                    following(command).filter(next -> next.is(Kind.CLOSE_BRACE)).isPresent(),
                    GnuIssue.LABEL_END,
                    command);
            reportIf(
                    command.span().child(Kind.LABEL).isPresent()
                            && following(command)
                                    .filter(next -> next.is(Kind.COMMENT) && next.start() == command.end())
                                    .isPresent(),
                    GnuIssue.HASH_IN_LABEL,
                    command);
        }
    }

    private void substitute(WrittenCommand command, EditFunction.Substitute substitute) {
        List<ReplacementPart> parts = substitute.replacement();
        for (int at = 1; at < parts.size(); at++) {
            reportIf(
                    convertsOne(parts.get(at - 1))
                            && parts.get(at) instanceof CaseConversion
                            && !convertsOne(parts.get(at)),
                    GnuIssue.ONE_THEN_ALL,
                    command);
        }

        if (substitute.flags().modifiers().contains(GnuModifier.EXECUTE)) {
            reportIf(
                    following(command)
                            .filter(next -> next.is(Kind.SEPARATOR, ";"))
                            .isPresent(),
                    GnuIssue.COMMAND_AFTER_EXECUTE,
                    command);
            reportIf(substitute.flags().file().isPresent(), GnuIssue.EXECUTE_THEN_WRITE, command);
        }
        String written = command.span().text();
        reportIf(
                written.contains("\n") && pieces.stream().noneMatch(piece -> piece.contains(written)),
                GnuIssue.REPLACEMENT_ACROSS_PIECES,
                command);
    }

    static boolean convertsOne(ReplacementPart part) {
        return part == CaseConversion.NEXT_UPPER || part == CaseConversion.NEXT_LOWER;
    }

    /** What stands after a command, past a blank that ends its label. */
    private static Optional<Span> following(WrittenCommand command) {
        return command.span()
                .next()
                .flatMap(next -> next.is(Kind.SEPARATOR, " ") || next.is(Kind.SEPARATOR, "\t")
                        ? next.next()
                        : Optional.of(next));
    }

    private void reportIf(boolean condition, GnuIssue issue, WrittenCommand command) {
        if (condition) {
            found.accept(issue, command.command());
        }
    }
}
