package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;

/** What {@code --features} and {@code --profile} choose together. The profile is an id or the path of a profile file. */
record ProfileChoice(Catalog catalog, Optional<Profile> profile) {
    /** The ids that help and completion offer. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Profile.builtIn().stream().map(Profile::id).iterator();
        }
    }

    static ProfileChoice of(@Nullable Path features, @Nullable String profile) {
        List<Path> paths = new ArrayList<>();
        Optional.ofNullable(features).ifPresent(paths::add);
        Optional<String> id = Optional.ofNullable(profile);
        if (profile != null && Catalog.namesProfileFile(profile)) {
            Path file = Path.of(profile);
            if (features == null || !whole(file).startsWith(whole(features))) {
                paths.add(file);
            }
            id = Optional.of(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        }
        Catalog catalog = paths.isEmpty() ? Catalog.builtIn() : Catalog.read(paths.toArray(Path[]::new));
        return new ProfileChoice(catalog, id.map(catalog::profile));
    }

    /** For a run, which needs no other profile's files. */
    static ProfileChoice toRun(@Nullable Path features, @Nullable String profile) {
        return (profile == null ? Optional.of(Profile.POSIX_2017) : Profile.withId(profile))
                .filter(ours -> features == null)
                .map(ours -> new ProfileChoice(Catalog.builtInFor(ours), Optional.of(ours)))
                .orElseGet(() -> of(features, profile));
    }

    Profile toJudgeBy() {
        return profile.orElseGet(catalog::defaultProfile);
    }

    /** The reference knows only the suite's own profiles, so a user's is taken as the one that it inherits. */
    static Profile builtIn(Profile chosen, PrintWriter err) {
        Profile profile = chosen;
        while (!Profile.builtIn().contains(profile)) {
            profile = profile.parent()
                    .orElseThrow(() -> new BadInputException("the profile " + chosen + " inherits none of "
                            + Profile.builtIn() + ", so the reference cannot say what it expects"));
        }
        if (!profile.equals(chosen)) {
            err.println("sedspec: warning: comparing by " + profile + ", which " + chosen
                    + " inherits; a finding may be one of your own departures from it");
        }
        return profile;
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
