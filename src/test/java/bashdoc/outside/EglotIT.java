package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives a real Emacs, with the set-up that the manual gives. */
@Tag("slow")
class EglotIT extends Scratch {
  private static final String STEPS =
      """
      (package-initialize)
      (require 'eglot)
      (setq eglot-sync-connect t)
      (find-file "main.sh")
      (call-interactively #'eglot)

      (defun await (test)
        (with-timeout (60 (error "No answer"))
          (while (not (funcall test)) (accept-process-output nil 0.05))))

      (flymake-start)
      (await #'flymake-diagnostics)
      (princ (format "%s\\n" (flymake-diagnostic-text (car (flymake-diagnostics)))))
      (princ (format "outline %s\\n" (mapcar #'car (funcall imenu-create-index-function))))

      (search-forward "; gr")
      (defvar shown nil)
      (let ((main (current-buffer)))
        (switch-to-buffer main)
        (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text))))
      (await (lambda () shown))
      (princ (format "%s\\n" shown))

      (xref-find-definitions "greet")
      (princ (format "at %s:%d\\n" (buffer-name) (line-number-at-pos)))
      """;

  @ParameterizedTest
  @ValueSource(strings = {"target/native", "bin"})
  void showsADiagnosticTheOutlineAndAPlainEntryAndJumpsToTheDefinition(String programs)
      throws IOException {
    write("my lib/greet.sh", "#!/bin/sh\n\n" + documented("greet", "Says **hello**."));
    write(
        "main.sh",
        "# @section Parts\n\n# @description Runs.\n# @noargs\nmain() { : $1; }\n: '😀'; greet\n");
    write("init.el", recipe("docs/editors.md", "Emacs"));
    write("steps.el", ";; -*- lexical-binding: t -*-\n" + STEPS);
    Outcome outcome =
        Programs.run(
            folder,
            Map.of(
                "HOME",
                folder.resolve("home").toString(),
                "PATH",
                Programs.PROJECT.resolve(programs) + ":" + System.getenv("PATH")),
            null,
            List.of("emacs", "--batch", "-l", "init.el", "-l", "steps.el"));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out())
        .contains(
            "undocumented-arg", "outline (Namespace Function)", "Says hello.", "at greet.sh:4")
        .doesNotContain("```");
  }
}
