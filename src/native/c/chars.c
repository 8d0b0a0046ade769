/* String methods for Chars.java. Each does what the JDK's does. */

#define LENGTH(text) (((TeaVM_String *) (text))->characters->size)
#define CHARS(text) TEAVM_ARRAY_DATA(((TeaVM_String *) (text))->characters, char16_t)

#define BYTES(array) TEAVM_ARRAY_DATA(array, uint8_t)
#define SIZE(array) (((TeaVM_Array *) (array))->size)

/* Loops over whole blocks have no early exit, so the compiler turns them into vector code. */
#define BLOCK 16

/* The first index from which a block holds the character, or from which less than a block is left. */
static inline int32_t skip_blocks_without(const char16_t *chars, int32_t from, int32_t length, char16_t wanted) {
    for (; from + BLOCK <= length; from += BLOCK) {
        uint16_t found = 0;
        for (int i = 0; i < BLOCK; i++) found |= (chars + from)[i] == wanted ? 1 : 0;
        if (found) break;
    }
    return from;
}

static inline int32_t chars_length(void *text) { return LENGTH(text); }

static inline int32_t chars_is_empty(void *text) { return !LENGTH(text); }

static inline int32_t chars_at(void *text, int32_t index) {
    if ((uint32_t) index >= (uint32_t) LENGTH(text)) bashdoc_fault();
    return CHARS(text)[index];
}

static inline int32_t chars_index_of(void *text, int32_t code_point, int32_t from) {
    const char16_t *chars = CHARS(text);
    char16_t first = code_point < 0x10000 ? code_point : 0xd7c0 + (code_point >> 10);
    int32_t length = LENGTH(text);
    if (from >= length) return -1;
    for (int32_t i = skip_blocks_without(chars, from < 0 ? 0 : from, length, first); i < length; i++) {
        if (chars[i] != first) continue;
        if (code_point < 0x10000 || (i + 1 < length && chars[i + 1] == 0xdc00 + (code_point & 0x3ff))) return i;
    }
    return -1;
}

static inline int32_t chars_starts_with(void *text, void *prefix, int32_t offset) {
    int32_t length = LENGTH(prefix);
    if (offset < 0 || offset > LENGTH(text) - length) return 0;
    const char16_t *chars = CHARS(text) + offset, *wanted = CHARS(prefix);
    for (int32_t i = 0; i < length; i++) {
        if (chars[i] != wanted[i]) return 0;
    }
    return 1;
}

static int32_t chars_find(void *text, void *part, int32_t from) {
    int32_t last = LENGTH(text) - LENGTH(part);
    if (from < 0) from = 0;
    if (!LENGTH(part)) return from < last ? from : last;
    /* Few places have both the first and the last character right. */
    int32_t span = LENGTH(part) - 1;
    const char16_t *chars = CHARS(text), first = CHARS(part)[0], final = CHARS(part)[span];
    while (from <= last) {
        for (; from + BLOCK <= last + 1; from += BLOCK) {
            uint16_t found = 0;
            for (int i = 0; i < BLOCK; i++) found |= ((chars + from)[i] == first) & ((chars + from + span)[i] == final);
            if (found) break;
        }
        for (int32_t end = from + BLOCK; from < end && from <= last; from++) {
            if (chars[from] == first && chars_starts_with(text, part, from)) return from;
        }
    }
    return -1;
}

static inline void chars_copy(void *text, int32_t start, int32_t end, void *array, int32_t offset) {
    if (start < 0 || start > end || end > LENGTH(text) || offset < 0 || end - start > SIZE(array) - offset) bashdoc_fault();
    memcpy(TEAVM_ARRAY_DATA(array, char16_t) + offset, CHARS(text) + start, (size_t) (end - start) * sizeof(char16_t));
}

static int32_t chars_is_plain_ascii(void *array) {
    const uint8_t *bytes = BYTES(array);
    int32_t i = 0, length = SIZE(array);
    uint8_t odd = 0;
    for (; i + BLOCK <= length; i += BLOCK) {
        for (int j = 0; j < BLOCK; j++) odd |= ((int8_t) (bytes + i)[j] <= 0) | ((bytes + i)[j] == '\r');
    }
    for (; i < length; i++) odd |= ((int8_t) bytes[i] <= 0) | (bytes[i] == '\r');
    return !odd;
}

static inline void widen(const uint8_t *restrict bytes, char16_t *restrict chars, int32_t length) {
    int32_t i = 0;
    for (; i + BLOCK <= length; i += BLOCK) {
        for (int j = 0; j < BLOCK; j++) (chars + i)[j] = (bytes + i)[j];
    }
    for (; i < length; i++) chars[i] = bytes[i];
}

static void chars_widen(void *array, void *into) { widen(BYTES(array), TEAVM_ARRAY_DATA(into, char16_t), SIZE(array)); }

/* Copies a block to bytes, unless those are null, if it is all ASCII. Returns whether it is. */
static inline int narrow_block(const char16_t *restrict chars, uint8_t *restrict bytes) {
    char16_t all = 0;
    for (int i = 0; i < BLOCK; i++) all |= chars[i];
    if (all >= 0x80) return 0;
    if (bytes) for (int i = 0; i < BLOCK; i++) bytes[i] = chars[i];
    return 1;
}

static inline int32_t chars_equal(void *text, void *other) {
    return LENGTH(text) == LENGTH(other) && (text == other || chars_starts_with(text, other, 0));
}

static inline int32_t chars_hash(void *text) {
    int32_t hash = ((TeaVM_String *) text)->hashCode;
    if (hash) return hash;
    const char16_t *chars = CHARS(text);
    for (int32_t i = 0, length = LENGTH(text); i < length; i++) hash = 31 * hash + chars[i];
    return ((TeaVM_String *) text)->hashCode = hash;
}

/* Returns the number of bytes, and writes them unless the array is null. */
static int32_t chars_to_utf8(void *text, void *array) {
    const char16_t *chars = CHARS(text);
    uint8_t *bytes = array ? TEAVM_ARRAY_DATA(array, uint8_t) : NULL;
    int32_t count = 0;
    for (int32_t i = 0, length = LENGTH(text); i < length; i++) {
        for (; i + BLOCK < length && narrow_block(chars + i, bytes ? bytes + count : NULL); i += BLOCK) count += BLOCK;
        uint32_t c = chars[i];
        if ((c & 0xf800) == 0xd800) {
            int paired = c < 0xdc00 && i + 1 < length && (chars[i + 1] & 0xfc00) == 0xdc00;
            c = paired ? 0x10000 + ((c & 0x3ff) << 10) + (chars[++i] & 0x3ff) : '?';
        }
        int size = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
        if (bytes) {
            for (int j = size - 1; j > 0; j--, c >>= 6) bytes[count + j] = 0x80 | (c & 0x3f);
            bytes[count] = size == 1 ? c : (0xff00 >> size) | c;
        }
        count += size;
    }
    return count;
}
