/* Frees the objects of heap.c that can no longer be reached.

   Most objects die young. So a minor collection traces only those made since the last one, and what
   it reaches becomes old. It starts from the stack, the static fields, and the old objects that were
   written to. A full collection traces everything, once the old objects have grown by a share.

   Any word on the stack that points into an object keeps it. So compiled code need not record its
   references, which would cost a third of its time. */

static size_t least_young_bytes = 5 << 20;

#define FIRST_FULL_BYTES (7 * least_young_bytes)
#define QUEUE_LENGTH 16
#define MOST_HEAP_BYTES ((uint64_t) 4 << 30)

static list written, pending, stack_words, on_stack, class_objects;
static void *stack_start;
static size_t old_bytes, full_limit;

/* Each full collection takes the other bit, so that no mark has to be cleared. */
static int32_t mark_bit = MARK_A;

static void start_heap(void *stack) {
    stack_start = stack;
    /* With this, every run collects often, so that a fault here shows as a wrong result. */
    if (getenv("BASHDOC_STRESS_COLLECTOR")) least_young_bytes = 64 << 10;
    young_limit = least_young_bytes;
    full_limit = FIRST_FULL_BYTES;
    choose_cell_sizes();
}

static void __attribute__((noinline)) remember(TeaVM_Object *object) {
    object->header &= ~IS_WATCHED;
    push(&written, object);
}

static inline void reach(TeaVM_Object *object) {
    if (object) push(&pending, object);
}

static inline void reach_fields(TeaVM_Object *object) {
    TeaVM_Class *type = TEAVM_CLASS_OF(object);
    if (type->itemType) {
        TeaVM_Object **items = TEAVM_ARRAY_DATA(object, TeaVM_Object *);
        for (int32_t i = holds_objects(type) ? TEAVM_ARRAY_LENGTH(object) : 0; i > 0; i--) reach(items[i - 1]);
        return;
    }
    for (; type; type = type->superclass) {
        /* The number of fields that hold objects, and then their offsets. */
        const int16_t *layout = type->layout;
        for (int i = layout ? layout[0] : 0; i > 0; i--) reach(*(TeaVM_Object **) ((char *) object + layout[i]));
    }
}

static inline void mark(TeaVM_Object *object) {
    if (object->header & (IS_STATIC | mark_bit)) return;
    object->header = (object->header & ~(MARK_A | MARK_B)) | mark_bit | IS_WATCHED;
    if (object->header & IS_LARGE) {
        old_bytes += bytes_of(object);
    } else {
        block *cells = block_of(object);
        uintptr_t word = (uintptr_t) object % BLOCK_BYTES / 8;
        cells->old[word / 64] |= (uint64_t) 1 << word % 64;
        cells->old_cells++;
        old_bytes += cells->cell_bytes;
    }
    reach_fields(object);
}

/* Each object waits in a short queue while the processor fetches it. */
static void mark_pending(void) {
    TeaVM_Object *queue[QUEUE_LENGTH];
    for (size_t first = 0, end = 0; pending.count || first < end; mark(queue[first++ % QUEUE_LENGTH])) {
        for (; pending.count && end - first < QUEUE_LENGTH; end++) {
            queue[end % QUEUE_LENGTH] = pending.items[--pending.count];
            __builtin_prefetch(queue[end % QUEUE_LENGTH], 1);
        }
    }
}

static int compare_addresses(const void *first, const void *second) {
    uintptr_t one = *(const uintptr_t *) first, other = *(const uintptr_t *) second;
    return (one > other) - (one < other);
}

/* Optimized code may hold only the address just past an array, so the byte before counts too. */
static void __attribute__((noinline, no_sanitize("address"))) read_stack(void) {
    stack_words.count = 0;
    for (uintptr_t *word = __builtin_frame_address(0); (void *) word < stack_start; word++) {
        if (*word < lowest_address || *word > highest_address) continue;
        push(&stack_words, (void *) *word);
        push(&stack_words, (void *) (*word - 1));
    }
    qsort(stack_words.items, stack_words.count, sizeof(void *), compare_addresses);
}

/* The first of the stack's words that is not below an address. */
static size_t first_word_from(const void *address) {
    size_t low = 0, high = stack_words.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if ((uintptr_t) stack_words.items[middle] < (uintptr_t) address) low = middle + 1;
        else high = middle;
    }
    return low;
}

static int is_word_within(size_t index, const void *start, size_t size) {
    return index < stack_words.count && (uintptr_t) stack_words.items[index] - (uintptr_t) start < size;
}

/* The object around an address in a chunk, or null. What a dead object points to may be gone. */
static TeaVM_Object *object_around(const chunk *owner, const void *address) {
    block *cells = block_of(address);
    uint32_t offset = (uintptr_t) address % BLOCK_BYTES;
    if (!(owner->has_cells >> (uintptr_t) address % CHUNK_BYTES / BLOCK_BYTES & 1) || offset < FIRST_CELL) return NULL;
    offset -= (offset - FIRST_CELL) % cells->cell_bytes;
    TeaVM_Object *cell = (TeaVM_Object *) ((char *) cells + offset);
    return is_old_cell(cells, offset) || (offset < cells->fresh_end && cell->header) ? cell : NULL;
}

static void find_objects_on_stack(void) {
    read_stack();
    on_stack.count = 0;
    for (size_t i = 0; i < chunks.count; i++) {
        const chunk *owner = chunks.items[i];
        for (size_t word = first_word_from(owner->start); is_word_within(word, owner->start, CHUNK_BYTES); word++) {
            TeaVM_Object *object = object_around(owner, stack_words.items[word]);
            if (object) push(&on_stack, object);
        }
    }
    for (size_t i = 0; i < large_arrays.count; i++) {
        void *array = large_arrays.items[i];
        if (is_word_within(first_word_from(array), array, bytes_of(array))) push(&on_stack, array);
    }
}

static TeaVM_Object *make_class_object(TeaVM_Class *type) {
    type->classObject = TEAVM_CREATE_CLASS_OBJECT(type);
    push(&class_objects, type->classObject);
    return type->classObject;
}

static void reach_static_fields(void) {
    for (intptr_t i = (intptr_t) teavm_gc_staticRoots[0]; i > 0; i--) reach(*teavm_gc_staticRoots[i]);
    for (size_t i = 0; i < class_objects.count; i++) reach(class_objects.items[i]);
}

/* Makes every object young again, and every block one to be sorted. */
static void forget_old_objects(void) {
    mark_bit ^= MARK_A | MARK_B;
    old_bytes = written.count = used_blocks.count = 0;
    for (int i = 0; i < CELL_KINDS; i++) kinds[i].waiting = NULL;
    for (size_t i = 0; i < chunks.count; i++) {
        const chunk *owner = chunks.items[i];
        for (uint64_t left = owner->has_cells; left; left &= left - 1) {
            block *cells = (block *) (owner->start + __builtin_ctzll(left) * BLOCK_BYTES);
            if (cells->old_cells) memset(cells->old, 0, sizeof cells->old);
            cells->old_cells = 0;
            push(&used_blocks, cells);
        }
    }
}

/* A block that is nearly full is not worth searching for gaps. */
static void sort_used_blocks(void) {
    for (int i = 0; i < CELL_KINDS; i++) {
        kinds[i].cursor = kinds[i].limit = NULL;
        kinds[i].current = NULL;
    }
    while (used_blocks.count) {
        block *cells = used_blocks.items[--used_blocks.count];
        cells->fresh_end = 0;
        if (!cells->old_cells) {
            free_row(cells->chunk_number, cells, 1);
        } else if (cells->old_cells * cells->cell_bytes < BLOCK_BYTES / 4 * 3) {
            block **queue = &kinds[kind_of_size[cells->cell_bytes / 8]].waiting;
            cells->next = *queue;
            *queue = cells;
        }
    }
}

static void free_large_arrays(void) {
    size_t kept = 0;
    for (size_t i = 0; i < large_arrays.count; i++) {
        TeaVM_Object *array = large_arrays.items[i];
        if (array->header & mark_bit) large_arrays.items[kept++] = array;
        else free_large(array, bytes_of(array));
    }
    large_arrays.count = kept;
}

static void __attribute__((noinline)) collect(int is_full) {
    /* This puts the registers on the stack. */
    __builtin_unwind_init();
    find_objects_on_stack();
    is_full |= old_bytes > full_limit;
    if (is_full) forget_old_objects();
    while (written.count) {
        TeaVM_Object *object = written.items[--written.count];
        object->header |= IS_WATCHED;
        reach_fields(object);
    }
    for (size_t i = 0; i < on_stack.count; i++) reach(on_stack.items[i]);
    reach_static_fields();
    mark_pending();
    /* Generated code leaves out the notice of a write to an object that it has just made. */
    for (size_t i = 0; i < on_stack.count; i++) teavm_gc_writeBarrier(on_stack.items[i]);
    sort_used_blocks();
    free_large_arrays();

    if (is_full && old_bytes > MOST_HEAP_BYTES) bashdoc_out_of_memory();
    if (is_full) full_limit = old_bytes + (old_bytes > FIRST_FULL_BYTES ? old_bytes / 4 : FIRST_FULL_BYTES / 4);
    young_bytes = 0;
    young_limit = least_young_bytes + old_bytes / 32;
}

/* Words that earlier calls left on the stack would keep what they point to. */
static void __attribute__((noinline, no_sanitize("address"))) wipe_stack(void) {
    volatile uintptr_t words[4096];
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

/* A small heap is not worth the time. */
static void bashdoc_tidy(void) {
    wipe_stack();
    if (old_bytes > FIRST_FULL_BYTES) collect(1);
}

/* A very large array gets memory of its own, so the system gets back what the chunks do not need. */
static void make_room(void) {
    collect(old_bytes > FIRST_FULL_BYTES);
    for (size_t i = 0; i < chunks.count; i++) {
        const chunk *owner = chunks.items[i];
        for (uint64_t left = owner->free & ~owner->never_used; left; left &= left - 1) {
            madvise(owner->start + __builtin_ctzll(left) * BLOCK_BYTES, BLOCK_BYTES, MADV_DONTNEED);
        }
    }
}
