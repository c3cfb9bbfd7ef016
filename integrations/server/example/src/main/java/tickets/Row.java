package tickets;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** What every entity has. No schema declares the version, so the library keeps it, and no client can read or write it. */
@NullMarked
@MappedSuperclass
abstract class Row {
    @Id
    public UUID id = UUID.randomUUID();

    /** Null until the row is saved. */
    @Version
    public @Nullable Long version;
}
