package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;

/**
 * A command as it is written. A tree forgets delimiters and escapes, and many a sed's fault lies in reading them.
 *
 * @param addresses all that precedes the verb
 * @param argument all that follows it
 */
record Spelt(Command command, String addresses, String verb, String argument) {

    static Spelt of(Command command) {
        String text = command.text();
        int at = 0;
        for (Address address : command.addresses()) {
            for (Object part : Nodes.parts(address).values()) {
                if (part instanceof Pattern pattern) {
                    at = after(text, at, pattern);
                }
            }
        }
        while (at < text.length() && "0123456789,$~+!IM \t".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        int end = Math.min(at + 1, text.length());
        return new Spelt(command, text.substring(0, at), text.substring(at, end), text.substring(end));
    }

    /** The place past the next context address, whose RE is this one. */
    private static int after(String text, int from, Pattern pattern) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '/' && text.charAt(at) != '\\') {
            at++;
        }
        at += text.startsWith("\\", at) ? 1 : 0;
        int delimiter = at < text.length() ? Character.charCount(text.codePointAt(at)) : 0;
        return Math.min(text.length(), at + 2 * delimiter + pattern.text().length());
    }

    List<String> terms() {
        List<String> terms = new ArrayList<>();
        int custom = addresses.startsWith("\\") ? 0 : addresses.indexOf(",\\") + 1;
        if (addresses.startsWith("\\", custom) && custom + 1 < addresses.length()) {
            terms.add("an address of the form `\\cREc`");
            delimiter(addresses.substring(custom + 1), terms);
        } else if (addresses.contains("\\/")) {
            terms.add("an escaped delimiter");
        }
        if (addresses.endsWith(" ") || addresses.endsWith("\t")) {
            terms.add("a blank before a function");
        }
        if (command.function() instanceof EditFunction.Substitute substitute && !argument.isEmpty()) {
            delimiter(argument, terms);
            String rest = argument.substring(
                    Math.min(argument.length(), substitute.pattern().text().length() + 2));
            escapes(rest, " in a replacement", terms);
            int parts = substitute.replacement().size();
            if (parts != 1) {
                terms.add(parts == 0 ? "an empty replacement" : "a replacement of several parts");
            }
        } else if (command.function() instanceof EditFunction.Transliterate && !argument.isEmpty()) {
            delimiter(argument, terms);
            escapes(argument, " in `y`", terms);
            if (argument.contains("[")) {
                terms.add("`[` in `y`");
            }
        } else if ("aic".contains(verb) && !argument.isEmpty() && !argument.startsWith("\\\n")) {
            terms.add("a text on the line of its `a`, `i` or `c`");
            escapes(argument, " in a text", terms);
        } else if (argument.startsWith("\\\n")) {
            escapes(argument.substring(2), " in a text", terms);
            if (argument.contains("\n ") || argument.contains("\n\t")) {
                terms.add("a text that starts with a blank");
            }
        }
        return terms;
    }

    private void delimiter(String from, List<String> terms) {
        int character = from.codePointAt(0);
        String delimiter = Character.toString(character);
        if (character != '/') {
            terms.add("a delimiter other than `/`");
            if (!verb.isEmpty() && from.equals(argument)) {
                terms.add(Clue.code(verb) + " with a delimiter other than `/`");
            }
            if (character > 127 || Character.isLetterOrDigit(character)) {
                terms.add(character > 127 ? "a multibyte delimiter" : "a letter or a digit as the delimiter");
            }
        }
        if (from.replace("\\\\", "").contains("\\" + delimiter)) {
            terms.add("an escaped delimiter");
        }
    }

    private static void escapes(String text, String place, List<String> terms) {
        for (int at = text.indexOf('\\'); at >= 0 && at + 1 < text.length(); at = text.indexOf('\\', at + 2)) {
            terms.add("a backslash" + place);
            terms.add(escape(text.codePointAt(at + 1)) + place);
        }
    }

    private static String escape(int character) {
        return character == '\n' ? "a backslash and a newline" : Clue.code("\\" + Character.toString(character));
    }

    /** The operators and escapes of an RE, and what its bracket expressions hold that a scan may trip on. */
    static List<String> terms(Pattern pattern, boolean extended) {
        String text = pattern.text();
        String place = extended ? " in an ERE" : " in a BRE";
        List<String> terms = new ArrayList<>();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\\' && at + 1 < text.length()) {
                int next = text.codePointAt(++at);
                if (")}".indexOf(next) < 0) {
                    terms.addAll(List.of(escape(next) + place, escape(next) + " in an RE"));
                }
                if ("<>bB".indexOf(next) >= 0 || "wWsS".indexOf(next) >= 0) {
                    terms.add(
                            "<>bB".indexOf(next) >= 0
                                    ? "an escape for the edge of a word"
                                    : "an escape for a class of characters");
                }
            } else if (character == '[') {
                at = bracket(text, at, terms);
            } else if ("+?|({".indexOf(character) >= 0) {
                terms.add(Clue.code(Character.toString(character)) + place);
                terms.add("one of `+?|({`" + place);
            }
        }
        return terms;
    }

    /** Returns where the expression ends. */
    private static int bracket(String text, int open, List<String> terms) {
        int first = open + (text.startsWith("[^", open) ? 2 : 1);
        int at = first;
        for (; at < text.length() && (at == first || text.charAt(at) != ']'); at++) {
            char character = text.charAt(at);
            char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
            if (character == '[' && ":.=".indexOf(next) >= 0) {
                if (next != ':') {
                    terms.add(next == '.' ? "a collating symbol" : "an equivalence class");
                }
                at = Math.max(at, text.indexOf(next + "]", at + 2) + 1);
            } else if ("\\/[]".indexOf(character) >= 0 || (character == '-' && (at == first || next == ']'))) {
                terms.add((character == '\\' ? "a backslash" : Clue.code(Character.toString(character)))
                        + " in a bracket expression");
            }
        }
        return at;
    }
}
