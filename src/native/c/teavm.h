/* Changes the macros that TeaVM's output is written in. compile.sh makes sure that the runtime still
   is the one that these were made for. */
#include "runtime.h"
#include "arrayclass.h"

/* An object's header has its class's distance from this variable in the low bits, and flags above. */
static int64_t class_origin;
#define CLASS_BITS 0xffffff
#define CLASS_BASE ((uintptr_t) &class_origin - 4 * (uintptr_t) (CLASS_BITS + 1))
#undef TEAVM_PACK_CLASS
#undef TEAVM_UNPACK_CLASS
#define TEAVM_PACK_CLASS(type) ((int32_t) (((uintptr_t) (type) - CLASS_BASE) / 8))
#define TEAVM_UNPACK_CLASS(header) ((TeaVM_Class *) (CLASS_BASE + 8 * (uintptr_t) ((header) & CLASS_BITS)))

#define IS_STATIC INT32_MIN
#define MARK_A (1 << 30)
#define MARK_B (1 << 29)
#define IS_LARGE (1 << 28)
/* It is old, and the collector must hear of the next write to it. */
#define IS_WATCHED (1 << 27)

static void remember(TeaVM_Object *object);

static inline void note_write(TeaVM_Object *object) {
    if (__builtin_expect(object->header & IS_WATCHED, 0)) remember(object);
}

static inline int32_t is_instance(void *object, void *type, int32_t (*is_supertype)(TeaVM_Class *, TeaVM_Class *)) {
    return object && is_supertype(type, TEAVM_CLASS_OF(object));
}

static inline void *cast(void *object, void *type, int32_t (*is_supertype)(TeaVM_Class *, TeaVM_Class *)) {
    return __builtin_expect(!object || is_supertype(type, TEAVM_CLASS_OF(object)), 1) ? object : teavm_throwClassCastException();
}

#define teavm_gc_writeBarrier(object) note_write((TeaVM_Object *) (object))
#define teavm_instanceof is_instance
#define teavm_checkcast cast

/* A failed check is rare. Unless the compiler knows that, the checks keep small methods from being inlined. */
#define RARE __attribute__((cold, noinline))
RARE void teavm_throwNullPointerException(void);
RARE void teavm_throwArrayIndexOutOfBoundsException(void);
RARE void meth_otr_ExceptionHandling_throwException(void *);
RARE void *meth_bh_Chars_outOfRange(int32_t);
inline __attribute__((always_inline)) int32_t meth_jl_String_charAt(void *, int32_t);

/* Alignments are powers of two, and TeaVM's macro would divide for every array it makes or walks. */
#undef TEAVM_ALIGN
#define TEAVM_ALIGN(address, alignment) ((void *) (((uintptr_t) (address) + (alignment) - 1) & -(uintptr_t) (alignment)))

/* The collector reads the real stack, so a method's frame is only there for exceptions. It is in
   the chain of frames only within a try, and the compiler drops it from all other methods. */
#undef TEAVM_GC_ROOT
#undef TEAVM_GC_ROOT_RELEASE
#undef TEAVM_ALLOC_STACK
#undef TEAVM_RELEASE_STACK
#undef TEAVM_RESTORE_JUMP_BUFFER
#undef TEAVM_TRY
#define FRAME teavm_shadowStack.header
#define TEAVM_GC_ROOT(index, object) ((void) 0)
#define TEAVM_GC_ROOT_RELEASE(index) ((void) 0)
#define TEAVM_ALLOC_STACK(size) struct { TeaVM_StackFrame header; } teavm_shadowStack __attribute__((unused)) = {0}
#define TEAVM_RELEASE_STACK (FRAME.jmpTarget ? (void) (teavm_stackTop = FRAME.next) : (void) 0)
#define TEAVM_RESTORE_JUMP_BUFFER ((FRAME.jmpTarget = FRAME.jmpTarget->previous) ? (void) 0 : (void) (teavm_stackTop = FRAME.next))
#define TEAVM_TRY \
    do { \
        TeaVM_LongjmpDesc target; \
        target.previous = FRAME.jmpTarget; \
        if (!target.previous) FRAME.next = teavm_stackTop; \
        teavm_stackTop = &FRAME; \
        FRAME.jmpTarget = &target; \
        int teavm_exceptionHandler = setjmp(target.buffer); \
        if (!teavm_exceptionHandler) {

/* musl's functions start slowly, and most copies are of a few words. */
static inline void *move_bytes(void *target, const void *source, size_t size) {
    char *to = target;
    const char *from = source;
#define MOVE_ENDS(width) { \
        char first[width], last[width]; \
        __builtin_memcpy(first, from, width); \
        __builtin_memcpy(last, from + size - width, width); \
        __builtin_memcpy(to, first, width); \
        __builtin_memcpy(to + size - width, last, width); \
    }
    if (size <= 16) {
        if (size >= 8) MOVE_ENDS(8)
        else if (size >= 4) MOVE_ENDS(4)
        else if (size >= 2) MOVE_ENDS(2)
        else if (size) *to = *from;
    } else if (size <= 32) MOVE_ENDS(16)
    else if (size <= 64) MOVE_ENDS(32)
    else if (size <= 2048 && (uintptr_t) to - (uintptr_t) from >= size && (uintptr_t) from - (uintptr_t) to >= size) {
        for (size_t done = 0; done + 32 < size; done += 32) __builtin_memcpy(to + done, from + done, 32);
        __builtin_memcpy(to + size - 32, from + size - 32, 32);
    } else __builtin_memmove(to, from, size);
    return target;
}

#undef memcpy
#undef memmove
#define memcpy move_bytes
#define memmove move_bytes

#include "core.c"
#include "memory.c"
#include "stringhash.c"

/* These set up a locale, timers, TeaVM's heap, a list of classes and a table of strings, none of
   which is used. Together they took a third of a short run. */
#define teavm_beforeInit() ((void) 0)
#define teavm_initHeap(least, most) ((void) 0)
#define teavm_initClasses() ((void) 0)
#define teavm_registerString(text) ((text)->characters->parent.header = TEAVM_PACK_CLASS(teavm_charArrayClass) | IS_STATIC, (text))

/* The collector must know the objects that stand for classes, and few classes have one. */
static TeaVM_Object *make_class_object(TeaVM_Class *type);
static inline TeaVM_Object *class_object(TeaVM_Class *type) { return type->classObject ? type->classObject : make_class_object(type); }
#define teavm_getClassObject class_object
