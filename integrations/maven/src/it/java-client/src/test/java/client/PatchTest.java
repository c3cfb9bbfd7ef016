package client;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The models that openapi-generator makes of our output send a cleared member as null, and leave out an untouched one. */
class PatchTest {
    private static void assertSends(String expected, Object patch, ObjectMapper mapper) throws IOException {
        assertEquals(mapper.readTree(expected.replace('\'', '"')), mapper.readTree(mapper.writeValueAsString(patch)));
    }

    @Test
    void from31() throws IOException {
        ObjectMapper mapper = new current.ApiClient().getObjectMapper();
        // A book also has a list and a map that it requires. They must not be sent as empty ones.
        assertSends("{'title': 'Moss'}", new current.model.BookMergePatch().title("Moss"), mapper);
        assertSends("{'authorIds': []}", new current.model.BookMergePatch().authorIds(List.of()), mapper);
        assertSends("{'subtitle': null}", new current.model.BookMergePatch().subtitle(null), mapper);
        assertSends("{'payment': null}", new current.model.ReaderMergePatch().payment(null), mapper);
        assertSends(
                "{'notes': [{'id': 'n1', 'text': 'Torn'}]}",
                new current.model.LoanMergePatch()
                        .notes(List.of(new current.model.NotePut().id("n1").text("Torn"))),
                mapper);
        current.model.DebitMergePatch debit = new current.model.DebitMergePatch()
                .kind(current.model.DebitMergePatch.KindEnum.DEBIT)
                .iban("DE02")
                .number(null);
        assertSends(
                "{'payment': {'kind': 'debit', 'iban': 'DE02', 'number': null}}",
                new current.model.ReaderMergePatch().payment(new current.model.PaymentMethodMergePatch(debit)),
                mapper);
    }

    @Test
    void from30() throws IOException {
        ObjectMapper mapper = new lowered.ApiClient().getObjectMapper();
        // A book also has a list and a map that it requires. They must not be sent as empty ones.
        assertSends("{'title': 'Moss'}", new lowered.model.BookMergePatch().title("Moss"), mapper);
        assertSends("{'authorIds': []}", new lowered.model.BookMergePatch().authorIds(List.of()), mapper);
        assertSends("{'subtitle': null}", new lowered.model.BookMergePatch().subtitle(null), mapper);
        assertSends("{'payment': null}", new lowered.model.ReaderMergePatch().payment(null), mapper);
        assertSends(
                "{'notes': [{'id': 'n1', 'text': 'Torn'}]}",
                new lowered.model.LoanMergePatch()
                        .notes(List.of(new lowered.model.NotePut().id("n1").text("Torn"))),
                mapper);
        lowered.model.DebitMergePatch debit = new lowered.model.DebitMergePatch()
                .kind(lowered.model.DebitMergePatch.KindEnum.DEBIT)
                .iban("DE02")
                .number(null);
        assertSends(
                "{'payment': {'kind': 'debit', 'iban': 'DE02', 'number': null}}",
                new lowered.model.ReaderMergePatch().payment(new lowered.model.PaymentMethodMergePatch(debit)),
                mapper);
    }
}
