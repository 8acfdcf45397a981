package org.sedspec.scan.system;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells the sed of a container image from its name. */
public final class Images {
    private static final Pattern BUSYBOX = Pattern.compile("alpine|busybox|wolfi|openwrt|^(docker|bash)(:|$)");
    private static final Pattern GNU = Pattern.compile(
            "debian|ubuntu|fedora|centos|rocky|alma|amazonlinux|oraclelinux|archlinux|suse|ubi\\d|slim|buildpack-deps"
                    + "|stretch|buster|bullseye|bookworm|trixie|bionic|focal|jammy|noble"
                    + "|^(python|node|golang|ruby|rust|php|perl|gcc|openjdk|maven|nginx|httpd|postgres|redis)(:|@|$)");
    private static final Pattern INSTALLS_GNU_SED =
            Pattern.compile("\\bapk\\s[^;&|]*\\badd\\s[^;&|]*(?<=\\s)sed(?!\\S)");

    private Images() {}

    public static Systems systems(String image) {
        String name = image.toLowerCase(Locale.ROOT).replaceFirst("^(docker\\.io/)?library/", "");
        if (BUSYBOX.matcher(name).find()) {
            return Systems.BUSYBOX;
        }
        return GNU.matcher(name).find() && !name.contains("$") ? Systems.GNU : Systems.LINUX.some();
    }

    /** What an image has once some shell code has run in it: Alpine's package named sed is GNU's. */
    public static Systems after(String code, Systems before) {
        return code.contains("apk") && INSTALLS_GNU_SED.matcher(code).find() ? Systems.GNU : before;
    }
}
