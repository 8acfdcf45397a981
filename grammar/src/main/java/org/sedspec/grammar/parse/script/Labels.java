package org.sedspec.grammar.parse.script;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.tree.EditFunction;

/** Builds {@code :}, b and t, and sees that each branch has exactly one place to go. */
public final class Labels {
    private static final int PORTABLE_BYTES = 8;

    private final Parsing parsing;

    // Each maps a label to the index where it first stands.
    private final Map<String, Integer> defined = new HashMap<>();
    private final Map<String, Integer> used = new LinkedHashMap<>();

    public Labels(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Clause psed.label.missing: there, a colon alone is no command at all. */
    public Optional<EditFunction> define(ParserRuleContext label) {
        if (label.getChildCount() == 1) {
            if (!parsing.has(Choice.EMPTY_LABEL)) {
                throw parsing.refuse(ErrorKind.MISSING_LABEL, ScriptIssue.EMPTY_LABEL, label.start.getStartIndex());
            }
            parsing.note(ScriptIssue.EMPTY_LABEL, label.start);
            return Optional.empty();
        }
        String name = name(label.start, "", label.stop);
        int at = label.stop.getStartIndex();
        Integer first = defined.putIfAbsent(name, at);
        if (first != null && parsing.has(Choice.DUPLICATE_LABELS)) {
            parsing.note(ScriptIssue.DUPLICATE_LABEL, label.stop);
        } else if (first != null) {
            String place = parsing.text.position(first).toString();
            throw parsing.refuse(ErrorKind.DUPLICATE_LABEL, ScriptIssue.DUPLICATE_LABEL, at, name, place);
        }
        return Optional.of(new EditFunction.Label(name));
    }

    /** The label of a branch; empty if it has none. */
    public String target(ParserRuleContext branch) {
        if (branch.getChildCount() == 1) {
            return "";
        }
        String name = name(branch.start, " ", branch.stop);
        used.putIfAbsent(name, branch.stop.getStartIndex());
        return name;
    }

    /** Clause label.undefined: refused before any input is read, whether or not the branch would be taken. */
    void checkBranches() {
        for (Map.Entry<String, Integer> use : used.entrySet()) {
            if (!defined.containsKey(use.getKey())) {
                throw parsing.refuse(
                        ErrorKind.UNDEFINED_LABEL, ScriptIssue.UNDEFINED_LABEL, use.getValue(), use.getKey());
            }
        }
    }

    /** Clause label.names: up to eight bytes from the portable filename character set. */
    private String name(Token verb, String portableSpacing, Token label) {
        String name = label.getText();
        if (!parsing.text.slice(verb.getStopIndex() + 1, label.getStartIndex()).equals(portableSpacing)) {
            parsing.note(ScriptIssue.LABEL_SPACING, verb.getStopIndex() + 1, label.getStartIndex());
        }
        if (parsing.has(Choice.GNU_READINGS_REFUSED) && (name.contains(" ") || name.contains("\t"))) {
            throw parsing.refuse(ErrorKind.BLANK_IN_LABEL, ScriptIssue.LABEL_CHARACTERS, label.getStartIndex(), name);
        }
        if (parsing.encoding.encode(name).length > PORTABLE_BYTES) {
            parsing.note(ScriptIssue.LONG_LABEL, label);
        }
        for (int at = label.getStartIndex(); at <= label.getStopIndex(); at++) {
            int character = parsing.text.at(at);
            if (character >= 0x80 || !(Character.isLetterOrDigit(character) || "._-".indexOf(character) >= 0)) {
                parsing.note(ScriptIssue.LABEL_CHARACTERS, at);
                break;
            }
        }
        return name;
    }
}
