package tickets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.openapiinterfaces.server.Contract;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.RequestEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Routes the requests for tickets. Staff and customers share the rows, and each has a resource of their own in the contract. */
@NullMarked
@RestController
@RequestMapping("/tickets")
class TicketController {
    private final ResourceHandler<Ticket> forStaff;
    private final ResourceHandler<Ticket> forCustomers;
    private final String staffToken;

    TicketController(TicketRepository rows, @Value("${tickets.staff-token:}") String staffToken) throws IOException {
        Contract contract = Contract.read(new ClassPathResource("openapi/server/api.json").getContentAsString(UTF_8));
        this.forStaff = new ResourceHandler<>(contract.resourceAt("/tickets/{id}"), Ticket.class, rows);
        this.forCustomers = new ResourceHandler<>(contract.resource("ForCustomers"), Ticket.class, rows);
        this.staffToken = staffToken;
    }

    @GetMapping("/{id}")
    ResponseEntity<String> get(@PathVariable UUID id, RequestEntity<Void> request) throws IOException {
        return handlerFor(request).get(id);
    }

    @PostMapping(consumes = "application/json")
    ResponseEntity<String> post(RequestEntity<byte[]> request) throws IOException {
        return handlerFor(request).post(request);
    }

    @PutMapping(path = "/{id}", consumes = "application/json")
    ResponseEntity<String> put(@PathVariable UUID id, RequestEntity<byte[]> request) throws IOException {
        return handlerFor(request).put(id, request);
    }

    @PatchMapping(path = "/{id}", consumes = "application/merge-patch+json")
    ResponseEntity<String> patch(@PathVariable UUID id, RequestEntity<byte[]> request) throws IOException {
        return handlerFor(request).patch(id, request);
    }

    /** Put your own authentication here. In this example a request without a token is a customer's. */
    private ResourceHandler<Ticket> handlerFor(RequestEntity<?> request) {
        String sent = request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION);
        if (sent == null) {
            return forCustomers;
        }
        String token = sent.replaceFirst("(?i)^Bearer +", "");
        if (staffToken.isEmpty() || !MessageDigest.isEqual(token.getBytes(UTF_8), staffToken.getBytes(UTF_8))) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN, "That is not the staff token.");
        }
        return forStaff;
    }
}
