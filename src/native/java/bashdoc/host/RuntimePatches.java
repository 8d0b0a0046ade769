package bashdoc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.teavm.interop.Unmanaged;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/**
 * Runs at build time, and replaces the methods of TeaVM's runtime that are missing, wrong or slow.
 */
public final class RuntimePatches implements ClassHolderTransformer {
  private static final String GC = "org.teavm.runtime.GC";
  private static final ValueType OBJECT = ValueType.object("java.lang.Object");

  /** These go to C, and so need no frame for the collector. TeaVM's startsWith fails below 0. */
  private static final Set<String> TO_C =
      Set.of(
          "length()I",
          "isEmpty()Z",
          "charAt(I)C",
          "indexOf(II)I",
          "indexOf(Ljava/lang/String;I)I",
          "startsWith(Ljava/lang/String;I)Z",
          "getChars(II[CI)V",
          "hashCode()I");

  private static final Set<String> TO_JAVA =
      Set.of(
          "equals(Ljava/lang/Object;)Z",
          "contains(Ljava/lang/CharSequence;)Z",
          "toCharArray()[C",
          "replace(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/lang/String;");

  /** These only call the ones above, so they need no frame either. */
  private static final Set<String> LEAVES =
      Set.of(
          "indexOf(I)I",
          "indexOf(Ljava/lang/String;)I",
          "startsWith(Ljava/lang/String;)Z",
          "equals(Ljava/lang/Object;)Z");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      switch (type.getName() + "." + method.getName()) {
        case "java.lang.Class.getResourceAsStream" -> {
          ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
          body.invoke(
                  "bashdoc.host.NativeHost",
                  "resource",
                  method.getResultType(),
                  body.var(1, String.class))
              .returnValue();
        }
        case "org.teavm.runtime.ExceptionHandling.printStack" -> {
          // The collector calls this before it aborts, when the heap is full.
          ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
          body.invoke("bashdoc.host.Libc", "outOfMemory", ValueType.VOID);
          body.exit();
        }
        case GC + ".resizeHeapIfNecessary" ->
            sizeHeapInC(ProgramEmitter.create(method, context.getHierarchy()));
        case GC + ".isAboutToExpand" -> {
          // This asks for a full collection before the heap grows, but the model only grows too.
          ProgramEmitter.create(method, context.getHierarchy()).constant(0).returnValue();
        }
        case "bashdoc.host.Utf8.encode", "bashdoc.host.Utf8.isPlainAscii" ->
            handToChars(method, context);
        case "bashdoc.host.Utf8.decodeAscii" -> {
          // TeaVM's fromArray takes the array over, where a constructor would copy it.
          ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
          ValueEmitter chars =
              body.invoke(
                  "bashdoc.host.Chars",
                  "widened",
                  ValueType.arrayOf(ValueType.CHARACTER),
                  body.var(1, byte[].class));
          body.invoke(String.class, "fromArray", String.class, chars).returnValue();
        }
        case "java.lang.AbstractStringBuilder.append" -> appendInBulk(method, context);
        case "java.lang.StringBuilder.append" -> skipInsertion(method, context);
        default -> {
          if (type.getName().equals("java.lang.String")) {
            patchString(method, context);
          }
        }
      }
    }
  }

  private static void patchString(MethodHolder method, ClassHolderTransformerContext context) {
    String signature = method.getDescriptor().toString();
    if (TO_C.contains(signature) || TO_JAVA.contains(signature)) {
      handToChars(method, context);
    }
    if (signature.equals("substring(II)Ljava/lang/String;")) {
      ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
      ValueEmitter chars =
          body.invoke(
              "bashdoc.host.Chars",
              "slice",
              ValueType.arrayOf(ValueType.CHARACTER),
              body.var(0, OBJECT),
              body.var(1, int.class),
              body.var(2, int.class));
      body.invoke(String.class, "fromArray", String.class, chars).returnValue();
    }
    if (TO_C.contains(signature) || LEAVES.contains(signature)) {
      method.getAnnotations().add(new AnnotationHolder(Unmanaged.class.getName()));
    }
  }

  /** Makes a method call its namesake in {@link Chars}, with the receiver as first argument. */
  private static void handToChars(MethodHolder method, ClassHolderTransformerContext context) {
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    List<ValueType> signature = new ArrayList<>();
    List<ValueEmitter> arguments = new ArrayList<>();
    for (int i = method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
        i <= method.parameterCount();
        i++) {
      ValueType type =
          i > 0 && method.parameterType(i - 1) instanceof ValueType.Primitive
              ? method.parameterType(i - 1)
              : OBJECT;
      signature.add(type);
      arguments.add(body.var(i, type));
    }
    signature.add(method.getResultType());
    MethodReference target =
        new MethodReference(
            "bashdoc.host.Chars", method.getName(), signature.toArray(new ValueType[0]));
    ValueEmitter result = body.invoke(target, arguments.toArray(new ValueEmitter[0]));
    if (method.getResultType() == ValueType.VOID) {
      body.exit();
    } else {
      result.returnValue();
    }
  }

  /** TeaVM appends text one checked character at a time. This copies it with getChars. */
  private static void appendInBulk(MethodHolder method, ClassHolderTransformerContext context) {
    String signature = method.getDescriptor().toString();
    boolean range = signature.startsWith("append(Ljava/lang/CharSequence;II)");
    if (signature.startsWith("append(C)")) {
      appendCharacter(ProgramEmitter.create(method, context.getHierarchy()), method);
    }
    if (!range && !signature.startsWith("append(Ljava/lang/String;)")) {
      return;
    }
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter builder = body.var(0, ValueType.object(method.getOwnerName()));
    ValueEmitter text = textOf(body, method);
    ValueEmitter start = range ? body.var(2, int.class) : body.constant(0);
    ValueEmitter end = range ? body.var(3, int.class) : text.invokeVirtual("length", int.class);
    ValueEmitter oldLength = builder.getField("length", int.class);
    ValueEmitter newLength = oldLength.add(end.sub(start));
    builder.invokeSpecial("ensureCapacity", newLength);
    text.invokeVirtual("getChars", start, end, builder.getField("buffer", char[].class), oldLength);
    builder.setField("length", newLength);
    builder.returnValue();
  }

  private static ValueEmitter textOf(ProgramEmitter body, MethodHolder append) {
    ValueType string = ValueType.object("java.lang.String");
    return append.parameterType(0).equals(string)
        ? body.invoke("bashdoc.host.Chars", "orNull", string, body.var(1, String.class))
        : body.invoke(String.class, "valueOf", String.class, body.var(1, Object.class));
  }

  private static void appendCharacter(ProgramEmitter body, MethodHolder method) {
    ValueEmitter builder = body.var(0, ValueType.object(method.getOwnerName()));
    ValueEmitter oldLength = builder.getField("length", int.class);
    builder.invokeSpecial("ensureCapacity", oldLength.add(1));
    builder.getField("buffer", char[].class).setElement(oldLength, body.var(1, char.class));
    builder.setField("length", oldLength.add(1));
    builder.returnValue();
  }

  /** TeaVM's builder would go the long way round, through insert. */
  private static void skipInsertion(MethodHolder method, ClassHolderTransformerContext context) {
    String signature = method.getDescriptor().toString();
    String base = "java.lang.AbstractStringBuilder";
    if (signature.equals("append(Ljava/lang/String;)Ljava/lang/StringBuilder;")
        || signature.equals("append(Ljava/lang/Object;)Ljava/lang/StringBuilder;")) {
      ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
      ValueEmitter builder = body.var(0, StringBuilder.class);
      builder.invokeSpecial(
          new MethodReference(
              base, "append", ValueType.object("java.lang.String"), ValueType.object(base)),
          textOf(body, method));
      builder.returnValue();
    }
  }

  private static void sizeHeapInC(ProgramEmitter body) {
    ValueEmitter free = body.getField(GC, "freeMemory", ValueType.INTEGER);
    body.invoke(
        GC,
        "resizeHeapConsistent",
        ValueType.VOID,
        body.invoke(
            "bashdoc.host.Libc", "nextHeapSize", ValueType.LONG, body.var(1, long.class), free));
    body.exit();
  }
}
