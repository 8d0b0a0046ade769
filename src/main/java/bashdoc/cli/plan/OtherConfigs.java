package bashdoc.cli.plan;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Request;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.source.Input;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the configs that a check with no target passes over, as it did not start in their folders.
 */
record OtherConfigs(Host host, Request request) {
  /** It is a warning where the user has named the config's folder, or a folder in it. */
  void tell(List<Job> jobs, List<String> notes, List<String> warnings) {
    if (request.options.isOn(Flag.NO_CONFIG)) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (Job job : jobs) {
      for (Input script : job.scripts()) {
        String folder = PathNames.parent(PathNames.normalize(script.location()));
        for (;
            !PathNames.isInside(folder, host.workingFolder()) && seen.add(folder);
            folder = PathNames.parent(folder)) {
          String config = PathNames.resolve(folder, ".bashdocrc");
          if (host.kind(config) == Host.Kind.FILE
              && !config.equals(request.configLocation())
              && Request.namesTarget(host, config)) {
            String shown = PathNames.shown(host.workingFolder(), config);
            (isNamed(folder) ? warnings : notes)
                .add(
                    shown
                        + " is not read, so its docs are not checked; for that, run 'bashdoc --check --config "
                        + Text.shellWord(shown)
                        + "', or else add --no-config");
          }
        }
      }
    }
  }

  private boolean isNamed(String folder) {
    return request.paths.stream()
        .anyMatch(
            path ->
                PathNames.isInside(folder, PathNames.normalize(path.location()))
                    && host.kind(path.location()) == Host.Kind.FOLDER);
  }
}
