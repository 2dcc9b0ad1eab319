package org.trihybrid.io.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.Kind;
import org.trihybrid.io.internal.arrays.Quotes;
import org.trihybrid.io.internal.arrays.Selection;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.report.internal.files.FileErrors;

/**
 * Finds the numbers that are the channel, or lists what a file holds with the flags that read each.
 */
final class Variables {
  private static final int MAX_LISTED = 20;

  /** How the names of a real and of an imaginary part differ. */
  private static final List<List<String>> PARTS =
      Stream.of(
              "real imag",
              "real imaginary",
              "re im",
              "Real Imag",
              "Real Imaginary",
              "Re Im",
              "REAL IMAG",
              "RE IM",
              "r i",
              "R I",
              "I Q")
          .map(pair -> List.of(pair.split(" ")))
          .toList();

  private static final Pattern USERS =
      Pattern.compile("(?i)(?<![a-z])(user|ue|rx|receiver)s?[{(][\\d,]*+:");

  private final ArrayFile file;
  private final Path path;
  private final ChannelRequest request;

  Variables(ArrayFile file, Path path, ChannelRequest request) {
    this.file = file;
    this.path = path;
    this.request = request;
  }

  static boolean fits(Variable variable) {
    List<Integer> shape = variable.shape();
    return variable.kind().numeric()
        && !shape.contains(0)
        && shape.stream().anyMatch(length -> length > 1);
  }

  /** Reads the array. Unless an axis is named for them, a pair's two parts are joined. */
  Stored read(boolean namesPart) throws IOException {
    String selector = request.variable() == null ? choose() : request.variable();
    List<String> terms = file.terms(selector);
    List<String> pair = terms.size() > 2 ? List.of() : pairOf(terms.get(0));
    boolean joins =
        terms.size() == 2
            && pair.contains(terms.get(1))
            && !terms.get(0).equals(terms.get(1))
            && !namesPart;
    Selection selection =
        joins
            ? file.select(pair.get(0)).withImaginary(file.select(pair.get(1)), selector)
            : file.select(selector);
    if (terms.size() == 1 && !pair.isEmpty()) {
      request
          .doubts()
          .accept(
              Quotes.plain(selector)
                  + " looks like one part of complex numbers, and was read as real ones. To join"
                  + " both, give --variable "
                  + Quotes.forShell(String.join(",", pair)));
    }
    if (file.isRepeated(selector)) {
      request
          .doubts()
          .accept(
              "the file holds "
                  + Quotes.plain(selector)
                  + " more than once, and the last was read");
    }
    return Stored.of(
        path + ", " + selection.variable(), selection, overUsers(selector, selection), file);
  }

  /**
   * Tells whether the first axis runs over a list of variables, or over what is named like users.
   */
  private boolean overUsers(String selector, Selection selection) {
    List<String> terms = file.terms(selector);
    return terms.size() > 1
        ? selection.stacked() > 0 && pairOf(terms.get(0)).isEmpty()
        : selection.stacked() == 1 && USERS.matcher(selector).find();
  }

  /** Returns the real and the imaginary part of which a selector names one, or else nothing. */
  private List<String> pairOf(String selector) {
    for (List<String> words : PARTS) {
      for (int own = 0; own < 2; own++) {
        String word = words.get(own);
        // A lone letter counts only at the end.
        int at = word.length() > 1 || selector.endsWith(word) ? selector.lastIndexOf(word) : -1;
        String other =
            at < 0
                ? ""
                : selector.substring(0, at)
                    + words.get(1 - own)
                    + selector.substring(at + word.length());
        if (at >= 0 && areParts(selector, other)) {
          return own == 0 ? List.of(selector, other) : List.of(other, selector);
        }
      }
    }
    return List.of();
  }

  private boolean areParts(String one, String other) {
    Optional<List<Integer>> shape = realShape(other);
    return shape.isPresent() && shape.equals(realShape(one));
  }

  private Optional<List<Integer>> realShape(String selector) {
    return file.preview(selector)
        .map(Selection::variable)
        .filter(found -> found.kind() != Kind.COMPLEX)
        .map(Variable::shape);
  }

  /** Returns the one array that is no scalar, or the one pair, or else the file's only variable. */
  private String choose() throws IOException {
    List<Variable> all = file.variables();
    List<String> fitting = all.stream().filter(Variables::fits).map(Variable::name).toList();
    List<Variable> containers =
        all.stream().filter(each -> each.kind().container() && each.kind() != Kind.STRUCT).toList();
    List<String> pair = fitting.size() == 2 ? pairOf(fitting.get(0)) : List.of();
    if (fitting.size() == 1 || pair.contains(fitting.size() == 2 ? fitting.get(1) : "")) {
      String chosen = pair.isEmpty() ? fitting.get(0) : String.join(",", pair);
      if (!containers.isEmpty()) {
        request
            .doubts()
            .accept(
                Quotes.plain(chosen)
                    + " was read, but the file also holds "
                    + ArrayFile.list(containers)
                    + ". If the channel is in there, name it with --variable; "
                    + containers.get(0).kind().remedy());
      }
      return chosen;
    }
    if (fitting.isEmpty() && containers.isEmpty() && all.size() == 1) {
      return all.get(0).name();
    }
    throw FileErrors.cannot("read", path, new IOException(listing(all, fitting, containers)));
  }

  private String listing(List<Variable> all, List<String> fitting, List<Variable> containers)
      throws IOException {
    Map<String, Selection> offers = new LinkedHashMap<>();
    for (String list : series(fitting)) {
      file.preview(list).ifPresent(found -> offers.put(list, found));
    }
    List<Selection> single = new ArrayList<>();
    fitting.stream().limit(MAX_LISTED).forEach(name -> file.preview(name).ifPresent(single::add));
    for (Variable container : containers.subList(0, Math.min(MAX_LISTED, containers.size()))) {
      single.addAll(file.contents(container.name()));
    }
    for (Selection each : single) {
      List<String> pair = pairOf(each.variable().name());
      String name = pair.isEmpty() ? each.variable().name() : String.join(",", pair);
      offers.put(name, pair.isEmpty() ? each : each.withImaginary(each, name));
    }
    if (offers.isEmpty()) {
      String remedies =
          all.stream()
              .map(Variable::kind)
              .distinct()
              .filter(kind -> !kind.numeric() && !kind.container())
              .map(kind -> "; for " + kind + ", " + kind.remedy())
              .collect(Collectors.joining());
      return "it holds "
          + ArrayFile.list(all)
          + ", and no numeric array to be a channel"
          + (remedies.isEmpty() ? "; save one" : remedies);
    }
    return "it holds "
        + ArrayFile.list(all)
        + "; choose the channel with one of these:"
        + offers.entrySet().stream()
            // Coordinates and angles are real, and a channel hardly ever is.
            .sorted(
                Comparator.comparing(offer -> offer.getValue().variable().kind() != Kind.COMPLEX))
            .limit(MAX_LISTED)
            .map(offer -> line(offer.getKey(), offer.getValue()))
            .collect(Collectors.joining());
  }

  private String line(String selector, Selection offer) {
    Stored stored = Stored.of("", offer, overUsers(selector, offer), file);
    String flags = request.axes() == null ? new Suggestions(stored, request.fit()).needed() : "";
    return "\n  --variable "
        + Quotes.forShell(selector)
        + flags
        + " ("
        + Variable.format(offer.variable().shape())
        + ", "
        + offer.variable().kind()
        + ")";
  }

  /** Returns each list of names that differ only in a number, such as h1,h2,h3, in rising order. */
  private static List<String> series(List<String> names) {
    return names.stream()
        .filter(name -> name.matches("\\D*\\d{1,9}\\D*"))
        .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.replaceAll("\\D", ""))))
        .collect(
            Collectors.groupingBy(
                name -> name.replaceAll("\\d+", "#"), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1 && group.size() <= 256)
        .map(group -> String.join(",", group))
        .toList();
  }
}
