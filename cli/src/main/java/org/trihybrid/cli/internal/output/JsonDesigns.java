package org.trihybrid.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Performance;

/** Streams designs as JSON, one to a line. Numbers read back to the same bits. */
final class JsonDesigns implements DesignSink {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  JsonDesigns(OutputStream stream, Map<String, Object> settings) throws IOException {
    json = new JsonFactory().createGenerator(stream);
    json.setPrettyPrinter(new LineLayout());
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      json.writeObjectField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("designs");
  }

  @Override
  public void add(Channel channel, Design design) throws IOException {
    Performance performance = design.performance();
    int[] selection = design.selection();
    json.writeStartObject();
    json.writeFieldName("selection");
    json.writeArray(selection, 0, selection.length);
    matrix("analog", design.analog());
    matrix("digital", design.digital());
    json.writeFieldName("sinr");
    numbers(performance.sinr());
    json.writeNumberField("spectralEfficiency", performance.spectralEfficiency());
    json.writeNumberField("energyEfficiency", performance.energyEfficiency());
    json.writeNumberField("transmitPower", performance.transmitPower());
    json.writeNumberField("upperBound", design.upperBound());
    json.writeNumberField("iterations", design.iterations());
    json.writeBooleanField("converged", design.converged());
    json.writeNumberField("seconds", design.seconds());
    json.writeEndObject();
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void matrix(String name, ComplexMatrix matrix) throws IOException {
    json.writeObjectFieldStart(name);
    rows("re", matrix.real());
    rows("im", matrix.imag());
    json.writeEndObject();
  }

  private void rows(String name, double[][] rows) throws IOException {
    json.writeArrayFieldStart(name);
    for (double[] row : rows) {
      numbers(row);
    }
    json.writeEndArray();
  }

  private void numbers(double[] values) throws IOException {
    json.writeArray(values, 0, values.length);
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
