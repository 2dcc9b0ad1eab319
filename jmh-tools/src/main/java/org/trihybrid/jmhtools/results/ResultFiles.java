package org.trihybrid.jmhtools.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads JMH's JSON, CSV and SCSV, gzipped or not. The content tells the format. */
public final class ResultFiles {
  private static final Pattern CONSOLE =
      Pattern.compile("# JMH |# Run (progress|complete)|Benchmark .*Mode +(Cnt|Samples|Score)");
  private static final Pattern JSON = Pattern.compile("\\{|\\[(?![A-Za-z]+])");
  private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.(json|s?csv)(\\.gz)?");

  private ResultFiles() {}

  /**
   * Returns the files directly in a folder that are named like results, in order of name. Any other
   * path stands for itself.
   *
   * @throws BadInputException if the folder holds none
   */
  public static List<Path> in(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files =
          entries
              .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
              .filter(file -> !Files.isDirectory(file))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(
            "the folder "
                + path
                + " holds no .json, .csv or .scsv file, gzipped or not; name the files");
      }
      return files;
    }
  }

  /**
   * Reads every row, in the file's order.
   *
   * @throws BadInputException if the file is missing, or is not a JMH result with at least one row
   */
  public static List<Row> read(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BadInputException(
          file + (Files.isDirectory(file) ? " is a directory, not a file" : " does not exist"));
    }
    try {
      return parse(ResultText.read(file));
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e, e);
    }
  }

  private static List<Row> parse(String content) {
    String text = content.strip();
    if (text.isEmpty()) {
      throw new BadInputException("the file is empty; JMH fills it only when a run ends");
    }
    if (JSON.matcher(text).lookingAt()) {
      return JmhJson.parse(text);
    }
    if (CONSOLE.matcher(text).find()) {
      throw new BadInputException("this is JMH's console log; run JMH with -rf json -rff FILE");
    }
    return JmhCsv.parse(content);
  }
}
