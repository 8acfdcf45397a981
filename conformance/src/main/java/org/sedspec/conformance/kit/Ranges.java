package org.sedspec.conformance.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rising numbers in short: {@code 0-2,7-7,9-40}. */
final class Ranges {
    private Ranges() {}

    static String write(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int at = 1; at <= numbers.size(); at++) {
            if (at == numbers.size() || numbers.get(at) != numbers.get(at - 1) + 1) {
                ranges.add(numbers.get(first) + "-" + numbers.get(at - 1));
                first = at;
            }
        }
        return String.join(",", ranges);
    }

    /** @throws IllegalArgumentException unless the numbers rise, and stay below the limit */
    static List<Integer> read(String text, int limit) {
        List<Integer> numbers = new ArrayList<>();
        int least = 0;
        for (String range : text.split(",", limit)) {
            String[] ends = range.split("-", 2);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (first < least || last < first || last >= limit) {
                throw new IllegalArgumentException("its list of scenarios is not one of this catalog's");
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
            least = last + 1;
        }
        return numbers;
    }
}
