package org.sedspec.reports.text;

import java.util.List;
import java.util.Locale;

/** The small pieces of English that all reports share. */
public final class English {
    private English() {}

    /** A constant as files and pages spell it: {@code TIMED_OUT} is "timed-out". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** "1 clause", "2 clauses". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "98.7%". It rounds down, so that only the whole is 100%. */
    public static String percent(int part, int whole) {
        long tenths = 1000L * part / whole;
        return part == whole ? "100%" : tenths / 10 + "." + tenths % 10 + "%";
    }
}
