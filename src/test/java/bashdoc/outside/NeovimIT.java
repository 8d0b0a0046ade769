package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives a real Neovim, with the set-up that the manual gives. */
class NeovimIT extends Scratch {
  private static final String STEPS =
      """
      vim.cmd("edit main.sh")
      assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostic")
      local found = vim.diagnostic.get(0)[1]
      io.stdout:write(found.code, " ", found.lnum, ":", found.col, "\\n")

      vim.api.nvim_win_set_cursor(0, { 4, 12 })
      vim.lsp.buf.hover()
      assert(vim.wait(60000, function() return #vim.api.nvim_list_wins() > 1 end), "no hover")
      local float = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
      io.stdout:write(table.concat(vim.api.nvim_buf_get_lines(float, 0, -1, false), "\\n"), "\\n")

      vim.lsp.buf.definition()
      assert(vim.wait(60000, function() return vim.fn.expand("%:t") == "greet.sh" end), "no jump")
      io.stdout:write("at ", vim.fn.expand("%:t"), ":", vim.fn.line("."), "\\n")
      """;

  @ParameterizedTest
  @ValueSource(strings = {"target/native", "bin"})
  void showsADiagnosticAndTheEntryAndJumpsToTheDefinition(String programs) throws IOException {
    write("my lib/greet.sh", "#!/bin/sh\n\n" + documented("greet", "Says hello."));
    write("main.sh", "# @description Runs.\n# @noargs\nmain() { : 😀 $1; }\n: '😀'; greet\n");
    write("init.lua", recipe("docs/editors.md", "Neovim"));
    write("steps.lua", STEPS);
    Outcome outcome =
        Programs.run(
            folder,
            Map.of(
                "HOME",
                folder.toString(),
                "PATH",
                Programs.PROJECT.resolve(programs) + ":" + System.getenv("PATH")),
            null,
            List.of(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "-c",
                "luafile steps.lua",
                "-c",
                "qall!"));
    assertThat(outcome.succeeded())
        .as(outcome.err())
        .contains("undocumented-arg 2:16", "Says hello.", "at greet.sh:4");
  }
}
