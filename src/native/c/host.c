/* The system calls behind NativeHost. Libc.java states the convention. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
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

static void bashdoc_out_of_memory(void) {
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
    result_room = length > 2 * result_room ? length : 2 * result_room;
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

static void bashdoc_take_result(void *into) { memcpy(into, result, result_length); }

static int32_t bashdoc_error_text(int32_t number) { return text_result(strerror(number)); }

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

static int64_t bashdoc_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

static int32_t bashdoc_kind(const void *path) {
    struct stat status;
    return stat(path, &status) ? 0 : S_ISREG(status.st_mode) ? 1 : S_ISDIR(status.st_mode) ? 2 : 3;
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
    for (struct dirent *entry; (entry = readdir(folder));) {
        if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..")) {
            add_result(entry->d_name, strlen(entry->d_name));
            add_result("/", 1);
        }
    }
    closedir(folder);
    return result_length;
}

static int32_t bashdoc_read_all(int32_t descriptor, int32_t limit) {
    result_length = 0;
    while (result_length < (size_t) limit) {
        reserve(result_length + 65536);
        size_t room = (result_room < (size_t) limit ? result_room : (size_t) limit) - result_length;
        ssize_t count = read(descriptor, result + result_length, room);
        if (count == 0) break;
        if (count > 0) result_length += count;
        else if (errno == EAGAIN) poll(&(struct pollfd) {descriptor, POLLIN, 0}, 1, -1);
        else if (errno != EINTR) return -errno;
    }
    return result_length;
}

static int32_t bashdoc_read(const void *path, int32_t limit) {
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0) return -errno;
    int32_t outcome = bashdoc_read_all(descriptor, limit);
    close(descriptor);
    return outcome;
}

static int32_t write_and_close(int descriptor, const void *bytes, int32_t length) {
    int32_t outcome = bashdoc_write_all(descriptor, bytes, length);
    return close(descriptor) && !outcome ? -errno : outcome;
}

static int32_t bashdoc_write_into(const void *path, const void *bytes, int32_t length) {
    int descriptor = open(path, O_WRONLY);
    return descriptor < 0 ? -errno : write_and_close(descriptor, bytes, length);
}

static int32_t bashdoc_replace(const void *path, const void *bytes, int32_t length) {
    char draft[PATH_MAX + 64];
    int folder_length = strrchr(path, '/') - (const char *) path;
    snprintf(draft, sizeof draft, "%.*s/.bashdoc-%x-%llx.tmp", folder_length, (const char *) path, getpid(), (long long) bashdoc_clock());
    int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor < 0) return -errno;
    struct stat old;
    int32_t outcome = !stat(path, &old) && fchmod(descriptor, old.st_mode & 0777) ? -errno : 0;
    int32_t written = write_and_close(descriptor, bytes, length);
    outcome = outcome ? outcome : written ? written : rename(draft, path) ? -errno : 0;
    if (outcome) unlink(draft);
    return outcome;
}

static int32_t bashdoc_create_folder(const void *path) { return mkdir(path, 0777) ? -errno : 0; }

static int32_t bashdoc_delete(const void *path) { return remove(path) && errno != ENOENT ? -errno : 0; }
