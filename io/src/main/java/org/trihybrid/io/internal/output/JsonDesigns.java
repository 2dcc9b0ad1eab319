package org.trihybrid.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.io.internal.settings.Setup;

/** Streams designs as JSON, one to a line. Numbers read back to the same bits. */
final class JsonDesigns implements DesignSink {
  private final JsonGenerator json;
  private final List<Field> fields;
  private int trial;

  JsonDesigns(OutputStream stream, Setup setup) throws IOException {
    fields = Field.of(setup);
    json = new JsonFactory().createGenerator(stream);
    json.setPrettyPrinter(new LineLayout());
    json.writeStartObject();
    json.writeNumberField("format", Outputs.format(setup));
    json.writeFieldName("settings");
    settings(json, setup.stored());
    for (Field.Shared each : Field.shared(setup)) {
      write(each.name(), each.kind(), each.axes(), each.block());
    }
    json.writeArrayFieldStart("designs");
  }

  /** Returns the settings as one JSON object. */
  static String text(Map<String, Object> settings) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      settings(json, settings);
    }
    return text.toString();
  }

  private static void settings(JsonGenerator json, Map<String, Object> settings)
      throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      json.writeObjectField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
  }

  @Override
  public void add(Channel channel, Design design) throws IOException {
    json.writeStartObject();
    for (Field field : fields) {
      write(field.name(), field.kind(), field.axes(), field.value().apply(design, trial));
    }
    json.writeEndObject();
    trial++;
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void write(String name, Field.Kind kind, int axes, Field.Block block) throws IOException {
    json.writeFieldName(name);
    if (axes == 0) {
      entry(kind, block.parts()[0]);
    } else if (axes == 1) {
      list(kind, block.parts());
    } else if (kind == Field.Kind.COMPLEX) {
      matrix(block, axes == 3);
    } else {
      rows(block, 0, 1, 0);
    }
  }

  private void entry(Field.Kind kind, double value) throws IOException {
    switch (kind) {
      case REAL, COMPLEX -> json.writeNumber(value);
      case INDEX, COUNT -> json.writeNumber((long) value);
      case FLAG -> json.writeBoolean(value != 0);
    }
  }

  private void list(Field.Kind kind, double[] values) throws IOException {
    json.writeStartArray();
    for (double value : values) {
      entry(kind, value);
    }
    json.writeEndArray();
  }

  private void matrix(Field.Block block, boolean paged) throws IOException {
    json.writeStartObject();
    for (int part = 0; part < 2; part++) {
      json.writeFieldName(part == 0 ? "re" : "im");
      if (paged) {
        json.writeStartArray();
      }
      for (int page = 0; page < block.pages(); page++) {
        rows(block, page, 2, part);
      }
      if (paged) {
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  private void rows(Field.Block block, int page, int width, int part) throws IOException {
    json.writeStartArray();
    for (int row = page * block.rows(); row < (page + 1) * block.rows(); row++) {
      json.writeStartArray();
      for (int column = 0; column < block.columns(); column++) {
        json.writeNumber(block.parts()[width * (row * block.columns() + column) + part]);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Starts a line for each design. */
  private static final class LineLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getParent().inArray() ? "\n{" : "{");
    }
  }
}
