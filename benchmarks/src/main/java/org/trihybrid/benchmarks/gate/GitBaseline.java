package org.trihybrid.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.text.Commands;

/**
 * A commit to build as the baseline. The repository is only ever read.
 *
 * @param subdirectory the way from the repository's root to where the gate was started
 */
record GitBaseline(Path repository, String subdirectory, String commit) {
  /** Finds the commit in the repository that holds the directory. */
  static GitBaseline find(Path directory, String ref) {
    Commands.Answer root = Commands.ask(git(directory, "rev-parse", "--show-toplevel"));
    if (!root.succeeded()) {
      throw new BadInputException(
          "--baseline '%s' is not a file, and git cannot look for it: %s"
              .formatted(ref, root.error().replaceAll("\\s+", " ")));
    }
    Path repository = Path.of(root.output());
    String commit =
        resolve(repository, ref)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--baseline '%s' is neither a file nor a commit of %s; %s"
                            .formatted(ref, repository, cure(repository, ref))));
    return new GitBaseline(repository, ask(directory, "rev-parse", "--show-prefix"), commit);
  }

  /**
   * Writes the commit's files under the directory, and returns their root. Git does it through an
   * index of its own there, so scripts stay executable and links stay links.
   */
  Path export(Path scratch) throws IOException {
    Path source = Files.createDirectory(scratch.resolve("source")).toAbsolutePath();
    List<ProcessBuilder> steps =
        List.of(
            git(repository, "-c", "core.splitIndex=false", "read-tree", commit),
            git(repository, "checkout-index", "--all", "--prefix=" + source + File.separator));
    for (ProcessBuilder step : steps) {
      step.environment().put("GIT_INDEX_FILE", source.resolveSibling("index").toString());
      Commands.Answer answer = Commands.ask(step);
      if (!answer.succeeded()) {
        throw new BadInputException("git cannot write out " + commit + ": " + answer.error());
      }
    }
    return source;
  }

  private static String cure(Path repository, String ref) {
    Optional<String> remote =
        ask(repository, "remote")
            .lines()
            .map(name -> name + "/" + ref)
            .filter(name -> resolve(repository, name).isPresent())
            .findFirst();
    if (remote.isPresent()) {
      return "this clone has only " + remote.get() + ", so pass --baseline " + remote.get();
    }
    return ask(repository, "rev-parse", "--is-shallow-repository").equals("true")
        ? "this clone is shallow, so run git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*',"
            + " or check out with fetch-depth: 0 in GitHub Actions"
        : "correct it, or fetch it first";
  }

  private static Optional<String> resolve(Path repository, String ref) {
    return Optional.of(
            ask(repository, "rev-parse", "--verify", "--end-of-options", ref + "^{commit}"))
        .filter(commit -> commit.matches("\\p{XDigit}+"));
  }

  private static String ask(Path directory, String... arguments) {
    Commands.Answer answer = Commands.ask(git(directory, arguments));
    return answer.succeeded() ? answer.output() : "";
  }

  private static ProcessBuilder git(Path directory, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-C", directory.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }
}
