package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.regex.Instruction.Kind;

/**
 * Turns a syntax tree into an {@link Automaton}, from right to left: each method gets the instruction that follows its
 * subpattern and gives the one that starts it.
 */
final class Compiler {
    private final Encoding encoding;
    private final boolean ignoreCase;
    private final Lines lines;
    private final IdentityHashMap<Regex, SubpatternFacts> shapes;
    private final int groups;
    private final Assembler code = new Assembler();
    private final Instruction fail = code.add(Kind.FAIL);
    private final Map<Integer, Regex> literals = new HashMap<>();
    private final IdentityHashMap<Regex, CharacterSet> known = new IdentityHashMap<>();
    private final List<CharacterSet> sets = new ArrayList<>();
    private int deepestRanking;
    private boolean minimal;

    private Compiler(Regex regex, int referencedGroups, Encoding encoding, boolean ignoreCase, Lines lines) {
        this.lines = lines;
        this.encoding = encoding;
        this.ignoreCase = ignoreCase;
        this.shapes = SubpatternFacts.ofAll(regex, referencedGroups);
        this.groups =
                Integer.SIZE - 1 - Integer.numberOfLeadingZeros(shape(regex).groups() | 1);
    }

    static Automaton compile(Regex regex, Encoding encoding, boolean ignoreCase, Lines lines, SearchLimits limits) {
        int referencedGroups = SubpatternFacts.referencedGroups(regex);
        Compiler compiler = new Compiler(regex, referencedGroups, encoding, ignoreCase, lines);
        Instruction start = compiler.subpattern(regex, Ranking.NONE, compiler.code.add(Kind.MATCH));
        return new Automaton(
                start,
                compiler.code.instructions,
                compiler.sets,
                compiler.groups,
                referencedGroups,
                compiler.groupRegisters() + compiler.deepestRanking,
                compiler.shape(regex).shortest(),
                compiler.minimal,
                encoding,
                ignoreCase,
                limits);
    }

    private Instruction subpattern(Regex regex, Ranking outside, Instruction after) {
        code.count();
        Ranking ranking = outside;
        Instruction next = after;
        if (needsMeasuring(regex)) {
            ranking = outside.inside(groupRegisters(), regex instanceof Regex.Repeat repeat && repeat.minimal());
            deepestRanking = Math.max(deepestRanking, ranking.depth);
            next = code.add(Kind.MEASURE, ranking.register, after);
        }
        if (regex instanceof Regex.Concatenation concatenation) {
            for (int i = concatenation.parts().size() - 1; i >= 0; i--) {
                next = subpattern(concatenation.parts().get(i), ranking, next);
            }
            return next;
        }
        if (regex instanceof Regex.Alternation alternation) {
            return alternation(alternation.alternatives(), ranking, next);
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repetition(repeat, ranking, repeat.minimal() ? outside : ranking, next);
        }
        return regex instanceof Regex.Group group ? group(group, ranking, next) : atom(regex, next);
    }

    /**
     * Whether taking the first option that leads to a match could give this subpattern the wrong length. Where it
     * cannot, nothing is measured, and a backtracking engine need not look at the other options.
     *
     * <p>That is so for a {@link SubpatternFacts#chain() chain}, and so for most REs in real scripts. Given two ways through
     * {@code [ab]*b*c*}, take the later of each pair of boundaries between its parts: that is a way too. So the way that
     * is greediest from the left has every boundary as late as it can be.
     */
    private boolean needsMeasuring(Regex regex) {
        if (regex instanceof Regex.Repeat repeat) {
            return !shape(repeat.body()).rigid() && (repeat.minimal() || repeat.max() != 1);
        }
        if (regex instanceof Regex.Concatenation concatenation && !shape(regex).chain()) {
            int flexible = 0;
            for (Regex part : concatenation.parts()) {
                flexible += shape(part).rigid() ? 0 : 1;
            }
            return flexible > 1;
        }
        return regex instanceof Regex.Alternation;
    }

    /** Clause ere.alternation. */
    private Instruction alternation(List<Regex> alternatives, Ranking ranking, Instruction next) {
        Instruction rest = subpattern(alternatives.get(alternatives.size() - 1), ranking, next);
        for (int i = alternatives.size() - 2; i >= 0; i--) {
            Instruction choice = code.add(Kind.CHOICE, 0, subpattern(alternatives.get(i), ranking, next));
            choice.other = rest;
            choice.ranking = ranking;
            rest = choice;
        }
        return rest;
    }

    /**
     * Clauses bre.star, bre.interval-between, bre.null-repetition, ere.null-repetition: {@code x{2,4}} becomes {@code
     * xx(x(x)?)?}. A round may be null only to reach the minimum, or as the only round; no optional round follows it.
     */
    private Instruction repetition(Regex.Repeat repeat, Ranking inside, Ranking ofChoices, Instruction exit) {
        minimal |= repeat.minimal();
        if (repeat.max() == 0) {
            return exit;
        }
        boolean mayBeNull = shape(repeat.body()).shortest() == 0;
        int plainRounds = Math.max(repeat.min(), 1);
        Instruction next = exit;
        Instruction round;
        if (repeat.unbounded()) {
            // One copy of the body serves the loop and the last round before it.
            next = code.add(Kind.CHOICE);
            round = round(repeat.body(), inside, next);
            link(next, repeat, ofChoices, mayBeNull ? code.divertNullMatch(round, next, fail) : round, exit);
        } else {
            for (int i = plainRounds; i < repeat.max(); i++) {
                round = round(repeat.body(), inside, next);
                round = mayBeNull ? code.divertNullMatch(round, next, fail) : round;
                next = link(code.add(Kind.CHOICE), repeat, ofChoices, round, exit);
            }
            round = round(repeat.body(), inside, next);
        }
        if (repeat.min() == 0 && repeat.unbounded() && !mayBeNull) {
            return next;
        }
        Instruction entry = mayBeNull && next != exit ? code.divertNullMatch(round, next, exit) : round;
        for (int i = 1; i < plainRounds; i++) {
            entry = round(repeat.body(), inside, entry);
        }
        return repeat.min() == 0 ? link(code.add(Kind.CHOICE), repeat, ofChoices, entry, exit) : entry;
    }

    private static Instruction link(
            Instruction choice, Regex.Repeat repeat, Ranking ranking, Instruction round, Instruction exit) {
        choice.minimal = repeat.minimal();
        choice.next = repeat.minimal() ? exit : round;
        choice.other = repeat.minimal() ? round : exit;
        choice.ranking = ranking;
        return choice;
    }

    /** Clause back-reference.nested-group: a group that this round does not reach keeps nothing from the last one. */
    private Instruction round(Regex body, Ranking ranking, Instruction next) {
        Instruction entry = subpattern(body, ranking, next);
        int mayBeMissed =
                shape(body instanceof Regex.Group group ? group.body() : body).groups();
        for (int group = 1; group <= groups; group++) {
            if ((mayBeMissed & (1 << group)) != 0) {
                entry = code.add(Kind.UNSET, Registers.endOf(group), entry);
            }
        }
        return entry;
    }

    private Instruction group(Regex.Group group, Ranking ranking, Instruction next) {
        if (group.number() > groups) {
            return subpattern(group.body(), ranking, next);
        }
        Instruction close = code.add(Kind.SAVE, Registers.endOf(group.number()), next);
        return code.add(Kind.SAVE, Registers.startOf(group.number()), subpattern(group.body(), ranking, close));
    }

    private Instruction atom(Regex regex, Instruction next) {
        if (regex instanceof Regex.BackReference reference) {
            return code.add(Kind.BACK_REFERENCE, Registers.startOf(reference.number()), next);
        }
        Instruction atom = code.add(regex instanceof Regex.Anchor ? Kind.ANCHOR : Kind.CHARACTER, 0, next);
        if (regex instanceof Regex.Anchor anchor) {
            atom.assertion = Assertion.of(anchor, lines);
        } else {
            atom.set = set(regex);
        }
        return atom;
    }

    /** Copies of a subpattern share their sets, and so do equal ordinary characters. */
    private CharacterSet set(Regex single) {
        Regex regex = single;
        if (single instanceof Regex.Literal literal) {
            literals.putIfAbsent(literal.character(), literal);
            regex = literals.getOrDefault(literal.character(), literal);
        }
        CharacterSet set = known.get(regex);
        if (set == null) {
            set = CharacterSet.of(regex, encoding, ignoreCase, lines);
            known.put(regex, set);
            sets.add(set);
        }
        return set;
    }

    private SubpatternFacts shape(Regex regex) {
        return Objects.requireNonNull(shapes.get(regex));
    }

    private int groupRegisters() {
        return Registers.endOf(groups) + 1;
    }
}
