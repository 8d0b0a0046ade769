// Prints what actionlint finds in the workflows that the arguments name, and fails if it finds any.
import { readFileSync } from "node:fs";
import { createLinter } from "actionlint";

const lint = await createLinter();
for (const path of process.argv.slice(2)) {
  for (const finding of lint(readFileSync(path, "utf8"), path)) {
    console.log(`${path}:${finding.line}: ${finding.message}`);
    process.exitCode = 1;
  }
}
