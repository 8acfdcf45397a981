package org.sedspec.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.sedspec.features.Level;

/** What completion offers for {@code --level} where it sets a gate. Nothing is judged at the level open. */
final class GateLevels implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Stream.of(Level.REQUIRED, Level.CUSTOMARY).map(Level::toString).iterator();
    }
}
