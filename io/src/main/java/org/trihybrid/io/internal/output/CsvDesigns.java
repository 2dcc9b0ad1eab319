package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.io.internal.settings.Setup;

/** The summary of a design run: the scores, and how each search went. */
final class CsvDesigns implements DesignSink {
  private final Summary summary;

  CsvDesigns(OutputStream stream, Setup setup) {
    summary = new Summary(stream, setup, setup.stored());
  }

  @Override
  public void add(Channel channel, Design design) throws IOException {
    Map<String, Object> search = new LinkedHashMap<>();
    search.put("upperBound", design.upperBound());
    if (design.globalBound().isPresent()) {
      search.put("globalBound", design.globalBound().getAsDouble());
      search.put("proved", design.proved());
    }
    search.put("iterations", design.iterations());
    search.put("converged", design.converged());
    search.put("seconds", design.seconds());
    summary.add(design.selection(), design.performance(), search);
  }

  @Override
  public void finish() throws IOException {
    summary.flush();
  }
}
