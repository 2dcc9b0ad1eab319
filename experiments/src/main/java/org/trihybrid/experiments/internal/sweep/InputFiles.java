package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.trihybrid.report.internal.files.FileErrors;

/** Knows a scenario's files by their content, so that one may move but not change. */
final class InputFiles {
  private final Map<String, String> digests = new TreeMap<>();
  private final Map<Path, Stamp> stamps = new HashMap<>();

  InputFiles(Scenario scenario) throws IOException {
    for (Map.Entry<String, String> file : scenario.files().entrySet()) {
      Path path = Path.of(file.getValue());
      try {
        stamps.put(path, stamp(path));
        digests.put(file.getKey(), digest(path));
      } catch (IOException failure) {
        throw FileErrors.cannot("read", path, failure);
      }
    }
  }

  private record Stamp(long size, FileTime modified) {}

  /** Returns each file's digest, by its setting. */
  Map<String, String> digests() {
    return new TreeMap<>(digests);
  }

  /** Channels are read from their file as they are needed, so a change would reach the rows. */
  void requireUnchanged() throws IOException {
    for (Map.Entry<Path, Stamp> file : stamps.entrySet()) {
      if (!Files.isRegularFile(file.getKey()) || !stamp(file.getKey()).equals(file.getValue())) {
        throw new IOException(
            file.getKey() + " changed during the sweep; restore it and run again to go on");
      }
    }
  }

  private static Stamp stamp(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException("a sweep reads it more than once, so it must be a regular file");
    }
    return new Stamp(attributes.size(), attributes.lastModifiedTime());
  }

  private static String digest(Path path) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException("every Java has SHA-256", absent);
    }
    try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return "sha256:" + HexFormat.of().formatHex(digest.digest());
  }
}
