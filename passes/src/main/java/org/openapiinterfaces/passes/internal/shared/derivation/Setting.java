package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.Optional;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;

/**
 * All that decides how a schema is derived at one place, apart from the schema itself.
 *
 * @param applicable the purpose, and the other schemas that describe the same value there. Their flags remove properties too
 * @param needs what a patch needs there. It is ignored for any other purpose
 * @param repeats inside a private copy, counts the further private copies that it has needed. See {@link ReferenceRedirector}
 */
record Setting(ApplicableSchemas applicable, PatchNeeds needs, Optional<RepeatCounter> repeats) {
    Setting {
        needs = applicable.purpose() == Purpose.PATCH ? needs : PatchNeeds.NONE;
    }

    /** The setting of a schema that has no others around it. */
    static Setting alone(OmittedProperties omitted, Purpose purpose, PatchNeeds needs) {
        return new Setting(ApplicableSchemas.none(omitted, purpose), needs, Optional.empty());
    }

    Purpose purpose() {
        return applicable.purpose();
    }

    Setting with(ApplicableSchemas otherSchemas, PatchNeeds otherNeeds) {
        return new Setting(otherSchemas, otherNeeds, repeats);
    }

    Setting inPrivateCopy() {
        return repeats.isPresent() ? this : new Setting(applicable, needs, Optional.of(new RepeatCounter()));
    }

    /** Counts one more private copy of a schema, and returns whether that is within a limit. */
    boolean tryCopy(Site target, int mostRepeats) {
        return repeats.orElseThrow().tryCopy(target.value(), mostRepeats);
    }
}
