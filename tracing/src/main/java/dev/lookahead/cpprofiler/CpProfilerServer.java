package dev.lookahead.cpprofiler;

import dev.lookahead.io.InputException;
import dev.lookahead.trace.Trace;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Listens, on the loopback address only, for solvers. Each connection has a thread, and an error closes only that connection. */
public final class CpProfilerServer implements AutoCloseable {
    private static final int MOST_CONNECTIONS = 16;
    private static final int LONGEST_NAME = 80;

    private final ServerSocket socket;
    private final Listener listener;
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();

    /** Notified of each solver's run, on that connection's thread. */
    public interface Listener {
        /** A solver has begun to send, and this trace grows. */
        void started(Trace growing);

        /** {@code whole} is the same trace, unless the nodes came out of order and had to be sorted into another. */
        void ended(Trace growing, Trace whole);

        /** A connection was ended, for this reason. */
        void refused(String reason);
    }

    /** Port 0 means any free port. */
    public CpProfilerServer(int port, Listener listener) {
        this.listener = listener;
        try {
            socket = new ServerSocket(port, MOST_CONNECTIONS, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw InputException.of("port " + port, "listen", e);
        }
        start("profiler", this::accept);
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** Also ends the executions that are under way. */
    @Override
    public void close() {
        Stream.<Closeable>concat(Stream.of(socket), open.stream()).forEach(CpProfilerServer::close);
    }

    private void accept() {
        while (!socket.isClosed()) {
            try {
                Socket connection = socket.accept();
                if (open.size() < MOST_CONNECTIONS) {
                    open.add(connection);
                    start("profiler connection", () -> serve(connection));
                } else {
                    connection.close();
                    listener.refused("more than " + MOST_CONNECTIONS + " solvers are connected");
                }
            } catch (IOException e) {
                close(socket);
            }
        }
    }

    private void serve(Socket connection) {
        TreeAssembler assembly = null;
        boolean done = false;
        long began = System.nanoTime();
        long count = 0;
        try (connection) {
            InputStream in = new BufferedInputStream(connection.getInputStream());
            for (Message message = Message.read(in);
                    message != null && message.type() != Message.Type.DONE;
                    message = Message.read(in)) {
                count++;
                if (assembly == null) {
                    assembly = begin(message.type() == Message.Type.START ? message.info() : "");
                    listener.started(assembly.trace());
                }
                if (message.type() == Message.Type.NODE) {
                    assembly.add(message);
                }
            }
            // Choco 4.10.17 never says that it is done; its connection just closes when its process ends.
            done = true;
        } catch (IOException e) {
            if (!socket.isClosed()) {
                listener.refused("message " + (count + 1) + " of a solver ended its connection: " + e.getMessage());
            }
        } finally {
            open.remove(connection);
            if (assembly != null) {
                listener.ended(assembly.trace(), assembly.finish(done, (System.nanoTime() - began) / 1e9));
            }
        }
    }

    /** Clients write the info by hand and do not escape the name, so it is searched rather than parsed as JSON. */
    private static TreeAssembler begin(String info) {
        Matcher name = Pattern.compile("\"name\"\\s*:\\s*\"([^\"]{1," + LONGEST_NAME + "})")
                .matcher(info);
        return new TreeAssembler(
                name.find() ? name.group(1) : "unnamed",
                Pattern.compile("\"has_restarts\"\\s*:\\s*true").matcher(info).find());
    }

    private static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    private static void close(Closeable closeable) {
        try {
            closeable.close();
        } catch (IOException alreadyGone) {
            // There is nothing left to release.
        }
    }
}
