package tickets;

import static org.assertj.core.api.Assertions.assertThat;

import client.ApiException;
import client.model.TicketMergePatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Runs the HTTP tests against this server, and checks what a client cannot see. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "tickets.staff-token=" + HttpTests.STAFF_TOKEN)
@ExtendWith(OutputCaptureExtension.class)
class SpringServerTest extends HttpTests {
    @LocalServerPort
    private int port;

    @Override
    int port() {
        return port;
    }

    @Test
    void aPatchIsLoggedAndKeepsThePin(CapturedOutput log, @Autowired TicketRepository rows) throws ApiException {
        patch(new TicketMergePatch().subject("Scanner").note(null));

        assertThat(rows.findById(id).orElseThrow().pin).isEqualTo("4711");
        assertThat(log).contains("Ticket " + id + " changed [/note, /subject]");
    }
}
