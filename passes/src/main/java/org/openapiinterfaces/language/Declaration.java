package org.openapiinterfaces.language;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.tree.Position;

/** An entry of {@code components.interfaces}. Only the tool implements this; later releases may add methods. */
public interface Declaration {
    /** What an interface declares. */
    enum Sort {
        DATA,
        UNION,
        OPERATIONS
    }

    /** Its key under {@code components.interfaces}. */
    String name();

    /** What it declares. */
    Sort sort();

    /** Where its name was written. */
    Position position();

    /** The interface as it is in the document, for keys such as {@code description}. */
    ObjectNode node();

    /** Its named members, in order. After {@code resolve-includes} the inherited ones are among them. */
    List<Member> members();

    /** The member that stands for all other keys, if it has one. */
    Optional<Member> additionalMembers();

    /** The four variants, and then its views; none for operations. */
    List<Variant> variants();

    /** The variants that its {@code emit} asks for; none for a template. */
    Set<Variant> emit();
}
