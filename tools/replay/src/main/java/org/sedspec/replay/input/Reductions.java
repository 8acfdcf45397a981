package org.sedspec.replay.input;

import java.util.ArrayList;
import java.util.List;

/** The inputs that are one step smaller than a given one. */
public final class Reductions {
    private Reductions() {}

    /** Without some of its lines, the largest cuts first. */
    public static List<Input> fewerLines(Input input) {
        List<Input> smaller = new ArrayList<>();
        if (!input.terminated()) {
            smaller.add(new Input(input.lines(), true, input.encoding()));
        }
        cuts(input.lines()).forEach(lines -> smaller.add(input.withLines(lines)));
        return smaller;
    }

    /** Without a part of one line. */
    public static List<Input> shorterLines(Input input) {
        List<Input> smaller = new ArrayList<>();
        for (int at = 0; at < input.lines().size(); at++) {
            for (List<String> rest : cuts(input.lines()
                    .get(at)
                    .codePoints()
                    .mapToObj(Character::toString)
                    .toList())) {
                List<String> lines = new ArrayList<>(input.lines());
                lines.set(at, String.join("", rest));
                smaller.add(input.withLines(lines));
            }
        }
        return smaller;
    }

    /** The items without all of them, without each half, each quarter, and so on down to each one. */
    private static List<List<String>> cuts(List<String> items) {
        List<List<String>> cuts = new ArrayList<>();
        for (int size = items.size(); size > 0; size = size == 1 ? 0 : (size + 1) / 2) {
            for (int end = items.size(); end > 0; end -= size) {
                List<String> rest = new ArrayList<>(items);
                rest.subList(Math.max(0, end - size), end).clear();
                cuts.add(rest);
            }
        }
        return cuts;
    }
}
