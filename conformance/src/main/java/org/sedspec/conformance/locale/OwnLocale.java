package org.sedspec.conformance.locale;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.LocaleDirectory;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.interpreter.locale.DefinedLocale;

/** The suite's own locale, as a sed's C library needs it: compiled by this machine's localedef. */
public final class OwnLocale {
    /** What a sed gives only if it has loaded the locale: no other has such a letter, or leaves out such a one. */
    private record LocaleProbe(String script, String input, String output) {}

    private static final List<LocaleProbe> PROBES = List.of(
            new LocaleProbe("s/[[:alpha:]]/X/g", "§ñ\n", "Xñ\n"),
            new LocaleProbe("s/[[:vowel:]]/X/g", "ab\n", "Xb\n"),
            new LocaleProbe("s/[[=v=]]/X/g", "Vw\n", "VX\n"));

    private static final int LATIN_1 = 0x100;

    /** localedef's status when it has written the locale, with warnings: here, of the categories that sed never uses. */
    private static final int WARNED = 1;

    private OwnLocale() {}

    /**
     * Why a sed is not to be judged in the locale, if it shows no sign of having loaded it.
     *
     * @param sed gives the standard output of a script on an input, in the locale
     */
    public static Optional<String> obstacle(BiFunction<Bytes, Bytes, Bytes> sed) {
        boolean loaded = PROBES.stream()
                .anyMatch(probe -> sed.apply(Bytes.utf8(probe.script()), Bytes.utf8(probe.input()))
                        .equals(Bytes.utf8(probe.output())));
        return loaded ? Optional.empty() : Optional.of("this sed does not load the suite's own locale");
    }

    /**
     * Compiles the locale, if this host's localedef can. The directory outlives the run, since the lines to paste name
     * it. Runs at the same time may share it: each file is replaced in one step.
     *
     * @throws BadInputException if the directory cannot be made, or is another user's
     */
    public static LocaleDirectory build(Host host) {
        Optional<Path> localedef = host.findOnPath("localedef");
        if (localedef.isEmpty()) {
            return new LocaleDirectory.None("the suite's own locale needs localedef, and there is none on PATH");
        }
        Path directory = place(host);
        try {
            claim(directory);
            Path scratch = Files.createTempDirectory(directory, "build");
            try {
                for (DefinedLocale locale : DefinedLocale.values()) {
                    Optional<String> failure = compile(localedef.get(), locale, scratch);
                    if (failure.isPresent()) {
                        return new LocaleDirectory.None(failure.get());
                    }
                    install(scratch.resolve(locale.id()), directory.resolve(locale.id()));
                }
            } finally {
                for (Path path : below(scratch)) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannot("build the suite's own locale in " + directory, e);
        }
        return new LocaleDirectory.At(directory);
    }

    /**
     * The GNU C library takes a period in a locale's pathname for the start of a codeset, which rules out {@code
     * ~/.cache}, and LOCPATH has no way to hold a colon. The name keeps users apart, and definitions that differ.
     */
    private static Path place(Host host) {
        String chosen = host.variables().getOrDefault("TMPDIR", "");
        List<String> identity = Stream.concat(
                        Stream.of(System.getProperty("user.name")),
                        Stream.of(DefinedLocale.values()).map(DefinedLocale::definition))
                .toList();
        return Path.of(
                chosen.matches("/[-/\\w]*") ? chosen : "/tmp",
                "sedspec-locale-" + HexFormat.of().toHexDigits(identity.hashCode()));
    }

    /** Others may write where the directory lies, so one that is there already must be the user's own. */
    private static void claim(Path directory) throws IOException {
        Path mine = Files.createTempDirectory(directory.getParent(), "sedspec-locale");
        UserPrincipal user = Files.getOwner(mine);
        try {
            Files.move(mine, directory);
        } catch (FileSystemException there) {
            Files.delete(mine);
            if (!Files.isDirectory(directory, NOFOLLOW_LINKS)
                    || !Files.getOwner(directory, NOFOLLOW_LINKS).equals(user)) {
                throw new BadInputException(directory + " is not a directory of yours; set TMPDIR to another place");
            }
        }
    }

    /** Gives the reason, if it fails. */
    private static Optional<String> compile(Path localedef, DefinedLocale locale, Path scratch) throws IOException {
        Path map = Files.writeString(scratch.resolve("charmap"), characterMap());
        Path source = Files.writeString(scratch.resolve("definition"), locale.definition());
        Path compiled = scratch.resolve(locale.id());
        Process process = new ProcessBuilder(
                        localedef.toString(), "-c", "-f", map.toString(), "-i", source.toString(), compiled.toString())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        int status = process.onExit().join().exitValue();
        if (status > WARNED || !Files.isRegularFile(compiled.resolve("LC_COLLATE"))) {
            return Optional.of("localedef could not build the suite's own locale (status " + status + "): "
                    + said.lines().reduce((earlier, later) -> later).orElse("it gave no message"));
        }
        return Optional.empty();
    }

    /** Latin-1's characters in UTF-8, so that none of the system's locale sources need be installed. */
    private static String characterMap() {
        HexFormat bytes = HexFormat.of().withPrefix("\\x");
        return IntStream.range(0, LATIN_1)
                .mapToObj(character -> "<U%04X> %s\n"
                        .formatted(
                                character,
                                bytes.formatHex(Character.toString(character).getBytes(UTF_8))))
                .collect(Collectors.joining(
                        "", "<code_set_name> UTF-8\n<mb_cur_min> 1\n<mb_cur_max> 6\nCHARMAP\n", "END CHARMAP\n"));
    }

    private static void install(Path compiled, Path target) throws IOException {
        for (Path file : below(compiled)) {
            if (Files.isRegularFile(file)) {
                Path place = target.resolve(compiled.relativize(file));
                Files.createDirectories(place.getParent());
                Files.move(file, place, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** The directory and all that is in it, the deepest first. */
    private static List<Path> below(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
