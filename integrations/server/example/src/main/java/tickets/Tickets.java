package tickets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.openapiinterfaces.server.Contract;
import org.openapiinterfaces.server.Outcome;
import org.openapiinterfaces.server.Resource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * Handles the requests for tickets, and keeps the tickets in memory as JSON.
 *
 * <p>The handlers are synchronized so that no request changes a ticket between another's reading and saving it. With a
 * database, use a transaction.
 */
@NullMarked
@RestController
@RequestMapping("/tickets")
class Tickets {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, String> store = new HashMap<>();
    private final Resource tickets;

    Tickets() throws IOException {
        tickets = Contract.read(new ClassPathResource("openapi/api.yml").getContentAsString(UTF_8))
                .resourceAt("/tickets/{id}");
    }

    @GetMapping("/{id}")
    synchronized ResponseEntity<String> get(@PathVariable String id) {
        return show(HttpStatus.OK, stored(id));
    }

    @PostMapping(consumes = "application/json")
    synchronized ResponseEntity<String> post(@RequestBody String body) throws IOException {
        String id = Integer.toString(store.size() + 1);
        Outcome outcome = tickets.create(body);
        if (outcome instanceof Outcome.Accepted accepted) {
            outcome = new Outcome.Accepted(withId(id, accepted.value()));
        }
        return save(id, outcome, HttpStatus.CREATED);
    }

    @PutMapping(path = "/{id}", consumes = "application/json")
    synchronized ResponseEntity<String> put(@PathVariable String id, @RequestBody String body) {
        return save(id, tickets.replace(stored(id), body), HttpStatus.OK);
    }

    @PatchMapping(path = "/{id}", consumes = "application/merge-patch+json")
    synchronized ResponseEntity<String> patch(@PathVariable String id, @RequestBody String body) {
        return save(id, tickets.patch(stored(id), body), HttpStatus.OK);
    }

    private static String withId(String id, String value) throws IOException {
        return JSON.createObjectNode()
                .put("id", id)
                .setAll((ObjectNode) JSON.readTree(value))
                .toString();
    }

    private String stored(String id) {
        String value = store.get(id);
        if (value == null) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return value;
    }

    private ResponseEntity<String> save(String id, Outcome outcome, HttpStatus status) {
        if (outcome instanceof Outcome.Rejected rejected) {
            return ResponseEntity.status(rejected.status())
                    .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                    .body(rejected.problem());
        }
        String value = ((Outcome.Accepted) outcome).value();
        store.put(id, value);
        return show(status, value);
    }

    private ResponseEntity<String> show(HttpStatus status, String value) {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_JSON)
                .body(tickets.response(value));
    }
}
