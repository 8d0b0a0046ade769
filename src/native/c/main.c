/* The whole binary as one unit: the host's functions, TeaVM's output, and the start of the process. */
#define _GNU_SOURCE
#include <locale.h>
#include <signal.h>
#include <sys/resource.h>

#include "host.c"
#include "programs.c"
#include "runtime.h"
#include "exceptions.h"
#include "memory.h"
#include "chars.c"
#include "heap.c"

/* Messages and file names must not depend on the locale. */
#define setlocale(category, name) ((void) 0)

/* The source is checked for nulls when it is compiled, and one that slips through ends in
   bashdoc_fault. Without these checks, small methods become leaves that the compiler inlines. */
#define teavm_nullCheck(object) ((void *) (object))

/* Alignments are powers of two, and TeaVM's macro would divide for every array it makes or walks. */
#undef TEAVM_ALIGN
#define TEAVM_ALIGN(address, alignment) ((void *) (((uintptr_t) (address) + (alignment) - 1) & -(uintptr_t) (alignment)))

#include "all.c"

/* Room for the deepest nesting that the limits allow. */
#define STACK_BYTES ((rlim_t) 64 << 20)

static void on_fault(int signal_number, siginfo_t *fault, void *context) {
    if (!grow_work_area(fault->si_addr)) bashdoc_fault();
}

int main(int count, char **values) {
    argument_count = count;
    argument_values = values;

    /* These failures are then reported by write(), as they are on the JVM. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    static char fault_stack[1 << 16];
    sigaltstack(&(stack_t) {.ss_sp = fault_stack, .ss_size = sizeof fault_stack}, NULL);
    sigaction(SIGSEGV, &(struct sigaction) {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK}, NULL);

    struct rlimit stack;
    if (!getrlimit(RLIMIT_STACK, &stack) && stack.rlim_cur < STACK_BYTES) {
        stack.rlim_cur = stack.rlim_max < STACK_BYTES ? stack.rlim_max : STACK_BYTES;
        setrlimit(RLIMIT_STACK, &stack);
    }
    return bashdoc_java_main(1, values);
}
