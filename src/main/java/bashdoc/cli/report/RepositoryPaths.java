package bashdoc.cli.report;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.source.Git;

/** Gives paths as GitHub wants them: from the root of the repository, wherever bashdoc is run. */
final class RepositoryPaths {
  private final Host host;
  private final Git git;
  private final String root;

  RepositoryPaths(Host host) {
    this.host = host;
    git = new Git(host);
    String workTree = git.rootOf(host.workingFolder());
    // Without git, the checkout action unpacks an archive.
    String workspace = host.environment("GITHUB_WORKSPACE");
    root =
        workTree.isEmpty() && workspace != null && workspace.startsWith("/")
            ? PathNames.normalize(workspace)
            : workTree;
  }

  /** Takes an absolute path. One that lies in no repository is given as messages give it. */
  String of(String location) {
    String path = PathNames.normalize(location);
    String own = git.rootOf(PathNames.parent(path));
    boolean inWorkTree =
        !root.isEmpty() && Git.isRoot(host, root) && PathNames.isInside(root, path);
    String top = inWorkTree || own.isEmpty() ? root : own;
    return !top.isEmpty() && PathNames.isInside(top, path)
        ? PathNames.relative(top, path)
        : PathNames.shown(host.workingFolder(), path);
  }
}
