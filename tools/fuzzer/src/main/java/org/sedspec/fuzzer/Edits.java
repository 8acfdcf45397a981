package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The ways to make a list or a text smaller by one step. */
final class Edits {
    private Edits() {}

    /** The list less one run of items, the longest runs first: all of it, its halves, its quarters, single items. */
    static <T> List<List<T>> cuts(List<T> items) {
        List<List<T>> cuts = new ArrayList<>();
        for (int length = items.size(); length > 0; length = length == 3 ? 2 : length / 2) {
            for (int from = 0; from + length <= items.size(); from += length > 2 ? length : 1) {
                cuts.add(splice(items, from, from + length, List.of()));
            }
        }
        return cuts;
    }

    /** The list with one item swapped for one of its smaller forms. */
    static <T> List<List<T>> swaps(List<T> items, Function<T, List<T>> smaller) {
        List<List<T>> swaps = new ArrayList<>();
        for (int at = 0; at < items.size(); at++) {
            for (T item : smaller.apply(items.get(at))) {
                swaps.add(splice(items, at, at + 1, List.of(item)));
            }
        }
        return swaps;
    }

    static <T> List<T> splice(List<T> items, int from, int to, List<T> inserted) {
        List<T> spliced = new ArrayList<>(items.subList(0, from));
        spliced.addAll(inserted);
        spliced.addAll(items.subList(to, items.size()));
        return spliced;
    }

    /** The text with characters cut out, or with one of them turned into an a. */
    static List<String> of(String text) {
        List<String> characters =
                text.codePoints().mapToObj(Character::toString).toList();
        List<List<String>> edits = cuts(characters);
        edits.addAll(swaps(characters, character -> character.equals("a") ? List.of() : List.of("a")));
        return edits.stream().map(edit -> String.join("", edit)).toList();
    }
}
