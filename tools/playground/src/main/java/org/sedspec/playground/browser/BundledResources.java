package org.sedspec.playground.browser;

import java.util.Collection;
import java.util.stream.Stream;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.LevelTable;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM, at build time, which files the reference and the lint read from their jars. */
public final class BundledResources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        return Stream.of(
                        Stream.of("seds", "constructs", "gnu", "macos", "busybox")
                                .map(name -> "org/sedspec/lint/targets/evidence/" + name + ".tsv"),
                        Stream.of(TargetProfile.values()).map(target -> LevelTable.resource(target.profile())),
                        Stream.of("characters", "collation", "plain-collation")
                                .map(name -> "org/sedspec/interpreter/locale/" + name))
                .flatMap(names -> names)
                .toArray(String[]::new);
    }
}
