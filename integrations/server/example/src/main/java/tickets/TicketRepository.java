package tickets;

import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.springframework.data.jpa.repository.JpaRepository;

/** Loads and saves tickets. */
@NullMarked
interface TicketRepository extends JpaRepository<Ticket, UUID> {}
