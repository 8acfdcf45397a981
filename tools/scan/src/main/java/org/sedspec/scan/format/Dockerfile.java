package org.sedspec.scan.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Images;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;

/** Finds the commands of a Dockerfile, each with the sed of its stage's image. */
final class Dockerfile {
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?i)\\s*(?:ONBUILD\\s+)?(?:HEALTHCHECK\\s+(?:--\\S+\\s+)*)?(\\w+)\\s+(?:--\\S+\\s+)*");
    private static final Pattern HERE_DOCUMENT = Pattern.compile("(?<![<\\w(])<<-?[\"']?([A-Za-z_]\\w*)[\"']?");
    private static final Pattern FROM = Pattern.compile("(?i)(\\S+)(?:\\s+AS\\s+(\\S+))?");
    private static final Pattern ARGUMENT = Pattern.compile("\\$\\{?(\\w+)}?");

    private final MappedText whole;
    private final String text;
    private final CommandFinder finder;
    private final String escape;
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, Systems> stages = new HashMap<>();
    private String stage = "";
    private int position;

    Dockerfile(SourceFile file, CommandFinder finder) {
        whole = MappedText.of(file);
        text = file.text();
        this.finder = finder;
        escape = Pattern.compile("(?im)^#\\s*escape\\s*=\\s*`").matcher(text).find() ? "`" : "\\";
    }

    void read() {
        position = text.startsWith("\uFEFF") ? 1 : 0;
        while (position < text.length()) {
            MappedText.Builder lines = whole.builder();
            joinLines(lines);
            MappedText line = lines.build();
            Matcher instruction = INSTRUCTION.matcher(line.text());
            if (!instruction.lookingAt()) {
                continue;
            }
            String rest = line.text().substring(instruction.end()).strip();
            int bodies = position;
            copyHereDocuments(rest, lines);
            switch (instruction.group(1).toUpperCase(Locale.ROOT)) {
                case "FROM" -> startStage(rest);
                case "ARG" ->
                    defaults.putIfAbsent(
                            rest.replaceFirst("=.*", ""),
                            rest.replaceFirst("^[^=]*=", "").replace("\"", ""));
                case "RUN", "CMD", "ENTRYPOINT" -> {
                    MappedText all = lines.build();
                    boolean onlyBody = HERE_DOCUMENT.matcher(rest).matches();
                    run(onlyBody ? whole.slice(bodies, position) : all.slice(instruction.end(), all.length()));
                }
                default -> {}
            }
        }
    }

    /** Comments and empty lines do not end an instruction. */
    private void joinLines(MappedText.Builder joined) {
        while (position < text.length()) {
            int start = position;
            String line = nextLine().stripTrailing();
            if (!line.isEmpty() && !line.stripLeading().startsWith("#")) {
                boolean continued = line.endsWith(escape);
                joined.copy(start, start + line.length() - (continued ? 1 : 0));
                if (!continued) {
                    return;
                }
            }
        }
    }

    private void copyHereDocuments(String instruction, MappedText.Builder code) {
        int start = position - 1;
        for (MatchResult opening : HERE_DOCUMENT.matcher(instruction).results().toList()) {
            int body = position;
            boolean closed = false;
            while (!closed && position < text.length()) {
                closed = nextLine().strip().equals(opening.group(1));
            }
            position = closed ? position : body;
        }
        if (position > start + 1) {
            code.copy(start, position);
        }
    }

    private String nextLine() {
        int start = position;
        int newline = text.indexOf('\n', start);
        position = newline < 0 ? text.length() : newline + 1;
        return text.substring(start, position);
    }

    private void startStage(String rest) {
        Matcher from = FROM.matcher(rest);
        if (from.lookingAt()) {
            String image = ARGUMENT.matcher(from.group(1))
                    .replaceAll(name -> Matcher.quoteReplacement(defaults.getOrDefault(name.group(1), "$")));
            Systems systems = stages.getOrDefault(image.toLowerCase(Locale.ROOT), Images.systems(image));
            stage = from.group(2) == null ? "" : from.group(2).toLowerCase(Locale.ROOT);
            stages.put(stage, systems);
        }
    }

    private void run(MappedText code) {
        Systems systems = Images.after(code.text(), stages.getOrDefault(stage, Systems.LINUX.some()));
        stages.put(stage, systems);
        JsonStrings.words(code)
                .filter(words -> !words.isEmpty())
                .ifPresentOrElse(words -> finder.command(words, systems), () -> finder.script(code, systems));
    }
}
