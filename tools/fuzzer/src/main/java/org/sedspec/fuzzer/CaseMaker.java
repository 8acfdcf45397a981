package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** Makes the cases of one recipe: the options and the input here, and the script through {@link ScriptMaker}. */
final class CaseMaker {
    private static final double SHARE_OF_REGEX_TRIALS = 0.22;

    private final Recipe recipe;
    private final boolean utf8;
    private final boolean triesRegexes;

    CaseMaker(Recipe recipe, boolean utf8Available) {
        this.recipe = recipe;
        this.utf8 = recipe.chance(recipe.has(Ingredient.MULTIBYTE) ? 0.75 : 0.05) && utf8Available;
        this.triesRegexes = recipe.chance(SHARE_OF_REGEX_TRIALS);
    }

    Case make() {
        List<String> lines = recipe.has(Ingredient.MANY_LINES) ? recipe.some(10, 24, this::line) : lines();
        ScriptMaker maker = new ScriptMaker(recipe, new RegexMaker(recipe, utf8), lines.size());
        List<Command> script = triesRegexes ? maker.regexTrials() : maker.script();
        boolean endsInChange = script.get(script.size() - 1).function() instanceof EditFunction.ChangeText;
        Set<Option> options = options(endsInChange ? 0.7 : 0.28);
        return new Case(
                script,
                options,
                options.contains(Option.OPERANDS) ? splitIntoFiles(lines) : List.of(Optional.of(lines)));
    }

    private List<String> lines() {
        return recipe.chance(0.1) ? recipe.some(0, 2, this::line) : recipe.some(3, 9, this::line);
    }

    private String line() {
        if (recipe.uses(Ingredient.LONG_LINES, 0.3)) {
            return recipe.word(10, triesRegexes ? 24 : recipe.pick(List.of(24, 90, 300)));
        }
        return recipe.chance(0.1) ? "" : recipe.word(1, triesRegexes ? 7 : 4);
    }

    private Set<Option> options(double shareQuiet) {
        Set<Option> options = EnumSet.noneOf(Option.class);
        if (recipe.chance(shareQuiet)) {
            options.add(recipe.chance(0.1) ? Option.QUIET_COMMENT : Option.QUIET);
        }
        if (recipe.has(Ingredient.EXTENDED)) {
            options.add(Option.EXTENDED);
        }
        if (utf8) {
            options.add(Option.UTF8);
        }
        if (recipe.has(Ingredient.FILES)) {
            options.add(Option.OPERANDS);
        }
        if (recipe.chance(0.4)) {
            options.add(Option.STALE_WFILES);
        }
        if (recipe.chance(0.2) && recipe.can(Capability.SEMICOLONS)) {
            options.add(Option.SEMICOLONS);
        }
        if (recipe.chance(0.2)) {
            options.add(recipe.pick(List.of(Option.EXPRESSIONS, Option.SCRIPT_FILE)));
        }
        addExtensions(options);
        return options;
    }

    private void addExtensions(Set<Option> options) {
        recipe.repertoire().ownOptions().forEach((option, share) -> addIf(recipe.chance(share), options, option));
        if (!recipe.has(Ingredient.LIST)) {
            options.remove(Option.NARROW);
        }
        if (!recipe.has(Ingredient.IN_PLACE)) {
            options.removeAll(List.of(Option.BACKUP, Option.CONTINUOUS));
        }
        if (recipe.has(Ingredient.ESCAPES)) {
            options.add(recipe.pick(recipe.repertoire().escapes()));
        }
        addIf(recipe.has(Ingredient.WORDS) && recipe.hasRegexExtensions(), options, Option.SHORTHANDS);
        addIf(recipe.has(Ingredient.ENHANCED), options, Option.ENHANCED);
        addIf(recipe.has(Ingredient.SEPARATE) && recipe.has(Ingredient.FILES), options, Option.SEPARATE);
        addIf(recipe.has(Ingredient.NUL_DATA), options, Option.NUL_DATA);
        addIf(recipe.has(Ingredient.UNTERMINATED), options, Option.UNTERMINATED);
        addIf(recipe.has(Ingredient.IN_PLACE), options, Option.IN_PLACE);
        addIf(recipe.has(Ingredient.IN_PLACE), options, Option.OPERANDS);
    }

    private static void addIf(boolean wanted, Set<Option> options, Option option) {
        if (wanted) {
            options.add(option);
        }
    }

    /** Short files, so that their edges fall inside ranges and under n and N. */
    private List<Optional<List<String>>> splitIntoFiles(List<String> lines) {
        List<Optional<List<String>>> files = new ArrayList<>();
        for (int from = 0; from < lines.size(); ) {
            int to = Math.min(lines.size(), from + recipe.between(1, 1 + lines.size() / 2));
            addGaps(files, 0.25);
            if (recipe.uses(Ingredient.MISSING_FILE, 0.4)) {
                files.add(Optional.empty());
            }
            files.add(Optional.of(lines.subList(from, to)));
            from = to;
        }
        addGaps(files, 0.5);
        return files.isEmpty() ? List.of(Optional.of(lines)) : files;
    }

    private void addGaps(List<Optional<List<String>>> files, double probability) {
        while (recipe.uses(Ingredient.EMPTY_FILES, probability)) {
            files.add(Optional.of(List.of()));
        }
    }
}
