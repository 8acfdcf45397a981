package org.sedspec.interpreter.regex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.sedspec.interpreter.regex.Instruction.Kind;

/**
 * The bytes that may come next when a program is at some instruction; it errs towards too many. In UTF-8 it holds all
 * the bytes above 127 or none, so a search for one never stops inside a character.
 */
final class FirstBytes {
    /** Past this many instructions it is cheaper to allow every byte. */
    private static final int LOOK_AHEAD = 500;

    final boolean[] allowed = new boolean[CharacterSet.BYTE_VALUES];
    private boolean none = true;

    /** With {@code afterStart}, for the positions past the start of the text. */
    FirstBytes(Instruction from, boolean afterStart) {
        Set<Instruction> seen = new HashSet<>();
        Deque<Instruction> pending = new ArrayDeque<>();
        pending.push(from);
        while (!pending.isEmpty()) {
            Instruction instruction = pending.pop();
            Kind kind = instruction.kind;
            if (kind == Kind.MATCH || kind == Kind.BACK_REFERENCE || seen.size() > LOOK_AHEAD) {
                Arrays.fill(allowed, true);
                none = false;
                return;
            }
            if (!seen.add(instruction)) {
                continue;
            }
            if (kind == Kind.CHARACTER) {
                allow(instruction.set());
            } else if (kind == Kind.ANCHOR && instruction.assertion == Assertion.TEXT_END) {
                none = false;
            } else if (kind == Kind.ANCHOR && instruction.assertion == Assertion.LINE_END) {
                none = false;
                allowed['\n'] = true;
            } else if (!(kind == Kind.ANCHOR && instruction.assertion == Assertion.TEXT_START && afterStart)) {
                pending.push(instruction.next);
                pending.push(instruction.other);
            }
        }
    }

    /** Whether nothing can follow, not even the end of the text. */
    boolean isImpossible() {
        return none;
    }

    boolean mayStartWith(CharacterSet set) {
        for (int value = 0; value < allowed.length; value++) {
            if (allowed[value] && (set.bytes[value] || (value >= 0x80 && set.mayHoldOthers()))) {
                return true;
            }
        }
        return false;
    }

    /** The first position from {@code from} on that holds an allowed byte, or else the end of the text. */
    int firstFrom(Haystack haystack, int from) {
        byte[] text = haystack.bytes;
        int end = haystack.end;
        int at = from;
        while (at < end && !allowed[text[at] & 0xFF]) {
            at++;
        }
        return at;
    }

    private void allow(CharacterSet set) {
        none = false;
        for (int value = 0; value < allowed.length; value++) {
            allowed[value] |= set.bytes[value];
        }
        if (set.mayHoldOthers()) {
            Arrays.fill(allowed, 0x80, allowed.length, true);
        }
    }
}
