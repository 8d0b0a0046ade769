package bashdoc.cli;

import bashdoc.host.Host;
import bashdoc.model.Limits;
import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.render.template.UserTemplate;
import bashdoc.source.Decoder;
import java.io.IOException;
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
    String shown = PathNames.shown(host.workingFolder(), path);
    try {
      byte[] bytes = host.read(path, Limits.FILE_BYTES + 1);
      String text = Decoder.decode(bytes, null).text();
      if (bytes.length > Limits.FILE_BYTES || text.indexOf('\0') >= 0) {
        throw new Failure(shown + ": is no template, but a binary file or one above 32 MiB");
      }
      return new SourceFile(shown, path, text);
    } catch (IOException e) {
      throw new Failure(shown + ": cannot read the template: " + e.getMessage());
    }
  }
}
