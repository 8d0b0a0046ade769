package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types into real shells in a terminal, presses Tab, and reads the screen. */
class CompletionsIT extends Scratch {
  private static final String EVAL = "eval \"$(argc --argc-eval \"$0\" \"$@\")\"\n";
  private static final String RECORDER =
      "#!/bin/sh\nIFS=,; printf '%s\\n' \"$*\" >>got; echo \"calls: $(wc -l <got).\"\n";
  private static final String SHIP =
      """
      #!/bin/sh
      # @meta inherit-flag-options
      # @option -p --port[home|away] From where.
      # @cmd Sends `touch ran` $(touch ran) it's \\ [a]: "crate".
      # @alias post
      # @option --mode[air|sea|"slow boat"|"z$(touch ran)`touch ran`'"] How'$(touch ran)'.
      # @option --label <FILE> A sticker.
      # @option --into <DIR> Where to.
      # @option --colour:[red|green] Paint.
      # @option --size[1m|2m] <W> <H> Bulk.
      # @flag -v
      # @option -t --tags*,[wet|dry]
      # @arg crate[box|barrel]
      # @arg deck*[upper|lower]
      send() { :; }
      # @cmd Tests it.
      test:hull() { :; }
      # @cmd Crew.
      crew() { :; }
      # @cmd Hires.
      crew::hire() { :; }
      _secret() { :; }
      touch ran
      """
          + EVAL;

  /** What is typed before Tab, and the arguments that the program then gets. */
  private static final String[][] LINES = {
    {"ship se", "send"},
    {"ship -p away crew h", "-p,away,crew,hire"},
    {"ship test:h", "test:hull"},
    {"ship -paw\tse", "-paway,send"},
    {"ship post --mod", "post,--mode"},
    {"ship send --por", "send,--port"},
    {"ship send --mode se", "send,--mode,sea"},
    {"ship send --mode=a", "send,--mode=air"},
    {"ship send --mode sl", "send,--mode,slow boat"},
    {"ship send --mode z", "send,--mode,z$(touch ran)`touch ran`'"},
    {"ship send --col\tg", "send,--colour=green"},
    {"ship send --size 1m 2", "send,--size,1m,2m"},
    {"ship send --label not", "send,--label,notes one.txt"},
    {"ship send --label=not", "send,--label=notes one.txt"},
    {"ship send --into no\tx", "send,--into,north/x"},
    {"ship send --mode air bo", "send,--mode,air,box"},
    {"ship send box upper l", "send,box,upper,lower"},
    {"ship send -vp aw\tbo", "send,-vp,away,box"},
    {"ship send --tags wet,d", "send,--tags,wet,dry"},
    {"row.sh --str", "--stroke"},
    {"row.sh u", "up"}
  };

  private Outcome tmux(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("tmux", "-f", "/dev/null", "-S", folder + "/socket"));
    command.addAll(List.of(arguments));
    return Programs.run(
        folder,
        Map.of("HOME", folder + "/home", "SHELL", "/bin/sh", "XDG_CONFIG_HOME", folder + "/home"),
        null,
        command);
  }

  /** A shell writes its history as it ends, and must have done so before its folder is removed. */
  @AfterEach
  void closeTerminal() {
    List<ProcessHandle> shells =
        tmux("list-panes", "-a", "-F", "#{pane_pid}")
            .out()
            .lines()
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .toList();
    tmux("kill-server");
    shells.forEach(shell -> shell.onExit().completeOnTimeout(shell, 3, TimeUnit.SECONDS).join());
  }

  private void type(String text) {
    tmux("send-keys", "-l", "--", text).succeeded();
  }

  private String screenWith(String text) throws InterruptedException {
    String screen = "";
    for (int tries = 0; tries < 600 && !screen.contains(text); tries++) {
      Thread.sleep(50);
      screen = tmux("capture-pane", "-p", "-J").succeeded();
    }
    assertThat(screen).contains(text);
    return screen;
  }

  private void start(String shell, String load) throws InterruptedException {
    write("src/ship", SHIP);
    write(
        "src/row.sh",
        "while :; do case $1 in --stroke) s=1; shift;; *) break;; esac; done\ncase $1 in up) up;; down) down;; esac\n");
    write("notes one.txt", "");
    write("north/x", "");
    for (String program : List.of("ship", "row.sh")) {
      write("bin/" + program, RECORDER).toFile().setExecutable(true);
    }
    run("-f", shell + "-completion", "-o", "home/_ship", "src").succeeded();
    String flags = Map.of("bash", "--norc", "zsh", "-f", "fish", "").get(shell);
    open(shell + " " + flags, load);
  }

  private void open(String shell, String load) throws InterruptedException {
    tmux("new-session", "-d", "-x", "150", "-y", "100", "PATH=$PWD/bin:$PATH " + shell).succeeded();
    type(load + "; echo 'loaded'.\n");
    screenWith("loaded.");
  }

  @ParameterizedTest
  @CsvSource({
    "bash,source home/_ship",
    "zsh,autoload compinit; compinit -uD; source home/_ship",
    "zsh,fpath+=($PWD/home); autoload compinit; compinit -uD",
    "fish,source home/_ship"
  })
  void completesAndRunsNothing(String shell, String load) throws InterruptedException {
    start(shell, load);
    List<String> expected = new ArrayList<>();
    for (String[] line : LINES) {
      type(line[0] + "\t\n");
      expected.add(line[1]);
      screenWith("calls: " + expected.size() + ".");
    }
    assertThat(read("got").lines()).containsExactlyElementsOf(expected);
    type("ship \t\t");
    assertThat(
            screenWith(
                shell.equals("bash")
                    ? "crew  "
                    : "Sends touch ran $(touch ran) it's \\ [a]: \"crate\"."))
        .doesNotContain("_secret");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void inBashARedirectionIsNoArgument() throws InterruptedException {
    start("bash", "source home/_ship");
    type("ship send 2>/dev/null bo\t< not\t\n");
    screenWith("calls: 1.");
    assertThat(read("got")).isEqualTo("send,box\n");
  }

  @Test
  void shellcheckPassesTheBashCode() {
    write("ship", SHIP.replace("\"z$(touch ran)`touch ran`'\"", "z"));
    run("-f", "bash-completion", "-o", "ship.bash", "ship").succeeded();
    assertThat(Programs.run(folder, "shellcheck", "-s", "bash", "ship.bash"))
        .isEqualTo(new Outcome(0, "", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "bash --norc,source /usr/share/bash-completion/bash_completion",
    "zsh -f,fpath+=(~/.zfunc); autoload compinit; compinit -uD",
    "fish,true"
  })
  void theManualsCommandsInstallThemForEachName(String shell, String load) throws Exception {
    write("ship.sh", SHIP);
    for (String line : recipe("docs/formats.md", "Completions").lines().toList()) {
      List<String> words = List.of(line.replaceAll(" +#.*", "").replace("~", "home").split(" "));
      run(words.subList(1, words.size()).toArray(String[]::new)).succeeded();
    }
    for (String program : List.of("bin/ship", "bin/ship.sh", "ship.sh")) {
      write(program, RECORDER).toFile().setExecutable(true);
    }
    open("env -u XDG_CONFIG_HOME " + shell, load);
    int calls = 0;
    for (String name : List.of("./ship.sh", "ship.sh", "ship")) {
      type(name + " se\t\n");
      screenWith("calls: " + ++calls + ".");
    }
    assertThat(read("got")).isEqualTo("send\n".repeat(3));
  }
}
