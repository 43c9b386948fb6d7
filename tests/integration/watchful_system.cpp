// A library to preload, which makes Linux as strict as Windows, and can kill its process at a chosen moment.
//
// - Renaming or removing a file that this process has open fails, and prints a line that fails the test. A test of what
//   only Linux allows switches that off with AIRPORTRISK_LENIENT.
// - With AIRPORTRISK_KILL_AT=n, the process is killed right after the nth rename in AIRPORTRISK_WATCHED.
// - With AIRPORTRISK_REFUSED=name, every rename to a file of that name fails.

#include <dlfcn.h>
#include <sys/stat.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <string_view>

namespace {

bool isOpenHere(const char *path) {
    struct stat file {};
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return false;
    std::error_code ignored;
    for (const auto &descriptor : std::filesystem::directory_iterator("/proc/self/fd", ignored))
        if (struct stat held{}; stat(descriptor.path().c_str(), &held) == 0)
            if (held.st_dev == file.st_dev && held.st_ino == file.st_ino)
                return true;
    return false;
}

/// Tells the files of a commit from those of QGIS and of the tests. Qt removes a stale lock while it holds it, but only
/// on Unix.
bool isOfCommit(std::string_view path) {
    return path.find("/.airportrisk-") != std::string_view::npos && path.find(".lock") == std::string_view::npos;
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

bool isWatched(std::string_view path) {
    const char *folder = std::getenv("AIRPORTRISK_WATCHED");
    return folder != nullptr && path.rfind(folder, 0) == 0;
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
    if (const char *refused = std::getenv("AIRPORTRISK_REFUSED");
        refused != nullptr && std::filesystem::path(to).filename() == refused) {
        errno = EACCES;
        return -1;
    }
    const int result = original(from, to);
    if (isWatched(to) && ++count == numberIn("AIRPORTRISK_KILL_AT"))
        std::raise(SIGKILL);
    return result;
}

extern "C" [[gnu::visibility("default")]] int unlink(const char *path) noexcept {
    static const auto original = reinterpret_cast<int (*)(const char *)>(dlsym(RTLD_NEXT, "unlink"));
    return isOfCommit(path) && refusesBecauseOpen(path) ? -1 : original(path);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
