package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;

/** All the interfaces of a document. */
public final class ParsedInterfaces implements Declarations {
    private final Document document;
    private final Map<String, ParsedInterface> byName;

    private ParsedInterfaces(Document document, Map<String, ParsedInterface> byName) {
        this.document = document;
        this.byName = byName;
    }

    /** Reports each mistake, and makes the best of the rest. */
    public static ParsedInterfaces read(Document document, Reporter reporter) {
        return new ParsedInterfaces(document, new DeclarationReader(Interfaces.of(document), reporter).readAll());
    }

    /** The same, without the interfaces and members that {@code hide} has removed. */
    public ParsedInterfaces withoutHidden() {
        return new ParsedInterfaces(document, HiddenDeclarations.visible(byName, document));
    }

    public Collection<ParsedInterface> values() {
        return byName.values();
    }

    /** The data interface or union of a name. */
    public @Nullable ParsedInterface withSchemas(String name) {
        ParsedInterface declared = byName.get(name);
        return declared instanceof ParsedInterface.Operations ? null : declared;
    }

    /** What a reference means inside the variant {@code generated}. An array in a patch is replaced whole. */
    public InterfaceReference resolveSame(InterfaceReference reference, Variant generated, boolean isInArray) {
        if (!reference.isSameAsInterface()) {
            return reference;
        }
        ParsedInterface target = byName.get(reference.name());
        Variant variant = target == null
                ? generated.base()
                : target.variant(generated.name()).orElse(generated.base());
        return reference.to(isInArray && variant.isFrom(Variant.MERGE_PATCH) ? Variant.PUT : variant);
    }

    /** The interface and variant that a reference names, if they exist. */
    public Optional<Source> target(InterfaceReference reference) {
        ParsedInterface declared = byName.get(reference.name());
        return declared == null
                ? Optional.empty()
                : declared.variant(reference.suffix()).map(variant -> new Source(declared, variant));
    }

    @Override
    public List<Declaration> all() {
        return List.copyOf(byName.values());
    }

    @Override
    public Optional<Declaration> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    @Override
    public Optional<Source> sourceOf(JsonNode schema) {
        return schema.get(WorkingKeys.VARIANT) instanceof TextNode mark
                ? target(InterfaceReference.parse(mark.textValue()))
                : Optional.empty();
    }

    @Override
    public List<Mention> mentions() {
        return Mentions.in(document.site());
    }
}
