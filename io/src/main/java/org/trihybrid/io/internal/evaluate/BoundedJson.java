package org.trihybrid.io.internal.evaluate;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A parser that keeps to the limits on a design file, also in the parts that it skips. */
final class BoundedJson extends JsonParserDelegate {
  private static final long MAX_BYTES = 1L << 30;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_KEYS = 10_000;
  private static final int MAX_ENTRIES = 1 << 20;

  BoundedJson(JsonParser json) {
    super(json);
  }

  /** Refuses a file that is too large, before any of it is parsed. */
  static void checkSize(Path path) throws IOException {
    long size = Files.size(path);
    long limit = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4);
    if (size > limit) {
      throw new IOException(
          "its "
              + size
              + " bytes pass the limit of "
              + (limit >> 20)
              + " MB for JSON, which is "
              + (MAX_BYTES >> 20)
              + " MB or a quarter of Java's heap; use .npz, fewer trials, or a larger -Xmx");
    }
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = delegate.nextToken();
    JsonStreamContext context = getParsingContext();
    check(context.getNestingDepth(), MAX_DEPTH, "levels of nesting");
    if (context.inObject()) {
      check(context.getEntryCount(), MAX_KEYS, "keys an object");
    } else {
      check(context.getEntryCount(), MAX_ENTRIES, "entries a list");
    }
    return token;
  }

  @Override
  public JsonParser skipChildren() throws IOException {
    JsonToken token = currentToken();
    if (token != null && token.isStructStart()) {
      int depth = getParsingContext().getNestingDepth();
      while (token != null && getParsingContext().getNestingDepth() >= depth) {
        token = nextToken();
      }
    }
    return this;
  }

  private void check(int count, int limit, String what) throws IOException {
    if (count > limit) {
      throw new IOException(
          "line "
              + currentLocation().getLineNr()
              + " passes the limit of "
              + limit
              + " "
              + what
              + "; keep only the designs, or use .npz");
    }
  }
}
