package bashdoc.cli;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.render.template.UserTemplate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the template of {@code --template}, and the partials in its folder. */
record TemplateFiles(Host host, String location) {
  UserTemplate read() {
    return new UserTemplate(file(location), this::partial);
  }

  private @Nullable SourceFile partial(String name) {
    String folder = PathNames.parent(PathNames.normalize(location));
    for (String file : List.of(name + ".mustache", name)) {
      String path = PathNames.normalize(PathNames.resolve(folder, file));
      if (PathNames.isInside(folder, path) && host.kind(path) == Host.Kind.FILE) {
        return file(path);
      }
    }
    return null;
  }

  private SourceFile file(String path) {
    return UserFiles.read(host, path, "template", host.workingFolder());
  }
}
