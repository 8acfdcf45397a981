package org.sedspec.playground.browser;

import java.util.Collection;
import java.util.stream.Stream;
import org.sedspec.reference.strict.Standard;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM, at build time, which files the reference reads from its jar. */
public final class BundledResources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        return Stream.concat(
                        Stream.of(Standard.values()).map(standard -> "profiles/" + standard.profile() + ".profile"),
                        Stream.of("locale/characters", "locale/collation", "locale/plain-collation"))
                .map(name -> "org/sedspec/reference/" + name)
                .toArray(String[]::new);
    }
}
