package org.trihybrid.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.ComplexMatrix;

class NpyChannelsTest {
  private static ChannelSource open(byte[] bytes) throws IOException {
    Path file = Files.createTempFile("channel", ".npy");
    file.toFile().deleteOnExit();
    return ChannelFiles.open(Files.write(file, bytes));
  }

  @Property(tries = 100, seed = "1")
  void readsEveryLayout(
      @ForAll @IntRange(min = 1, max = 3) int trials,
      @ForAll @IntRange(min = 1, max = 5) int points,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll boolean big,
      @ForAll boolean fortran)
      throws IOException {
    boolean complex = kind > 1;
    int parts = complex ? 2 : 1;
    double[] numbers = new double[trials * points * users * parts];
    // An entry's digits are its trial, point and user; its imaginary part is the negative.
    for (int at = 0; at < numbers.length; at++) {
      int n = at / parts;
      int value =
          fortran
              ? 100 * (n % trials) + 10 * (n / trials % points) + n / trials / points
              : 100 * (n / users / points) + 10 * (n / users % points) + n % users;
      numbers[at] = at % parts == 0 ? value : -value;
    }
    String type = (big ? ">" : "<") + List.of("f4", "f8", "c8", "c16").get(kind);
    String shape = (trials == 1 ? "" : trials + ", ") + points + ", " + users;
    ChannelSource source = open(NpyBytes.of(type, fortran, shape, numbers));
    assertThat(List.of(source.trials(), source.points(), source.users()))
        .containsExactly(trials, points, users);
    for (int trial = 0; trial < trials; trial++) {
      ComplexMatrix read = source.channel(trial).matrix();
      for (int point = 0; point < points; point++) {
        for (int user = 0; user < users; user++) {
          int value = 100 * trial + 10 * point + user;
          assertThat(read.real(point, user)).isEqualTo(value);
          assertThat(read.imag(point, user)).isEqualTo(complex ? -value : 0);
        }
      }
    }
  }

  @Test
  void refusesAFileCutAnywhere() {
    byte[] whole = NpyBytes.of("<c16", false, "2, 1", 1, 2, 3, 4);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> open(cut))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("save");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|O; 1, 1; pickled objects",
        "<i8; 1, 1; integers",
        "<f8; 1,; point x user",
        "<f8; 0, 4; no empty axis",
        "<f8; -1, -1; damaged",
        "<f8; 99999999999, 1; limit",
        "<f8; 999999999, 999999999, 999999999; but it holds 8"
      })
  void saysWhyAFileIsNoChannel(String type, String shape, String cause) {
    assertThatThrownBy(() -> open(NpyBytes.of(type, false, shape, 1)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }
}
