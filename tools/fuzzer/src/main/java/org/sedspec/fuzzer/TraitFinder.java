package org.sedspec.fuzzer;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Finds the traits that stand in a case's text. */
final class TraitFinder {
    /** What a replacement puts round the groups that it shows. */
    private static final String MARKS = "<,>";
    /** It has every function, though not every RE. */
    private static final ScriptPrinter PRINTER = new ScriptPrinter(GnuSyntax.ERE);

    private static final Map<Option, Trait> OPTIONS = Map.ofEntries(
            Map.entry(Option.QUIET_COMMENT, Trait.QUIET_COMMENT),
            Map.entry(Option.SEMICOLONS, Trait.SEMICOLONS),
            Map.entry(Option.EXPRESSIONS, Trait.EXPRESSIONS),
            Map.entry(Option.SCRIPT_FILE, Trait.SCRIPT_FILE),
            Map.entry(Option.SEPARATE, Trait.SEPARATE),
            Map.entry(Option.NUL_DATA, Trait.NUL_DATA),
            Map.entry(Option.IN_PLACE, Trait.IN_PLACE),
            Map.entry(Option.NARROW, Trait.LIST_WIDTH),
            Map.entry(Option.UNBUFFERED, Trait.UNBUFFERED),
            Map.entry(Option.POSIX, Trait.POSIX_OPTION),
            Map.entry(Option.LONG_OPTIONS, Trait.LONG_OPTIONS),
            Map.entry(Option.UNTERMINATED, Trait.UNTERMINATED),
            Map.entry(Option.ONE_LINE_TEXT, Trait.ONE_LINE_TEXT),
            Map.entry(Option.TIGHT, Trait.TIGHT),
            Map.entry(Option.ENHANCED, Trait.ENHANCED),
            Map.entry(Option.CONTINUOUS, Trait.CONTINUOUS),
            Map.entry(Option.DELAYED_WFILES, Trait.DELAYED_WFILES),
            Map.entry(Option.LINE_BUFFERED, Trait.LINE_BUFFERED),
            Map.entry(Option.OTHER_LETTERS, Trait.OTHER_LETTERS),
            Map.entry(Option.BRACED_CODES, Trait.ESCAPE),
            Map.entry(Option.QUOTATIONS, Trait.ESCAPE),
            Map.entry(Option.SPECIAL_GROUPS, Trait.ESCAPE),
            Map.entry(Option.HEXADECIMAL, Trait.ESCAPE),
            Map.entry(Option.OCTAL, Trait.ESCAPE),
            Map.entry(Option.DECIMAL, Trait.ESCAPE),
            Map.entry(Option.LETTER_ESCAPES, Trait.ESCAPE),
            Map.entry(Option.CONTROL_ESCAPES, Trait.ESCAPE));

    private final Case example;
    private final Set<Trait> found = EnumSet.noneOf(Trait.class);

    private TraitFinder(Case example) {
        this.example = example;
    }

    static Set<Trait> in(Case example) {
        TraitFinder finder = new TraitFinder(example);
        finder.call();
        example.lines().forEach(finder::characters);
        Trees.all(example.commands()).forEach(finder::command);
        Trees.regexes(example.commands()).forEach(regex -> Trees.all(regex).forEach(finder::regex));
        return finder.found;
    }

    private void call() {
        note(Trait.FILES, example.inputs().size() > 1);
        note(Trait.MISSING_FILE, example.inputs().contains(Optional.<List<String>>empty()));
        OPTIONS.forEach((option, trait) -> note(trait, example.has(option)));
    }

    private void command(Command command) {
        EditFunction function = command.function();
        note(Trait.RANGE, command.addresses().size() == 2);
        note(Trait.NEGATION, command.negated());
        note(Trait.LAST_LINE, command.addresses().contains(new Address.LastLine()));
        command.addresses().forEach(this::address);
        note(Trait.LIST_WIDTH, function instanceof GnuFunction.ListAtWidth);
        note(
                Trait.EXIT_CODE,
                function instanceof GnuFunction.QuitWithStatus
                        || (function instanceof GnuFunction.QuitSilently quit && quit.status() > 0));
        note(Trait.BLOCK, function instanceof EditFunction.Block);
        char verb = function instanceof EditFunction.Substitute
                ? 's'
                : PRINTER.print(Trees.always(function)).charAt(0);
        Trait.ofVerb(verb).ifPresent(found::add);
        note(Trait.WRITE, Trees.wfile(function).isPresent());
        Trees.text(function).ifPresent(text -> characters(text.substring(0, text.length() - 1)));
        if (function instanceof EditFunction.Transliterate strings) {
            characters(strings.from() + strings.to());
        } else if (function instanceof EditFunction.Substitute substitute) {
            note(Trait.GLOBAL, substitute.flags().global());
            note(Trait.OCCURRENCE, substitute.flags().occurrence() > 1);
            note(Trait.PRINT_FLAG, substitute.flags().print());
            note(Trait.IGNORE_CASE, substitute.flags().ignoreCase());
            note(Trait.MULTILINE, substitute.flags().modifiers().contains(GnuModifier.MULTILINE));
            for (ReplacementPart part : substitute.replacement()) {
                note(Trait.CASE_CONVERSION, part instanceof CaseConversion);
                characters(part instanceof ReplacementPart.Text text ? text.text() : "");
            }
        }
    }

    private void address(Address address) {
        note(Trait.LINE_ZERO, address.equals(new Address.Line(0)));
        note(Trait.STEP, address instanceof GnuAddress.EveryNth);
        note(Trait.FOLLOWING, address instanceof GnuAddress.Following);
        note(Trait.MULTIPLE, address instanceof GnuAddress.UpToMultiple);
        if (address instanceof Address.Context context) {
            note(Trait.IGNORE_CASE, context.modifiers().contains(GnuModifier.IGNORE_CASE));
            note(Trait.MULTILINE, context.modifiers().contains(GnuModifier.MULTILINE));
        }
    }

    private static Trait traitOf(Regex.Anchor anchor) {
        return switch (anchor) {
            case START, END -> Trait.ANCHOR;
            case BUFFER_START, BUFFER_END -> Trait.BUFFER_ANCHOR;
            case WORD_START, WORD_END, WORD_BOUNDARY, NOT_WORD_BOUNDARY, INNER_NOT_WORD_BOUNDARY -> Trait.WORD_ANCHOR;
        };
    }

    private void regex(Regex regex) {
        note(Trait.EMPTY_REGEX, regex.equals(Pattern.EMPTY.regex()));
        note(Trait.BACK_REFERENCE, regex instanceof Regex.BackReference);
        note(Trait.ALTERNATION, regex instanceof Regex.Alternation);
        note(Trait.GROUP, regex instanceof Regex.Group);
        if (regex instanceof Regex.Anchor anchor) {
            found.add(traitOf(anchor));
        } else if (regex instanceof Regex.Repeat repeat) {
            found.add(repeat.body() instanceof Regex.Group && !repeat.minimal() ? Trait.REPEATED_GROUP : Trait.REPEAT);
            note(Trait.MINIMAL, repeat.minimal());
        } else if (regex instanceof Regex.Literal literal) {
            character(literal.character());
        } else if (example.has(Option.SHORTHANDS) && Shorthand.standsFor(regex)) {
            found.add(Trait.SHORTHAND);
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
