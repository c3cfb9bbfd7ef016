package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Writes references of the form {@code #/components/schemas/Name}, and makes sure that they resolve.
 *
 * <p>Inside a schema with an {@code $id}, such a pointer would be resolved against that schema and not against the document. So
 * {@link #settle} removes each {@code $id} above a pointer that was written here, and rewrites the references that used it.
 */
public final class RootPointers {

    /** A {@code $ref} starts with {@code #} inside a schema that has an {@code $id}. It is resolved against that schema, where its target does not exist. */
    public static final Problem BELOW_ID =
            Problem.advice("pointer-below-id", "remove that `$id`, or give the target an `$id` and refer to that");

    private final Document document;
    private final References references;

    /** Texts are never copied, so a pointer is known wherever its schema is copied to. */
    private final Set<JsonNode> written = Nodes.identitySet();

    public RootPointers(Document document, References references) {
        this.document = document;
        this.references = references;
    }

    /** The text of a pointer, to be put into the document. */
    public JsonNode text(String pointer, JsonNode origin) {
        JsonNode text = Nodes.text(pointer, origin);
        written.add(text);
        return text;
    }

    public void redirect(Reference reference, String pointer) {
        reference.holder().set(reference.key(), text(pointer, reference.value()));
    }

    /** A copy that means the same anywhere in the document, and claims none of the original's identifiers. */
    public JsonNode copy(Site original) {
        JsonNode copy = original.value().deepCopy();
        detach(original, Site.root(Kind.SCHEMA, copy), isBelowId(original));
        return copy;
    }

    private void detach(Site original, Site copy, boolean wasBelowId) {
        boolean losesId =
                wasBelowId || (original.is(Kind.SCHEMA) && original.node().has("$id"));
        for (Reference reference : losesId ? References.at(original) : List.<Reference>of()) {
            JsonNode holder = reference.holder() == original.value()
                    ? copy.value()
                    : copy.value().path("mapping");
            rooted(reference, references).ifPresent(text -> ((ObjectNode) holder).set(reference.key(), text));
        }
        if (copy.is(Kind.SCHEMA)) {
            copy.node().remove(Keywords.IDENTIFIERS);
        }
        original.children().forEach(child -> detach(child, copy.child(child.name()), losesId));
    }

    /** Removes each {@code $id} that is above a pointer written here. */
    public void settle() {
        if (written.isEmpty() || Output.schemasWith(document, "$id").isEmpty()) {
            return;
        }
        References now = new References(document);
        List<Reference> all = now.all();
        Set<JsonNode> dropped = Nodes.identitySet();
        IdentityHashMap<Reference, JsonNode> rewritten = new IdentityHashMap<>();
        int known;
        do {
            known = dropped.size();
            for (Reference reference : all) {
                boolean isOurs = written.contains(reference.value());
                if (!isOurs && reliesOn(dropped, reference, now)) {
                    rooted(reference, now).ifPresent(text -> rewritten.put(reference, text));
                }
                if (isOurs || written.contains(rewritten.get(reference))) {
                    dropped.addAll(idsAbove(reference.site()));
                }
            }
        } while (dropped.size() > known);
        rewritten.forEach((reference, text) -> reference.holder().set(reference.key(), text));
        // An anchor there would now belong to the document, where its name may be taken.
        dropped.forEach(top -> Site.root(Kind.SCHEMA, top)
                .each(
                        Kind.SCHEMA,
                        schema -> schema.node()
                                .remove(schema.value() == top ? List.of("$id", "$anchor") : List.of("$anchor"))));
    }

    /** Rewrites every reference that relies on an identifier, for a version of OpenAPI that has none. */
    public void rewriteAllAsPointers() {
        IdentityHashMap<Reference, JsonNode> rewritten = new IdentityHashMap<>();
        for (Reference reference : references.all()) {
            boolean namesSchema = reference.expected() == Kind.SCHEMA
                    || references
                            .resolve(reference)
                            .filter(target -> target.enclosing(Kind.SCHEMA).isPresent())
                            .isPresent();
            if (isBelowId(reference.site()) || (namesSchema && !reference.text().startsWith("#/"))) {
                rooted(reference, references).ifPresent(text -> rewritten.put(reference, text));
            }
        }
        rewritten.forEach((reference, text) -> reference.holder().set(reference.key(), text));
    }

    private static boolean reliesOn(Set<JsonNode> ids, Reference reference, References now) {
        boolean namesOne = !reference.text().startsWith("#")
                && now.resolve(reference).stream()
                        .flatMap(target -> idsAbove(target).stream())
                        .anyMatch(ids::contains);
        return namesOne || idsAbove(reference.site()).stream().anyMatch(ids::contains);
    }

    /** The spelling that needs no {@code $id}: a pointer or, for what is in no file here, its address from the document. */
    private Optional<JsonNode> rooted(Reference reference, References index) {
        String text = reference.text();
        boolean byName = reference.role() == Reference.Role.MAPPING
                && document.components("schemas").value().has(text);
        if (byName
                || written.contains(reference.value())
                || reference.role() == Reference.Role.EXAMPLE
                || reference.role() == Reference.Role.SECURITY
                || reference.key().equals("$dynamicRef")) {
            return Optional.empty();
        }
        Optional<Site> target = index.resolve(reference);
        if (target.isPresent()) {
            return Optional.of(text(target.get().pointer(), reference.value()));
        }
        Optional<URI> address = index.address(reference.site(), text);
        if (text.startsWith("#") || address.equals(index.address(document.site(), text))) {
            return Optional.empty();
        }
        return address.map(absolute -> Nodes.text(fromDocument(document, absolute, text), reference.value()));
    }

    /**
     * A reference as the document would write it, given its absolute address. A file gets a relative path, because its absolute address
     * would put this machine's folders into the output.
     */
    public static String fromDocument(Document document, URI address, String reference) {
        return Addresses.file(address)
                        .map(file -> Addresses.between(document.file(), file))
                        .orElse(address.toString())
                + reference.substring(Addresses.beforeFragment(reference).length());
    }

    /** What a pointer below an {@code $id} would find if it started from its file's root, as its author probably meant. */
    public static Optional<Site> fromRootInstead(Reference reference, References references) {
        return reference.text().startsWith("#/") && isBelowId(reference.site())
                ? references.resolve(reference.site().top(), reference.text())
                : Optional.empty();
    }

    public static Diagnostic belowId(Reference reference) {
        return BELOW_ID.at(
                reference.value(),
                "`" + reference.text() + "` is resolved against the enclosing `$id`, where its target does not exist");
    }

    /** Whether a pointer written here starts from a schema with an {@code $id}, not from the root. */
    public static boolean isBelowId(Site site) {
        return !idsAbove(site).isEmpty();
    }

    private static List<JsonNode> idsAbove(Site site) {
        List<JsonNode> owners = new ArrayList<>(0);
        for (Site above = site; above != null; above = above.parent().orElse(null)) {
            if (above.is(Kind.SCHEMA) && above.node().has("$id")) {
                owners.add(above.value());
            }
        }
        return owners;
    }
}
