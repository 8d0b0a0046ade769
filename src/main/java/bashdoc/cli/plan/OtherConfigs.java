package bashdoc.cli.plan;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Request;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.source.GivenPath;
import bashdoc.source.ScriptSigns;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the configs that a check passes over, as it did not start in their folders. */
record OtherConfigs(Host host, Request request) {
  /**
   * It is a warning where the user has named a folder or a document below the config. A check of
   * other targets has no word for the rest, as a package may stand alone.
   */
  void tell(List<Job> jobs, List<String> notes, List<String> warnings) {
    if (request.options.isOn(Flag.NO_CONFIG) || request.options.target != null) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (GivenPath path : request.paths) {
      if (host.kind(path.location()) == Host.Kind.FOLDER || ScriptSigns.isMarkdown(path.text())) {
        tellOfConfigsAround(path.location(), warnings, seen);
      }
    }
    if (jobs.stream().allMatch(job -> job.target() == null)) {
      jobs.forEach(
          job ->
              job.scripts()
                  .forEach(
                      script ->
                          tellOfConfigsAround(PathNames.parent(script.location()), notes, seen)));
    }
  }

  private void tellOfConfigsAround(String location, List<String> messages, Set<String> seen) {
    for (String folder = PathNames.normalize(location);
        !PathNames.isInside(folder, host.workingFolder()) && seen.add(folder);
        folder = PathNames.parent(folder)) {
      String config = PathNames.resolve(folder, ".bashdocrc");
      if (host.kind(config) == Host.Kind.FILE
          && !config.equals(request.configLocation())
          && Request.namesTarget(host, config)) {
        String shown = PathNames.shown(host.workingFolder(), config);
        messages.add(
            shown
                + " is not read, so its docs are not checked; for that, run 'bashdoc --check --config "
                + Text.shellWord(shown)
                + "', or else add --no-config");
      }
    }
  }
}
