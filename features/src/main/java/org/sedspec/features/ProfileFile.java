package org.sedspec.features;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one {@code ID.profile} file declares: its text, the profile that it inherits, and where it differs. */
final class ProfileFile {
    static final String SUFFIX = ".profile";

    private static final Pattern LINE = Pattern.compile("([a-z]+)\\s*:\\s*(\\S.*)");
    private static final Pattern INHERITS = Pattern.compile("(\\S+)(?:\\s+as\\s+(required|customary|open))?");
    private static final Pattern RESTATES = Pattern.compile("(\\S+)\\s+at\\s+" + Source.FORM);
    private static final Pattern REPLACES = Pattern.compile("(\\S+)\\s+with\\s+(.+)");
    private static final Pattern ABSENT = Pattern.compile("(.+)\\s+with\\s+(\\S+)");
    private static final Pattern EXTENSION = Pattern.compile("([A-Za-z0-9-]+)\\s+is\\s+\"(.+)\"\\s*:\\s*(\\S.*)");

    /** An id or a pattern, and the line that names it. */
    private record Mention(Glob glob, SourceLine place) {}

    /** A paragraph of the profile's own text. */
    private record Citation(String section, int paragraph) {}

    private final String id;
    private final List<String> textNames = new ArrayList<>();
    private final Map<String, List<Citation>> restated = new HashMap<>();
    private final Map<Level, List<Glob>> relevelled = new EnumMap<>(Level.class);
    private final List<Glob> dropped = new ArrayList<>();
    private final List<Glob> taken = new ArrayList<>();
    private final List<Extension> extensions = new ArrayList<>();
    private final List<ScriptTerms.Term> terms = new ArrayList<>();
    private final List<Mention> mentions = new ArrayList<>();
    private Optional<String> parent = Optional.empty();
    private Optional<String> dialect = Optional.empty();
    private Level firmest = Level.REQUIRED;
    private SourceLine place;

    ProfileFile(NamedText file) {
        id = file.path().substring(file.path().lastIndexOf('/') + 1, file.path().length() - SUFFIX.length());
        place = new SourceLine(file.name(), 1);
        if (!Tags.isId(id)
                || Level.withId(id).isPresent()
                || Set.of("clause", "id", "only", "except", "all").contains(id)) {
            throw place.error("'" + id + "' cannot name a profile: call the file something like mysed" + SUFFIX
                    + ", in lower-case letters, digits, '-' and '.'");
        }
        for (int at = 0; at < file.lines().size(); at++) {
            String line = file.lines()
                    .get(at)
                    .replaceFirst("(^|\\s)#(\\s.*|$)|^\\s*#.*", "")
                    .strip();
            if (!line.isEmpty()) {
                SourceLine here = new SourceLine(file.name(), at + 1);
                Matcher parts = match(LINE, line, "KEY: VALUE", here);
                declare(parts.group(1), parts.group(2), here);
            }
        }
        if (textNames.isEmpty()) {
            textNames.add(id);
        }
    }

    private void declare(String key, String value, SourceLine here) {
        switch (key) {
            case "text" -> textNames.add(value);
            case "dialect" -> dialect = Optional.of(value);
            case "inherits" -> inherit(match(INHERITS, value, "inherits: PROFILE, or PROFILE as LEVEL", here), here);
            case "restates" -> {
                Matcher parts = match(RESTATES, value, "restates: ID at TEXT, SECTION, paragraph N", here);
                if (!textNames.contains(parts.group(2))) {
                    throw here.error("no 'text:' line above names the text '" + parts.group(2) + "'");
                }
                globs(parts.group(1), here);
                restated.computeIfAbsent(parts.group(1), clause -> new ArrayList<>())
                        .add(new Citation(parts.group(3), Integer.parseInt(parts.group(4))));
            }
            case "drops" -> dropped.addAll(globs(value, here));
            case "takes" -> taken.addAll(globs(value, here));
            case "replaces" -> {
                Matcher parts = match(REPLACES, value, "replaces: ID with ID", here);
                dropped.addAll(globs(parts.group(1), here));
                globs(parts.group(2), here);
            }
            case "extension" -> {
                Matcher parts = match(EXTENSION, value, "extension: NAME is \"TITLE\": IDS", here);
                extensions.add(new Extension(parts.group(1), parts.group(2), globs(parts.group(3), here)));
            }
            case "grants" -> addTerms(ScriptTerms.Key.GRANTS, value, "", here);
            case "lacks" -> addTerms(ScriptTerms.Key.LACKS, value, "", here);
            case "misread" -> addTerms(ScriptTerms.Key.MISREAD, value, "", here);
            case "tolerates" -> addTerms(ScriptTerms.Key.TOLERATES, value, "", here);
            case "absent" -> {
                Matcher parts = match(ABSENT, value, "absent: IDS with ID", here);
                globs(parts.group(2), here);
                addTerms(ScriptTerms.Key.ABSENT, parts.group(1) + " " + parts.group(2), parts.group(2), here);
            }
            default -> {
                Level level = Level.withId(key)
                        .orElseThrow(() -> here.error("unknown key '" + key + "'; the keys are text, dialect, inherits,"
                                + " restates, drops, takes, replaces, required, customary, open, extension, grants, lacks,"
                                + " misread, tolerates and absent"));
                relevelled.computeIfAbsent(level, any -> new ArrayList<>()).addAll(globs(value, here));
            }
        }
    }

    private void addTerms(ScriptTerms.Key key, String ids, String cited, SourceLine here) {
        Pattern.compile("\\s+").splitAsStream(ids).forEach(each -> {
            String[] parts = each.split(":", 2);
            terms.add(new ScriptTerms.Term(key, globs(parts[0], here).get(0), parts.length > 1 ? parts[1] : "", cited));
        });
    }

    private void inherit(Matcher parts, SourceLine here) {
        if (parent.isPresent()) {
            throw here.error("a profile inherits only one other");
        }
        parent = Optional.of(parts.group(1));
        firmest = Optional.ofNullable(parts.group(2)).flatMap(Level::withId).orElse(Level.REQUIRED);
        place = here;
    }

    private List<Glob> globs(String words, SourceLine here) {
        try {
            List<Glob> globs =
                    Pattern.compile("\\s+").splitAsStream(words).map(Glob::of).toList();
            globs.forEach(glob -> mentions.add(new Mention(glob, here)));
            return globs;
        } catch (BadInputException e) {
            throw here.error(String.valueOf(e.getMessage()));
        }
    }

    private static Matcher match(Pattern pattern, String text, String form, SourceLine here) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw here.error("expected " + form);
        }
        return matcher;
    }

    String id() {
        return id;
    }

    Optional<String> parent() {
        return parent;
    }

    /** The line that names the parent, or else the first. */
    SourceLine place() {
        return place;
    }

    Profile profile(Optional<Profile> inherited) {
        List<Extension> all = new ArrayList<>(extensions);
        inherited.ifPresent(profile -> all.addAll(profile.extensions()));
        String chosen = dialect.or(() -> inherited.map(Profile::dialect)).orElse("posix");
        return new Profile(
                id,
                List.copyOf(textNames),
                inherited,
                chosen,
                List.copyOf(all),
                firmest == Level.CUSTOMARY,
                new ScriptTerms(List.copyOf(terms)));
    }

    boolean drops(String clauseOrScenario) {
        return Glob.anyMatches(dropped, clauseOrScenario);
    }

    /** Whether it has this scenario of an inherited clause though its parent does not. */
    boolean takes(String scenario) {
        return Glob.anyMatches(taken, scenario);
    }

    /** The level of an inherited clause: as declared, else the parent's if the text restates it, else at most the cap. */
    Level level(String clause, Level inParent) {
        for (Map.Entry<Level, List<Glob>> declared : relevelled.entrySet()) {
            if (Glob.anyMatches(declared.getValue(), clause)) {
                return declared.getKey();
            }
        }
        return restated.containsKey(clause) || inParent.compareTo(firmest) > 0 ? inParent : firmest;
    }

    List<Source> restatements(String clause, Profile profile) {
        return restated.getOrDefault(clause, List.of()).stream()
                .map(citation -> new Source(profile, citation.section(), citation.paragraph()))
                .toList();
    }

    /** Refuses an id that the catalog does not have. Otherwise a misspelt id would be ignored silently. */
    void checkAgainst(Set<String> ids) {
        for (Mention mention : mentions) {
            if (!ids.contains(mention.glob().text()) && ids.stream().noneMatch(mention.glob()::matches)) {
                throw mention.place().error("'" + mention.glob().text() + "' matches no clause or scenario");
            }
        }
    }
}
