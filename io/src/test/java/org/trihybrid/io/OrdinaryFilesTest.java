package org.trihybrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.Channel;

/**
 * Files as people keep them. Their values are made up, and most hold the channel of a plain file.
 */
class OrdinaryFilesTest {
  private static Job open(String name, String flags) throws IOException {
    Map<String, Object> settings = new HashMap<>(Map.of("spacing", 0.5, "ports", 4));
    settings.put("channel", Path.of("src/test/resources/cases", name));
    String[] words = flags == null ? new String[0] : flags.split(" ");
    for (int at = 0; at < words.length; at += 2) {
      settings.put(words[at].substring(2), words[at + 1]);
    }
    return Job.open(settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell_users.mat | --variable H{:} --axes user,point | ref0.npy
          struct_array.mat | --variable ue(:).h --axes user,point | ref0.npy
          cell_trials.mat | --variable H{:} | ref.npy
          cell_struct_cell.mat | --variable data{1}.user{:}.channel --axes user,point,trial | ref.npy
          variable_per_user.mat | --variable h1,h2,h3 --axes user,point,trial | ref.npy
          re_im_last_axis.npy | --axes trial,point,user,part | ref.npy
          re_im_last_axis_one_user.npy | --axes trial,point,part | ref_one_user.npy
          re_im_variables.npz | | ref.npy
          plain_complex.h5 | | ref.npy
          plain_re_im.h5 | | ref.npy
          octave_text.mat | | ref.npy
          appended.mat | | ref.npy
          cell_ragged.mat | --variable H{2} | ref0.npy
          trial_user_rx_point_subcarrier.npy | --axes trial,user,antenna=0,point,subcarrier=0 | ref.npy
          cir_user_point_path.npy | --axes user,point,path | ref0.npy
          paths_other_names.csv | --columns user,gain_db,phase_deg,azimuth_deg,elevation_deg,_ | ref_paths.csv
          paths_polar_as_elevation.csv | --columns user,gain_db,phase_deg,azimuth_deg,zenith_deg,delay_s | ref_paths.csv
          """)
  void holdsThePlainFilesChannel(String name, String flags, String plain) throws IOException {
    List<Channel> read = open(name, flags).channels();
    List<Channel> right =
        open(plain, plain.contains("one_user") ? "--axes trial,point" : null).channels();
    assertThat(read).hasSameSizeAs(right);
    for (int trial = 0; trial < read.size(); trial++) {
      assertThat(parts(read.get(trial))).containsExactly(parts(right.get(trial)), within(1e-12));
    }
  }

  private static double[] parts(Channel channel) {
    return Stream.of(channel.matrix().real(), channel.matrix().imag())
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paths_no_header_one_user.txt | --ports 5 | --columns phase_deg,delay_s,gain_db,azimuth_deg,elevation_deg
          paths_total_row.csv | | 'Total' was read as a user
          re_im_last_axis_one_user.npy | | --axes trial,point,part
          re_im_variables.npz | --variable H_real | --variable H_real,H_imag
          one_user_trailing_1.npy | --ports 8 | --axes trial,point
          cell_struct_cell.mat | --variable data{1}.user{:}.channel | --axes user,point,trial
          """,
      quoteCharacter = '`')
  void aDoubtIsSpokenWithItsFlag(String name, String flags, String warning) throws IOException {
    assertThat(String.join("\n", open(name, flags).warnings())).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ref.npy", "ref0.npy", "ref_paths.csv", "octave_text.mat", "re_im_variables.npz"})
  void aPlainFileRaisesNoDoubt(String name) throws IOException {
    assertThat(open(name, name.contains("paths") ? "--convention transpose" : null).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paths_polar_as_elevation.csv | | name its column zenith_deg
          cell_ragged.mat | --variable H{:} | H{2} (12 x 3, complex numbers)
          cell_ragged.mat | --variable H{9} | is no index of
          cell_users.mat | --variable H(1) | does not take
          cell_users.mat | | --variable 'H{:}' --axes user,point
          cell_struct_cell.mat | | --variable 'data{1}.user{:}.channel' --axes user,point,trial
          paths_other_names.csv | | --columns user,gain_db,phase_deg,azimuth_deg,elevation_deg,delay_s
          paths_no_header_one_user.txt | | looks like a list of paths
          pointer.mat | | git lfs pull
          paths_blocks.txt | | blocks of paths
          ref.npy | --axes trial=2,point,user | pick an index from 0 to 1
          ref.npy | --axes part,point,user | part is for real numbers
          ref_paths.csv | --columns user,gain_db,phase_deg,azimuth_deg | name each column
          ref_paths.csv | --columns user,power | unknown name 'power'
          ref.npy | --users 4 | more than the file has
          """,
      quoteCharacter = '`')
  void aRefusalNamesTheCause(String name, String flags, String cause) {
    assertThatThrownBy(() -> open(name, flags))
        .isInstanceOfAny(IOException.class, IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void otherFormsKeepTheirSizes() throws IOException {
    assertThat(open("paths_total_row.csv", null).toString()).contains("Anna, Boris");
    assertThat(open("paths_gbk.csv", null).toString()).contains("other than UTF-8");
    assertThat(open("index_savetxt.csv", null).channels().get(0).users()).isEqualTo(2);
    double[][] real =
        open("unwritten_chunks.mat", "--axes point,user,trial").channels().get(6).matrix().real();
    assertThat(real[59]).doesNotContain(0);
    assertThat(real[60]).containsOnly(0);
  }
}
