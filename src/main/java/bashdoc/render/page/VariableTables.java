package bashdoc.render.page;

import bashdoc.index.Located;
import bashdoc.index.VariableUses;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tables of types and of variables. Each variable has one row in the whole project. */
final class VariableTables {
  private final Context context;
  private final PageOptions options;
  private final SettingTables settings;
  private final Map<String, VariableUses> byKey = new HashMap<>();
  private final Map<String, VariableUses> undeclared = new TreeMap<>();

  VariableTables(Project project, Context context, PageOptions options) {
    this.context = context;
    this.options = options;
    settings = new SettingTables(project, context, options);
    for (Script script : project.scripts()) {
      for (ShellFunction function : script.functions()) {
        if (options.lists(function)) {
          for (Param set : function.doc().sets()) {
            note(set, new Located<>(script, function), true);
          }
          for (Param use : function.doc().uses()) {
            note(use, new Located<>(script, function), false);
          }
        }
      }
    }
  }

  private void note(Param variable, Located<ShellFunction> user, boolean sets) {
    String name = Variable.baseName(variable.name());
    String key = context.at(user.script().path(), user.item().line()).variableKey(variable.name());
    VariableUses uses = byKey.computeIfAbsent(key, unused -> new VariableUses(name));
    uses.add(user, sets);
    // "*" or "$1" stands for no one variable.
    if (key.equals(Keys.undeclared(name)) && Text.isWordChar(name.charAt(0))) {
      undeclared.put(name, uses);
    }
  }

  /**
   * The "Types" and "Variables" topics that have rows.
   *
   * @param withUndeclared whether to add the variables that only the docs of functions name
   */
  List<Topic> topics(List<Script> scripts, boolean withUndeclared) {
    List<Term> types = new ArrayList<>();
    List<Term> variables = new ArrayList<>();
    for (Script script : scripts) {
      for (Variable variable : script.variables()) {
        if (variable.kind() != Variable.Kind.ALIAS
            && variable.setting() == null
            && options.lists(variable)) {
          (variable.kind() == Variable.Kind.TYPE ? types : variables).add(row(script, variable));
        }
      }
    }
    for (VariableUses uses : withUndeclared ? undeclared.values() : List.<VariableUses>of()) {
      variables.add(
          new Term(
              Keys.undeclared(uses.name()),
              List.of(
                  Block.line(Inline.code(uses.name())),
                  List.of(),
                  List.of(),
                  List.of(),
                  links(uses.setters()),
                  links(uses.readers()))));
    }
    List<Topic> topics = new ArrayList<>(settings.topics(scripts));
    addTopic(topics, "Types", "Name", types);
    addTopic(topics, "Variables", "Variable", variables);
    return topics;
  }

  private static void addTopic(List<Topic> topics, String title, String heading, List<Term> rows) {
    if (!rows.isEmpty()) {
      Topic topic = new Topic(Topic.Kind.GROUP, title + " " + rows.get(0).key(), title);
      List<Block> table =
          Term.table(
              List.of(heading, Term.TYPE, Term.DESCRIPTION, "Defined at", "Set by", "Read by"),
              rows);
      topic.body = () -> List.of(new Part(Part.Role.DESCRIPTION, "", table));
      topics.add(topic);
    }
  }

  private Term row(Script script, Variable variable) {
    Context here = context.at(script.path(), variable.line());
    String key = Keys.of(script, variable);
    VariableUses uses = byKey.getOrDefault(key, new VariableUses(variable.name()));
    List<Block> description = DocParts.inOneRun(here, variable.doc());
    return new Term(
        key,
        List.of(
            Block.line(Inline.code(variable.name())),
            Block.line(here.type(variable.type())),
            description,
            Block.line(Origin.of(script.path(), variable.line(), options).inline()),
            links(uses.setters()),
            links(uses.readers())));
  }

  private static List<Block> links(List<Located<ShellFunction>> functions) {
    List<Inline> names = new ArrayList<>();
    for (Located<ShellFunction> function : functions) {
      names.add(Inline.name(function.item().name(), Keys.of(function.script(), function.item())));
    }
    return Block.line(Inline.joined(names, ", "));
  }
}
