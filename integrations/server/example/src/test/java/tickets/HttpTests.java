package tickets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import client.ApiClient;
import client.ApiException;
import client.ApiResponse;
import client.api.DefaultApi;
import client.model.ContactMergePatch;
import client.model.ContactPost;
import client.model.MailPost;
import client.model.PhoneMergePatch;
import client.model.Step;
import client.model.StepPost;
import client.model.StepPut;
import client.model.Ticket;
import client.model.TicketMergePatch;
import client.model.TicketPost;
import client.model.TicketPut;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives a running server over HTTP, with the client that is generated from the same document. A subclass says which server that is. */
abstract class HttpTests {
    static final String STAFF_TOKEN = "s3cret";

    private static final int ROUNDS = 40;

    private DefaultApi customer;
    private DefaultApi staff;
    private ApiResponse<Ticket> created;
    UUID id;

    abstract int port();

    @BeforeEach
    void createTicket() throws ApiException {
        customer = new DefaultApi(new ApiClient().setPort(port()));
        staff = withToken(STAFF_TOKEN);
        MailPost mail = new MailPost().kind(MailPost.KindEnum.MAIL).address("desk@example.com");
        created = customer.createTicketWithHttpInfo(new TicketPost()
                .subject("Printer")
                .note("Café, floor 2")
                .pin("4711")
                .contact(new ContactPost(mail))
                .steps(List.of(new StepPost().title("Unplug"), new StepPost().title("Plug in"))));
        id = created.getData().getId();
    }

    @Test
    void aPostSaysWhereTheTicketIs() throws ApiException {
        assertThat(created.getStatusCode()).isEqualTo(201);
        assertThat(header(created, "location")).endsWith(":" + port() + "/tickets/" + id);
        assertThat(header(created, "etag")).isEqualTo(header(customer.getTicketWithHttpInfo(id), "etag"));
        assertThat(created.getData()).isEqualTo(customer.getTicket(id));
    }

    @Test
    void aPatchChangesWhatItNames() throws ApiException {
        patch(new TicketMergePatch().subject("Scanner").note(null));

        assertThat(customer.getTicket(id))
                .isEqualTo(created.getData().subject("Scanner").note(null));
    }

    @Test
    void aPatchSwitchesAUnion() throws ApiException {
        patch(switchTo(new PhoneMergePatch().number("555")));

        assertThat(customer.getTicket(id).getContact().getPhone().getNumber()).isEqualTo("555");
        assertThat(customer.getTicket(id).toString()).doesNotContain("desk@example.com");
    }

    @Test
    void aStepKeepsItsIdAndANewStepGetsOne() throws ApiException {
        UUID second = created.getData().getSteps().get(1).getId();
        patch(new TicketMergePatch()
                .steps(List.of(new StepPut().id(second).title("Plug in").done(true), new StepPut().title("Print"))));

        List<Step> steps = customer.getTicket(id).getSteps();
        assertThat(steps)
                .extracting(Step::getTitle, Step::getDone)
                .containsExactly(tuple("Plug in", true), tuple("Print", false));
        assertThat(steps)
                .extracting(Step::getId)
                .startsWith(second)
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void aCostIsNotRounded() throws ApiException {
        patch(new TicketMergePatch().cost(new BigDecimal("9999999999999.99")));
        patch(new TicketMergePatch().subject("Scanner"));

        assertThat(customer.getTicket(id).getCost()).isEqualTo("9999999999999.99");
        assertRejected(() -> patch(new TicketMergePatch().cost(new BigDecimal("0.001"))), 400, "#/cost");
    }

    @Test
    void onlyStaffSeeAndWriteTheRisk() throws ApiException {
        staff.changeTicket(id, new TicketMergePatch().risk("high"), null);

        assertRejected(() -> patch(new TicketMergePatch().risk("low")), 400, "#/risk");
        assertRejected(() -> withToken("guess").getTicket(id), 403, "staff token");
        assertThat(customer.replaceTicket(id, new TicketPut().subject("Fax"), null))
                .isEqualTo(new Ticket().id(id).subject("Fax"));
        assertThat(staff.getTicket(id))
                .isEqualTo(new Ticket().id(id).subject("Fax").risk("high"));
    }

    @Test
    void aRejectedRequestChangesNothing() throws ApiException {
        Ticket before = patch(new TicketMergePatch().subject("Scanner"));

        assertRejected(() -> patch(new TicketMergePatch().subject("")), 400, "#/subject");
        assertRejected(() -> patch(switchTo(new PhoneMergePatch())), 422, "#/contact/number");
        assertRejected(
                () -> customer.changeTicket(id, new TicketMergePatch().note(null), header(created, "etag")),
                412,
                "current ETag");
        assertRejected(() -> customer.getTicket(UUID.randomUUID()), 404, "Not Found");
        assertThat(customer.getTicket(id)).isEqualTo(before);
    }

    @Test
    void theETagChangesOnlyWithWhatTheClientSees() throws ApiException {
        String first = header(created, "etag");
        customer.changeTicket(id, new TicketMergePatch().pin("1"), first);
        staff.changeTicket(id, new TicketMergePatch().risk("high"), "*");
        ApiResponse<Ticket> changed =
                customer.changeTicketWithHttpInfo(id, new TicketMergePatch().cost(new BigDecimal("1e2")), first);

        assertThat(header(changed, "etag"))
                .isNotEqualTo(first)
                .isNotEqualTo(header(staff.getTicketWithHttpInfo(id), "etag"))
                .isEqualTo(header(customer.getTicketWithHttpInfo(id), "etag"));
        assertRejected(() -> customer.changeTicket(id, new TicketMergePatch(), "no quotes"), 412, "current ETag");
    }

    @Test
    void noTextIsChangedInSilence() throws Exception {
        assertThat(sendPatch("{\"subject\": \"Café\"}".getBytes(ISO_8859_1)).statusCode())
                .isEqualTo(400);
        assertThat(sendPatch("{\"subject\": \"a\\ud800b\"}".getBytes(ISO_8859_1))
                        .body())
                .containsIgnoringCase("a\\ud800b");
    }

    @Test
    void aBodyMustBeAMergePatch() throws Exception {
        for (String body : List.of("", "{", "null", "[]")) {
            assertThat(sendPatch(body.getBytes(ISO_8859_1)).statusCode())
                    .as(body)
                    .isEqualTo(400);
        }
        assertThat(sendPatch("application/json", "{}".getBytes(ISO_8859_1)).statusCode())
                .isEqualTo(415);
    }

    @Test
    void twoClientsThatAddStepsWithIfMatchLoseNone() throws Exception {
        atTheSameTime(round -> addStep(customer, "customer " + round), round -> addStep(staff, "staff " + round));

        assertThat(customer.getTicket(id).getSteps())
                .extracting(Step::getTitle)
                .hasSize(2 + 2 * ROUNDS)
                .doesNotHaveDuplicates();
    }

    @Test
    void twoClientsThatPatchDifferentMembersWithoutIfMatchLoseNothing() throws Exception {
        atTheSameTime(
                round -> {
                    patch(new TicketMergePatch().note("note " + round));
                    assertThat(customer.getTicket(id).getNote()).isEqualTo("note " + round);
                },
                round -> {
                    staff.changeTicket(id, new TicketMergePatch().risk("risk " + round), null);
                    assertThat(staff.getTicket(id).getRisk()).isEqualTo("risk " + round);
                });
    }

    /** Reads the list, adds to it, and starts again if the other client was faster. */
    private void addStep(DefaultApi api, String title) throws ApiException {
        ApiResponse<Ticket> read = api.getTicketWithHttpInfo(id);
        List<StepPut> steps = new ArrayList<>();
        read.getData()
                .getSteps()
                .forEach(step -> steps.add(new StepPut().id(step.getId()).title(step.getTitle())));
        steps.add(new StepPut().title(title));
        try {
            api.changeTicket(id, new TicketMergePatch().steps(steps), header(read, "etag"));
        } catch (ApiException rejected) {
            assertThat(rejected.getCode()).as(rejected.getMessage()).isEqualTo(412);
            addStep(api, title);
        }
    }

    private interface Client {
        void run(int round) throws ApiException;
    }

    private static void atTheSameTime(Client first, Client second) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (Future<Void> each : threads.invokeAll(List.of(allRounds(first), allRounds(second)))) {
                each.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static Callable<Void> allRounds(Client client) {
        return () -> {
            for (int round = 0; round < ROUNDS; round++) {
                client.run(round);
            }
            return null;
        };
    }

    private DefaultApi withToken(String token) {
        return new DefaultApi(new ApiClient()
                .setPort(port())
                .setRequestInterceptor(request -> request.header("Authorization", "bearer " + token)));
    }

    private HttpResponse<String> sendPatch(byte[] body) throws Exception {
        return sendPatch("application/merge-patch+json", body);
    }

    private HttpResponse<String> sendPatch(String type, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(header(created, "location")))
                .header("Content-Type", type)
                .method("PATCH", HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    Ticket patch(TicketMergePatch patch) throws ApiException {
        return customer.changeTicket(id, patch, null);
    }

    private static TicketMergePatch switchTo(PhoneMergePatch phone) {
        return new TicketMergePatch()
                .contact(new ContactMergePatch(
                        phone.kind(PhoneMergePatch.KindEnum.PHONE).address(null)));
    }

    private static String header(ApiResponse<?> response, String name) {
        return response.getHeaders().get(name).get(0);
    }

    private static void assertRejected(ThrowingCallable request, int status, String text) {
        assertThatThrownBy(request).isInstanceOfSatisfying(ApiException.class, error -> {
            assertThat(error.getCode()).isEqualTo(status);
            assertThat(error.getResponseHeaders().firstValue("content-type")).hasValue("application/problem+json");
            assertThat(error.getResponseBody()).contains(text);
        });
    }
}
