package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.EditFunction.AppendNext;
import org.sedspec.grammar.tree.EditFunction.AppendText;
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
import org.sedspec.grammar.tree.EditFunction.Next;
import org.sedspec.grammar.tree.EditFunction.Print;
import org.sedspec.grammar.tree.EditFunction.Quit;
import org.sedspec.grammar.tree.EditFunction.ReadFile;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.EditFunction.Test;
import org.sedspec.grammar.tree.EditFunction.Transliterate;
import org.sedspec.grammar.tree.EditFunction.WriteFile;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.ReplacementPart.GroupMatch;
import org.sedspec.grammar.tree.ReplacementPart.Text;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.GnuFunction;

/**
 * The smaller and the plainer forms of a function. Where several functions would do, each is led to the same one, so
 * that one bug ends in one shape.
 */
final class FunctionReductions {
    private static final List<ReplacementPart> X = List.of(new Text("x"));
    private static final Substitute MARK = new Substitute(Pattern.of(Regex.Anchor.START), X, SubstituteFlags.NONE);
    private static final Substitute SPLIT =
            new Substitute(Pattern.of(Regex.Anchor.END), List.of(new Text("\nb")), SubstituteFlags.NONE);

    private FunctionReductions() {}

    static List<EditFunction> of(EditFunction function) {
        if (function instanceof Print || function instanceof Label) {
            return List.of();
        }
        List<EditFunction> smaller = new ArrayList<>(List.of(new Print()));
        if (function instanceof Substitute substitute) {
            smaller.addAll(of(substitute));
        } else if (!(function instanceof LineNumber)) {
            smaller.addAll(List.of(new LineNumber(), MARK, SPLIT));
            smaller.addAll(relatives(function));
        }
        if (function instanceof Transliterate strings) {
            smaller.addAll(of(strings));
        }
        Trees.text(function)
                .ifPresent(text -> Edits.of(text.substring(0, text.length() - 1)).stream()
                        .filter(shorter -> !shorter.isEmpty() && !shorter.endsWith("\n"))
                        .forEach(shorter -> smaller.add(withText(function, shorter + "\n"))));
        return smaller;
    }

    private static List<EditFunction> relatives(EditFunction function) {
        if (function instanceof GnuFunction extension) {
            return inPosix(extension);
        } else if (function instanceof Test test) {
            return test.label().isEmpty() ? List.of(new Branch("")) : List.of(new Branch(test.label()), new Test(""));
        } else if (function instanceof Branch branch) {
            return branch.label().isEmpty() ? List.of() : List.of(new Branch(""));
        } else if (function instanceof ReadFile) {
            return List.of(new AppendText("a\n"));
        } else if (function instanceof DeleteFirstLine || function instanceof ChangeText) {
            return List.of(new Branch(""), new Delete());
        } else if (function instanceof Delete || function instanceof Quit) {
            return List.of(new Branch(""));
        } else if (function instanceof Exchange || function instanceof GetAppend || function instanceof HoldAppend) {
            return List.of(new Hold(), new Get());
        }
        return function instanceof AppendNext ? List.of(new Next()) : List.of();
    }

    /** What POSIX has that is most like it. */
    private static List<EditFunction> inPosix(GnuFunction function) {
        if (function instanceof GnuFunction.TestNot test) {
            return List.of(new Branch(test.label()), new Test(test.label()), new GnuFunction.TestNot(""));
        } else if (function instanceof GnuFunction.ReadLine read) {
            return List.of(new AppendText("a\n"), new ReadFile(read.file()));
        } else if (function instanceof GnuFunction.WriteFirstLine write) {
            return List.of(new WriteFile(write.file()));
        } else if (function instanceof GnuFunction.QuitSilently) {
            return List.of(new Delete(), new Quit(), new GnuFunction.QuitSilently(0));
        } else if (function instanceof GnuFunction.ListAtWidth) {
            return List.of(new EditFunction.ListUnambiguously());
        }
        return function instanceof GnuFunction.QuitWithStatus ? List.of(new Quit()) : List.of();
    }

    private static EditFunction withText(EditFunction function, String text) {
        if (function instanceof AppendText) {
            return new AppendText(text);
        }
        return function instanceof ChangeText ? new ChangeText(text) : new InsertText(text);
    }

    private static List<EditFunction> of(Transliterate strings) {
        int[] from = strings.from().codePoints().toArray();
        int[] to = strings.to().codePoints().toArray();
        List<EditFunction> smaller = new ArrayList<>();
        for (List<Integer> kept :
                Edits.cuts(IntStream.range(0, from.length).boxed().toList())) {
            if (!kept.isEmpty()) {
                smaller.add(new Transliterate(select(from, kept), select(to, kept)));
            }
        }
        if (from.length == 1) {
            smaller.add(new Substitute(
                    Pattern.of(new Regex.Literal(from[0])), List.of(new Text(strings.to())), SubstituteFlags.NONE));
            smaller.addAll(List.of(new Transliterate("a", strings.to()), new Transliterate(strings.from(), "y")));
        }
        return smaller;
    }

    private static String select(int[] characters, List<Integer> places) {
        return places.stream().map(at -> Character.toString(characters[at])).collect(Collectors.joining());
    }

    private static List<EditFunction> of(Substitute substitute) {
        Pattern pattern = substitute.pattern();
        List<ReplacementPart> replacement = substitute.replacement();
        List<EditFunction> smaller = new ArrayList<>();
        substitute.flags().file().ifPresent(file -> smaller.add(new WriteFile(file)));
        if (!pattern.equals(MARK.pattern()) && !pattern.equals(Pattern.of(new Regex.Literal('a')))) {
            smaller.add(new Substitute(MARK.pattern(), X, substitute.flags()));
        }
        of(substitute.flags()).forEach(flags -> smaller.add(new Substitute(pattern, replacement, flags)));
        List<List<ReplacementPart>> replacements = Edits.cuts(replacement);
        replacements.addAll(Edits.swaps(replacement, FunctionReductions::of));
        replacements.forEach(parts -> smaller.add(new Substitute(pattern, parts, substitute.flags())));
        RegexReductions.of(pattern.regex()).forEach(regex -> smaller.add(withRegex(substitute, regex)));
        return smaller;
    }

    private static List<ReplacementPart> of(ReplacementPart part) {
        return part instanceof GroupMatch ? List.of(X.get(0), new ReplacementPart.WholeMatch()) : X;
    }

    /** References follow their groups, and go when they do. */
    private static Substitute withRegex(Substitute substitute, Regex regex) {
        List<Integer> groups = RegexReductions.groups(regex);
        List<ReplacementPart> parts = new ArrayList<>();
        for (ReplacementPart part : substitute.replacement()) {
            if (!(part instanceof GroupMatch group)) {
                parts.add(part);
            } else if (groups.contains(group.number())) {
                parts.add(new GroupMatch(groups.indexOf(group.number()) + 1));
            }
        }
        return new Substitute(Pattern.of(RegexReductions.renumbered(regex, groups)), parts, substitute.flags());
    }

    private static List<SubstituteFlags> of(SubstituteFlags flags) {
        int number = flags.occurrence();
        boolean global = flags.global();
        boolean ignoreCase = flags.ignoreCase();
        boolean print = flags.print();
        Optional<String> file = flags.file();
        List<Modifier> modifiers = flags.modifiers();
        return List.of(
                SubstituteFlags.NONE,
                new SubstituteFlags(global ? 2 : Math.max(1, number - 1), false, ignoreCase, print, file, modifiers),
                new SubstituteFlags(1, false, ignoreCase, print, file, modifiers),
                new SubstituteFlags(1, global, ignoreCase, print, file, modifiers),
                new SubstituteFlags(number, global, false, print, file, modifiers),
                new SubstituteFlags(number, global, ignoreCase, false, file, modifiers),
                new SubstituteFlags(number, global, ignoreCase, print, Optional.empty(), modifiers),
                new SubstituteFlags(number, global, ignoreCase, print, file));
    }
}
