/* The memory of TeaVM's collector. It would reserve its largest heap at once and check no outcome,
   which crashes under "ulimit -v". So addresses are only chosen here, and mapped as they are needed. */
#include <sys/mman.h>

#define AREA_BYTES ((uintptr_t) 4 << 30)
#define SMALL_RUN_BYTES (2 << 20)
#define LEAST_ROOM_BYTES (24 << 20)
#define WORK_STEP_BYTES (4 << 20)

static size_t work_bytes;

static void *choose_area(void) {
    static uintptr_t next = 32 * AREA_BYTES;
    return (void *) (next += AREA_BYTES);
}

static void map(void *address, size_t size, int flags) {
    if (mmap(address, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0) != address) bashdoc_out_of_memory();
}

/* The collector allows its work area a sixteenth of the heap, and overruns that when the heap is
   fragmented. So the area grows when it is touched. Returns whether the address lies in it. */
static int grow_work_area(void *touched) {
    uintptr_t offset = (uintptr_t) touched - (uintptr_t) teavm_gc_gcStorageAddress;
    if (offset >= AREA_BYTES) return 0;
    for (; work_bytes <= offset; work_bytes += WORK_STEP_BYTES) map((char *) teavm_gc_gcStorageAddress + work_bytes, WORK_STEP_BYTES, 0);
    return 1;
}

static void resize_area(void *address, size_t size, int protection) {
    if (grow_work_area(address)) return;
    if (protection == PROT_NONE) {
        munmap(address, size);
        return;
    }
    /* Page faults are a large part of any run. The collector's small tables are filled at once,
       and a heap gets huge pages, but only past what a short run uses. */
    map(address, size, size < SMALL_RUN_BYTES / 4 ? MAP_POPULATE : 0);
    size_t small = address == teavm_gc_heapAddress ? SMALL_RUN_BYTES : 0;
    if (size >= SMALL_RUN_BYTES) madvise((char *) address + small, size - small, MADV_HUGEPAGE);
}

/* After a collection, the heap keeps room for new objects in proportion to the old ones. Old objects
   are collected only when the heap is at its largest, so each is traced once and time stays linear. */
static int64_t bashdoc_next_heap_size(int64_t requested, int32_t free_bytes) {
    int64_t occupied = teavm_gc_availableBytes - free_bytes;
    int64_t wanted = occupied + (occupied / 3 > LEAST_ROOM_BYTES ? occupied / 3 : LEAST_ROOM_BYTES);
    if (requested) wanted = requested + LEAST_ROOM_BYTES;
    if (wanted <= teavm_gc_availableBytes) return teavm_gc_availableBytes;
    wanted = (wanted + SMALL_RUN_BYTES - 1) / SMALL_RUN_BYTES * SMALL_RUN_BYTES;
    return wanted < teavm_gc_maxAvailableBytes ? wanted : teavm_gc_maxAvailableBytes;
}

#define mmap(address, size, protection, flags, file, offset) choose_area()
#define mprotect resize_area
