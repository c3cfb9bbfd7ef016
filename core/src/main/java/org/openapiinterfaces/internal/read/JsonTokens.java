package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/** Reads JSON with Jackson, and names the cause of an error in an author's terms. */
final class JsonTokens {

    /** A JSON object or list ends with a comma. */
    static final Problem TRAILING_COMMA = Problem.error("trailing-comma", "remove the comma");

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(TreeParser.UNCONSTRAINED)
            .build();

    private JsonTokens() {}

    static JsonNode read(Source source, Limits limits, Reporter reporter) {
        try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
            return new TreeBuilder(source, parser, limits, reporter).document();
        } catch (JsonProcessingException e) {
            throw new Rejection(explain(source, e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Diagnostic explain(Source source, JsonProcessingException e) {
        String text = source.text();
        int at = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return TreeParser.SYNTAX
                    .at(
                            source.position(text.stripTrailing().length()),
                            "the JSON ends with a quote or a bracket still open")
                    .withRemedy("add the missing quote or bracket; the file may have been cut short");
        }
        int comma = text.lastIndexOf(',', at);
        boolean closes = text.startsWith("}", at) || text.startsWith("]", at);
        if (closes && comma >= 0 && TreeParser.skipSpace(text, comma + 1) == at) {
            return TRAILING_COMMA.at(source.position(comma), "JSON allows no trailing comma");
        }
        if (text.startsWith("//", at) || text.startsWith("/*", at)) {
            return TreeParser.SYNTAX
                    .at(source.position(at), "JSON has no comments")
                    .withRemedy("remove the comment");
        }
        // Jackson's advice about its own settings means nothing to an author.
        String plain = message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting at).*", "");
        return TreeParser.SYNTAX.at(source.position(at), "this is not valid JSON: " + plain);
    }
}
