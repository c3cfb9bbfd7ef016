package org.openapiinterfaces.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openapiinterfaces.tree.Position;

/** A member of a data interface. Only the tool implements this; later releases may add methods. */
public interface Member {
    /** The name of its property. */
    String name();

    /** Where its name was written. For an inherited member, that is in the last interface to say anything of it. */
    Position position();

    /** The member as it is in the document, for keys such as {@code x-internal}. */
    ObjectNode node();

    /** Whether a variant of its interface has it. */
    boolean isIn(Variant variant);

    /** Whether a variant requires it. A patch requires only a discriminator, and a member whose {@code required} lists {@code MergePatch}. */
    boolean isRequiredIn(Variant variant);

    /** Its schema in one variant, before a patch is made partial. Do not change it. */
    JsonNode schemaIn(Variant variant);
}
