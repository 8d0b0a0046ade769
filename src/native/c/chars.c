/* String methods for Chars.java. Each does what the JDK's does. */

#define LENGTH(text) (((TeaVM_String *) (text))->characters->size)
#define CHARS(text) TEAVM_ARRAY_DATA(((TeaVM_String *) (text))->characters, char16_t)

static inline int32_t chars_length(void *text) { return LENGTH(text); }

static inline int32_t chars_is_empty(void *text) { return !LENGTH(text); }

static inline int32_t chars_at(void *text, int32_t index) {
    if ((uint32_t) index >= (uint32_t) LENGTH(text)) bashdoc_fault();
    return CHARS(text)[index];
}

static inline int32_t chars_index_of(void *text, int32_t code_point, int32_t from) {
    const char16_t *chars = CHARS(text);
    char16_t first = code_point < 0x10000 ? code_point : 0xd7c0 + (code_point >> 10);
    for (int32_t i = from < 0 ? 0 : from, length = LENGTH(text); i < length; i++) {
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
    const char16_t *chars = CHARS(text), first = CHARS(part)[0];
    for (int32_t i = from; i <= last; i++) {
        if (chars[i] == first && chars_starts_with(text, part, i)) return i;
    }
    return -1;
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
