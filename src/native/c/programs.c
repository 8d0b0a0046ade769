/* Starts other programs, for NativeHost. It builds on host.c. */
#include <spawn.h>
#include <sys/wait.h>

extern char **environ;

static int32_t bashdoc_output_of(const void *words, int32_t arguments, int32_t variables, int32_t descriptor) {
    char *lists[arguments + variables + 2], *word = (char *) words;
    for (int i = 0; i < arguments + variables; i++, word += strlen(word) + 1) lists[i < arguments ? i : i + 1] = word;
    lists[arguments] = lists[arguments + variables + 1] = NULL;

    int ends[2];
    if (pipe(ends)) return -errno;
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addclose(&streams, ends[0]);
    posix_spawn_file_actions_adddup2(&streams, ends[1], descriptor);
    posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&streams, descriptor == STDOUT_FILENO ? STDERR_FILENO : STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child;
    int error = posix_spawn(&child, lists[0], &streams, NULL, lists, lists + arguments + 1);
    posix_spawn_file_actions_destroy(&streams);
    close(ends[1]);
    int32_t outcome = error ? -error : bashdoc_read_all(ends[0], INT32_MAX);
    close(ends[0]);
    int status = 0;
    while (!error && waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    return status && descriptor == STDOUT_FILENO ? INT32_MIN : outcome;
}

/* A process that has left the group may keep the pipe open, so the leader's end counts too. */
static void read_until_end(int descriptor, pid_t leader, int32_t millis, int32_t limit) {
    int64_t deadline = bashdoc_clock() + millis;
    for (int ended = 0; result_length < (size_t) limit && bashdoc_clock() < deadline;) {
        if (poll(&(struct pollfd) {descriptor, POLLIN, 0}, 1, ended ? 0 : 10) > 0) {
            reserve(limit);
            ssize_t count = read(descriptor, result + result_length, limit - result_length);
            if (count <= 0) return;
            result_length += count;
        } else if (ended) {
            return;
        } else {
            siginfo_t state = {0};
            ended = !waitid(P_PID, leader, &state, WEXITED | WNOHANG | WNOWAIT) && state.si_pid;
        }
    }
}

static int32_t bashdoc_output_of_group(const void *words, int32_t count, int32_t millis, int32_t limit) {
    char *arguments[count + 1], *word = (char *) words;
    for (int i = 0; i < count; i++, word += strlen(word) + 1) arguments[i] = word;
    arguments[count] = NULL;
    int input[2], output[2];
    if (pipe(input) || pipe(output)) return -errno;
    for (int i = 0; i < 2; i++) {
        fcntl(input[i], F_SETFD, FD_CLOEXEC);
        fcntl(output[i], F_SETFD, FD_CLOEXEC);
    }
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output[1], STDERR_FILENO);
    /* A signal that is ignored here would stay so there, and "yes | head" would complain. */
    sigset_t ignored;
    sigemptyset(&ignored);
    sigaddset(&ignored, SIGPIPE);
    sigaddset(&ignored, SIGXFSZ);
    posix_spawnattr_t settings;
    posix_spawnattr_init(&settings);
    posix_spawnattr_setsigdefault(&settings, &ignored);
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);
    pid_t leader;
    int error = posix_spawn(&leader, arguments[0], &streams, &settings, arguments, environ);
    posix_spawnattr_destroy(&settings);
    posix_spawn_file_actions_destroy(&streams);
    close(input[0]);
    close(output[1]);
    result_length = 0;
    if (!error) {
        read_until_end(output[0], leader, millis, limit);
        kill(-leader, SIGKILL);
        while (waitpid(leader, NULL, 0) < 0 && errno == EINTR) continue;
    }
    close(input[1]);
    close(output[0]);
    return error ? -error : (int32_t) result_length;
}
