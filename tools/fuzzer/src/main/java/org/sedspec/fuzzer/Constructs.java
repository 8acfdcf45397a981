package org.sedspec.fuzzer;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;

/** Finds the traits that stand in a case's text. */
final class Constructs {
    /** What a replacement puts round the groups that it shows. */
    private static final String MARKS = "<,>";
    /** Every RE has a spelling as an ERE. */
    private static final ScriptPrinter PRINTER = new ScriptPrinter(Syntax.POSIX_ERE);

    private final Case example;
    private final Set<Trait> found = EnumSet.noneOf(Trait.class);

    private Constructs(Case example) {
        this.example = example;
    }

    static Set<Trait> in(Case example) {
        Constructs constructs = new Constructs(example);
        constructs.call();
        example.lines().forEach(constructs::characters);
        Trees.all(example.commands()).forEach(constructs::command);
        Trees.regexes(example.commands()).forEach(regex -> Trees.all(regex).forEach(constructs::regex));
        return constructs.found;
    }

    private void call() {
        note(Trait.FILES, example.inputs().size() > 1);
        note(Trait.MISSING_FILE, example.inputs().contains(Optional.<List<String>>empty()));
        note(Trait.QUIET_COMMENT, example.has(Option.QUIET_COMMENT));
        note(Trait.SEMICOLONS, example.has(Option.SEMICOLONS));
        note(Trait.EXPRESSIONS, example.has(Option.EXPRESSIONS));
        note(Trait.SCRIPT_FILE, example.has(Option.SCRIPT_FILE));
    }

    private void command(Command command) {
        EditFunction function = command.function();
        note(Trait.RANGE, command.addresses().size() == 2);
        note(Trait.NEGATION, command.negated());
        note(Trait.LAST_LINE, command.addresses().contains(new Address.LastLine()));
        note(Trait.BLOCK, function instanceof EditFunction.Block);
        Trait.ofVerb(PRINTER.print(Trees.always(function)).charAt(0)).ifPresent(found::add);
        note(Trait.WRITE, Trees.wfile(function).isPresent());
        Trees.text(function).ifPresent(text -> characters(text.substring(0, text.length() - 1)));
        if (function instanceof EditFunction.Transliterate strings) {
            characters(strings.from() + strings.to());
        } else if (function instanceof EditFunction.Substitute substitute) {
            note(Trait.GLOBAL, substitute.flags().global());
            note(Trait.OCCURRENCE, substitute.flags().occurrence() > 1);
            note(Trait.PRINT_FLAG, substitute.flags().print());
            note(Trait.IGNORE_CASE, substitute.flags().ignoreCase());
            for (ReplacementPart part : substitute.replacement()) {
                characters(part instanceof ReplacementPart.Text text ? text.text() : "");
            }
        }
    }

    private void regex(Regex regex) {
        note(Trait.EMPTY_REGEX, regex.equals(Pattern.EMPTY.regex()));
        note(Trait.BACK_REFERENCE, regex instanceof Regex.BackReference);
        note(Trait.ALTERNATION, regex instanceof Regex.Alternation);
        note(Trait.GROUP, regex instanceof Regex.Group);
        note(Trait.ANCHOR, regex instanceof Regex.Anchor);
        if (regex instanceof Regex.Repeat repeat) {
            found.add(repeat.body() instanceof Regex.Group && !repeat.minimal() ? Trait.REPEATED_GROUP : Trait.REPEAT);
            note(Trait.MINIMAL, repeat.minimal());
        } else if (regex instanceof Regex.Literal literal) {
            character(literal.character());
        } else if (regex instanceof Regex.Bracket bracket) {
            found.add(Trait.BRACKET);
            for (BracketItem item : bracket.items()) {
                character(item instanceof BracketItem.Single single ? single.character() : 'a');
            }
        }
    }

    private void characters(String text) {
        text.codePoints().forEach(this::character);
    }

    private void character(int character) {
        if (character > 0x7F) {
            found.add(example.has(Option.UTF8) ? Trait.MULTIBYTE : Trait.HIGH_BYTES);
        } else if (!Character.isLetterOrDigit(character) && MARKS.indexOf(character) < 0) {
            found.add(character == '\n' ? Trait.NEWLINE : Trait.PUNCTUATION);
        }
    }

    private void note(Trait trait, boolean holds) {
        if (holds) {
            found.add(trait);
        }
    }
}
