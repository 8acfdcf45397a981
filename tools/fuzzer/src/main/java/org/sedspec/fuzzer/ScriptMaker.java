package org.sedspec.fuzzer;

import static org.sedspec.fuzzer.Trees.always;
import static org.sedspec.fuzzer.Trees.at;
import static org.sedspec.fuzzer.Trees.unlessLast;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.EditFunction.AppendNext;
import org.sedspec.grammar.tree.EditFunction.AppendText;
import org.sedspec.grammar.tree.EditFunction.Block;
import org.sedspec.grammar.tree.EditFunction.Branch;
import org.sedspec.grammar.tree.EditFunction.ChangeText;
import org.sedspec.grammar.tree.EditFunction.Delete;
import org.sedspec.grammar.tree.EditFunction.DeleteFirstLine;
import org.sedspec.grammar.tree.EditFunction.Exchange;
import org.sedspec.grammar.tree.EditFunction.Get;
import org.sedspec.grammar.tree.EditFunction.GetAppend;
import org.sedspec.grammar.tree.EditFunction.Hold;
import org.sedspec.grammar.tree.EditFunction.HoldAppend;
import org.sedspec.grammar.tree.EditFunction.InsertText;
import org.sedspec.grammar.tree.EditFunction.Label;
import org.sedspec.grammar.tree.EditFunction.LineNumber;
import org.sedspec.grammar.tree.EditFunction.ListUnambiguously;
import org.sedspec.grammar.tree.EditFunction.Next;
import org.sedspec.grammar.tree.EditFunction.Print;
import org.sedspec.grammar.tree.EditFunction.PrintFirstLine;
import org.sedspec.grammar.tree.EditFunction.Quit;
import org.sedspec.grammar.tree.EditFunction.ReadFile;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.EditFunction.Test;
import org.sedspec.grammar.tree.EditFunction.WriteFile;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.GnuFunction;

/**
 * Makes one script. Commands that change hidden state are mixed with {@link StateProbes}, which print it.
 */
final class ScriptMaker {
    private static final int DEEPEST = 3;

    private final Recipe recipe;
    private final RegexMaker regexes;
    private final AddressMaker addresses;
    private final ArgumentMaker arguments;
    private final StateProbes probes;
    private final List<Ingredient> functions;
    /** Labels that a branch has named, and that still need a place. */
    private final List<String> unplaced = new ArrayList<>();

    ScriptMaker(Recipe recipe, RegexMaker regexes, int lineCount) {
        this.recipe = recipe;
        this.regexes = regexes;
        this.addresses = new AddressMaker(recipe, regexes, lineCount);
        this.arguments = new ArgumentMaker(recipe);
        this.probes = new StateProbes(recipe, regexes, addresses, arguments);
        this.functions = recipe.functions().isEmpty() ? List.of(Ingredient.SUBSTITUTE) : recipe.functions();
    }

    List<Command> script() {
        List<Command> script = new ArrayList<>(probes.firstLine());
        if (recipe.has(Ingredient.READ) && recipe.uses(Ingredient.LINE_ZERO, 0.6)) {
            script.add(at(new Address.Line(0), new GnuFunction.PrependFile(arguments.rfile())));
        }
        // What the last cycle left behind shows only at the top.
        recipe.some(0, 2, probes::state).forEach(state -> script.addAll(probes.show(state)));
        script.addAll(steps(2, 3 + functions.size(), 0));
        if (recipe.has(Ingredient.CHANGE) && recipe.uses(Ingredient.RANGE, 0.4)) {
            // Under -n, the last command is the one place where both editions agree on c in mid-range.
            script.add(Command.of(addresses.range(), false, new ChangeText(arguments.text('c'))));
        }
        unplaced.forEach(label -> script.add(always(new Label(label))));
        return script;
    }

    /** Tries several REs, each on the pattern space as it was read. */
    List<Command> regexTrials() {
        List<Command> script = new ArrayList<>();
        if (recipe.uses(Ingredient.NEWLINE, 0.5) || recipe.has(Ingredient.MULTILINE)) {
            script.add(unlessLast(new AppendNext()));
        }
        script.add(always(new Hold()));
        for (Pattern pattern : recipe.some(3, 6, regexes::rich)) {
            if (recipe.chance(0.15)) {
                script.add(at(addresses.context(pattern), new LineNumber()));
            } else {
                script.addAll(List.of(always(arguments.showMatch(pattern)), always(new Print()), always(new Get())));
            }
        }
        return script;
    }

    private List<Command> steps(int fewest, int most, int depth) {
        List<Command> commands = new ArrayList<>();
        for (int count = recipe.between(fewest, most); count > 0; count--) {
            // A step may stand between the setting and the showing of one state, which it must keep or reset.
            Ingredient state = probes.state();
            boolean surrounded = recipe.chance(0.3);
            commands.addAll(surrounded ? probes.set(state) : List.of());
            commands.addAll(step(recipe.pick(functions), depth));
            commands.addAll(perhapsLabel(surrounded ? 0.5 : 0.1));
            commands.addAll(surrounded || recipe.chance(0.2) ? probes.show(state) : List.of());
            commands.addAll(perhapsLabel(0.3));
        }
        return commands;
    }

    private List<Command> perhapsLabel(double probability) {
        return !unplaced.isEmpty() && recipe.chance(probability)
                ? List.of(always(new Label(unplaced.remove(recipe.between(0, unplaced.size() - 1)))))
                : List.of();
    }

    private List<Command> step(Ingredient ingredient, int depth) {
        return switch (ingredient) {
            case NEXT -> one(0.6, new Next());
            case APPEND_NEXT -> appendNext();
            case DELETE -> one(0.95, new Delete());
            case DELETE_FIRST -> deleteFirstLine(depth);
            case QUIT ->
                one(1, recipe.uses(Ingredient.EXIT_CODE, 0.7) ? new GnuFunction.QuitWithStatus(status()) : new Quit());
            case APPEND -> one(0.45, new AppendText(arguments.text('a')));
            case READ -> one(0.45, new ReadFile(arguments.rfile()));
            case INSERT -> one(0.5, new InsertText(arguments.text('i')));
            case CHANGE -> one(0.95, new ChangeText(arguments.text('c')));
            case WRITE -> one(0.5, recipe.chance(0.7) ? new WriteFile(arguments.wfile()) : substitution());
            case HOLD -> one(0.5, holdFunction());
            case TRANSLITERATE -> one(0.3, arguments.transliterate());
            case TEST -> recipe.chance(0.55) ? one(0.4, substitution()) : test();
            case BRANCH -> one(0.9, new Branch(target()));
            case LOOP -> depth < DEEPEST ? loop(depth + 1) : one(0, new Print());
            case BLOCK -> depth < DEEPEST ? one(0.9, new Block(steps(1, 3, depth + 1))) : one(0, new Print());
            case EMPTY_REGEX -> recipe.chance(0.5) ? one(0.5, substitution()) : probes.show(Ingredient.EMPTY_REGEX);
            case PRINT_FIRST -> one(0.3, new PrintFirstLine());
            case LIST -> one(0.4, listing());
            case LINE_NUMBER -> one(0.3, new LineNumber());
            default -> ingredient.isExtension() ? gnuStep(ingredient) : one(0.35, substitution());
        };
    }

    private List<Command> gnuStep(Ingredient ingredient) {
        return switch (ingredient) {
            case ZAP -> one(0.7, new GnuFunction.Zap());
            // GNU sed never tries the address of v, which the empty RE would show.
            case VERSION -> one(0, new GnuFunction.RequireVersion("4.2"));
            case QUIT_SILENTLY -> one(1, new GnuFunction.QuitSilently(recipe.has(Ingredient.EXIT_CODE) ? status() : 0));
            case READ_LINE -> one(0.45, new GnuFunction.ReadLine(arguments.rfile()));
            case WRITE_FIRST -> one(0.5, new GnuFunction.WriteFirstLine(arguments.wfile()));
            case TEST_FAILURE -> one(0.4, recipe.chance(0.5) ? substitution() : new GnuFunction.TestNot(target()));
            default -> one(0.4, new GnuFunction.PrintFileName());
        };
    }

    /** None that sed gives of itself, or that a shell takes for a signal. */
    private int status() {
        return recipe.pick(List.of(0, 5, 42));
    }

    private EditFunction listing() {
        return recipe.uses(Ingredient.LIST_WIDTH, 0.7)
                ? new GnuFunction.ListAtWidth(recipe.between(0, 6))
                : new ListUnambiguously();
    }

    private List<Command> one(double shareAddressed, EditFunction function) {
        return List.of(addresses.sometimes(shareAddressed, function));
    }

    private EditFunction substitution() {
        return arguments.substitute(regexes.plain());
    }

    private EditFunction holdFunction() {
        return recipe.pick(List.of(new Hold(), new HoldAppend(), new Get(), new GetAppend(), new Exchange()));
    }

    private List<Command> appendNext() {
        if (recipe.uses(Ingredient.UNGUARDED_END, 0.7)) {
            return one(0.5, new AppendNext());
        }
        Command guarded = unlessLast(new AppendNext());
        return recipe.chance(0.5) ? List.of(guarded) : one(1, new Block(List.of(guarded)));
    }

    /** D restarts only if there is a newline, which it would seldom meet by chance. */
    private List<Command> deleteFirstLine(int depth) {
        List<Command> commands = new ArrayList<>();
        if (recipe.chance(0.6)) {
            commands.addAll(appendNext());
            commands.addAll(depth < DEEPEST ? steps(0, 1, depth + 1) : List.of());
        }
        if (recipe.chance(0.5)) {
            commands.addAll(probes.set(probes.state()));
        }
        if (recipe.chance(0.4)) {
            commands.add(always(new PrintFirstLine()));
        }
        boolean onNewline = recipe.chance(0.25);
        Address newline = new Address.Context(Pattern.of(new Regex.Literal('\n')));
        commands.add(onNewline ? at(newline, new DeleteFirstLine()) : addresses.sometimes(0.7, new DeleteFirstLine()));
        return commands;
    }

    private List<Command> test() {
        return recipe.chance(0.6) ? probes.show(Ingredient.TEST) : one(0.4, new Test(target()));
    }

    /** A label further on, perhaps inside a block, or the end of the script. */
    private String target() {
        if (recipe.chance(0.3)) {
            return "";
        }
        unplaced.add(arguments.label());
        return unplaced.get(unplaced.size() - 1);
    }

    /** Each round uses up input or characters, so that most loops end. */
    private List<Command> loop(int depth) {
        String label = arguments.label();
        List<Command> commands = new ArrayList<>(List.of(always(new Label(label))));
        commands.addAll(steps(0, 2, depth));
        if (recipe.chance(0.5)) {
            Pattern pattern = Pattern.of(new Regex.Literal(recipe.character()));
            List<ReplacementPart> replacement = List.of(new ReplacementPart.Text("z"));
            commands.add(always(new Substitute(pattern, replacement, SubstituteFlags.NONE)));
            commands.addAll(steps(0, 1, depth));
            commands.add(always(new Test(label)));
        } else {
            Command back = addresses.sometimes(0.7, new Branch(label));
            EditFunction read = recipe.chance(0.5) ? new Next() : new AppendNext();
            commands.add(unlessLast(new Block(List.of(always(read), back))));
        }
        return commands;
    }
}
