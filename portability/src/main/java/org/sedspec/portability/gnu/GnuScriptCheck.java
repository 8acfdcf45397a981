package org.sedspec.portability.gnu;

import java.util.List;
import java.util.function.BiConsumer;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.portability.detect.RegexTrees;

/** Finds what the tree of a GNU script relies on, beyond what the grammar's notes show. */
final class GnuScriptCheck {
    private final GnuCall call;
    private final List<String> pieces;
    private final Encoding encoding;
    private final BiConsumer<GnuIssue, Command> found;

    GnuScriptCheck(GnuCall call, List<ScriptSource> sources, Encoding encoding, BiConsumer<GnuIssue, Command> found) {
        this.call = call;
        this.pieces = sources.stream()
                .map(source -> encoding.decode(source.content()))
                .toList();
        this.encoding = encoding;
        this.found = found;
    }

    void check(Script script) {
        script.commands().forEach(this::command);
        if (call.isPosixlyCorrect()) {
            script.commands().stream()
                    .filter(command -> command.function() instanceof GnuFunction.RequireVersion)
                    .findFirst()
                    .ifPresent(first -> reportIf(script.commands().indexOf(first) > 0, GnuIssue.LATE_VERSION, first));
        }
    }

    private void command(Command command) {
        for (Address address : command.addresses()) {
            if (address instanceof Address.Context context) {
                regex(command, context.pattern(), context.modifiers().contains(GnuModifier.IGNORE_CASE));
                reportIf(
                        command.function() instanceof GnuFunction.RequireVersion
                                && pieces.stream().anyMatch(piece -> piece.contains("//")),
                        GnuIssue.VERSION_AFTER_REGEX,
                        command);
            }
        }
        if (command.addresses().size() == 2) {
            Address start = command.addresses().get(0);
            Address end = command.addresses().get(1);
            reportIf(end.equals(new Address.Line(0)), GnuIssue.RANGE_TO_ZERO, command);
            reportIf(end.equals(new GnuAddress.UpToMultiple(0)), GnuIssue.MULTIPLE_OF_ZERO, command);
            reportIf(
                    (start instanceof GnuAddress.EveryNth || start instanceof Address.LastLine)
                            && (end instanceof GnuAddress.Following || end instanceof GnuAddress.UpToMultiple),
                    GnuIssue.STEP_BEFORE_COUNT,
                    command);
        }
        String text = command.text();
        reportIf(
                encoding == Encoding.UTF_8 && text.contains("\\") && holdsHighCode(text),
                GnuIssue.CODE_IN_CHARACTER,
                command);
        reportIf(text.matches("(?s)(.*[^\\\\])?\\\\c\\\\.*"), GnuIssue.CONTROL_BACKSLASH, command);
        EditFunction function = command.function();
        reportIf(function.equals(new GnuFunction.ListAtWidth(1)), GnuIssue.NARROWEST_LIST, command);
        if (function instanceof EditFunction.Block block) {
            block.commands().forEach(this::command);
        } else if (function instanceof EditFunction.Substitute substitute) {
            substitute(command, substitute);
        } else if (function instanceof EditFunction.Transliterate) {
            reportIf(isMultibyte(text.codePointBefore(text.length())), GnuIssue.MULTIBYTE_DELIMITER, command);
            reportIf(text.endsWith("n") && text.contains("\\n"), GnuIssue.DELIMITER_N, command);
        } else if (function instanceof GnuFunction.Execute execute) {
            reportIf(
                    execute.command().isEmpty()
                            && GnuDetectors.after(command.position()).matches(".*e[ \t]+"),
                    GnuIssue.EXECUTE_BLANK,
                    command);
            reportIf(!text.replace("\\\n", "\n").contains(execute.command()), GnuIssue.EXECUTE_BACKSLASH, command);
        } else if (function instanceof EditFunction.Jump) {
            reportIf(following(command).startsWith("}"), GnuIssue.LABEL_END, command);
            reportIf(
                    text.matches("(?s).*[btT]\\s*\\S+")
                            && GnuDetectors.after(command.position()).startsWith(text + "#"),
                    GnuIssue.HASH_IN_LABEL,
                    command);
        }
    }

    private static boolean holdsHighCode(String text) {
        return text.replace("\\\\", "")
                .matches("(?s).*\\\\(x[89a-fA-F]\\p{XDigit}|o[23][0-7]{2}|d(12[89]|1[3-9]\\d|2\\d\\d)).*");
    }

    private void substitute(Command command, EditFunction.Substitute substitute) {
        regex(command, substitute.pattern(), substitute.flags().ignoreCase());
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
            reportIf(following(command).startsWith(";"), GnuIssue.COMMAND_AFTER_EXECUTE, command);
            reportIf(substitute.flags().file().isPresent(), GnuIssue.EXECUTE_THEN_WRITE, command);
        }
        reportIf(
                command.text().contains("\n") && pieces.stream().noneMatch(piece -> piece.contains(command.text())),
                GnuIssue.REPLACEMENT_ACROSS_PIECES,
                command);
    }

    static boolean convertsOne(ReplacementPart part) {
        return part == CaseConversion.NEXT_UPPER || part == CaseConversion.NEXT_LOWER;
    }

    /** What stands after a command of one line, less any blanks. */
    private static String following(Command command) {
        String rest = GnuDetectors.after(command.position());
        return rest.substring(Math.min(command.text().length(), rest.length())).stripLeading();
    }

    private void regex(Command command, Pattern pattern, boolean ignoreCase) {
        String text = pattern.text();
        boolean extended = call.has("-E");
        reportIf(
                command.text()
                        .codePoints()
                        .filter(this::isMultibyte)
                        .mapToObj(Encoding::text)
                        .anyMatch(sign -> !text.isEmpty()
                                && !text.contains(sign)
                                && command.text().contains(sign + text + sign)),
                GnuIssue.MULTIBYTE_DELIMITER,
                command);
        reportIf(text.matches("\\[:[a-z]+:].*|.*[^\\[\\\\]\\[:[a-z]+:]"), GnuIssue.BARE_CLASS, command);
        reportIf(text.contains("[...]"), GnuIssue.COLLATING_PERIOD, command);
        reportIf(
                encoding == Encoding.UTF_8 && text.matches("(?s).*\\[.*\\[(=.+=|\\.\\pL{2,}\\.)].*"),
                GnuIssue.COLLATION,
                command);
        reportIf(text.matches("(?s).*\\[[^]]*\\\\{2}[acdfnortvx].*"), GnuIssue.BACKSLASHES_IN_LIST, command);
        reportIf(namesOtherClass(text), GnuIssue.LOCALE_CLASS, command);
        reportIf(
                extended && call.isPosixlyCorrect() && text.matches("(?s).*\\[[^]]*\\\\.*"),
                GnuIssue.ERE_LIST_ESCAPE,
                command);
        String outsideLists = text.replaceAll("\\\\.|\\[\\^?]?[^]]*]", "_");
        reportIf(
                !extended && (outsideLists.contains("$)") || outsideLists.contains("$|")),
                GnuIssue.DOLLAR_BEFORE_SIGN,
                command);
        reportIf(!extended && repeatsNothing(text), GnuIssue.NOTHING_TO_REPEAT, command);
        RegexTrees.nodes(pattern.regex()).forEach(node -> {
            if (node instanceof Regex.Literal literal) {
                reportIf(Encoding.isInvalidByte(literal.character()), GnuIssue.STRAY_BYTE, command);
            } else if (node instanceof Regex.Alternation && !extended) {
                reportIf(node.children().contains(Pattern.EMPTY.regex()), GnuIssue.OMISSION, command);
            } else if (node instanceof Regex.Repeat repeat && (repeat.unbounded() || repeat.max() > 1)) {
                reportIf(
                        RegexTrees.nodes(repeat).anyMatch(Regex.Anchor.START::equals),
                        GnuIssue.REPEATED_ANCHOR,
                        command);
                reportIf(
                        !repeat.unbounded()
                                && repeat.min() < repeat.max()
                                && repeat.body() instanceof Regex.Group group
                                && RegexTrees.nodes(pattern.regex())
                                        .anyMatch(new Regex.BackReference(group.number())::equals),
                        GnuIssue.REFERENCE_AFTER_INTERVAL,
                        command);
            } else if (node instanceof Regex.Concatenation concatenation) {
                reportIf(hasBoundaryAfterStar(concatenation.parts()), GnuIssue.BOUNDARY_AFTER_REPETITION, command);
            } else if (node instanceof Regex.Group group) {
                reportIf(repeatsEmptyReference(group, pattern.regex()), GnuIssue.REPEATED_EMPTY_REFERENCE, command);
            } else if (node instanceof Regex.Bracket bracket && ignoreCase) {
                reportIf(
                        bracket.items().stream().anyMatch(GnuScriptCheck::turnsRound),
                        GnuIssue.RANGE_ACROSS_CASES,
                        command);
            }
        });
    }

    /** Whether {@code \+} or {@code \?} starts the BRE, a group or a choice, or follows an anchor that does. */
    private static boolean repeatsNothing(String regex) {
        return regex.replaceAll("\\\\[^(|+?]|\\[\\^?]?[^]]*]", "_").matches("(?s)(.*\\\\[(|])?\\^?\\\\[+?].*");
    }

    /** Outside a group, only {@code \B} has been seen to go wrong after a star. */
    private static boolean hasBoundaryAfterStar(List<Regex> parts) {
        for (int at = 1; at < parts.size(); at++) {
            Regex before = parts.get(at - 1);
            if (RegexTrees.isWordAnchor(parts.get(at))
                    && (before instanceof Regex.Group || parts.get(at) == Regex.Anchor.NOT_WORD_BOUNDARY)
                    && RegexTrees.nodes(before)
                            .anyMatch(node -> node instanceof Regex.Repeat repeat && repeat.min() == 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean namesOtherClass(String regex) {
        String rest = regex;
        for (BracketItem.CharacterClass known : BracketItem.CharacterClass.values()) {
            rest = rest.replace("[:" + known.keyword() + ":]", "_");
        }
        return rest.matches("(?s).*\\[[^]]*\\[:\\w+:].*");
    }

    private static boolean repeatsEmptyReference(Regex.Group holder, Regex whole) {
        return RegexTrees.nodes(holder)
                .anyMatch(node -> node instanceof Regex.Repeat repeat
                        && repeat.body() instanceof Regex.BackReference reference
                        && RegexTrees.nodes(whole)
                                .anyMatch(named -> named instanceof Regex.Group group
                                        && group.number() == reference.number()
                                        && RegexTrees.canMatchNull(group)));
    }

    private static boolean turnsRound(BracketItem item) {
        return item instanceof BracketItem.Range range
                && (Character.toUpperCase(range.first()) > Character.toUpperCase(range.last())
                        || Character.toLowerCase(range.first()) > Character.toLowerCase(range.last()));
    }

    private boolean isMultibyte(int character) {
        return encoding == Encoding.UTF_8 && character > 0x7F;
    }

    private void reportIf(boolean condition, GnuIssue issue, Command command) {
        if (condition) {
            found.accept(issue, command);
        }
    }
}
