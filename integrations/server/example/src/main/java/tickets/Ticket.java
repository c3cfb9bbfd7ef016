package tickets;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A stored ticket. Its fields have the names of the members in {@code api.yml}. */
@NullMarked
@Entity
class Ticket extends Row {
    public String subject = "";

    // A character outside the Basic Multilingual Plane takes two places in a column.
    @Column(length = 4000)
    public @Nullable String note;

    public @Nullable String pin;

    @Column(precision = 15, scale = 2)
    public @Nullable BigDecimal cost;

    @Embedded
    public @Nullable Contact contact;

    /** The steps are values and not entities, so that changing one changes the version of the ticket. */
    @ElementCollection(fetch = FetchType.EAGER)
    @OrderColumn
    public List<Step> steps = new ArrayList<>();

    public @Nullable String risk;

    /** The columns of both kinds of contact. The library sees to it that only those of one kind are set. */
    @Embeddable
    static class Contact {
        public @Nullable String kind;
        public @Nullable String address;
        public @Nullable String number;
    }

    /** A step of the checklist. One that arrives without an id is new, and gets one. */
    @Embeddable
    static class Step {
        public UUID id = UUID.randomUUID();
        public String title = "";
        public boolean done;
    }
}
