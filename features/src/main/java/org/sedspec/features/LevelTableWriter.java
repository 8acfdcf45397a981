package org.sedspec.features;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Writes, for each profile, the table from which the portability module takes its levels. The build runs it, so that
 * refsed and the playground need no Gherkin reader.
 *
 * <p>A line is {@code CLAUSE[:CONSTRUCT] LEVEL [tolerated] [borrowed] [cites=CLAUSE]}. A construct with no line has
 * the line of its clause, and a clause with none is {@code specified}. The first line names the root profile.
 */
public final class LevelTableWriter {
    private enum ScriptLevel {
        SPECIFIED,
        MISREAD,
        CUSTOMARY,
        OPEN,
        ABSENT
    }

    /** {@code cited} is the clause to name in place of an absent one; {@code pinned} says that a line set the level. */
    private record Entry(ScriptLevel level, String cited, boolean pinned) {
        static Entry of(ScriptLevel level) {
            return new Entry(level, "", false);
        }
    }

    private final Map<String, Clause> clauses = new TreeMap<>();

    private LevelTableWriter(Catalog catalog) {
        catalog.clauses().forEach(clause -> clauses.put(clause.id(), clause));
    }

    /** The arguments are the catalog's directory, and the root of the class path to write below. */
    public static void main(String[] arguments) throws IOException {
        write(Catalog.read(Path.of(arguments[0])), Path.of(arguments[1]));
    }

    public static void write(Catalog catalog, Path classes) throws IOException {
        Path directory = Files.createDirectories(classes.resolve("org/sedspec/portability/levels"));
        LevelTableWriter writer = new LevelTableWriter(catalog);
        for (Profile profile : catalog.profiles()) {
            Files.writeString(directory.resolve(profile.id() + ".levels"), writer.table(profile));
        }
    }

    private String table(Profile profile) {
        List<Profile> ancestry = ancestry(profile);
        StringBuilder table =
                new StringBuilder(ancestry.get(ancestry.size() - 1).id() + "\n");
        for (Clause clause : clauses.values()) {
            String whole = columns(profile, clause, "");
            if (!whole.equals("specified")) {
                table.append(clause.id() + " " + whole + "\n");
            }
            ancestry.stream()
                    .flatMap(each -> each.scriptTerms().terms().stream())
                    .filter(term -> !term.construct().isEmpty() && term.clause().matches(clause.id()))
                    .map(ScriptTerms.Term::construct)
                    .distinct()
                    .forEach(construct -> table.append(
                            clause.id() + ":" + construct + " " + columns(profile, clause, construct) + "\n"));
        }
        return table.toString();
    }

    /** The profile, and then each that it inherits. */
    private static List<Profile> ancestry(Profile profile) {
        List<Profile> ancestry = new ArrayList<>(List.of(profile));
        profile.parent().ifPresent(parent -> ancestry.addAll(ancestry(parent)));
        return ancestry;
    }

    private String columns(Profile profile, Clause clause, String construct) {
        Entry entry = entry(profile, clause, construct);
        boolean tolerated = ancestry(profile).stream()
                .anyMatch(each -> each.scriptTerms().has(ScriptTerms.Key.TOLERATES, clause.id(), construct));
        boolean borrowed = entry.level() == ScriptLevel.CUSTOMARY
                && profile.inheritsAsCustom()
                && profile.parent().map(clause.levels()::get).equals(Optional.of(Level.REQUIRED));
        return entry.level().name().toLowerCase(Locale.ROOT)
                + (tolerated ? " tolerated" : "")
                + (borrowed ? " borrowed" : "")
                + (entry.cited().isEmpty() ? "" : " cites=" + entry.cited());
    }

    private Entry entry(Profile profile, Clause clause, String construct) {
        ScriptTerms terms = profile.scriptTerms();
        if (terms.has(ScriptTerms.Key.GRANTS, clause.id(), construct)) {
            return new Entry(ScriptLevel.SPECIFIED, "", true);
        }
        if (terms.has(ScriptTerms.Key.LACKS, clause.id(), construct)) {
            return new Entry(ScriptLevel.OPEN, "", true);
        }
        Entry entry = terms.find(ScriptTerms.Key.ABSENT, clause.id(), construct)
                .filter(term -> !clause.isIn(profile) || clause.id().equals(term.cited()))
                .map(term -> absent(profile, term.cited()))
                .orElseGet(() -> ownOrInherited(profile, clause, construct));
        boolean defined = entry.level() == ScriptLevel.SPECIFIED || entry.level() == ScriptLevel.ABSENT;
        return defined && terms.has(ScriptTerms.Key.MISREAD, clause.id(), construct)
                ? Entry.of(ScriptLevel.MISREAD)
                : entry;
    }

    /** It is absent for as long as the cited clause leaves it open. */
    private Entry absent(Profile profile, String cited) {
        Level level = Objects.requireNonNull(clauses.get(cited), cited).levels().getOrDefault(profile, Level.OPEN);
        return new Entry(level == Level.OPEN ? ScriptLevel.ABSENT : scriptLevel(level), cited, false);
    }

    /** A profile drops a clause where its own text settles the point, and another profile's clause is no concern. */
    private Entry ownOrInherited(Profile profile, Clause clause, String construct) {
        Optional<Entry> inherited = profile.parent().map(parent -> entry(parent, clause, construct));
        if (!clause.isIn(profile)) {
            return inherited
                    .filter(entry -> entry.level() == ScriptLevel.ABSENT)
                    .orElse(Entry.of(ScriptLevel.SPECIFIED));
        }
        return inherited.filter(Entry::pinned).orElse(Entry.of(scriptLevel(clause.level(profile))));
    }

    private static ScriptLevel scriptLevel(Level level) {
        return switch (level) {
            case REQUIRED -> ScriptLevel.SPECIFIED;
            case CUSTOMARY -> ScriptLevel.CUSTOMARY;
            case OPEN -> ScriptLevel.OPEN;
        };
    }
}
