package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the walk that sees a verb pick a function by its name, or from a table. */
final class Dispatches {
  private static final List<String> FALLBACK_KEYS = List.of("main", "default");

  private final ArgumentFlow flow;
  private final Set<String> done = new HashSet<>();
  private @Nullable Set<String> calledByName;

  Dispatches(ArgumentFlow flow) {
    this.flow = flow;
  }

  /** For {@code ${TABLE[$1]}}, where the values of the table are functions. */
  void noteLookUp(WordPart.Parameter parameter, Context context) {
    Word subscript = parameter.subscript();
    Value key = subscript == null ? null : context.state().valueOf(subscript);
    if (key == null
        || !picksVerb(key, context)
        || !done.add(context.level().path + " " + parameter.name())) {
      return;
    }
    flow.outline
        .assignments()
        .table(parameter.name())
        .forEach(
            (verb, value) -> {
              Definition function = flow.outline.function(Text.firstWord(Words.leadingText(value)));
              boolean fallback =
                  FALLBACK_KEYS.contains(verb)
                      && flow.outline
                          .source()
                          .text()
                          .substring(parameter.start(), parameter.end())
                          .contains(verb);
              if (function != null && !fallback) {
                enter(
                    verb,
                    function,
                    Sighting.Strength.STRONG,
                    Arguments.from(key.index() + 1),
                    context);
              }
            });
  }

  private boolean picksVerb(Value value, Context context) {
    return value.index() == context.level().depth
        && !context.inOption()
        && context.trusted()
        && !value.isLetter()
        && value.kind() != Value.Kind.OPTION_VALUE
        && value.stripped().isEmpty();
  }

  /** For a command such as {@code "cmd_$1"} or {@code "$@"}. */
  void run(List<Word> words, SimpleCommand command, Context context) {
    Value name = context.state().valueOf(words.get(0));
    Arguments handed =
        name != null && name.kind() == Value.Kind.REST
            ? Arguments.from(name.index() + 1)
            : context.state().argumentsOf(words.subList(1, words.size()));
    if (name != null && handed.first().isEmpty() && handed.rest() == name.index()) {
      // An array that one loop has filled beside the verb holds the words after it.
      handed = Arguments.from(name.index() + 1);
    }
    if (name == null) {
      runSelected(words.get(0), handed, context);
    } else if (name.index() < context.level().depth) {
      Level level = context.level().at(name.index() + 1);
      flow.bindings.noteUse(words.get(0), context);
      runVerb(level, named(name, level.verb), handed, context);
    } else if (picksVerb(name, context)
        && done.add(context.level().path + " " + name.lead() + " " + name.trail())) {
      runAny(name, handed, context);
    }
    flow.bindings.noteUse(command, context);
  }

  private @Nullable Definition named(Value name, String verb) {
    Definition function = flow.outline.function(name.lead() + verb + name.trail());
    return function == null
        ? flow.outline.function(name.lead() + verb.replace('-', '_') + name.trail())
        : function;
  }

  private void runVerb(
      Level level, @Nullable Definition function, Arguments handed, Context context) {
    if (function != null) {
      level.handler = function;
      flow.call(
          function,
          handed,
          (level.depth > context.level().depth ? context.inVerb(level, null) : context)
              .inCall(true));
    }
  }

  /**
   * For {@code "$handler"} or {@code "do_$action"}, where the verbs' arms have set that variable.
   */
  private void runSelected(Word word, Arguments handed, Context context) {
    for (WordPart part : word.unquotedParts()) {
      Map<String, List<Bindings.Selector>> selectors =
          part instanceof WordPart.Parameter parameter
              ? flow.bindings.selectorsOf(parameter)
              : Map.of();
      for (String text : new ArrayList<>(selectors.keySet())) {
        Definition function = flow.outline.function(String.valueOf(word.text(other -> text)));
        for (Bindings.Selector selector : List.copyOf(selectors.getOrDefault(text, List.of()))) {
          if (function != null && context.level().equals(selector.level().parent)) {
            selector.sighting().strength = Sighting.Strength.STRONG;
            runVerb(selector.level(), function, handed, context);
          }
        }
      }
    }
  }

  /**
   * If a check has let only some verbs pass, those are run. Else any function with the right name
   * is.
   */
  private void runAny(Value name, Arguments handed, Context context) {
    boolean checked = false;
    for (Sighting sighting : List.copyOf(context.level().sightings)) {
      for (String verb : sighting.verbs) {
        checked |= sighting.exhaustive;
        Definition function = named(name, verb);
        if (function != null
            || (!name.lead().isEmpty() && (sighting.exhaustive || sighting.inLoop))) {
          sighting.strength = Sighting.Strength.STRONG;
          sighting.treatsWordsApart = true;
        }
        runVerb(context.level().below(verb), function, handed, context);
      }
    }
    Map<String, Definition> candidates = new LinkedHashMap<>();
    for (Definition function : checked ? List.<Definition>of() : flow.outline.definitions()) {
      int end = function.name().length() - name.trail().length();
      if (!function.nested()
          && end > name.lead().length()
          && function.name().startsWith(name.lead())
          && function.name().endsWith(name.trail())) {
        candidates.put(function.name().substring(name.lead().length(), end), function);
      }
    }
    boolean prefixed = !(name.lead() + name.trail()).isEmpty();
    candidates.forEach(
        (verb, function) -> {
          // "cmd_add_check" is a helper of "cmd_add", and with no prefix so is all that other code
          // calls.
          boolean helper =
              prefixed
                  ? extendsAnother(verb, candidates.keySet()) && isCalledByName(function)
                  : isCalledByName(function) || verb.equals("main");
          enter(
              verb,
              function,
              helper
                  ? Sighting.Strength.WEAK
                  : prefixed ? Sighting.Strength.STRONG : Sighting.Strength.LIKELY,
              handed,
              context);
        });
  }

  private static boolean extendsAnother(String verb, Set<String> verbs) {
    for (int i = 1; i < verb.length(); i++) {
      if (Text.isOneOf(verb.charAt(i), "_:-") && verbs.contains(verb.substring(0, i))) {
        return true;
      }
    }
    return false;
  }

  private boolean isCalledByName(Definition function) {
    if (calledByName == null) {
      Set<String> names = new HashSet<>();
      flow.outline
          .root()
          .walk(
              node -> {
                if (node instanceof SimpleCommand command) {
                  names.add(command.name());
                }
                return true;
              });
      calledByName = names;
    }
    return calledByName.contains(function.name());
  }

  private void enter(
      String verb,
      Definition function,
      Sighting.Strength strength,
      Arguments handed,
      Context context) {
    Sighting sighting = new Sighting(function.node(), function.key(), context.level().depth);
    sighting.add(
        new Pattern(verb, Pattern.Tail.NOTHING, 0), Value.of(Value.Kind.WORD, sighting.index));
    if (!sighting.verbs.isEmpty()) {
      sighting.strength = strength;
      sighting.trusted = true;
      context.level().sightings.add(sighting);
      runVerb(context.level().below(verb), function, handed, context);
    } else if (!sighting.options.isEmpty()) {
      sighting.trusted = true;
      context.level().sightings.add(sighting);
      flow.call(function, handed, context.inOption(sighting).inCall(true));
    }
  }
}
