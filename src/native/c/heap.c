/* Allocates Java's objects. collector.c frees them.

   Memory comes in chunks of 64 blocks. Small objects live in blocks that have cells of one size. A
   bitmap tells which cells are in use, and new objects fill the gaps between those. A large array
   takes a row of blocks, or a mapping of its own. No object ever moves. */
#include <sys/mman.h>

#define CHUNK_BYTES ((uintptr_t) 2 << 20)
#define BLOCK_BYTES ((uintptr_t) 32 << 10)
#define BLOCKS_PER_CHUNK 64
#define LARGEST_CELL 16112
#define CELL_KINDS 40
#define LONGEST_ROW (CHUNK_BYTES / 2)

/* A gap is cleared this much at a time, so that new objects are still in the processor's cache. */
#define LONGEST_GAP 4096

typedef struct block {
    struct block *next;
    uint32_t cell_bytes;
    uint32_t old_cells;
    uint32_t chunk_number;
    /* Below this offset, a cell without a bit has been cleared since the last collection. */
    uint32_t fresh_end;
    /* One bit for every eight bytes. It is set where an old object starts. */
    uint64_t old[BLOCK_BYTES / 8 / 64];
} block;

#define FIRST_CELL ((uint32_t) sizeof(block))

/* The cells of one size: the gap that is being filled, and the blocks that have more. */
typedef struct {
    char *cursor, *limit;
    block *current, *waiting;
    uint32_t cell_bytes;
    int current_is_clear;
} cell_kind;

typedef struct {
    void **items;
    size_t count, room;
} list;

/* Each mask has a bit for every block. */
typedef struct {
    char *start;
    uint64_t free, has_cells, never_used;
} chunk;

static cell_kind kinds[CELL_KINDS];
static uint8_t kind_of_size[LARGEST_CELL / 8 + 1];
static list chunks, large_arrays, used_blocks;

/* No chunk before this one has a free block. */
static size_t first_open_chunk;

static uintptr_t lowest_address = UINTPTR_MAX, highest_address;
static size_t young_bytes, young_limit;

static void collect(int is_full);
static void make_room(void);

static void __attribute__((noinline)) grow(list *items) {
    items->room = items->room ? 2 * items->room : 256;
    items->items = realloc(items->items, items->room * sizeof(void *));
    if (!items->items) bashdoc_out_of_memory();
}

static inline void push(list *items, void *item) {
    if (items->count == items->room) grow(items);
    items->items[items->count++] = item;
}

static inline block *block_of(const void *cell) { return (block *) ((uintptr_t) cell & -BLOCK_BYTES); }

static inline int is_old_cell(const block *cells, uint32_t offset) { return cells->old[offset / 512] >> (offset / 8 % 64) & 1; }

/* The sizes grow by eight bytes up to 128, and then by a quarter, rounded up to fill a block. */
static void choose_cell_sizes(void) {
    uint32_t size = 16, room = BLOCK_BYTES - FIRST_CELL;
    for (uint32_t words = 0, kind = 0; words <= LARGEST_CELL / 8; words++) {
        if (8 * words > size) {
            size = size < 128 ? size + 8 : room / (room / (size + size / 4)) / 8 * 8;
            kind++;
        }
        kind_of_size[words] = kind;
        kinds[kind].cell_bytes = size;
    }
}

/* Page faults are a large part of any run, so the area is aligned for huge pages. */
static char *map(size_t size) {
    size_t whole = (size + CHUNK_BYTES - 1) & -CHUNK_BYTES;
    char *mapped = mmap(NULL, whole + CHUNK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (mapped == MAP_FAILED) bashdoc_out_of_memory();
    size_t before = -(uintptr_t) mapped % CHUNK_BYTES;
    char *start = mapped + before;
    if (before) munmap(mapped, before);
    munmap(start + whole, CHUNK_BYTES - before);
#ifdef MADV_HUGEPAGE
    madvise(start, size & -CHUNK_BYTES, MADV_HUGEPAGE);
#endif
    if ((uintptr_t) start < lowest_address) lowest_address = (uintptr_t) start;
    if ((uintptr_t) start + size > highest_address) highest_address = (uintptr_t) start + size;
    return start;
}

static void add_chunk(void) {
    chunk *added = malloc(sizeof *added);
    if (!added) bashdoc_out_of_memory();
    *added = (chunk) {map(CHUNK_BYTES), UINT64_MAX, 0, UINT64_MAX};
    push(&chunks, added);
}

static inline uint64_t row_mask(size_t first, size_t length) { return UINT64_MAX >> (BLOCKS_PER_CHUNK - length) << first; }

static inline size_t blocks_for(size_t size) { return (size + BLOCK_BYTES - 1) / BLOCK_BYTES; }

/* Takes a row of free blocks. Tells which chunk has them, and whether they hold only zeros. */
static char *take_row(size_t length, uint32_t *number, int *is_clear) {
    while (first_open_chunk < chunks.count && !((chunk *) chunks.items[first_open_chunk])->free) first_open_chunk++;
    for (*number = first_open_chunk;; ++*number) {
        if (*number == chunks.count) add_chunk();
        chunk *owner = chunks.items[*number];
        uint64_t starts = owner->free;
        for (size_t i = 1; i < length && starts; i++) starts &= owner->free >> i;
        if (starts) {
            uint64_t row = row_mask(__builtin_ctzll(starts), length);
            *is_clear = (owner->never_used & row) == row;
            owner->free &= ~row;
            owner->never_used &= ~row;
            return owner->start + __builtin_ctzll(starts) * BLOCK_BYTES;
        }
    }
}

static void free_row(uint32_t number, const void *start, size_t length) {
    chunk *owner = chunks.items[number];
    uint64_t row = row_mask(((const char *) start - owner->start) / BLOCK_BYTES, length);
    owner->free |= row;
    owner->has_cells &= ~row;
    if (number < first_open_chunk) first_open_chunk = number;
}

static void take_block(cell_kind *kind) {
    block *cells = kind->waiting;
    kind->current_is_clear = 0;
    if (cells) {
        kind->waiting = cells->next;
    } else {
        uint32_t number;
        cells = (block *) take_row(1, &number, &kind->current_is_clear);
        *cells = (block) {.cell_bytes = kind->cell_bytes, .chunk_number = number};
        ((chunk *) chunks.items[number])->has_cells |= row_mask((uintptr_t) cells % CHUNK_BYTES / BLOCK_BYTES, 1);
    }
    cells->fresh_end = FIRST_CELL;
    kind->current = cells;
    push(&used_blocks, cells);
}

/* The offset of the first old cell in a range, or one past the range's end. */
static uint32_t first_old_cell(const block *cells, uint32_t from, uint32_t to) {
    for (uint32_t at = from; cells->old_cells && at <= to; at = (at | 511) + 1) {
        uint64_t bits = cells->old[at / 512] >> (at / 8 % 64);
        if (bits) return at + 8 * __builtin_ctzll(bits) <= to ? at + 8 * __builtin_ctzll(bits) : to + 1;
    }
    return to + 1;
}

/* Returns whether the current block has another gap. */
static int take_gap(cell_kind *kind) {
    block *cells = kind->current;
    uint32_t size = kind->cell_bytes, last = BLOCK_BYTES - size, start = cells->fresh_end;
    while (start <= last && is_old_cell(cells, start)) start += size;
    if (start > last) return 0;
    uint32_t far = start + LONGEST_GAP < last ? start + LONGEST_GAP : last, end = first_old_cell(cells, start, far);
    if (end > far) end = far + size - (far - start) % size;
    kind->cursor = (char *) cells + start;
    kind->limit = (char *) cells + end;
    if (!kind->current_is_clear) memset(kind->cursor, 0, end - start);
    cells->fresh_end = end;
    young_bytes += end - start;
    return 1;
}

static inline TeaVM_Object *take_cell(cell_kind *kind, int32_t header) {
    TeaVM_Object *object = (TeaVM_Object *) kind->cursor;
    kind->cursor += kind->cell_bytes;
    object->header = header;
    return object;
}

static TeaVM_Object *__attribute__((noinline)) refill(cell_kind *kind, int32_t header) {
    if (young_bytes > young_limit) collect(0);
    while (!kind->current || !take_gap(kind)) take_block(kind);
    return take_cell(kind, header);
}

static inline TeaVM_Object *allocate_cell(size_t size, TeaVM_Class *type) {
    cell_kind *kind = &kinds[kind_of_size[(size + 7) / 8]];
    return __builtin_expect(kind->cursor == kind->limit, 0) ? refill(kind, TEAVM_PACK_CLASS(type)) : take_cell(kind, TEAVM_PACK_CLASS(type));
}

/* The number of its chunk stands in the word before it. */
static TeaVM_Object *__attribute__((noinline)) allocate_large(size_t size, TeaVM_Class *type) {
    size += sizeof(uint64_t);
    if (size > 2 * young_limit) make_room();
    else if (young_bytes + size > young_limit) collect(0);
    young_bytes += size;
    uint32_t number = 0;
    int is_clear = 1;
    uint64_t *start = (uint64_t *) (size > LONGEST_ROW ? map(size) : take_row(blocks_for(size), &number, &is_clear));
    if (!is_clear) memset(start, 0, size);
    *start = number;
    TeaVM_Object *object = (TeaVM_Object *) (start + 1);
    object->header = TEAVM_PACK_CLASS(type) | IS_LARGE;
    push(&large_arrays, object);
    return object;
}

static void free_large(void *array, size_t size) {
    uint64_t *start = (uint64_t *) array - 1;
    size += sizeof *start;
    if (size > LONGEST_ROW) munmap(start, (size + CHUNK_BYTES - 1) & -CHUNK_BYTES);
    else free_row(*start, start, blocks_for(size));
}

static inline int holds_objects(const TeaVM_Class *array) { return !teavm_primitiveKind(array->itemType); }

static inline size_t array_bytes(const TeaVM_Class *type, int32_t length) {
    size_t item = holds_objects(type) ? sizeof(void *) : (size_t) type->itemType->size;
    return (item == 8 ? 16 : sizeof(TeaVM_Array)) + item * length;
}

static inline size_t bytes_of(const void *array) { return array_bytes(TEAVM_CLASS_OF(array), TEAVM_ARRAY_LENGTH(array)); }

static inline void *bashdoc_allocate(void *type) { return allocate_cell(((TeaVM_Class *) type)->size, type); }

static inline void *allocate_array(TeaVM_Class *type, int32_t length, size_t size) {
    /* TeaVM has no exception for a negative size. */
    if (length < 0) teavm_throwArrayIndexOutOfBoundsException();
    TeaVM_Array *array = (TeaVM_Array *) (__builtin_expect(size > LARGEST_CELL, 0) ? allocate_large(size, type) : allocate_cell(size, type));
    array->size = length;
    return array;
}

static inline TeaVM_Array *allocate_chars(int32_t length) {
    return allocate_array(teavm_charArrayClass, length, sizeof(TeaVM_Array) + sizeof(char16_t) * length);
}

static void *bashdoc_allocate_array(void *type, int32_t length) { return allocate_array(type, length, array_bytes(type, length)); }

/* TeaVM's own takes every item of an array for eight bytes, and writes past the end of the copy. */
static void *bashdoc_clone(void *original) {
    TeaVM_Class *type = TEAVM_CLASS_OF(original);
    int32_t length = type->itemType ? TEAVM_ARRAY_LENGTH(original) : 0;
    TeaVM_Object *copy = type->itemType ? bashdoc_allocate_array(type, length) : bashdoc_allocate(type);
    size_t size = type->itemType ? array_bytes(type, length) : (size_t) type->size;
    memcpy(copy + 1, (TeaVM_Object *) original + 1, size - sizeof *copy);
    return copy;
}
