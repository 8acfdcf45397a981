package org.sedspec.scan.system;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the outcome of a test says about the system. */
public record Condition(Systems ifTrue, Systems ifFalse) {
    public static final Condition UNRELATED = new Condition(Systems.ALL, Systems.ALL);

    /** A test that chooses between systems, in a way that cannot be followed. */
    public static final Condition UNCLEAR = new Condition(Systems.SOME, Systems.SOME);

    private static final Condition GNU_SED = new Condition(Systems.GNU, Systems.LINUX.others());
    private static final Pattern ASKS_SED =
            Pattern.compile("sed\\W* +(--version|--help|-h\\b)|gnu.?sed|sed.{0,4}gnu|is.?gnu");
    private static final Pattern LOOKS_FOR_GSED = word("gsed");
    private static final Pattern ASKS_SYSTEM =
            word("uname(?! -[mnpr])|ostype|os|os.?(name|type)|(?<![-/])(platform|distro)|sed.?(type|flavou?r|kind)");

    private record Name(Pattern pattern, Condition condition) {
        Name(String names, Systems ifTrue, Systems ifFalse) {
            this(word(names), new Condition(ifTrue, ifFalse));
        }
    }

    private static final List<Name> NAMES = List.of(
            new Name(
                    "(is|on)?(darwin|mac.?os.?x?|osx)|is.?mac|mac(?=[\"'*)]|$)|sw_vers",
                    Systems.MACOS,
                    Systems.MACOS.others()),
            new Name("(is)?linux", Systems.LINUX, Systems.LINUX.others()),
            new Name("(is)?(alpine|busybox)|apk|openwrt", Systems.BUSYBOX, Systems.BUSYBOX.others()),
            new Name("(?<!linux.)gnu", GNU_SED.ifTrue, GNU_SED.ifFalse),
            new Name("(is)?bsd", Systems.LINUX.others(), Systems.LINUX),
            new Name("(free|open|net)bsd|dragonfly|sunos|solaris|aix", Systems.of(SedKind.OTHER), Systems.ALL),
            new Name(
                    "debian|ubuntu|fedora|centos|rhel|redhat|(open)?suse|gentoo|apt-get|dpkg|yum|dnf|pacman|zypper"
                            + "|systemctl|cygwin|msys|mingw|windows",
                    Systems.GNU,
                    Systems.ALL));

    private static Pattern word(String names) {
        return Pattern.compile("(?<![a-z])(" + names + ")(?![a-z])");
    }

    /** Reads a simple test, such as {@code "$(uname)" = Darwin}, that holds on the systems which it names. */
    public static Condition naming(String test) {
        String text = test.toLowerCase(Locale.ROOT);
        if (ASKS_SED.matcher(text).find() && !text.contains("busybox")) {
            return text.contains("bsd") || text.contains("illegal") ? GNU_SED.not() : GNU_SED;
        }
        if (LOOKS_FOR_GSED.matcher(text).find()) {
            return UNCLEAR;
        }
        return NAMES.stream()
                .filter(name -> name.pattern().matcher(text).find())
                .map(Name::condition)
                .reduce(Condition::or)
                .orElseGet(() -> ASKS_SYSTEM.matcher(text).find() ? UNCLEAR : UNRELATED);
    }

    public Condition not() {
        return new Condition(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }

    public Condition and(Condition other) {
        return new Condition(ifTrue.and(other.ifTrue), ifFalse.or(other.ifFalse));
    }

    public Condition or(Condition other) {
        return not().and(other.not()).not();
    }
}
