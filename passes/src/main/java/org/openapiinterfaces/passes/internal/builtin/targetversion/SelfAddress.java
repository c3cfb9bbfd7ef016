package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes {@code $self}, the address from which the relative references of a 3.2 document start. Each reference keeps its target:
 *
 * <pre>
 * $self: https://example.com/api/shop
 * $ref: shop#/components/schemas/Pet   becomes   $ref: "#/components/schemas/Pet"
 * $ref: money#/Amount                  becomes   $ref: https://example.com/api/money#/Amount
 * </pre>
 */
final class SelfAddress {
    /** The keys that hold a URI and are not references. The URLs of the API itself, such as a server's, never depend on {@code $self}. */
    private static final Map<Kind, String> URIS = Map.of(
            Kind.DOCUMENT, "jsonSchemaDialect",
            Kind.INFO, "termsOfService",
            Kind.CONTACT, "url",
            Kind.LICENSE, "url",
            Kind.EXTERNAL_DOCS, "url",
            Kind.EXAMPLE, "externalValue",
            Kind.SCHEMA, "$id");

    private final Document document;
    private final References references;
    private final RootPointers pointers;

    /** Nothing is changed until every address has been read. */
    private final List<Runnable> edits = new ArrayList<>();

    private SelfAddress(Document document) {
        this.document = document;
        this.references = new References(document);
        this.pointers = new RootPointers(document, references);
    }

    static void remove(Document document) {
        if (document.root().path("$self").isTextual()) {
            SelfAddress self = new SelfAddress(document);
            self.references.all().forEach(self::rewrite);
            Output.each(document, self::rewriteUri);
            self.edits.forEach(Runnable::run);
            document.root().remove("$self");
            self.pointers.settle();
        }
    }

    private void rewrite(Reference reference) {
        String text = reference.text();
        Optional<Site> target = references.resolve(reference);
        boolean isName = reference.role() == Reference.Role.MAPPING && Components.isAllowedName(text);
        if (text.startsWith("#") || isName || (reference.role() == Reference.Role.EXAMPLE && target.isEmpty())) {
            return;
        }
        if (references.address(reference.site(), text).equals(references.address(document.site(), ""))) {
            String local = target.map(Site::pointer).orElse("#" + Addresses.fragment(text));
            edits.add(() -> pointers.redirect(reference, local));
        } else if (!RootPointers.isBelowId(reference.site())) {
            withoutSelf(text).ifPresent(address -> edits.add(() -> reference.redirect(address)));
        }
    }

    private void rewriteUri(Site site) {
        String key = URIS.getOrDefault(site.kind(), "");
        if (site.node().get(key) instanceof TextNode uri
                && !uri.textValue().startsWith("#")
                && site.parent().filter(RootPointers::isBelowId).isEmpty()) {
            withoutSelf(uri.textValue())
                    .ifPresent(address -> edits.add(() -> site.node().set(key, Nodes.text(address, uri))));
        }
    }

    /** What a relative address has to be without {@code $self}. Empty for an absolute one, which stays. */
    private Optional<String> withoutSelf(String text) {
        if (text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            return Optional.empty();
        }
        boolean startsAtRoot =
                text.startsWith("/") || document.root().get("$self").textValue().startsWith("/");
        // Such an address starts from the server's root, so it must not become a path on this machine.
        return references
                .address(document.site(), text)
                .map(address -> startsAtRoot
                        ? address.toString().replaceFirst("^file:(//(?=/))?", "")
                                + text.substring(Addresses.beforeFragment(text).length())
                        : RootPointers.fromDocument(document, address, text));
    }
}
