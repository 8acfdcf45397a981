package org.sedspec.reference.perl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.interpreter.regex.RegexLimitException;

/** What must be known about the whole script before any command is translated. */
final class ScriptFacts {
    static final String END_OF_SCRIPT = "END_OF_SCRIPT";
    private static final int LABEL_HINT_LENGTH = 30;

    private final Encoding encoding;
    private final Map<String, String> labels = new HashMap<>();
    private final Set<EditFunction> blocksWithLabels = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> wfiles = new LinkedHashSet<>();
    private boolean hasEmptyRegex;
    private boolean ascii = true;

    ScriptFacts(List<Command> commands, Encoding encoding) {
        this.encoding = encoding;
        survey(commands);
    }

    /** The Perl label for a label of the script; the empty one is the script's end. */
    String target(String label) {
        return labels.getOrDefault(label, END_OF_SCRIPT);
    }

    /** Whether a branch can lead into the block. Perl has no jump into a construct. */
    boolean holdsLabel(EditFunction.Block block) {
        return blocksWithLabels.contains(block);
    }

    /** In the order of the script. */
    Set<String> wfiles() {
        return wfiles;
    }

    boolean hasEmptyRegex() {
        return hasEmptyRegex;
    }

    /** Whether the REs, replacements and strings of y mean the same in every locale. */
    boolean isAscii() {
        return ascii;
    }

    private void survey(List<Command> commands) {
        for (Command command : commands) {
            EditFunction function = command.function();
            List<Pattern> patterns = new ArrayList<>();
            for (Address address : command.addresses()) {
                if (address instanceof Address.Context context) {
                    patterns.add(context.pattern());
                }
            }
            if (function instanceof EditFunction.Substitute substitute) {
                patterns.add(substitute.pattern());
            }
            patterns.forEach(pattern -> survey(pattern, command));
            survey(function);
        }
    }

    private void survey(EditFunction function) {
        if (function instanceof EditFunction.Block block) {
            int before = labels.size();
            survey(block.commands());
            if (labels.size() > before) {
                blocksWithLabels.add(block);
            }
        } else if (function instanceof EditFunction.Label label) {
            labels.put(label.name(), perlLabel(label.name()));
        } else if (function instanceof EditFunction.WriteFile write) {
            wfiles.add(write.file());
        } else if (function instanceof EditFunction.Transliterate transliterate) {
            sawCharacters(transliterate.from() + transliterate.to());
        } else if (function instanceof EditFunction.Substitute substitute) {
            substitute.flags().file().ifPresent(wfiles::add);
            for (ReplacementPart part : substitute.replacement()) {
                sawCharacters(part instanceof ReplacementPart.Text literal ? literal.text() : "");
            }
        }
    }

    /** Clause s2p.translate.bad-script: a RE that is too large for psed is not translated either. */
    private void survey(Pattern pattern, Command command) {
        hasEmptyRegex |= pattern.isEmpty();
        sawCharacters(pattern.text());
        try {
            Matcher.compile(pattern, encoding, false);
        } catch (RegexLimitException tooLarge) {
            throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, command.position() + ": " + tooLarge.getMessage());
        }
    }

    private void sawCharacters(String text) {
        ascii &= text.chars().allMatch(character -> character < 0x80);
    }

    /** Clause s2p.text.label: the number makes it unique, and the rest is only a reminder. */
    private String perlLabel(String name) {
        String hint = name.replaceAll("[^A-Za-z0-9]", "_");
        return "L" + (labels.size() + 1) + "_" + hint.substring(0, Math.min(hint.length(), LABEL_HINT_LENGTH));
    }
}
