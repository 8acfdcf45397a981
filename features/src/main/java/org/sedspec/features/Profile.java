package org.sedspec.features;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text that a sed can be judged by. A {@link ProfileFile} declares it, and its id identifies it.
 *
 * @param id the name in tags, options and results
 * @param textNames what a Source line may call its text: its own name, then any that it shares with other profiles
 * @param dialect the dialect of the reference that goes with it
 * @param inheritsAsCustom whether what its parent requires is only a custom, unless its own text says so too
 */
public record Profile(
        String id,
        List<String> textNames,
        Optional<Profile> parent,
        String dialect,
        List<Extension> extensions,
        boolean inheritsAsCustom,
        ScriptTerms scriptTerms)
        implements Comparable<Profile> {
    private static final List<Profile> BUILT_IN =
            ProfileInheritance.under(List.of()).profiles();

    public static final Profile POSIX_2017 = withId("posix-2017").orElseThrow();
    public static final Profile POSIX_2024 = withId("posix-2024").orElseThrow();
    public static final Profile PSED = withId("psed").orElseThrow();
    public static final Profile QNX = withId("qnx").orElseThrow();
    public static final Profile GNU = withId("gnu").orElseThrow();
    public static final Profile MACOS = withId("macos").orElseThrow();

    /** The suite's own profiles, each after the one that it inherits. */
    public static List<Profile> builtIn() {
        return BUILT_IN;
    }

    /** One of the suite's own. A user's is found through {@link Catalog#profile}. */
    public static Optional<Profile> withId(String id) {
        return builtIn().stream().filter(profile -> profile.id.equals(id)).findFirst();
    }

    public String textName() {
        return textNames.get(0);
    }

    public boolean isPosix() {
        return textNames.contains("POSIX");
    }

    /** This profile or, for a user's own, the nearest of ours that it inherits. */
    public Profile base() {
        return withId(id).orElseGet(() -> parent.map(Profile::base).orElse(POSIX_2017));
    }

    /** The extension that a clause belongs to, if any. */
    public Optional<Extension> extensionOf(String clause) {
        return extensions.stream().filter(extension -> extension.has(clause)).findFirst();
    }

    private int depth() {
        return parent.map(profile -> profile.depth() + 1).orElse(0);
    }

    @Override
    public int compareTo(Profile other) {
        return Comparator.comparingInt(Profile::depth)
                .thenComparing(Profile::id)
                .compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile && profile.id.equals(id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
