package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * Adds derived schemas to {@code components.schemas}, and remembers them so that each is made only once.
 *
 * <p>The usual copy of {@code Cat} for requests is {@code CatInput}. A copy for one particular place is also named after the
 * component that refers to it, as in {@code PetCatMergePatch}. A name that is taken gets a number.
 */
public final class DerivedComponents {

    /** A schema that the tool adds for a member's {@code $ref} got a number, because one of yours has its name. */
    public static final Problem RENAMED = Problem.advice(
            "form-name-taken",
            "rename your schema of that name; or, if it is meant for this use, refer to it directly");

    /**
     * Identifies one derived schema.
     *
     * @param outsiders the other schemas whose flags also apply to this copy; none for the usual one
     */
    record Key(Identity original, Purpose purpose, PatchNeeds needs, Set<ApplicableSchemas.Outsider> outsiders) {}

    /** A component, and a schema that was derived from it. */
    record Copy(Site original, Site derived) {}

    private final Document document;
    private final DerivedNames names;
    private final Problem usualNameTaken;
    private final Reporter reporter;
    private final Map<Key, String> pointers = new HashMap<>();
    private final IdentityHashMap<JsonNode, String> originalNames = new IdentityHashMap<>();

    /** The components that have a derived schema of the usual name. A patch goes before a request. */
    private final Map<Identity, Copy> usualCopies = new LinkedHashMap<>();

    public DerivedComponents(Document document, DerivedNames names, Problem usualNameTaken, Reporter reporter) {
        this.document = document;
        this.names = names;
        this.usualNameTaken = usualNameTaken;
        this.reporter = reporter;
    }

    DerivedNames names() {
        return names;
    }

    /** The reference to a derived schema, if it has been added. */
    Optional<String> pointerTo(Key key) {
        return Optional.ofNullable(pointers.get(key));
    }

    /** The name of the component that a schema was derived from. */
    Optional<String> originalName(JsonNode derived) {
        return Optional.ofNullable(originalNames.get(derived));
    }

    /** Adds a copy. With a {@code referrer} it is for that place alone, and is named after it. */
    void add(Key key, Site original, JsonNode copy, Optional<Site> referrer) {
        String base = Components.nameOf(original);
        String wanted = names.of(
                referrer.map(site -> Components.enclosing(site).map(Site::name).orElse("Body"))
                                .orElse("")
                        + base,
                key.purpose());
        Site added = Components.addSchema(document, wanted, copy);
        pointers.put(key, added.pointer());
        if (Components.isComponent(original)) {
            originalNames.put(copy, base);
            if (referrer.isEmpty() && (key.purpose() == Purpose.PATCH || !usualCopies.containsKey(key.original()))) {
                usualCopies.put(key.original(), new Copy(original, added));
            }
        }
        if (!added.name().equals(wanted)) {
            reporter.report((referrer.isEmpty() && Components.isComponent(original) ? usualNameTaken : RENAMED)
                    .at(
                            original.position(),
                            "the name `" + wanted + "` is taken, so the schema derived from `" + base + "` becomes `"
                                    + added.name() + "`")
                    .withNote(document.components("schemas").value().get(wanted), "taken here"));
        }
    }

    Collection<Copy> usualCopies() {
        return usualCopies.values();
    }
}
