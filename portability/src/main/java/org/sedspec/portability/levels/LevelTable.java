package org.sedspec.portability.levels;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.ScriptIssue;

/**
 * The levels of one profile. The build writes them from the catalog with {@code LevelTableWriter}, which describes
 * the format. A table is read when it is first needed, so a plain run of refsed reads none.
 */
public final class LevelTable {
    private static final Map<String, LevelTable> BY_PROFILE = new ConcurrentHashMap<>();
    private static final String CITES = "cites=";

    /** {@code cited} is the clause to name in place of an absent one. */
    private record Row(Level level, boolean tolerated, boolean borrowed, Optional<String> cited) {
        static final Row SPECIFIED = new Row(Level.SPECIFIED, false, false, Optional.empty());
    }

    private final String root;
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<PortabilityIssue, Ruling> rulings = new ConcurrentHashMap<>();

    private LevelTable(String text) {
        String[] lines = text.strip().split("\n", -1);
        root = lines[0];
        for (int at = 1; at < lines.length; at++) {
            List<String> words = List.of(lines[at].split(" ", -1));
            String last = words.get(words.size() - 1);
            rows.put(
                    words.get(0),
                    new Row(
                            Level.valueOf(words.get(1).toUpperCase(Locale.ROOT)),
                            words.contains("tolerated"),
                            words.contains("borrowed"),
                            last.startsWith(CITES) ? Optional.of(last.substring(CITES.length())) : Optional.empty()));
        }
    }

    public static LevelTable of(String profile) {
        return BY_PROFILE.computeIfAbsent(profile, LevelTable::read);
    }

    /** Where a profile's table lies on the class path. */
    public static String resource(String profile) {
        return "org/sedspec/portability/levels/" + profile + ".levels";
    }

    private static LevelTable read(String profile) {
        try (InputStream file = LevelTable.class.getResourceAsStream("/" + resource(profile))) {
            if (file == null) {
                throw new IllegalStateException("the build has not written " + resource(profile));
            }
            return new LevelTable(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How a profile's file names this one issue. */
    public static String idOf(PortabilityIssue issue) {
        return issue.clause() + ":" + issue.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The edition of POSIX that the profile is, or inherits. */
    public Edition edition() {
        return root.equals("posix-2024") ? Edition.POSIX_2024 : Edition.POSIX_2017;
    }

    public Ruling on(PortabilityIssue issue) {
        return rulings.computeIfAbsent(issue, this::lookUp);
    }

    /** Syntax that a page leaves to POSIX passes as it does there. Only a step of a run is warned of as borrowed. */
    private Ruling lookUp(PortabilityIssue issue) {
        Row row = rows.getOrDefault(idOf(issue), rowOf(issue.clause()));
        Level level = row.borrowed() && issue instanceof ScriptIssue ? Level.SPECIFIED : row.level();
        return new Ruling(level, row.cited().orElse(issue.clause()), issue.description(), row.tolerated());
    }

    /** Whether POSIX requires the clause, and the profile's page is silent on it, so that it is only a custom. */
    public boolean borrows(String clause) {
        return rowOf(clause).borrowed();
    }

    public boolean isCustom(String clause) {
        return rowOf(clause).level() == Level.CUSTOMARY;
    }

    public boolean borrowsAny() {
        return rows.values().stream().anyMatch(Row::borrowed);
    }

    private Row rowOf(String clause) {
        return rows.getOrDefault(clause, Row.SPECIFIED);
    }
}
