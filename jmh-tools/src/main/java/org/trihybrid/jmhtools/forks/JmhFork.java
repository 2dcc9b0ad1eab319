package org.trihybrid.jmhtools.forks;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.child.ForkRequest;
import org.trihybrid.jmhtools.forks.child.Greeting;
import org.trihybrid.jmhtools.forks.child.ParentWatch;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.forks.child.TurnProfiler;
import org.trihybrid.jmhtools.results.RowKey;

/** A real JMH fork, driven over a loopback connection to its {@link TurnProfiler}. */
final class JmhFork implements Fork {
  private static final Duration LAST_WORDS = Duration.ofSeconds(5);
  private static final int POLL_MILLIS = 100;

  private record Link(
      Socket socket,
      DataInputStream in,
      Greeting greeting,
      Optional<ProcessHandle> process,
      ProcessStopper brake,
      CompilerThreads compilers) {}

  private interface Exchange<T> {
    T over(Link link) throws IOException;
  }

  private final RowKey key;
  private final ServerSocket server;
  private final CompletableFuture<String> end;
  private volatile @Nullable Link link;
  private volatile boolean closed;
  private boolean stretch;

  JmhFork(HostProcess host, Entrant entrant, Duration turn) throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    server.setSoTimeout(POLL_MILLIS);
    key = entrant.key();
    end =
        host.start(
            new ForkRequest(
                server.getLocalPort(),
                key.benchmark(),
                key.mode(),
                key.threads(),
                key.parameters(),
                turn.toNanos() / 1000,
                entrant.jvm().flags(),
                entrant.jvm().choice().home().isPresent(),
                entrant.jvm().choice().flags(),
                entrant.profilers()));
  }

  @Override
  public Greeting greeting(Duration limit) throws ForkException, InterruptedException {
    return ask(limit, Link::greeting);
  }

  @Override
  public Turn turn(int number, Duration limit) throws ForkException, InterruptedException {
    return ask(
        limit,
        open -> {
          if (stretch) {
            send(open, TurnProfiler.STRETCH);
            stretch = false;
          }
          send(open, number);
          Turn turn = Turn.read(open.in());
          OptionalDouble compiling = open.compilers().secondsSinceAsked();
          return turn.with(turn.usage().withCompiling(compiling.orElse(turn.usage().compiling())));
        });
  }

  @Override
  public void stretch() {
    stretch = true;
  }

  @Override
  public boolean pause() {
    Link open = link;
    return open != null && open.brake().stop();
  }

  @Override
  public boolean isCompiling() {
    Link open = link;
    return open != null && open.compilers().areRunning();
  }

  private <T> T ask(Duration limit, Exchange<T> exchange)
      throws ForkException, InterruptedException {
    long start = System.nanoTime();
    try {
      Link open = link == null ? accept(limit) : link;
      open.socket().setSoTimeout(millis(limit.minusNanos(System.nanoTime() - start)));
      return exchange.over(open);
    } catch (SocketTimeoutException e) {
      throw new ForkException(limit);
    } catch (IOException e) {
      String fault = closed ? "" : fault(LAST_WORDS);
      throw new ForkException(fault.isEmpty() ? "the fork ended before its time" : fault);
    }
  }

  /** JMH names its workers after the benchmark. */
  @Override
  public Optional<NativeThread> worker() {
    return Optional.ofNullable(link)
        .flatMap(Link::process)
        .flatMap(process -> NativeThread.named(process.pid(), key.benchmark()));
  }

  @Override
  public void finish(Duration limit) throws ForkException, InterruptedException {
    try {
      Link open = link;
      if (open != null) {
        send(open, TurnProfiler.FINISH);
      }
    } catch (IOException e) {
      // The fork has gone, and the host says why.
    }
    String fault = fault(limit);
    if (!fault.isEmpty()) {
      throw new ForkException(fault);
    }
  }

  /** A fork exits by itself when its connection closes. One that is stopped or stuck is killed. */
  @Override
  public void close() {
    closed = true;
    close(server);
    Link open = link;
    if (open != null) {
      close(open.socket());
      close(open.brake());
      ParentWatch.end(open.process().map(List::of).orElse(List.of()));
    }
  }

  private Link accept(Duration limit) throws IOException {
    long start = System.nanoTime();
    while (!end.isDone()) {
      try {
        Socket socket = server.accept();
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(millis(limit));
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        // Whatever connects names a process, and only a descendant of this one may get a signal.
        Greeting greeting = Greeting.read(in);
        Optional<ProcessHandle> process =
            ProcessHandle.current().descendants().filter(p -> p.pid() == greeting.pid()).findAny();
        Link open =
            new Link(
                socket,
                in,
                greeting,
                process,
                new ProcessStopper(process),
                new CompilerThreads(greeting.pid()));
        link = open;
        if (closed) {
          close();
        }
        return open;
      } catch (SocketTimeoutException e) {
        if (System.nanoTime() - start > limit.toNanos()) {
          throw e;
        }
      }
    }
    throw new IOException("the fork did not start");
  }

  private String fault(Duration limit) throws ForkException, InterruptedException {
    try {
      return end.get(millis(limit), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new ForkException(limit);
    }
  }

  private static void send(Link open, int number) throws IOException {
    open.brake().release();
    open.socket().getOutputStream().write(ByteBuffer.allocate(4).putInt(number).array());
  }

  private static int millis(Duration limit) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, limit.toMillis() + 1));
  }

  private static void close(Closeable connection) {
    try {
      connection.close();
    } catch (IOException e) {
      // Nothing more is read from it or written to it.
    }
  }
}
