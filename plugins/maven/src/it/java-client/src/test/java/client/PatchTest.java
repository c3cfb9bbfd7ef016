package client;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The models that openapi-generator makes of our output send a cleared member as null, and leave out an untouched one. */
class PatchTest {
    private static void assertSends(String expected, Object patch, ObjectMapper mapper) throws IOException {
        assertEquals(mapper.readTree(expected.replace('\'', '"')), mapper.readTree(mapper.writeValueAsString(patch)));
    }

    @Test
    void from31() throws IOException {
        ObjectMapper mapper = new current.ApiClient().getObjectMapper();
        assertSends("{}", new current.model.BookMergePatch(), mapper);
        assertSends(
                "{'title': 'Moss', 'subtitle': null}",
                new current.model.BookMergePatch().title("Moss").subtitle(null),
                mapper);
        assertSends("{'payment': null}", new current.model.ReaderMergePatch().payment(null), mapper);
    }

    /** A limit of the generator, which the manual states. If this fails, it has gone. */
    @Test
    void aSwitchLacksItsNulls() throws IOException {
        Object patch = new current.model.DebitMergePatch()
                .kind(current.model.DebitMergePatch.KindEnum.DEBIT)
                .number(null);
        assertSends("{'kind': 'debit'}", patch, new current.ApiClient().getObjectMapper());
    }

    @Test
    void from30() throws IOException {
        ObjectMapper mapper = new lowered.ApiClient().getObjectMapper();
        assertSends("{}", new lowered.model.BookMergePatch(), mapper);
        assertSends(
                "{'title': 'Moss', 'subtitle': null}",
                new lowered.model.BookMergePatch().title("Moss").subtitle(null),
                mapper);
        assertSends("{'payment': null}", new lowered.model.ReaderMergePatch().payment(null), mapper);
    }
}
