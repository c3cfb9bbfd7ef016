package tickets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.NullMarked;
import org.openapiinterfaces.server.Outcome;
import org.openapiinterfaces.server.Resource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.RequestEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Serves one resource from the rows of one entity. It knows nothing about tickets, so you can copy it as it is. */
@NullMarked
record ResourceHandler<E extends Row>(Resource resource, Class<E> type, JpaRepository<E, UUID> rows) {
    private static final Logger LOG = LoggerFactory.getLogger(ResourceHandler.class);

    /** It reads straight into the fields, and never through a tree, so no decimal is rounded. */
    private static final ObjectMapper JSON = new ObjectMapper().setSerializationInclusion(JsonInclude.Include.NON_NULL);

    ResponseEntity<String> get(UUID id) throws IOException {
        String stored = load(id);
        return send(ResponseEntity.ok(), stored, resource.response(stored));
    }

    ResponseEntity<String> post(RequestEntity<byte[]> request) throws IOException {
        Outcome outcome = resource.create(textOf(request));
        if (outcome instanceof Outcome.Rejected rejected) {
            return send(rejected);
        }
        UUID id = save((Outcome.Accepted) outcome);
        URI location = ServletUriComponentsBuilder.fromCurrentRequestUri()
                .pathSegment("{id}")
                .build(id);
        String stored = load(id);
        return send(ResponseEntity.created(location), stored, resource.responseForCreate(stored));
    }

    ResponseEntity<String> put(UUID id, RequestEntity<byte[]> request) throws IOException {
        return update(id, request, resource::replace);
    }

    ResponseEntity<String> patch(UUID id, RequestEntity<byte[]> request) throws IOException {
        return update(id, request, resource::patch);
    }

    private ResponseEntity<String> update(
            UUID id, RequestEntity<byte[]> request, BiFunction<String, String, Outcome> method) throws IOException {
        while (true) {
            String stored = load(id);
            checkIfMatch(request, stored);
            Outcome outcome = method.apply(stored, textOf(request));
            if (outcome instanceof Outcome.Rejected rejected) {
                return send(rejected);
            }
            Outcome.Accepted accepted = (Outcome.Accepted) outcome;
            try {
                save(accepted);
                LOG.info("{} {} changed {}", type.getSimpleName(), id, resource.changes(stored, accepted.value()));
                return get(id);
            } catch (OptimisticLockingFailureException overtaken) {
                LOG.debug("Another request saved {} first, so this one starts again.", id);
            }
        }
    }

    private String load(UUID id) throws IOException {
        return JSON.writeValueAsString(
                rows.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND)));
    }

    /** A new object lacks the members that were cleared. It has the version that was read, so JPA saves it only if the row still has that. */
    private UUID save(Outcome.Accepted accepted) throws IOException {
        return rows.save(JSON.readValue(accepted.value(), type)).id;
    }

    private void checkIfMatch(RequestEntity<?> request, String stored) {
        List<String> sent = request.getHeaders().getOrEmpty(HttpHeaders.IF_MATCH);
        if (!sent.isEmpty()
                && ETag.parse(String.join(",", sent)).stream()
                        .noneMatch(tag -> tag.isWildcard() || tag.compare(etag(stored), true))) {
            throw new ResponseStatusException(
                    HttpStatus.PRECONDITION_FAILED,
                    "If-Match does not have the current ETag. Read the resource again.");
        }
    }

    /** It comes from what this client may see, so it says nothing about a secret. */
    private ETag etag(String stored) {
        return ETag.create(DigestUtils.md5DigestAsHex(resource.response(stored).getBytes(UTF_8)));
    }

    /** Spring would replace a byte that is not UTF-8, and say nothing. */
    private static String textOf(RequestEntity<byte[]> request) {
        byte[] body = request.getBody();
        try {
            return body == null
                    ? ""
                    : UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
        } catch (CharacterCodingException error) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The body is not UTF-8.", error);
        }
    }

    private ResponseEntity<String> send(ResponseEntity.BodyBuilder response, String stored, String json) {
        return response.eTag(etag(stored).formattedTag())
                .contentType(MediaType.APPLICATION_JSON)
                .body(json);
    }

    private static ResponseEntity<String> send(Outcome.Rejected rejected) {
        return ResponseEntity.status(rejected.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(rejected.problem());
    }
}
