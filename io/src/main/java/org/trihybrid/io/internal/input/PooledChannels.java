package org.trihybrid.io.internal.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.trihybrid.Channel;

/**
 * Draws each trial's users from a file's. Trial t draws from the file's trial t modulo their
 * number, and its draw depends on the seed and t alone. A user whose channel is all zeros is never
 * drawn.
 */
public record PooledChannels(UserSource pool, int users, int trials, long seed)
    implements ChannelSource {
  /** Checks the sizes. */
  public PooledChannels {
    if (trials < 1) {
      throw new IllegalArgumentException("trials must be 1 or more, but is " + trials);
    }
    if (users < 1 || users > pool.users()) {
      throw new IllegalArgumentException(
          "--users must be from 1 to the "
              + pool.users()
              + " of "
              + pool.origin()
              + ", but is "
              + users
              + "; check --axes too");
    }
    if (users == pool.users() && trials > pool.trials()) {
      throw new IllegalArgumentException(
          "--trials is "
              + trials
              + ", but "
              + pool.origin()
              + " holds only "
              + pool.trials()
              + " of all its "
              + users
              + " users; lower --trials, or draw fewer --users");
    }
  }

  @Override
  public boolean isRendered() {
    return pool.isRendered();
  }

  @Override
  public int points() {
    return pool.points();
  }

  @Override
  public int subcarriers() {
    return pool.subcarriers();
  }

  @Override
  public int antennas() {
    return pool.antennas();
  }

  @Override
  public Channel channel(int trial) {
    return pool.channel(trial % pool.trials(), drawn(trial));
  }

  /**
   * Shuffles only as far as it draws, so a pool's size costs nothing. A smaller draw is part of a
   * larger.
   */
  @Override
  public int[] drawn(int trial) {
    UniformRandomProvider random =
        new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + trial).nextLong());
    Map<Integer, Integer> moved = new HashMap<>();
    int[] drawn = new int[users];
    for (int taken = 0, found = 0; found < users; taken++) {
      if (taken == pool.users()) {
        throw new IllegalArgumentException(
            pool.origin()
                + " has only "
                + found
                + " users whose channel is not zero, in its trial "
                + trial % pool.trials()
                + "; draw fewer --users");
      }
      int place = taken + random.nextInt(pool.users() - taken);
      int user = moved.getOrDefault(place, place);
      moved.put(place, moved.getOrDefault(taken, taken));
      if (hasSignal(pool.channel(trial % pool.trials(), new int[] {user}))) {
        drawn[found++] = user;
      }
    }
    Arrays.sort(drawn);
    return drawn;
  }

  private static boolean hasSignal(Channel channel) {
    return channel.matrices().stream()
        .flatMap(
            matrix -> Stream.concat(Arrays.stream(matrix.real()), Arrays.stream(matrix.imag())))
        .flatMapToDouble(Arrays::stream)
        .anyMatch(part -> part != 0);
  }

  @Override
  public String origin() {
    return pool.origin() + ", " + users + " of " + pool.users() + " users drawn by seed " + seed;
  }
}
