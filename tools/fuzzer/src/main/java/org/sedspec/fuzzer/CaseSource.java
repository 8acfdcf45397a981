package org.sedspec.fuzzer;

import java.util.Optional;
import java.util.SplittableRandom;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Repertoire.Capability;

/** The fair case of each run. It depends on the seed and the run's number alone, so any thread may make any of them. */
record CaseSource(Oracle oracle, Profile profile, boolean utf8Available, long seed) {
    private static final int TRIES_OF_A_RECIPE = 12;
    private static final int MOST_RECIPES = 200;

    /** @param rejected how many cases were made before this one, and not taken */
    record Drawn(Expected expected, int rejected) {}

    /** A recipe gets several tries, or those that are often unfair, which are the stateful ones, would be rare. */
    Drawn draw(int run) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + run);
        int rejected = 0;
        for (int recipes = 0; recipes < MOST_RECIPES; recipes++) {
            Recipe recipe = new Recipe(random, profile);
            CaseMaker maker = new CaseMaker(recipe, utf8Available);
            // Much of what -z does is only a custom, as is most of POSIX for psed and QNX.
            boolean takesCustoms = recipe.has(Ingredient.CUSTOMS)
                    || recipe.has(Ingredient.NUL_DATA)
                    || recipe.can(Capability.MOSTLY_CUSTOMS);
            for (int tries = 0; tries < TRIES_OF_A_RECIPE; tries++) {
                Optional<Expected> expected = oracle.expect(maker.make())
                        .filter(fair -> takesCustoms || fair.customs().isEmpty());
                if (expected.isPresent()) {
                    return new Drawn(expected.get(), rejected);
                }
                rejected++;
            }
        }
        throw new IllegalStateException("the reference accepts no generated case");
    }
}
