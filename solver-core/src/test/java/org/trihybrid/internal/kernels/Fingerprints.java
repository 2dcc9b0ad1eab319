package org.trihybrid.internal.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Band;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Objective;
import org.trihybrid.Samples;

/** Prints hashes of every bit that the kernels and some whole designs give in this JVM. */
final class Fingerprints {
  private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 9, 13, 17, 33};

  private Fingerprints() {}

  /** With the argument "long", it first works until the path that runs has changed. */
  public static void main(String[] args) {
    Kernels kernels = Simd.kernels();
    String first = Simd.description();
    while (List.of(args).contains("long") && Simd.description().equals(first)) {
      Dense square = new Dense(64, 64);
      kernels.multiply(square, square, 0, 64, new Dense(64, 64));
    }
    System.out.println(first);
    System.out.println(Simd.description());
    System.out.println(ofKernels(kernels));
    System.out.println(ofDesigns());
  }

  static List<Integer> ofKernels(Kernels kernels) {
    SplittableRandom random = new SplittableRandom(1);
    List<Integer> hashes = new ArrayList<>();
    for (int rows : SIZES) {
      for (int columns : SIZES) {
        hashes.add(ofAlgebra(kernels, rows, 1 + random.nextInt(11), columns, random));
        hashes.add(ofBatches(kernels, Math.min(rows, 5), 1 + random.nextInt(3), columns, random));
        hashes.add(ofScores(kernels, Math.min(rows, 9), columns, random));
        hashes.add(ofSieve(kernels.sieve(0), Math.min(rows, 5), random));
        hashes.add(ofScreen(kernels.screen(0), Math.min(rows, 16), columns, random));
      }
    }
    return hashes;
  }

  private static int ofAlgebra(
      Kernels kernels, int rows, int inner, int columns, SplittableRandom random) {
    Dense b = Samples.randomise(new Dense(inner, columns), random);
    Dense c = new Dense(rows, columns);
    Dense left = Samples.randomise(new Dense(rows, inner), random);
    kernels.multiply(left, b, 0, columns, c);
    int hash = hash(c);
    Dense runs = new Dense(rows, columns);
    for (int end = columns, from; end > 0; end = from) {
      from = random.nextInt(end);
      kernels.multiply(left, b, from, end, runs);
    }
    if (hash(runs) != hash) {
      throw new AssertionError("a product in runs of columns differs from the whole");
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      Dense a = Samples.randomise(new Dense(inner, rows), random);
      kernels.multiplyTransposed(a, sign, b, columns, c);
      hash = 31 * hash + hash(c);
    }
    Dense square = Samples.randomise(Dense.padded(columns, columns), random);
    kernels.addOuter(square, -0.3, Samples.randomise(Dense.padded(1, columns), random), square);
    Dense definite = new Dense(inner, inner);
    Dense tall = Samples.randomise(new Dense(2 * inner, inner), random);
    kernels.multiplyTransposed(tall, -1, tall, inner, definite);
    Dense solution = new Dense(inner, columns);
    new Cholesky(kernels).solve(definite, b, solution);
    double dot = kernels.dot(inner * columns, b.re, b.im, new double[Kernels.WIDTH]);
    return List.of(hash, hash(square), hash(solution), dot).hashCode();
  }

  private static int ofBatches(
      Kernels kernels, int size, int inner, int lanes, SplittableRandom random) {
    Batch tall =
        new Batch(Samples.randomise(new Dense(2 * inner, size * lanes), random), lanes)
            .rowBlocks(2);
    Dense square = new Dense(2 * size, size * lanes);
    Dense root = new Dense(2 * size, size * lanes);
    Dense product = new Dense(2 * inner, size * lanes);
    Batch roots = new Batch(root, lanes).rowBlocks(2);
    kernels.multiplyEach(tall.adjoint(), tall, true, new Batch(square, lanes).rowBlocks(2));
    kernels.whitenEach(new Batch(square, lanes).rowBlocks(2), 0.5, 0.6, roots);
    kernels.multiplyEach(tall, roots.adjoint(), false, new Batch(product, lanes).rowBlocks(2));
    return List.of(hash(square), hash(root), hash(product)).hashCode();
  }

  private static int ofScores(Kernels kernels, int users, int count, SplittableRandom random) {
    Trials trials = new Trials(Trials.newRows(users, count));
    for (Dense part :
        List.of(trials.rows, trials.images, trials.rest, trials.restImage, trials.turns)) {
      Samples.randomise(part, random);
    }
    Arrays.setAll(trials.scales, k -> random.nextDouble());
    Arrays.setAll(trials.noise, i -> random.nextDouble());
    double[] plain = new double[Kernels.padded(count)];
    double[] joined = plain.clone();
    kernels.energies(trials, count);
    kernels.multiplyFactors(trials, 0, users, count, plain);
    kernels.joinedEnergies(trials, count);
    kernels.multiplyFactors(trials, users / 2, users, count, joined);
    return 31 * Arrays.hashCode(Arrays.copyOf(plain, count))
        + Arrays.hashCode(Arrays.copyOf(joined, count));
  }

  private static int ofScreen(
      ScreenKernels kernels, int rows, int features, SplittableRandom random) {
    int count = (1 + random.nextInt(6)) * ScreenKernels.LANES;
    float[] forms = ScreenKernels.newForms(features);
    float[][] table = new float[features][count];
    for (int f = 0; f < features; f++) {
      for (int i = 0; i < count; i++) {
        table[f][i] = random.nextFloat() - 0.5f;
        forms[f * ScreenKernels.LANES + i % rows] = random.nextFloat() - 0.5f;
      }
    }
    float[][] scores = new float[ScreenKernels.LANES][count];
    kernels.multiply(forms, rows, table, count, scores);
    int hash = Arrays.deepHashCode(Arrays.copyOf(scores, rows));
    kernels.magnitudes(table[0], scores[rows - 1], features % 3, count, scores[0]);
    int[] owners = new int[count + ScreenKernels.LANES];
    int start = random.nextInt(count);
    kernels.block(owners, new int[] {start, start + 1 + random.nextInt(count - start)}, start, 7);
    int best = kernels.pick(scores[0], owners, rows % 2 == 0 ? 7 : 9, 0, count);
    return Arrays.deepHashCode(new Object[] {hash, table[0], scores[0], owners, best});
  }

  private static int ofSieve(SieveKernels kernels, int order, SplittableRandom random) {
    double[] grams = random.doubles(order * order * SieveKernels.LANES, -1, 3).toArray();
    double[] sums = new double[SieveKernels.LANES];
    kernels.eliminate(grams, new SieveKernels.Part(0, order, 1, order), 0, 0.5, sums, grams);
    kernels.credit(
        grams, order * order - 1, new SieveKernels.Term(2, 0.1, 0.6, 1.5, 1.3, 0.7), sums);
    return 31 * Arrays.hashCode(grams) + Arrays.hashCode(sums);
  }

  static List<Integer> ofDesigns() {
    List<Integer> hashes = new ArrayList<>();
    hashes.add(hash(Designer.builder().ports(7).prove(true).proveEffort(0), 4));
    for (Architecture architecture : Architecture.values()) {
      for (int users : new int[] {3, 9}) {
        Designer.Builder settings =
            Designer.builder().architecture(architecture).ports(users + 4).effort(1);
        hashes.add(hash(settings, users));
        hashes.add(hash(settings.phaseBits(2), users));
        hashes.add(hash(settings.array(ArrayType.FPA), users));
      }
      hashes.add(
          hash(
              Designer.builder().architecture(architecture).ports(64), Samples.channel(1, 400, 3)));
      Channel single =
          ChannelModel.salehValenzuela(Layout.line(51, 0.1), 3, 4)
              .withBand(new Band(3, 28e9, 4e8), 3e-8)
              .channel(1, 0);
      hashes.add(hash(Designer.builder().architecture(architecture).ports(5).effort(4), single));
      hashes.add(
          hash(Designer.builder().architecture(architecture).ports(5).maximiseLeastRate(), 3));
      hashes.add(hash(Designer.builder().architecture(architecture).objective(Objective.EE), 4));
      Channel band =
          ChannelModel.salehValenzuela(Layout.line(40, 0.1), 2, 4)
              .withBand(new Band(11, 28e9, 4e8), 3e-8)
              .withUserAntennas(2)
              .channel(1, 0);
      hashes.add(
          hash(
              Designer.builder()
                  .architecture(architecture)
                  .ports(5)
                  .streams(2)
                  .minRates(1)
                  .portPower(0.2)
                  .effort(0),
              band));
    }
    return hashes;
  }

  private static int hash(Designer.Builder settings, int users) {
    return hash(settings, Samples.channel(users, 91, users));
  }

  private static int hash(Designer.Builder settings, Channel channel) {
    Design design = settings.build().design(channel);
    return Arrays.deepHashCode(
        new Object[] {
          design.selection(),
          design.analog().imag(),
          design.digitals(),
          design.upperBound(),
          design.globalBound()
        });
  }

  private static int hash(Dense m) {
    int hash = 0;
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        hash = 961 * hash + 31 * Double.hashCode(m.real(i, j)) + Double.hashCode(m.imag(i, j));
      }
    }
    return hash;
  }
}
