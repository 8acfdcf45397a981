package org.sedspec.conformance.glue;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Scenario;

/** Finds what Cucumber does not know of a scenario, its id and its level, by reading its file as a catalog. */
final class Catalogs {
    private static final String BUNDLED = "org/sedspec/features/catalog/";

    private final Map<Optional<Path>, Catalog> read = new ConcurrentHashMap<>();

    Catalog holding(URI feature) {
        return read.computeIfAbsent(
                file(feature).map(Catalogs::root),
                root -> root.map(Catalog::read).orElseGet(Catalog::builtIn));
    }

    static Scenario scenarioAt(Catalog catalog, URI feature, int line) {
        String name = file(feature)
                .map(Path::toString)
                .orElseGet(() -> resource(feature).substring(BUNDLED.length()));
        return catalog.scenarios().stream()
                .filter(scenario -> scenario.place().line() == line
                        && scenario.place().file().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no scenario at " + name + ":" + line));
    }

    /** Empty for one of the suite's own, on the class path. */
    private static Optional<Path> file(URI feature) {
        if (!feature.getScheme().equals("classpath")) {
            return Optional.of(
                    Path.of(feature.getSchemeSpecificPart()).toAbsolutePath().normalize());
        } else if (resource(feature).startsWith(BUNDLED)) {
            return Optional.empty();
        }
        URL url = Thread.currentThread().getContextClassLoader().getResource(resource(feature));
        if (url == null || !url.getProtocol().equals("file")) {
            throw new BadInputException("your own feature files must be in a directory, not in a jar: " + feature);
        }
        try {
            return Optional.of(Path.of(url.toURI()));
        } catch (URISyntaxException e) {
            throw new BadInputException("cannot find " + feature + ": " + e.getReason());
        }
    }

    private static String resource(URI feature) {
        return feature.getSchemeSpecificPart().replaceFirst("^/", "");
    }

    /** The file's directory or the one above, if a profile file there says how to read it; else the file alone. */
    private static Path root(Path file) {
        return Stream.of(file.resolveSibling(""), file.resolveSibling("..").normalize())
                .filter(directory -> holdsProfile(directory.toFile()))
                .findFirst()
                .orElse(file);
    }

    private static boolean holdsProfile(File directory) {
        String[] names = directory.list((parent, name) -> !name.startsWith(".") && Catalog.namesProfileFile(name));
        return names != null && names.length > 0;
    }
}
