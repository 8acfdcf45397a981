package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.SubstituteFlags;

/** A printed tree parses back to itself, and the printer's own spelling relies on nothing that POSIX leaves open. */
class RoundTripTest {
    private static final String CHARACTERS = "an1 \t\n/\\&.*[]^$-(){}|+?;#,é";

    @Property(seed = "6", tries = 500)
    void aPrintedTreeParsesBack(@ForAll Random random) {
        Syntax syntax = List.of(Syntax.POSIX_BRE, Syntax.POSIX_ERE, Syntax.psed(""), Syntax.QNX)
                .get(random.nextInt(4));
        Script script = new Script(new Trees(random, syntax.extended()).commands(2), random.nextBoolean());

        ParseResult result = SedGrammar.parse(new ScriptPrinter(syntax).print(script), syntax, Encoding.SINGLE_BYTE);

        assertThat(Parses.script(result))
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .ignoringFieldsOfTypes(Position.class)
                .ignoringFieldsMatchingRegexes(".*commands\\.text", ".*pattern\\.text")
                .ignoringCollectionOrderInFieldsMatchingRegexes(".*items")
                .isEqualTo(script);
        if (syntax == Syntax.POSIX_BRE || syntax == Syntax.POSIX_ERE) {
            assertThat(Parses.issues(result)).isSubsetOf(ScriptIssue.EXTENDED_REGEX, ScriptIssue.LONG_REGEX);
        }
    }

    @Example
    void aTreeThatNoTextSpellsIsRefused() {
        Regex a = new Regex.Literal('a');
        for (Regex regex : List.of(
                new Regex.Repeat(new Regex.Concatenation(List.of(a, a)), 0, 1, false),
                new Regex.Repeat(a, 0, 1, true),
                new Regex.Concatenation(List.of(a, Regex.Anchor.START)),
                new Regex.Bracket(false, List.of(new BracketItem.Single('\n'))))) {
            assertThatIllegalArgumentException().isThrownBy(() -> new ScriptPrinter(Syntax.POSIX_BRE).print(regex));
        }
    }

    /** Makes trees of the shape that the parser gives. */
    private static final class Trees {
        private final Random random;
        private final boolean extended;
        private int groups;
        private int labels;

        Trees(Random random, boolean extended) {
            this.random = random;
            this.extended = extended;
        }

        List<Command> commands(int depth) {
            List<Command> commands = new ArrayList<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                EditFunction function = function(depth);
                boolean label = function instanceof EditFunction.Label;
                commands.add(
                        Command.of(label ? List.of() : addresses(function), !label && random.nextBoolean(), function));
            }
            return commands;
        }

        private List<Address> addresses(EditFunction function) {
            List<Address> addresses = new ArrayList<>();
            for (int i = random.nextInt(function instanceof EditFunction.AppendText ? 2 : 3); i > 0; i--) {
                addresses.add(pick(
                        new Address.Line(1 + random.nextInt(20)),
                        new Address.LastLine(),
                        new Address.Context(pattern())));
            }
            return addresses;
        }

        private EditFunction function(int depth) {
            return switch (random.nextInt(depth == 0 ? 7 : 8)) {
                case 0 -> pick(new EditFunction.AppendText(text() + "\n"), new EditFunction.ChangeText(text() + "\n"));
                case 1 -> new EditFunction.Label("l" + labels++);
                case 2 -> pick(new EditFunction.Branch(labels == 0 ? "" : "l0"), new EditFunction.Test(""));
                case 3 -> new EditFunction.Transliterate("" + character(), "" + character());
                case 4 -> pick(new EditFunction.WriteFile("f"), new EditFunction.GetAppend(), new EditFunction.Next());
                case 5, 6 -> substitute();
                default -> new EditFunction.Block(commands(depth - 1));
            };
        }

        private EditFunction substitute() {
            Pattern pattern = pattern();
            ReplacementPart reference =
                    groups == 0 ? new ReplacementPart.WholeMatch() : new ReplacementPart.GroupMatch(1);
            int occurrence = 1 + random.nextInt(3);
            boolean global = occurrence == 1 && random.nextBoolean();
            return new EditFunction.Substitute(
                    pattern,
                    List.of(reference, new ReplacementPart.Text(character() + text())),
                    new SubstituteFlags(
                            occurrence,
                            global,
                            false,
                            random.nextBoolean(),
                            Optional.of("f").filter(f -> random.nextBoolean())));
        }

        private Pattern pattern() {
            groups = 0;
            return switch (random.nextInt(6)) {
                case 0 -> Pattern.EMPTY;
                case 1 -> Pattern.of(new Regex.Concatenation(List.of(Regex.Anchor.START, piece(1), Regex.Anchor.END)));
                default -> Pattern.of(alternation(2));
            };
        }

        private Regex alternation(int depth) {
            return extended && random.nextInt(3) == 0
                    ? new Regex.Alternation(List.of(branch(depth), branch(depth)))
                    : branch(depth);
        }

        private Regex branch(int depth) {
            return random.nextBoolean() ? piece(depth) : new Regex.Concatenation(List.of(piece(depth), piece(depth)));
        }

        private Regex piece(int depth) {
            Regex atom = atom(depth);
            int min = random.nextInt(3);
            int max = pick(min, min + 1, Regex.Repeat.UNBOUNDED);
            return random.nextBoolean() ? atom : new Regex.Repeat(atom, min, max, extended && random.nextBoolean());
        }

        private Regex atom(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 5)) {
                case 0, 1 -> new Regex.Literal(character());
                case 2 -> new Regex.AnyCharacter();
                case 3 -> new Regex.Bracket(random.nextBoolean(), items());
                default -> new Regex.Group(++groups, alternation(depth - 1));
            };
        }

        private List<BracketItem> items() {
            List<BracketItem> items = new ArrayList<>();
            (text() + "x").chars().filter(c -> c != '\n').distinct().forEach(c -> items.add(new BracketItem.Single(c)));
            if (random.nextBoolean()) {
                items.add(pick(
                        new BracketItem.Range('-', ']'),
                        new BracketItem.Range('0', '9'),
                        BracketItem.CharacterClass.UPPER));
            }
            return items;
        }

        private String text() {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(5); i > 0; i--) {
                text.append(character());
            }
            return text.toString();
        }

        private char character() {
            return CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
        }

        @SafeVarargs
        private <T> T pick(T... options) {
            return options[random.nextInt(options.length)];
        }
    }
}
