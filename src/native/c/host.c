/* The system calls behind NativeHost. Libc.java states the convention. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

struct resource { const char *name; size_t length; const char *bytes; };

/* compile.sh generates this list, which ends with a null name. */
#include "bashdoc-resources.c"

static int argument_count;
static char **argument_values;
static char *result;
static size_t result_length, result_room;

static void bashdoc_exit(int32_t status) { _exit(status); }

static int32_t bashdoc_write_all(int32_t descriptor, const void *bytes, int32_t length) {
    for (ssize_t done = 0; done < length;) {
        ssize_t count = write(descriptor, (const char *) bytes + done, length - done);
        if (count >= 0) done += count;
        else if (errno == EAGAIN) poll(&(struct pollfd) {descriptor, POLLOUT, 0}, 1, -1);
        else if (errno != EINTR) return -errno;
    }
    return 0;
}

static void __attribute__((noreturn, cold)) bashdoc_out_of_memory(void) {
    static const char message[] = "bashdoc: error: out of memory; give it fewer files at a time\n";
    bashdoc_write_all(STDERR_FILENO, message, sizeof message - 1);
    _exit(2);
}

static void __attribute__((noreturn, cold)) bashdoc_fault(void) {
    static const char message[] = "bashdoc: error: internal error, please report it with the input\n";
    bashdoc_write_all(STDERR_FILENO, message, sizeof message - 1);
    _exit(2);
}

static void reserve(size_t length) {
    if (length <= result_room) return;
    result_room = length > 2 * result_room ? length + 65536 : 2 * result_room;
    result = realloc(result, result_room);
    if (!result) bashdoc_out_of_memory();
}

static int32_t add_result(const char *bytes, size_t length) {
    reserve(result_length + length + 1);
    memcpy(result + result_length, bytes, length);
    return result_length += length;
}

/* A null text is a failure, which errno explains. */
static int32_t text_result(const char *text) {
    if (!text) return errno ? -errno : -ENOENT;
    result_length = 0;
    return add_result(text, strlen(text));
}

/* The buffer of a large file would otherwise stay for the rest of the run. */
static void bashdoc_take_result(void *into) {
    if (result_length) memcpy(into, result, result_length);
    if (result_room > 1 << 20) {
        free(result);
        result = NULL;
        result_room = 0;
    }
}

/* C libraries word these few differently, and messages are the same on every system. */
static int32_t bashdoc_error_text(int32_t number) {
    switch (number) {
    case ELOOP: return text_result("Too many levels of symbolic links");
    case ENAMETOOLONG: return text_result("File name too long");
    case EIO: return text_result("Input/output error");
    case EDQUOT: return text_result("Disk quota exceeded");
    default: return text_result(strerror(number));
    }
}

static int32_t bashdoc_argument(int32_t index) { return text_result(index < argument_count ? argument_values[index] : NULL); }

static int32_t bashdoc_environment(const void *name) { return text_result(getenv(name)); }

static int32_t bashdoc_working_folder(void) {
    char path[PATH_MAX];
    return text_result(getcwd(path, sizeof path));
}

static int32_t bashdoc_resource(const void *name) {
    result_length = 0;
    for (const struct resource *each = bashdoc_resources; each->name; each++) {
        if (!strcmp(each->name, name)) return add_result(each->bytes, each->length);
    }
    return -ENOENT;
}

static int32_t bashdoc_is_terminal(int32_t descriptor) { return isatty(descriptor); }

static int32_t bashdoc_has_piped_input(void) {
    struct stat status;
    return !fstat(STDIN_FILENO, &status) && !S_ISCHR(status.st_mode);
}

static int32_t bashdoc_has_redirected_file(void) {
    struct stat status;
    return !fstat(STDIN_FILENO, &status) && S_ISREG(status.st_mode) && status.st_size > 0 && lseek(STDIN_FILENO, 0, SEEK_CUR) == 0;
}

static int64_t bashdoc_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

static int32_t bashdoc_kind(const void *path) {
    struct stat status;
    return stat(path, &status) ? 0 : S_ISREG(status.st_mode) ? 1 : S_ISDIR(status.st_mode) ? 2 : 3;
}

static int32_t bashdoc_is_writable(const void *path) {
    struct stat status;
    return !access(path, W_OK) && !stat(path, &status) && (status.st_mode & 0222);
}

static int32_t bashdoc_is_same_file(const void *first, const void *second) {
    struct stat one, other;
    return !stat(first, &one) && !stat(second, &other) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

static int32_t bashdoc_is_standard_output(const void *path) {
    static struct stat output;
    struct stat other;
    if (!output.st_mode) fstat(STDOUT_FILENO, &output);
    return S_ISREG(output.st_mode) && !stat(path, &other) && output.st_dev == other.st_dev && output.st_ino == other.st_ino;
}

static int32_t bashdoc_read_link(const void *path) {
    char target[PATH_MAX];
    ssize_t length = readlink(path, target, sizeof target);
    result_length = 0;
    return length < 0 ? -errno : add_result(target, length);
}

static int32_t bashdoc_real_path(const void *path) {
    char real[PATH_MAX];
    return text_result(realpath(path, real));
}

static int32_t bashdoc_list(const void *path) {
    DIR *folder = opendir(path);
    if (!folder) return -errno;
    result_length = 0;
    /* Only errno tells the end of the folder from a failure. */
    for (struct dirent *entry; errno = 0, (entry = readdir(folder));) {
        if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..")) {
            add_result(entry->d_name, strlen(entry->d_name));
            add_result("/", 1);
        }
    }
    int32_t outcome = errno ? -errno : (int32_t) result_length;
    closedir(folder);
    return outcome;
}

static int32_t bashdoc_read_all(int32_t descriptor, int32_t limit) {
    result_length = 0;
    while (result_length < (size_t) limit) {
        if (result_length == result_room) reserve(result_length + 65536);
        size_t room = (result_room < (size_t) limit ? result_room : (size_t) limit) - result_length;
        ssize_t count = read(descriptor, result + result_length, room);
        if (count == 0) break;
        if (count > 0) result_length += count;
        else if (errno == EAGAIN) poll(&(struct pollfd) {descriptor, POLLIN, 0}, 1, -1);
        else if (errno != EINTR) return -errno;
    }
    return result_length;
}

static int32_t bashdoc_read_some(void) {
    reserve(65536);
    for (;;) {
        ssize_t count = read(STDIN_FILENO, result, 65536);
        if (count >= 0) return result_length = count;
        if (errno == EAGAIN) poll(&(struct pollfd) {STDIN_FILENO, POLLIN, 0}, 1, -1);
        else if (errno != EINTR) return -errno;
    }
}

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

/* Unlike the time of the last write, this one cannot be set back. */
static int64_t bashdoc_stamp(const void *path) {
    struct stat status;
    if (stat(path, &status)) return 0;
    return 31 * (31 * (status.st_ctim.tv_sec * UINT64_C(1000000000) + status.st_ctim.tv_nsec) + status.st_size) + status.st_ino;
}

static void bashdoc_sleep(int32_t millis) { poll(NULL, 0, millis); }

static int32_t bashdoc_read(const void *path, int32_t limit) {
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0) return -errno;
    int32_t outcome = bashdoc_read_all(descriptor, limit);
    close(descriptor);
    return outcome;
}

static int32_t close_after(int descriptor, int32_t outcome) { return close(descriptor) && !outcome ? -errno : outcome; }

static int32_t bashdoc_write_into(const void *path, const void *bytes, int32_t length) {
    int descriptor = open(path, O_WRONLY | O_APPEND);
    return descriptor < 0 ? -errno : close_after(descriptor, bashdoc_write_all(descriptor, bytes, length));
}

static int32_t write_at(int descriptor, const char *bytes, int32_t from, int32_t to) {
    return lseek(descriptor, from, SEEK_SET) < 0 ? -errno : bashdoc_write_all(descriptor, bytes + from, to - from);
}

/* The file grows first, so that a full disk is met before any old byte is touched. */
static int32_t overwrite(const char *path, const char *bytes, int32_t length, off_t old_size) {
    int descriptor = open(path, O_WRONLY);
    if (descriptor < 0) return -errno;
    int32_t shared = old_size < length ? old_size : length;
    int32_t outcome = write_at(descriptor, bytes, shared, length);
    if (outcome) return close_after(descriptor, ftruncate(descriptor, old_size) ? -errno : outcome);
    outcome = write_at(descriptor, bytes, 0, shared);
    if (!outcome && (ftruncate(descriptor, length) || fsync(descriptor))) outcome = -errno;
    return close_after(descriptor, outcome);
}

enum { CHANGED = 1, IN_PLACE, ANY_FILE = -1, NO_FILE = -2 };

typedef struct { const char *bytes; int32_t length; } expected_file;

/* The last step is a quick one, as reading a large file leaves time for another save. */
static int holds(const char *path, expected_file expected) {
    if (expected.length == ANY_FILE) return 1;
    int64_t before = bashdoc_stamp(path);
    int32_t length = bashdoc_read(path, INT32_MAX);
    if (length < 0) return length == -ENOENT && expected.length == NO_FILE;
    return length == expected.length && !memcmp(result, expected.bytes, length) && before == bashdoc_stamp(path);
}

/* Gives IN_PLACE, with nothing changed, if a new file cannot have the old one's owner. */
static int32_t rename_over(const char *path, const char *bytes, int32_t length, const struct stat *old, expected_file expected, int syncs) {
    char draft[PATH_MAX + 64];
    int folder_length = strrchr(path, '/') - path;
    snprintf(draft, sizeof draft, "%.*s/.bashdoc-%x-%llx.tmp", folder_length, path, getpid(), (long long) bashdoc_clock());
    int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor < 0) return -errno;
    int refused = old && (fchown(descriptor, old->st_uid, old->st_gid) || fchmod(descriptor, old->st_mode & 07777));
    int32_t outcome = refused ? IN_PLACE : bashdoc_write_all(descriptor, bytes, length);
    if (!outcome && syncs && fsync(descriptor)) outcome = -errno;
    outcome = close_after(descriptor, outcome);
    if (!outcome && !holds(path, expected)) outcome = CHANGED;
    if (!outcome && rename(draft, path)) outcome = -errno;
    if (outcome) unlink(draft);
    return outcome;
}

/* A signal to stop waits until the file is whole and the draft is gone. */
static int32_t bashdoc_replace(const void *path, const void *bytes, int32_t length, const void *old_bytes, int32_t old_length, int32_t syncs) {
    expected_file expected = {old_bytes, old_length};
    sigset_t stops, before;
    sigemptyset(&stops);
    sigaddset(&stops, SIGHUP);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGQUIT);
    sigaddset(&stops, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &stops, &before);
    struct stat old;
    int exists = !stat(path, &old);
    int32_t outcome = exists && old.st_nlink > 1 ? IN_PLACE : rename_over(path, bytes, length, exists ? &old : NULL, expected, syncs);
    if (outcome == IN_PLACE) outcome = holds(path, expected) ? overwrite(path, bytes, length, old.st_size) : CHANGED;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return outcome;
}

static int32_t bashdoc_create_folder(const void *path) { return mkdir(path, 0777) ? -errno : 0; }

static int32_t bashdoc_delete(const void *path) { return remove(path) && errno != ENOENT ? -errno : 0; }
