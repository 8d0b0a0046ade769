/* The whole binary as one unit: the host's functions, the heap, TeaVM's output, and the start of the process. */
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE
#include <pthread.h>

#include "host.c"
#include "programs.c"
#include "teavm.h"
#include "heap.c"
#include "collector.c"
#include "chars.c"
#include "generated.c"

/* Room for the deepest nesting that the limits allow. Only a thread can have that on every system. */
#define STACK_BYTES ((size_t) 64 << 20)

static sigset_t blocked_at_start;

static void on_fault(int signal_number) {
    (void) signal_number;
    bashdoc_fault();
}

/* The start writes to every string constant and many classes. Asking for their pages at once is
   cheaper than a fault for each. The large table of call sites is only read, and seldom. */
static void fetch_data(void) {
#ifdef __linux__
    enum { POPULATE_WRITE = 23, PAGE_BYTES = 4096 };
    /* The linker puts these at the two ends of the data. */
    extern char __dso_handle[] __attribute__((visibility("hidden"))), edata[];
    uintptr_t table = (uintptr_t) teavm_callSites;
    uintptr_t parts[2][2] = {{(uintptr_t) __dso_handle, table}, {table + sizeof teavm_callSites, (uintptr_t) edata}};
    for (int i = 0; i < 2; i++) {
        uintptr_t start = parts[i][0] & -(uintptr_t) PAGE_BYTES;
        if (start < parts[i][1]) madvise((void *) start, parts[i][1] - start, POPULATE_WRITE);
    }
#endif
}

static void *run(void *unused) {
    static char fault_stack[1 << 16];
    sigaltstack(&(stack_t) {.ss_sp = fault_stack, .ss_size = sizeof fault_stack}, NULL);
    struct sigaction fault = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
    sigaction(SIGSEGV, &fault, NULL);
    sigaction(SIGBUS, &fault, NULL);
    pthread_sigmask(SIG_SETMASK, &blocked_at_start, NULL);

    fetch_data();
    start_heap(__builtin_frame_address(0));
    /* Called through a pointer, its variables cannot end up in this frame, above the scanned stack. */
    int (*volatile java_main)(int, char **) = bashdoc_java_main;
    bashdoc_exit(java_main(1, argument_values));
    return unused;
}

int main(int count, char **values) {
    argument_count = count;
    argument_values = values;

    /* These failures are then reported by write(), as they are on the JVM. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    /* The other thread gets every signal, so that it can make one wait. */
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &blocked_at_start);

    pthread_attr_t settings;
    pthread_t thread;
    if (pthread_attr_init(&settings) || pthread_attr_setstacksize(&settings, STACK_BYTES) || pthread_create(&thread, &settings, run, NULL)) {
        bashdoc_out_of_memory();
    }
    return pthread_join(thread, NULL);
}
