package tickets;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.Outcome;
import org.openapiinterfaces.server.Resource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.RequestEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Serves one resource from the rows of one entity. It knows nothing about tickets, so you can copy it as it is. */
@NullMarked
record ResourceHandler<E extends Row>(Resource resource, Class<E> type, JpaRepository<E, UUID> rows) {
    private static final Logger LOG = LoggerFactory.getLogger(ResourceHandler.class);

    /** It reads straight into the fields, and never through a tree, so no decimal is rounded. */
    private static final ObjectMapper JSON = new ObjectMapper().setSerializationInclusion(JsonInclude.Include.NON_NULL);

    ResponseEntity<String> get(UUID id) throws IOException {
        E row = load(id);
        return send(ResponseEntity.ok(), row, resource.response(JSON.writeValueAsString(row)));
    }

    ResponseEntity<String> post(RequestEntity<String> request) throws IOException {
        Outcome outcome = resource.create(request.getBody());
        if (outcome instanceof Outcome.Rejected rejected) {
            return send(rejected);
        }
        E row = save((Outcome.Accepted) outcome);
        URI location = ServletUriComponentsBuilder.fromCurrentRequestUri()
                .pathSegment("{id}")
                .build(row.id);
        return send(ResponseEntity.created(location), row, resource.responseForCreate(JSON.writeValueAsString(row)));
    }

    ResponseEntity<String> put(UUID id, RequestEntity<String> request) throws IOException {
        return update(id, request, resource::replace);
    }

    ResponseEntity<String> patch(UUID id, RequestEntity<String> request) throws IOException {
        return update(id, request, resource::patch);
    }

    private ResponseEntity<String> update(
            UUID id, RequestEntity<String> request, BiFunction<String, @Nullable String, Outcome> method)
            throws IOException {
        List<String> ifMatch = request.getHeaders().getIfMatch();
        while (true) {
            E row = load(id);
            if (!ifMatch.isEmpty() && !ifMatch.contains("*") && !ifMatch.contains(etag(row))) {
                throw new ResponseStatusException(HttpStatus.PRECONDITION_FAILED, "It has changed since you read it.");
            }
            String before = JSON.writeValueAsString(row);
            Outcome outcome = method.apply(before, request.getBody());
            if (outcome instanceof Outcome.Rejected rejected) {
                return send(rejected);
            }
            Outcome.Accepted accepted = (Outcome.Accepted) outcome;
            try {
                E saved = save(accepted);
                LOG.info("{} {} changed {}", type.getSimpleName(), id, resource.changes(before, accepted.value()));
                return send(ResponseEntity.ok(), saved, resource.response(JSON.writeValueAsString(saved)));
            } catch (OptimisticLockingFailureException overtaken) {
                LOG.debug("Another request saved {} first, so this one starts again.", id);
            }
        }
    }

    private E load(UUID id) {
        return rows.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    /** A new object lacks the members that were cleared. It has the version that was read, so JPA saves it only if the row still has that. */
    private E save(Outcome.Accepted accepted) throws IOException {
        return rows.saveAndFlush(JSON.readValue(accepted.value(), type));
    }

    private static String etag(Row row) {
        return "\"" + row.version + "\"";
    }

    private static ResponseEntity<String> send(ResponseEntity.BodyBuilder response, Row row, String json) {
        return response.eTag(etag(row)).contentType(MediaType.APPLICATION_JSON).body(json);
    }

    private static ResponseEntity<String> send(Outcome.Rejected rejected) {
        return ResponseEntity.status(rejected.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(rejected.problem());
    }
}
