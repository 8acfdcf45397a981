package org.sedspec.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Anatomy;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.rewrite.Spot;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.posix.RunIssue;

/** What {@code --strict} would meet in a run on some input, as far as the script alone shows it. */
final class Forecast {
    /** Where a run may come to rely on something. */
    record Chance(RunIssue issue, Spot spot) {}

    private static final List<Address> LAST_LINE = List.of(new Address.LastLine());

    private final ScriptMap script;
    private final List<String> written;
    private final List<Chance> chances = new ArrayList<>();

    private Forecast(ScriptMap script) {
        this.script = script;
        this.written = script.writtenFiles();
    }

    static List<Chance> of(ScriptMap script) {
        Forecast forecast = new Forecast(script);
        for (int index = 0; index < script.commands().size(); index++) {
            forecast.function(index);
            forecast.range(script.commands().get(index));
            forecast.regexes(script.commands().get(index));
        }
        forecast.wholeScript();
        return forecast.chances;
    }

    private void wholeScript() {
        if (!script.uses("h")) {
            script.commands().stream()
                    .filter(command -> command.is("gGx"))
                    .findFirst()
                    .ifPresent(command -> atVerb(RunIssue.EMPTY_HOLD_SPACE, command));
        }
        if (script.regexes().stream().allMatch(regex -> regex.pattern().isEmpty())) {
            script.commands().stream()
                    .filter(command -> !command.regexes().isEmpty())
                    .findFirst()
                    .ifPresent(command -> atRegex(
                            RunIssue.NO_PREVIOUS_REGEX,
                            command,
                            command.regexes().get(0)));
        }
    }

    private void function(int index) {
        Anatomy command = script.commands().get(index);
        if (command.is("N") && !script.isQuiet() && !isSpared(index)) {
            atVerb(RunIssue.APPEND_NEXT_AT_END, command);
        } else if (command.is("l")) {
            atVerb(RunIssue.LIST_FOLD, command);
        } else if (command.is("r")
                && written.contains(command.argument())
                && !command.argument().equals("/dev/null")) {
            atVerb(RunIssue.READ_AFTER_WRITE, command);
        } else if (command.is("d")
                && index > 0
                && script.commands().get(index - 1).is("ar")) {
            atVerb(RunIssue.QUEUE_ON_DELETE, command);
        }
    }

    /** Whether a test for the last line keeps this N from it, with no read and no label between the two. */
    private boolean isSpared(int index) {
        Anatomy next = script.commands().get(index);
        for (int at = index; at >= 0; at--) {
            Anatomy earlier = script.commands().get(at);
            if (at < index && earlier.is("nN:")) {
                return false;
            }
            boolean testsLast = earlier.command().addresses().equals(LAST_LINE);
            boolean onTheWay = earlier.block().map(block -> holds(block, next)).orElse(true);
            if (testsLast
                    && (earlier.command().negated() ? holds(earlier, next) : onTheWay && leaves(earlier.command()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(Anatomy outer, Anatomy inner) {
        Optional<Anatomy> around = Optional.of(inner);
        while (around.isPresent() && around.get().start() != outer.start()) {
            around = around.get().block();
        }
        return around.isPresent();
    }

    private static boolean leaves(Command command) {
        EditFunction function = command.function();
        if (function instanceof EditFunction.Block block) {
            return block.commands().stream().anyMatch(inner -> inner.addresses().isEmpty() && leaves(inner));
        }
        return function instanceof EditFunction.Quit
                || function instanceof EditFunction.Delete
                || function instanceof EditFunction.Branch
                || function instanceof EditFunction.ChangeText;
    }

    private void range(Anatomy command) {
        List<Address> addresses = command.command().addresses();
        if (addresses.size() < 2) {
            return;
        }
        if (command.is("c") && command.command().negated()) {
            atVerb(RunIssue.CHANGE_NEGATED_RANGE, command);
        } else if (command.is("c") && !(addresses.get(1) instanceof Address.LastLine)) {
            atVerb(RunIssue.CHANGE_UNCLOSED_RANGE, command);
        } else if (script.uses("nN") && addresses.get(1) instanceof Address.Line) {
            add(RunIssue.UNSEEN_LAST_LINE, command, command.start(), command.verbAt());
        }
    }

    private void regexes(Anatomy command) {
        for (Delimited regex : command.regexes()) {
            Regex tree = regex.pattern().regex();
            if (RegexTrees.nodes(tree).anyMatch(node -> node instanceof Regex.Repeat repeat && repeat.minimal())) {
                atRegex(RunIssue.MINIMAL_REPETITION, command, regex);
            }
            if (!regex.isAddress()
                    && command.command().function() instanceof EditFunction.Substitute substitute
                    && (substitute.flags().global() || substitute.flags().occurrence() > 1)
                    && !substitute.replacement().isEmpty()
                    && canMatchNullAfterText(tree)) {
                atRegex(RunIssue.EMPTY_AFTER_MATCH, command, regex);
            }
        }
    }

    private static boolean canMatchNullAfterText(Regex tree) {
        return RegexTrees.canMatchNull(tree)
                && RegexTrees.nodes(tree).anyMatch(RegexTrees::takesText)
                && RegexTrees.nodes(tree).noneMatch(Regex.Anchor.START::equals);
    }

    private void atVerb(RunIssue issue, Anatomy command) {
        add(issue, command, command.verbAt(), command.verbAt() + 1);
    }

    private void atRegex(RunIssue issue, Anatomy command, Delimited regex) {
        add(issue, command, regex.start(), regex.end());
    }

    private void add(RunIssue issue, Anatomy command, int start, int end) {
        chances.add(new Chance(
                issue, new Spot(script, command, start, script.text().text().substring(start, end))));
    }
}
