package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;

/** Cuts a call into options, script and files, as its author must have meant it on whichever sed. */
final class CallReading {
    private static final Pattern SUFFIX = Pattern.compile("|[._~][-.\\w]*|-?(bak|backup|orig|old|tmp)");
    private static final Pattern STARTS_A_SCRIPT =
            Pattern.compile("(?s)[sy]\\p{Punct}.*|[/\\d$:].*[ \\\\;{!^*].*|[/\\d$].*[/\\d$][dpq=]");

    private final SedCall call;
    private final List<Given> options = new ArrayList<>();
    private final List<Operand> operands = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<Integer> unknownOptions = new HashSet<>();
    private boolean missesScript;

    /** A piece of the script, and where it stands. */
    record Piece(String text, Place place) {}

    CallReading(SedCall call) {
        this.call = call;
        List<Integer> kept = new ArrayList<>();
        for (int at = 0; at < call.words().size(); at++) {
            if (!isSeparateSuffix(at)) {
                kept.add(at);
            }
        }
        Arguments cut = cut(kept);
        boolean scriptIsOperand = !cut.has("-e") && !cut.has("-f");
        int lastScript = cut.options().stream()
                .filter(CallReading::givesScript)
                .mapToInt(Given::word)
                .max()
                .orElse(-1);
        for (Operand operand : cut.operands()) {
            if (scriptIsOperand
                    ? !standsForOptions(operand, cut)
                    : operand.word() > lastScript || !isUnknown(operand.value())) {
                break;
            }
            unknownOptions.add(kept.get(operand.word()));
        }
        if (!scriptIsOperand
                && cut.has("-i")
                && !unknownOptions.isEmpty()
                && unknownOptions.size() == cut.operands().size()) {
            // There must be a file to edit.
            unknownOptions.remove(Collections.max(unknownOptions));
        }
        kept.removeAll(unknownOptions);
        cut = cut(kept);
        cut.options()
                .forEach(option -> options.add(new Given(
                        option.name(),
                        option.spelling(),
                        option.value(),
                        kept.get(option.word()),
                        option.afterOperand(),
                        option.fault())));
        cut.operands().forEach(operand -> operands.add(new Operand(operand.value(), kept.get(operand.word()))));
        options.stream().filter(CallReading::givesScript).forEach(this::addPiece);
        if (scriptIsOperand && !operands.isEmpty()) {
            Operand script = operands.remove(0);
            pieces.add(new Piece(
                    script.value(),
                    new Place(script.word(), "", 0, script.value().length())));
        }
    }

    private Arguments cut(List<Integer> kept) {
        List<String> words =
                new ArrayList<>(kept.stream().map(call.words()::get).toList());
        // To a BSD sed, -l takes no width.
        for (int at = 0; at + 1 < words.size(); at++) {
            if (words.get(at).equals("-l") && !words.get(at + 1).matches("[\\d\uFDD0\uFDD1]+")) {
                words.set(at, "-l0");
            }
        }
        return GnuOptions.parse(words, false);
    }

    /** BSD's sed takes the word after -i as the suffix, as in {@code -i ''}. No script looks like one. */
    boolean isSeparateSuffix(int at) {
        List<String> words = call.words();
        return at > 0
                && at < words.size()
                && words.get(at - 1).matches("-[Enrsuz]*[iI]")
                && SUFFIX.matcher(words.get(at)).matches();
    }

    /** In {@code sed $flags 's/a/b/'} the script is the second word; in {@code sed $script file}, the first. */
    private static boolean standsForOptions(Operand operand, Arguments cut) {
        return isUnknown(operand.value())
                && cut.operands().stream()
                        .filter(later -> later.word() > operand.word() && !isUnknown(later.value()))
                        .findFirst()
                        .filter(later -> later.value().isEmpty()
                                || STARTS_A_SCRIPT.matcher(later.value()).matches())
                        .isPresent();
    }

    private static boolean isUnknown(String word) {
        return !word.isEmpty() && word.chars().allMatch(SedCall::isUnknown);
    }

    static boolean givesScript(Given option) {
        return (option.name().equals("-e") || option.name().equals("-f"))
                && option.value().isPresent();
    }

    private void addPiece(Given option) {
        String value = option.value().orElseThrow();
        String own = call.words().get(option.word());
        boolean joined = option.spelling().startsWith("--")
                ? own.contains("=")
                : own.indexOf(option.name().charAt(1)) < own.length() - 1;
        int word = option.word() + (joined ? 0 : 1);
        int end = call.words().get(word).length();
        String script = call.scripts().get(value);
        if (option.name().equals("-e")) {
            pieces.add(new Piece(value, new Place(word, "", end - value.length(), end)));
        } else if (script != null) {
            String text = script.endsWith("\n") ? script.substring(0, script.length() - 1) : script;
            pieces.add(new Piece(text, new Place(word, value, 0, text.length())));
        } else {
            missesScript = true;
        }
    }

    SedCall call() {
        return call;
    }

    List<Given> options() {
        return options;
    }

    List<Operand> files() {
        return operands;
    }

    List<Piece> pieces() {
        return pieces;
    }

    boolean has(String option) {
        return options.stream().anyMatch(given -> given.name().equals(option));
    }

    /** Whether some words that are unknown stand where options do, so that -E or -n may be among them. */
    boolean mayHaveMoreOptions() {
        return !unknownOptions.isEmpty()
                || options.stream().anyMatch(option -> SedCall.hasUnknown(option.spelling()))
                || (!operands.isEmpty()
                        && !pieces.isEmpty()
                        && pieces.get(0).text().isEmpty());
    }

    boolean isUnknownOption(int word) {
        return unknownOptions.contains(word);
    }

    /** Whether a script file is named whose content is not known. */
    boolean missesScript() {
        return missesScript;
    }

    /** The pieces, with a newline after each but the last. */
    String script() {
        return String.join("\n", pieces.stream().map(Piece::text).toList());
    }

    /** The offset in {@link #script} of a position that a parse gave, with each piece passed as an -e. */
    int offset(Position position) {
        int number = position.source().indexOf('#');
        int index = number < 0 ? 0 : Integer.parseInt(position.source().substring(number + 1)) - 1;
        String script = script();
        int offset = pieces.stream()
                .limit(index)
                .mapToInt(piece -> piece.text().length() + 1)
                .sum();
        for (int line = 1; line < position.line() && offset < script.length(); line++) {
            int newline = script.indexOf('\n', offset);
            offset = newline < 0 ? script.length() : newline + 1;
        }
        for (int column = 1; column < position.column() && offset < script.length(); column++) {
            offset += Character.charCount(script.codePointAt(offset));
        }
        return Math.min(offset, script.length());
    }

    /** Whether a position that a parse gave comes no later than a place. */
    boolean isBy(Position position, Place place) {
        int offset = offset(position);
        Place at = place(offset, offset).orElseThrow();
        return at.word() < place.word() || (at.word() == place.word() && at.start() <= place.start());
    }

    /** Where some characters of {@link #script} stand, cut off at the end of their piece. */
    Optional<Place> place(int start, int end) {
        int offset = 0;
        for (Piece piece : pieces) {
            int length = piece.text().length();
            if (start <= offset + length) {
                return Optional.of(piece.place().part(start - offset, Math.min(end - offset, length)));
            }
            offset += length + 1;
        }
        return Optional.empty();
    }

    Place place(Given option) {
        return new Place(option.word(), "", 0, call.words().get(option.word()).length());
    }
}
