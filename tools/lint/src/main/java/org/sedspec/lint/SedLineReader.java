package org.sedspec.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sedspec.grammar.source.ScriptSource.Kind;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.ScriptPiece;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.SedLine.Piece;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.posix.PosixChecks;

/** Cuts a command line as its author must have meant it, and reads its script files. */
record SedLineReader(TargetProfile target, ScriptFiles store) {
    SedLine read(List<String> words) {
        if (target == TargetProfile.MACOS) {
            // Its -i always takes a suffix, so only its own table tells which word is the script.
            Arguments own = ScriptParse.dialect(target).options().parse(words);
            List<Operand> optionLike = own.operands().stream()
                    .filter(word -> SedLine.looksLikeOption(word.value()) && !store.exists(word.value()))
                    .toList();
            return line(words, own.options(), own.operands(), words.contains("--") ? List.of() : optionLike);
        }
        Arguments posix = GnuOptions.parse(words, true);
        Arguments gnu = GnuOptions.parse(words, false);
        // What follows an operand and looks like an option is meant as a file only if there is one of that name.
        List<Operand> disputed = new ArrayList<>(posix.operands());
        disputed.removeAll(gnu.operands());
        boolean areFiles =
                target != TargetProfile.GNU && disputed.stream().allMatch(word -> store.exists(word.value()));
        Arguments cut = areFiles ? posix : gnu;
        List<Given> options = new ArrayList<>(cut.options());
        List<Operand> operands = new ArrayList<>(cut.operands());
        if (!areFiles) {
            disputed.stream()
                    .filter(word -> word.value().equals("--"))
                    .findFirst()
                    .ifPresent(end ->
                            options.add(new Given("--", "--", Optional.empty(), end.word(), true, Optional.empty())));
        }
        // To GNU sed, -i '' FILE is a sound command with an empty script.
        boolean hasScriptOption = options.stream().anyMatch(SedLine::givesScript);
        if (operands.size() >= (target == TargetProfile.GNU && !hasScriptOption ? 3 : 2)) {
            takeSeparateSuffix(options, operands);
        }
        return line(words, options, operands, areFiles ? disputed : List.of());
    }

    private SedLine line(List<String> words, List<Given> options, List<Operand> operands, List<Operand> optionLike) {
        List<Piece> script = options.stream().anyMatch(SedLine::givesScript) ? pieces(options) : new ArrayList<>();
        List<Operand> files = new ArrayList<>(operands);
        if (options.stream().noneMatch(SedLine::givesScript) && !files.isEmpty()) {
            script.add(new Piece(Kind.OPERAND, "", files.remove(0).value()));
        }
        return new SedLine(words, options, script, files, optionLike);
    }

    /** BSD's sed takes the word after -i as the suffix, as in {@code -i ''} and {@code -i .bak}. No script is such. */
    private static void takeSeparateSuffix(List<Given> options, List<Operand> operands) {
        if (!operands.get(0).value().matches("|[._~][-.\\w]*")) {
            return;
        }
        Operand suffix = operands.get(0);
        int at = IntStream.range(0, options.size())
                .filter(index -> options.get(index).word() == suffix.word() - 1
                        && options.get(index).spelling().equals("-i")
                        && options.get(index).value().isEmpty())
                .findFirst()
                .orElse(-1);
        if (at >= 0) {
            operands.remove(0);
            Given bare = options.get(at);
            options.set(at, new Given("-i", "-i", Optional.of(suffix.value()), bare.word(), false, bare.fault()));
            options.replaceAll(option -> new Given(
                    option.name(),
                    option.spelling(),
                    option.value(),
                    option.word(),
                    option.word() > operands.get(0).word(),
                    option.fault()));
        }
    }

    /** Standard input is never read, under any name. */
    private List<Piece> pieces(List<Given> options) {
        List<Piece> pieces = new ArrayList<>();
        List<Given> complete =
                options.stream().filter(option -> option.value().isPresent()).toList();
        CommandLine line = new CommandLine(new Arguments(complete, List.of()), Map.of());
        for (ScriptPiece piece : ScriptParse.dialect(target).scriptPieces(line)) {
            String value = piece.value();
            if (piece.kind() == Kind.EXPRESSION) {
                pieces.add(new Piece(Kind.EXPRESSION, "", value));
            } else {
                boolean stream = value.equals("-") || PosixChecks.namesStandardStream(value);
                pieces.add(new Piece(Kind.FILE, value, stream ? "" : store.read(value)));
            }
        }
        return pieces;
    }
}
