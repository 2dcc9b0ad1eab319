package org.trihybrid.jmhtools.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final String LIST = "META-INF/BenchmarkList";

  @TempDir Path directory;
  private long time;

  @Test
  void aRebuildIsTheSame() throws IOException {
    assertThat(
            jar(
                "a.jar",
                "A.class",
                "a",
                LIST,
                "x\ny",
                MANIFEST,
                "Build-Time: 1\n",
                "META-INF/maven/g/a/pom.properties",
                "#1"))
        .isEqualTo(
            jar(
                "b.jar",
                "META-INF/maven/g/a/pom.properties",
                "#2",
                MANIFEST,
                "Build-Time: 2\n",
                LIST,
                "y\nx",
                "A.class",
                "a"));
  }

  @Test
  void classesResourcesAndTheManifestCount() throws IOException {
    assertThat(
            new String[] {
              jar("a.jar", "A.class", "a"),
              jar("a.jar", "A.class", "b"),
              jar("a.jar", "B.class", "a"),
              jar("a.jar", "A.class", "a", "table.txt", ""),
              jar("a.jar", "A.class", "a", LIST, "x"),
              jar("a.jar", "A.class", "a", MANIFEST, "Multi-Release: true\n")
            })
        .doesNotHaveDuplicates();
  }

  @Test
  void aDependencyBesideTheJarCounts() throws IOException {
    jar("lib.jar", "L.class", "1", MANIFEST, "Class-Path: a.jar\n");
    String before = jar("a.jar", MANIFEST, "Class-Path: lib.jar\n");
    jar("lib.jar", "L.class", "2", MANIFEST, "Class-Path: a.jar\n");
    assertThat(Fingerprint.of(directory.resolve("a.jar").toString())).isNotEqualTo(before);
  }

  private String jar(String name, String... namesAndTexts) throws IOException {
    Path file = directory.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        ZipEntry entry = new ZipEntry(namesAndTexts[i]);
        entry.setTime(time += 1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return Fingerprint.of(file.toString());
  }
}
