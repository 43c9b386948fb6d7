// A library to preload, which makes Linux as strict as Windows, and can kill its process at a chosen moment.
//
// - Renaming or removing a file that this process has open fails, and prints a line that fails the test. A test of what
//   only Linux allows switches that off with AIRPORTRISK_LENIENT.
// - With AIRPORTRISK_KILL_AT=n, the process is killed right after the nth rename in AIRPORTRISK_WATCHED.
// - With AIRPORTRISK_REFUSED=name, every rename to a file of that name fails.
//
// It uses the C library alone, since it also lands in programs that were built with an older C++ library.

#include <dirent.h>
#include <dlfcn.h>
#include <sys/stat.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

bool isOpenHere(const char *path) {
    struct stat file {};
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return false;
    DIR *descriptors = opendir("/proc/self/fd");
    bool isOpen = false;
    while (const dirent *entry = readdir(descriptors))
        if (struct stat held{}; fstatat(dirfd(descriptors), entry->d_name, &held, 0) == 0)
            isOpen = isOpen || (held.st_dev == file.st_dev && held.st_ino == file.st_ino);
    closedir(descriptors);
    return isOpen;
}

/// Tells the files of a commit from those of QGIS and of the tests. Qt removes a stale lock while it holds it, but only
/// on Unix.
bool isOfCommit(const char *path) {
    return std::strstr(path, "/.airportrisk-") != nullptr && std::strstr(path, ".lock") == nullptr;
}

bool refusesBecauseOpen(const char *path) {
    if (std::getenv("AIRPORTRISK_LENIENT") != nullptr || !isOpenHere(path))
        return false;
    std::fprintf(stderr, "OPEN WHILE RENAMED OR REMOVED: %s\n", path);
    errno = EACCES;
    return true;
}

long numberIn(const char *variable) {
    const char *text = std::getenv(variable);
    return text != nullptr ? std::strtol(text, nullptr, 10) : 0;
}

/// Whether the path has the text of an environment variable in it.
bool isNamedIn(const char *variable, const char *path) {
    const char *part = std::getenv(variable);
    return part != nullptr && std::strstr(path, part) != nullptr;
}

} // namespace

// The system's headers give these parameters reserved names.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" [[gnu::visibility("default")]] int rename(const char *from, const char *to) noexcept {
    static const auto original = reinterpret_cast<int (*)(const char *, const char *)>(dlsym(RTLD_NEXT, "rename"));
    static long count = 0;
    const bool isOwn = isOfCommit(from) || isOfCommit(to);
    if (isOwn && (refusesBecauseOpen(from) || refusesBecauseOpen(to)))
        return -1;
    if (isNamedIn("AIRPORTRISK_REFUSED", to)) {
        errno = EACCES;
        return -1;
    }
    const int result = original(from, to);
    if (isNamedIn("AIRPORTRISK_WATCHED", to) && ++count == numberIn("AIRPORTRISK_KILL_AT"))
        std::raise(SIGKILL);
    return result;
}

extern "C" [[gnu::visibility("default")]] int unlink(const char *path) noexcept {
    static const auto original = reinterpret_cast<int (*)(const char *)>(dlsym(RTLD_NEXT, "unlink"));
    return isOfCommit(path) && refusesBecauseOpen(path) ? -1 : original(path);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
