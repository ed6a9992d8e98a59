package org.evogames.examples.explorer.internal.server;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.examples.explorer.internal.live.Catalogue;
import org.evogames.examples.explorer.internal.live.Exploration;
import org.evogames.examples.explorer.internal.live.RunLoop;

/** The HTTP server on loopback, and the run that it shows. It keeps the JVM alive until it is closed. */
public final class ExplorerServer implements AutoCloseable {
    private static final int THREADS = 32;
    private static final int LAST_PORT = 65_535;

    /**
     * The JDK's server takes these only as system properties, which it reads once. Without the first, each answer waits 40
     * ms for an acknowledgement.
     */
    private static final Map<String, String> SETTINGS = Map.of(
            "sun.net.httpserver.nodelay", "true",
            "sun.net.httpserver.maxReqTime", "10",
            "sun.net.httpserver.maxRspTime", "60",
            "jdk.httpserver.maxConnections", "128");

    private final HttpServer server;
    private final RequestGuard guard;
    private final RunLoop loop;
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(THREADS), work -> {
                Thread thread = new Thread(work, "evogames-explorer-http");
                thread.setDaemon(true);
                return thread;
            });

    /**
     * Starts to serve the {@code first} model, or else the choice of models, on {@code port}, or for 0 on any that is free.
     *
     * @throws InvalidInputException if the port cannot be had
     */
    public ExplorerServer(Catalogue catalogue, Optional<Exploration> first, int port) {
        Require.between("port", port, 0, LAST_PORT);
        loop = new RunLoop(catalogue, first);
        try {
            server = bind(port);
        } catch (RuntimeException e) {
            loop.close();
            throw e;
        }
        guard = new RequestGuard(server.getAddress());
        server.createContext("/", new Routes(guard, new Actions(loop)));
        server.setExecutor(threads);
        server.start();
    }

    /** The page's address, with its token. */
    public URI address() {
        return guard.address();
    }

    /** The run that the page shows. */
    public RunLoop loop() {
        return loop;
    }

    @Override
    public void close() {
        loop.close();
        server.stop(0);
        threads.shutdownNow();
    }

    private static HttpServer bind(int port) {
        SETTINGS.forEach(System.getProperties()::putIfAbsent);
        try {
            return HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new InvalidInputException(
                    "port " + port + " cannot be used (" + e.getMessage()
                            + "): choose another, or none for any that is free",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start the explorer's server: " + e.getMessage(), e);
        }
    }
}
