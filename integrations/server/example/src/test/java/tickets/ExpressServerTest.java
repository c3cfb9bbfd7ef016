package tickets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the HTTP tests against the Express example, which has the same API. It needs Node.js, so it runs only with {@code -Dexpress}. */
@EnabledIfSystemProperty(named = "express", matches = "true")
class ExpressServerTest extends HttpTests {
    private static Process server;
    private static int port;

    @BeforeAll
    static void start() throws IOException {
        server = new ProcessBuilder(
                        "../express-example/start", "--port=0", "--database=:memory:", "--staff-token=" + STAFF_TOKEN)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        BufferedReader log = server.inputReader();
        String first = log.readLine();
        assertThat(first).startsWith("Serving at ");
        port = URI.create(first.substring("Serving at ".length())).getPort();
        // A server whose log nobody reads would stop once the pipe is full.
        new Thread(() -> log.lines().forEach(System.out::println)).start();
    }

    @AfterAll
    static void stop() {
        server.toHandle().destroy();
    }

    @Override
    int port() {
        return port;
    }
}
