package bashdoc.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a comment says about a file, a function, a variable or a command. */
public record Doc(
    String description,
    @Nullable String deprecated,
    List<Param> args,
    boolean noArgs,
    List<Param> options,
    List<Param> sets,
    List<Param> uses,
    List<ExitCode> exitCodes,
    List<Example> examples,
    List<String> stdin,
    List<String> stdout,
    List<String> stderr,
    List<Reference> see,
    List<Label> labels) {

  public static final Doc EMPTY =
      new Doc(
          "", null, List.of(), false, List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), List.of(), List.of(), List.of(), List.of());

  public Doc {
    args = Frozen.list(args);
    options = Frozen.list(options);
    sets = Frozen.list(sets);
    uses = Frozen.list(uses);
    exitCodes = Frozen.list(exitCodes);
    examples = Frozen.list(examples);
    stdin = Frozen.list(stdin);
    stdout = Frozen.list(stdout);
    stderr = Frozen.list(stderr);
    see = Frozen.list(see);
    labels = Frozen.list(labels);
  }

  public boolean isEmpty() {
    int entries =
        args.size()
            + options.size()
            + sets.size()
            + uses.size()
            + exitCodes.size()
            + examples.size()
            + stdin.size()
            + stdout.size()
            + stderr.size()
            + see.size()
            + labels.size();
    return entries == 0 && description.isEmpty() && deprecated == null && !noArgs;
  }

  public @Nullable String label(String name) {
    for (Label label : labels) {
      if (label.name().equals(name)) {
        return label.text();
      }
    }
    return null;
  }

  public Doc withDescription(String text) {
    return new Doc(
        text,
        deprecated,
        args,
        noArgs,
        options,
        sets,
        uses,
        exitCodes,
        examples,
        stdin,
        stdout,
        stderr,
        see,
        labels);
  }

  /** Without its description and its notice of deprecation. */
  public Doc withoutText() {
    return new Doc(
        "", null, args, noArgs, options, sets, uses, exitCodes, examples, stdin, stdout, stderr,
        see, labels);
  }

  Doc withLabel(Label label) {
    List<Label> more = new ArrayList<>(labels);
    more.add(label);
    return new Doc(
        description,
        deprecated,
        args,
        noArgs,
        options,
        sets,
        uses,
        exitCodes,
        examples,
        stdin,
        stdout,
        stderr,
        see,
        more);
  }

  public Doc withoutArgs() {
    return new Doc(
        description,
        deprecated,
        List.of(),
        noArgs,
        options,
        sets,
        uses,
        exitCodes,
        examples,
        stdin,
        stdout,
        stderr,
        see,
        labels);
  }

  public Doc withUses(List<Param> others) {
    return new Doc(
        description,
        deprecated,
        args,
        noArgs,
        options,
        sets,
        others,
        exitCodes,
        examples,
        stdin,
        stdout,
        stderr,
        see,
        labels);
  }
}
