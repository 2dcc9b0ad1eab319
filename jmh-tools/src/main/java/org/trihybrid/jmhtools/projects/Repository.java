package org.trihybrid.jmhtools.projects;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.text.Commands;

/**
 * A git repository, which is only ever read.
 *
 * @param subdirectory the way from its root to where the command was started
 */
public record Repository(Path root, String subdirectory) {
  private static final int SHORT_HASH = 10;

  /** A commit, with the first line of its message. */
  public record Commit(String hash, String subject) {
    /** Returns the start of the hash. */
    public String name() {
      return hash.substring(0, Math.min(SHORT_HASH, hash.length()));
    }
  }

  /**
   * Finds the repository that holds the directory.
   *
   * @param failure starts the message if there is none
   */
  public static Repository around(Path directory, String failure) {
    Commands.Answer root = Commands.ask(git(directory, "rev-parse", "--show-toplevel"));
    if (!root.succeeded()) {
      throw new BadInputException(failure + ": " + root.error().replaceAll("\\s+", " "));
    }
    return new Repository(Path.of(root.output()), ask(directory, "rev-parse", "--show-prefix"));
  }

  /**
   * Returns the commit that a name stands for.
   *
   * @param failure starts the message if there is none
   */
  public Commit find(String ref, String failure) {
    String hash =
        resolve(root, ref)
            .orElseThrow(
                () -> new BadInputException(failure + " of " + root + "; " + cure(root, ref)));
    return log("-1", hash).get(0);
  }

  /** Returns the commits of FIRST..LAST with both ends, the oldest first. A merge counts as one. */
  public List<Commit> range(String range) {
    List<String> ends = List.of(range.split("\\.\\.", -1));
    if (ends.size() != 2 || ends.get(0).isEmpty() || ends.get(1).startsWith(".")) {
      throw new BadInputException("'" + range + "' is not a range of commits, such as v1.0..main");
    }
    Commit first = find(ends.get(0), "'" + ends.get(0) + "' is not a commit");
    Commit last =
        find(ends.get(1).isEmpty() ? "HEAD" : ends.get(1), "'" + ends.get(1) + "' is not a commit");
    if (first.equals(last)
        || !Commands.ask(git(root, "merge-base", "--is-ancestor", first.hash(), last.hash()))
            .succeeded()) {
      throw new BadInputException(
          "%s does not come before %s; give the older commit first"
              .formatted(first.name(), last.name()));
    }
    List<Commit> commits = new ArrayList<>(List.of(first));
    List<Commit> later = log("--ancestry-path", first.hash() + ".." + last.hash());
    log("--first-parent", first.hash() + ".." + last.hash()).stream()
        .filter(Set.copyOf(later)::contains)
        .forEach(commits::add);
    return commits;
  }

  private List<Commit> log(String option, String commits) {
    Commands.Answer answer =
        Commands.ask(
            git(
                root,
                "rev-list",
                "--reverse",
                "--encoding=UTF-8",
                "--format=%x00%H %s%x00",
                option,
                commits,
                "--"));
    if (!answer.succeeded()) {
      throw new BadInputException("git cannot list " + commits + ": " + answer.error());
    }
    return Pattern.compile("\\x00(\\p{XDigit}+) ([^\\x00]*)\\x00")
        .matcher(answer.output())
        .results()
        .map(match -> new Commit(match.group(1), match.group(2)))
        .toList();
  }

  /**
   * Writes the commit's files under the directory, and returns their root. Git does it through an
   * index of its own there, so scripts stay executable and links stay links.
   */
  Path export(String commit, Path scratch) throws IOException {
    Path source = Files.createDirectory(scratch.resolve("source")).toAbsolutePath();
    List<ProcessBuilder> steps =
        List.of(
            git(root, "-c", "core.splitIndex=false", "read-tree", commit),
            git(root, "checkout-index", "--all", "--prefix=" + source + File.separator));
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
      return "this clone has only " + remote.get() + ", so name that";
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
