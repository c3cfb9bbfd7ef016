package tickets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import client.ApiClient;
import client.ApiException;
import client.api.DefaultApi;
import client.model.ContactMergePatch;
import client.model.ContactPost;
import client.model.MailPost;
import client.model.PhoneMergePatch;
import client.model.Ticket;
import client.model.TicketMergePatch;
import client.model.TicketPost;
import client.model.TicketPut;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Drives the running server over HTTP, with the client that is generated from the same document. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class TicketsTest {
    private DefaultApi api;
    private String id;

    @BeforeEach
    void createTicket(@LocalServerPort int port) throws ApiException {
        api = new DefaultApi(new ApiClient().setPort(port));
        MailPost mail = new MailPost().kind(MailPost.KindEnum.MAIL).address("desk@example.com");
        id = api.createTicket(new TicketPost()
                        .subject("Printer")
                        .note("Café, floor 2")
                        .pin("4711")
                        .contact(new ContactPost(mail)))
                .getId();
    }

    private static TicketMergePatch switchTo(PhoneMergePatch phone) {
        return new TicketMergePatch()
                .contact(new ContactMergePatch(
                        phone.kind(PhoneMergePatch.KindEnum.PHONE).address(null)));
    }

    @Test
    void aPatchChangesOneMember() throws ApiException {
        api.changeTicket(id, new TicketMergePatch().subject("Scanner"));
        Ticket ticket = api.getTicket(id);
        assertThat(ticket.getSubject()).isEqualTo("Scanner");
        assertThat(ticket.getNote()).isEqualTo("Café, floor 2");
        assertThat(ticket.toString()).contains("desk@example.com").doesNotContain("4711");
    }

    @Test
    void aPatchClearsAMember() throws ApiException {
        Ticket ticket = api.changeTicket(id, new TicketMergePatch().note(null));
        assertThat(ticket.getNote()).isNull();
        assertThat(ticket.getSubject()).isEqualTo("Printer");
    }

    @Test
    void aPatchSwitchesAUnion() throws ApiException {
        Ticket ticket = api.changeTicket(id, switchTo(new PhoneMergePatch().number("555")));
        assertThat(ticket.getContact().getPhone().getNumber()).isEqualTo("555");
        assertThat(ticket.toString()).doesNotContain("desk@example.com");
    }

    @Test
    void aPutKeepsOnlyTheId() throws ApiException {
        assertThat(api.replaceTicket(id, new TicketPut().subject("Fax")))
                .isEqualTo(new Ticket().id(id).subject("Fax"));
    }

    @Test
    void aWrongValueGives400() {
        assertRejected(new TicketMergePatch().subject(""), 400, "#/subject");
    }

    @Test
    void anIncompleteSwitchGives422AndChangesNothing() throws ApiException {
        Ticket before = api.getTicket(id);
        assertRejected(switchTo(new PhoneMergePatch()), 422, "#/contact/number");
        assertThat(api.getTicket(id)).isEqualTo(before);
    }

    private void assertRejected(TicketMergePatch patch, int status, String pointer) {
        assertThatThrownBy(() -> api.changeTicket(id, patch)).isInstanceOfSatisfying(ApiException.class, error -> {
            assertThat(error.getCode()).isEqualTo(status);
            assertThat(error.getResponseHeaders().firstValue("content-type")).hasValue("application/problem+json");
            assertThat(error.getResponseBody()).contains(pointer);
        });
    }
}
