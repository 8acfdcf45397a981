/*
 * Loaded into every program on the BSD-like host.
 *
 * Pathnames follow a Mac's rules: at most 1,023 bytes, valid UTF-8, and no regard for the case of ASCII letters. The
 * last holds for relative names and the temporary folders. The JVM's own code still reaches /proc, where it gets what
 * sysctl gives it on a BSD; Java programs do not.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { BSD_PATH_MAX = 1024, ROOM = BSD_PATH_MAX + sizeof "/.linux" };

static int is_utf8(const unsigned char *at) {
    static const unsigned least[] = {0, 0x80, 0x800, 0x10000};
    while (*at) {
        unsigned code = *at++;
        if (code < 0x80) continue;
        if (code < 0xC0 || code > 0xF4) return 0;
        int more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
        code &= 0x3F >> more;
        for (int left = more; left > 0; left--) {
            if ((*at & 0xC0) != 0x80) return 0;
            code = code << 6 | (*at++ & 0x3F);
        }
        if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return 0;
    }
    return 1;
}

static int starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static int is_jvm(void *caller) {
    Dl_info code;
    return dladdr(caller, &code) && (strstr(code.dli_fname, "/libjli.") || strstr(code.dli_fname, "/libjvm.") ||
                                     strstr(code.dli_fname, "/libjava.") || strstr(code.dli_fname, "jspawnhelper"));
}

static int exists(int base, const char *path) {
    struct stat facts;
    return syscall(SYS_newfstatat, base, path, &facts, AT_SYMLINK_NOFOLLOW) == 0;
}

static int lower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static int is_alike(const char *one, const char *other) {
    while (*one && lower(*one) == lower(*other)) one++, other++;
    return *one == *other;
}

/* Spells each component of the path as its directory does, as far as the path exists. Says whether all of it does. */
static int respell(int base, char *path) {
    if (exists(base, path)) return 1;
    char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    if (slash == path) return 0;
    if (slash) *slash = 0;
    int directory = slash && !respell(base, path)
                        ? -1
                        : syscall(SYS_openat, base, slash ? path : ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (slash) *slash = '/';
    if (directory < 0) return 0;
    _Alignas(struct dirent64) char entries[4096];
    for (long size; !exists(base, path) && (size = getdents64(directory, entries, sizeof entries)) > 0;) {
        for (long at = 0; at < size; at += ((struct dirent64 *) (entries + at))->d_reclen) {
            char *entry = ((struct dirent64 *) (entries + at))->d_name;
            if (is_alike(entry, name)) strcpy(name, entry);
        }
    }
    close(directory);
    return exists(base, path);
}

/* Replaces the path with the one that Linux is to see, or sets errno and returns 0. */
static int translate(int base, const char **path, char *room, void *caller) {
    if (!*path) return 1;
    if (strlen(*path) >= BSD_PATH_MAX) return errno = ENAMETOOLONG, 0;
    if (!is_utf8((const unsigned char *) *path)) return errno = EILSEQ, 0;
    int before = errno;
    if (starts(*path, "/proc") && is_jvm(caller)) {
        *path = strcat(strcpy(room, "/.linux"), *path);
    } else if (**path != '/' || starts(*path, "/tmp/") || starts(*path, "/var/") || starts(*path, "/private/")) {
        respell(base, strcpy(room, *path));
        *path = room;
    }
    errno = before;
    return 1;
}

#define REAL(name) \
    static __typeof__(name) *real; \
    if (!real) real = dlsym(RTLD_NEXT, #name)
#define PATH(base, path, failure) \
    char path##_room[ROOM]; \
    if (!translate(base, (const char **) &path, path##_room, __builtin_return_address(0))) return failure
#define WRAP(type, failure, name, parameters, base, ...) \
    type name parameters { \
        REAL(name); \
        PATH(base, path, failure); \
        return real(__VA_ARGS__); \
    }
#define WRAP_OPEN(name, parameters, base, ...) \
    int name parameters { \
        REAL(name); \
        PATH(base, path, -1); \
        va_list rest; \
        va_start(rest, flags); \
        int mode = va_arg(rest, int); \
        va_end(rest); \
        return real(__VA_ARGS__, flags, mode); \
    }
#define WRAP_PAIR(name, parameters, old_base, base, ...) \
    int name parameters { \
        REAL(name); \
        PATH(old_base, old, -1); \
        PATH(base, path, -1); \
        return real(__VA_ARGS__); \
    }
#define CWD AT_FDCWD
typedef const char *Name;

WRAP_OPEN(open, (Name path, int flags, ...), CWD, path)
WRAP_OPEN(open64, (Name path, int flags, ...), CWD, path)
WRAP_OPEN(openat, (int at, Name path, int flags, ...), at, at, path)
WRAP_OPEN(openat64, (int at, Name path, int flags, ...), at, at, path)
WRAP(FILE *, NULL, fopen, (Name path, Name mode), CWD, path, mode)
WRAP(FILE *, NULL, fopen64, (Name path, Name mode), CWD, path, mode)
WRAP(DIR *, NULL, opendir, (Name path), CWD, path)
WRAP(int, -1, stat, (Name path, struct stat *facts), CWD, path, facts)
WRAP(int, -1, stat64, (Name path, struct stat64 *facts), CWD, path, facts)
WRAP(int, -1, lstat, (Name path, struct stat *facts), CWD, path, facts)
WRAP(int, -1, lstat64, (Name path, struct stat64 *facts), CWD, path, facts)
WRAP(int, -1, fstatat, (int at, Name path, struct stat *facts, int flags), at, at, path, facts, flags)
WRAP(int, -1, fstatat64, (int at, Name path, struct stat64 *facts, int flags), at, at, path, facts, flags)
WRAP(int, -1, statx, (int at, Name path, int flags, unsigned mask, struct statx *facts), at, at, path, flags, mask, facts)
WRAP(int, -1, access, (Name path, int mode), CWD, path, mode)
WRAP(int, -1, faccessat, (int at, Name path, int mode, int flags), at, at, path, mode, flags)
WRAP(int, -1, chdir, (Name path), CWD, path)
WRAP(int, -1, chmod, (Name path, mode_t mode), CWD, path, mode)
WRAP(int, -1, mkdir, (Name path, mode_t mode), CWD, path, mode)
WRAP(int, -1, mkdirat, (int at, Name path, mode_t mode), at, at, path, mode)
WRAP(int, -1, mkfifo, (Name path, mode_t mode), CWD, path, mode)
WRAP(int, -1, rmdir, (Name path), CWD, path)
WRAP(int, -1, unlink, (Name path), CWD, path)
WRAP(int, -1, unlinkat, (int at, Name path, int flags), at, at, path, flags)
WRAP(int, -1, symlink, (Name target, Name path), CWD, target, path)
WRAP(int, -1, symlinkat, (Name target, int at, Name path), at, target, at, path)
WRAP(ssize_t, -1, readlink, (Name path, char *target, size_t size), CWD, path, target, size)
WRAP_PAIR(link, (Name old, Name path), CWD, CWD, old, path)
WRAP_PAIR(rename, (Name old, Name path), CWD, CWD, old, path)
WRAP_PAIR(linkat, (int from, Name old, int at, Name path, int flags), from, at, from, old, at, path, flags)
WRAP_PAIR(renameat, (int from, Name old, int at, Name path), from, at, from, old, at, path)
WRAP_PAIR(renameat2, (int from, Name old, int at, Name path, unsigned flags), from, at, from, old, at, path, flags)

/* A Mac may refuse a limit on address space. Its sh, bash 3.2, may count a file's size in blocks of 1,024 bytes. */
int setrlimit(__rlimit_resource_t resource, const struct rlimit *wanted) {
    REAL(setrlimit);
    struct rlimit limit = *wanted;
    if (resource == RLIMIT_AS) return errno = EINVAL, -1;
    if (resource == RLIMIT_FSIZE && strcmp(program_invocation_short_name, "sh") == 0) {
        if (limit.rlim_cur != RLIM_INFINITY) limit.rlim_cur *= 2;
        if (limit.rlim_max != RLIM_INFINITY) limit.rlim_max *= 2;
    }
    return real(resource, &limit);
}
