package org.trihybrid.jmhtools.results;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Tells builds apart by their classes, resources and dependencies, with the jars that a manifest
 * names. Building the same source again gives the same value: time stamps, the order of entries and
 * a build tool's notes on itself are left out.
 */
public final class Fingerprint {
  private static final Pattern TOOL_NOTES =
      Pattern.compile("META-INF/maven/.*/pom\\.(xml|properties)");
  private static final Pattern TOOL_ATTRIBUTES =
      Pattern.compile("(?i)Created-By|Buil[dt]-.*|Bnd-LastModified|Archiver-Version");

  /** JMH writes these lists in no fixed order. */
  private static final Set<String> UNORDERED =
      Set.of("META-INF/BenchmarkList", "META-INF/CompilerHints");

  private final List<String> lines = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private Fingerprint() {}

  /** Returns the fingerprint of a jar, or of a whole class path. */
  public static String of(String classPath) throws IOException {
    Fingerprint print = new Fingerprint();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      print.add(Path.of(entry));
    }
    try {
      byte[] text = String.join("\n", print.lines).getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private void add(Path entry) throws IOException {
    if (!Files.exists(entry) || !seen.add(entry.toRealPath())) {
      return;
    }
    if (Files.isDirectory(entry)) {
      addDirectory(entry);
    } else {
      addJar(entry);
    }
  }

  private void addDirectory(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        lines.add(root.relativize(file) + " " + Files.size(file) + " " + sum.getValue());
      }
    }
  }

  private void addJar(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      for (JarEntry entry : jar.stream().sorted(Comparator.comparing(JarEntry::getName)).toList()) {
        String name = entry.getName();
        if (UNORDERED.contains(name)) {
          try (InputStream in = jar.getInputStream(entry)) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .sorted()
                .forEach(lines::add);
          }
        } else if (!entry.isDirectory()
            && !name.equals(JarFile.MANIFEST_NAME)
            && !TOOL_NOTES.matcher(name).matches()) {
          lines.add(name + " " + entry.getSize() + " " + entry.getCrc());
        }
      }
      Manifest manifest = jar.getManifest();
      if (manifest != null) {
        addManifest(manifest.getMainAttributes(), file);
      }
    }
  }

  private void addManifest(Attributes attributes, Path jar) throws IOException {
    attributes.entrySet().stream()
        .filter(attribute -> !TOOL_ATTRIBUTES.matcher(attribute.getKey().toString()).matches())
        .map(Object::toString)
        .sorted()
        .forEach(lines::add);
    String named = attributes.getValue(Attributes.Name.CLASS_PATH);
    if (named != null && !named.isBlank()) {
      for (String url : named.strip().split("\\s+", -1)) {
        try {
          URI place = jar.toRealPath().toUri().resolve(url);
          if ("file".equals(place.getScheme())) {
            add(Path.of(place));
          }
        } catch (IllegalArgumentException malformed) {
          // What cannot be read cannot be shown to be the same.
          lines.add(jar.toRealPath().toString());
        }
      }
    }
  }
}
