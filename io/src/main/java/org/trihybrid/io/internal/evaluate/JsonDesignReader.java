package org.trihybrid.io.internal.evaluate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.io.internal.arrays.Limits;
import org.trihybrid.io.internal.input.PositionFiles;

/** Reads JSON designs: a list under {@code designs}, or one design's keys at the top level. */
final class JsonDesignReader {
  /** Python writes NaN bare. Reading it lets the error name the entry. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  /** What a row and a design take on the heap, beside their numbers. */
  private static final int ROW_BYTES = 32;

  private static final int DESIGN_BYTES = 256;

  private final JsonParser json;

  /** An estimate of the bytes that have been read into memory. */
  private long held;

  private JsonDesignReader(JsonParser json) {
    this.json = new BoundedJson(json);
  }

  static DesignFile read(Path path, @Nullable String precoder) throws IOException {
    BoundedJson.checkSize(path);
    // The version may come last, and a newer file must be refused for it, not for its layout.
    try (JsonParser first = FACTORY.createParser(Files.newInputStream(path));
        JsonParser second = FACTORY.createParser(Files.newInputStream(path))) {
      Header header = new JsonDesignReader(first).header();
      List<StoredDesign> designs = new JsonDesignReader(second).designs(header.listed, precoder);
      return new DesignFile(
          header.settings,
          header.settings.containsKey("positions")
              ? shared(
                  path,
                  "coordinates",
                  (reader, key) -> PositionFiles.layout(reader.pages(key).get(0)))
              : null,
          designs.stream().anyMatch(design -> design.elementWeights() != null)
              ? shared(path, "guide", JsonDesignReader::matrix)
              : null,
          designs);
    } catch (JsonProcessingException fault) {
      throw malformed(fault);
    }
  }

  /** Reads the value of a key. */
  private interface Entry<T> {
    T read(JsonDesignReader reader, String key) throws IOException;
  }

  /** Returns an entry at the top level, if it is there. */
  private static <T> @Nullable T shared(Path path, String name, Entry<T> entry) throws IOException {
    try (JsonParser json = FACTORY.createParser(Files.newInputStream(path))) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        if (key.equals(name)) {
          return entry.read(new JsonDesignReader(json), key);
        }
        json.skipChildren();
      }
      return null;
    }
  }

  /** Reads settings that were stored as the text of one object. */
  static Map<String, String> settings(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      return new JsonDesignReader(json).settings();
    } catch (JsonProcessingException fault) {
      throw new IOException("its settings are not valid JSON; write the file again", fault);
    }
  }

  private static IOException malformed(JsonProcessingException fault) {
    JsonLocation at = fault.getLocation();
    String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    String cause =
        fault instanceof JsonEOFException
            ? "it is cut short"
            : String.valueOf(fault.getOriginalMessage()).split("[:(\n]", -1)[0].strip();
    return new IOException(
        "it is not valid JSON" + where + " (" + cause + "); a design file is .json, .mat or .npz",
        fault);
  }

  private Header header() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new IOException("it is not a JSON object, a MAT file or an .npz file");
    }
    Map<String, String> settings = Map.of();
    boolean listed = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      listed |= key.equals("designs");
      switch (key) {
        case "format" ->
            DesignFile.checkVersion(value.isNumeric() ? json.getDoubleValue() : Double.NaN);
        case "settings" -> settings = settings();
        default -> json.skipChildren();
      }
    }
    if (json.nextToken() != null) {
      throw expected("the end of the file after its one object");
    }
    return new Header(settings, listed);
  }

  private Map<String, String> settings() throws IOException {
    require(JsonToken.START_OBJECT, "settings to be an object");
    Map<String, String> settings = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (value.isStructStart() || value == JsonToken.VALUE_NULL) {
        throw expected("the setting " + name + " to be a number or text");
      }
      boolean decimal = value == JsonToken.VALUE_NUMBER_FLOAT;
      settings.put(name, decimal ? DesignFile.text(json.getDoubleValue()) : json.getText());
    }
    return settings;
  }

  private List<StoredDesign> designs(boolean listed, @Nullable String precoder) throws IOException {
    json.nextToken();
    if (!listed) {
      return List.of(design(precoder));
    }
    while (!"designs".equals(json.nextFieldName())) {
      json.nextToken();
      json.skipChildren();
    }
    if (json.nextToken() != JsonToken.START_ARRAY) {
      return List.of(design(precoder));
    }
    List<StoredDesign> designs = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      try {
        designs.add(design(precoder));
      } catch (IOException fault) {
        throw new IOException("design " + designs.size() + ": " + fault.getMessage(), fault);
      }
    }
    return designs;
  }

  private StoredDesign design(@Nullable String precoder) throws IOException {
    require(JsonToken.START_OBJECT, "a design to be an object");
    double[] points = null;
    Map<String, List<ComplexMatrix>> parts = new HashMap<>();
    Map<String, ComplexMatrix> single = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      if (key.equals("selection")) {
        points = numbers(key);
      } else if (key.matches("elementWeights|delays")
          || (precoder == null && key.equals("analog"))) {
        single.put(key, matrix(key));
      } else if (precoder == null ? key.matches("digital|precoder") : key.equals(precoder)) {
        parts.put(precoder == null ? key : "precoder", matrices(key));
      } else {
        json.skipChildren();
      }
    }
    if (precoder != null && parts.isEmpty()) {
      throw expected("the key " + precoder);
    }
    hold(DESIGN_BYTES);
    return StoredDesign.of(
            points, 0, single.get("analog"), parts.get("digital"), parts.get("precoder"))
        .with(single.get("elementWeights"), single.get("delays"));
  }

  private ComplexMatrix matrix(String name) throws IOException {
    List<ComplexMatrix> pages = matrices(name);
    if (pages.size() > 1) {
      throw expected(name + " to be one matrix, for the whole band");
    }
    return pages.get(0);
  }

  /** Reads {@code re} and {@code im}, or real numbers: one matrix, or one for each subcarrier. */
  private List<ComplexMatrix> matrices(String name) throws IOException {
    List<double[][]> real = null;
    List<double[][]> imag = null;
    if (json.currentToken() != JsonToken.START_OBJECT) {
      real = pages(name);
      imag =
          real.stream()
              .map(
                  page ->
                      Arrays.stream(page)
                          .map(row -> new double[row.length])
                          .toArray(double[][]::new))
              .toList();
    } else {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        switch (key) {
          case "re" -> real = pages(name);
          case "im" -> imag = pages(name);
          default -> json.skipChildren();
        }
      }
    }
    if (real == null || imag == null || real.size() != imag.size()) {
      throw expected(name + " to have both re and im");
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (int page = 0; page < real.size(); page++) {
      matrices.add(StoredDesign.matrix(name, real.get(page), imag.get(page)));
    }
    return matrices;
  }

  /** MATLAB's jsonencode writes a column as a flat list, and a 1 x 1 matrix as a number. */
  private List<double[][]> pages(String name) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      return List.<double[][]>of(new double[][] {numbers(name)});
    }
    List<double[]> rows = new ArrayList<>();
    List<double[][]> pages = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        rows.add(numbers(name));
      } else if (json.nextToken() == JsonToken.START_ARRAY) {
        List<double[]> page = new ArrayList<>();
        do {
          page.add(numbers(name));
        } while (json.nextToken() != JsonToken.END_ARRAY);
        pages.add(page.toArray(double[][]::new));
      } else {
        rows.add(restOfList(name));
      }
      if (!rows.isEmpty() && !pages.isEmpty()) {
        throw expected("a number in " + name + ", or a matrix for each subcarrier");
      }
    }
    return pages.isEmpty() ? List.<double[][]>of(rows.toArray(double[][]::new)) : pages;
  }

  private double[] numbers(String name) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      hold(ROW_BYTES);
      return new double[] {number(name)};
    }
    json.nextToken();
    return restOfList(name);
  }

  /** Reads a list of numbers from the present token to its end. */
  private double[] restOfList(String name) throws IOException {
    hold(ROW_BYTES);
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      numbers.add(number(name));
    }
    return numbers.build().toArray();
  }

  private double number(String name) throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw expected("a number in " + name);
    }
    hold(Double.BYTES);
    return json.getDoubleValue();
  }

  private void hold(int bytes) throws IOException {
    // The heap is asked once a megabyte. A matrix is copied once, with any missing imaginary part.
    if ((held + bytes) >> 20 != held >> 20) {
      Limits.checkHeap(2 * held);
    }
    held += bytes;
  }

  private void require(JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw expected(what);
    }
  }

  private IOException expected(String what) {
    JsonLocation at = json.currentTokenLocation();
    return new IOException(
        "expected " + what + ", at line " + at.getLineNr() + ", column " + at.getColumnNr());
  }

  private record Header(Map<String, String> settings, boolean listed) {}
}
