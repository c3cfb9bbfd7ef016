package org.openapiinterfaces.lsp.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Watches a conversion, and notes where each name is declared and used. */
final class Inspection implements PassListener {
    /**
     * A place that holds an interface's name.
     *
     * @param variant what follows the name in a reference; empty where no variant is meant
     * @param name where the name itself is. Empty if it is not there letter for letter
     */
    record Use(String declaration, String variant, Span token, Optional<Span> name, boolean isDeclaration) {}

    /** A reference, and where it leads. */
    private record Link(Span token, Supplier<Optional<Position>> target) {}

    private final Path document;
    private final Buffers buffers;
    private final Spans spans;
    private final List<Use> uses = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, List<String>> variantsByName = new LinkedHashMap<>();
    private final Map<String, String> schemaByVariant = new HashMap<>();
    private final List<JsonNode> schemaPointers = new ArrayList<>();
    private final Set<String> parameters = new HashSet<>();
    private boolean hasRead;

    private Inspection(Path document, Buffers buffers) {
        this.document = document;
        this.buffers = buffers;
        this.spans = new Spans(buffers);
    }

    static Inspection of(Path document, Workspace workspace, Buffers buffers) {
        Inspection inspection = new Inspection(document, buffers);
        workspace.watch(document, inspection);
        if (!inspection.hasRead) {
            alone(document, buffers).ifPresent(inspection::read);
        }
        return inspection;
    }

    /** One for each document that a file takes part in, or of the file alone if there is none. Each is made when it is asked for. */
    static Stream<Inspection> around(Path file, Workspace workspace, Buffers buffers) {
        List<Path> documents =
                workspace.checksOf(file).stream().map(Workspace.Check::document).toList();
        return (documents.isEmpty() ? List.of(file) : documents)
                .stream().map(document -> of(document, workspace, buffers));
    }

    /** A file as it is written, without what it includes. */
    static Optional<Document> alone(Path file, Buffers buffers) {
        return new SourceFiles(Limits.DEFAULT, null, buffers::repaired, mistake -> {})
                .tree(file, MissingNode.getInstance())
                .filter(JsonNode::isObject)
                .map(root -> new Document((ObjectNode) root, file));
    }

    @Override
    public void before(String pass, Document document) {
        if (!hasRead && !pass.equals("include-files")) {
            read(document);
        }
    }

    /** Names are read while they stand as written: after the files are merged, and before anything is resolved. */
    private void read(Document document) {
        hasRead = true;
        Declarations declarations = OpenApiInterfaces.declarations(document);
        noteVariants(declarations);
        declarations
                .all()
                .forEach(declaration -> use(declaration.name(), "", declaration.position(), declaration.name(), true));
        declarations
                .all()
                .forEach(declaration ->
                        parameters.addAll(Nodes.textsIn(declaration.node().path("typeParameters"))));
        for (Declarations.Mention mention : declarations.mentions()) {
            String text = mention.text().textValue();
            String variant = text.startsWith(mention.name() + "#")
                    ? text.substring(mention.name().length() + 1)
                    : "";
            use(mention.name(), variant, Nodes.position(mention.text()), mention.name(), false);
        }
        References references = new References(new Document(document.root().deepCopy(), document.file()));
        for (Reference reference : references.all()) {
            schemaPointers.add(reference.value());
            if (Nodes.position(reference.value()).isKnown()) {
                links.add(
                        new Link(spans.token(Nodes.position(reference.value())), () -> target(reference, references)));
            }
        }
    }

    private Optional<Position> target(Reference reference, References references) {
        if (!references.isInternal(reference)) {
            references
                    .address(reference.site(), reference.text())
                    .flatMap(Addresses::file)
                    .ifPresent(file -> alone(file, buffers).ifPresent(other -> references.addFile(file, other.root())));
        }
        return references
                .resolve(reference)
                .map(target -> Nodes.keyPosition(target.value()))
                .filter(Position::isKnown);
    }

    private void noteVariants(Declarations declarations) {
        declarations
                .all()
                .forEach(declaration -> variantsByName.put(
                        declaration.name(),
                        declaration.variants().stream().map(Variant::name).toList()));
    }

    private void use(String declaration, String variant, Position position, String written, boolean isDeclaration) {
        if (position.isKnown()) {
            Optional<Span> name = spans.within(position, written)
                    .map(span -> span.part(written.indexOf(declaration), declaration.length()));
            uses.add(new Use(declaration, variant, spans.token(position), name, isDeclaration));
        }
    }

    /** A {@code $ref} to a generated schema uses its interface too, where the schema is named after that. */
    @Override
    public void after(String pass, Document document) {
        if (!pass.equals("split-variants")) {
            return;
        }
        Declarations declarations = OpenApiInterfaces.declarations(document);
        noteVariants(declarations);
        JsonNode schemas = document.components("schemas").value();
        schemas.forEachEntry((name, schema) -> declarations
                .sourceOf(schema)
                .ifPresent(source -> schemaByVariant.put(source.declaration().name() + "#" + source.variant(), name)));
        for (JsonNode pointer : schemaPointers) {
            // A discriminator's mapping can give the name alone.
            List<String> keys = pointer.asText().startsWith("#/")
                    ? Pointers.keys(pointer.asText())
                    : List.of("components", "schemas", pointer.asText());
            if (keys.size() > 2 && keys.get(1).equals("schemas")) {
                declarations
                        .sourceOf(schemas.path(keys.get(2)))
                        .ifPresent(source -> useOfSchema(source, keys.get(2), Nodes.position(pointer)));
            }
        }
    }

    private void useOfSchema(Declarations.Source source, String schema, Position position) {
        Declaration declaration = source.declaration();
        if (schema.contains(declaration.name())
                && !declaration
                        .node()
                        .path("variants")
                        .path(source.variant().name())
                        .has("name")) {
            use(declaration.name(), source.variant().name(), position, schema, false);
        } else if (position.isKnown()) {
            links.add(new Link(spans.token(position), () -> Optional.of(declaration.position())));
        }
    }

    boolean isParameter(String name) {
        return parameters.contains(name);
    }

    Path document() {
        return document;
    }

    Optional<Use> useAt(Cursor cursor) {
        return uses.stream().filter(use -> cursor.isIn(use.token())).findFirst();
    }

    Stream<Use> usesOf(String declaration) {
        return uses.stream().filter(use -> use.declaration().equals(declaration));
    }

    Optional<Span> declarationOf(String name) {
        return usesOf(name).filter(Use::isDeclaration).map(Use::token).findFirst();
    }

    Optional<Span> linkedFrom(Cursor cursor) {
        return links.stream()
                .filter(link -> cursor.isIn(link.token()))
                .flatMap(link -> link.target().get().stream())
                .findFirst()
                .map(spans::token);
    }

    /** The names of each interface's variants; none for operations. */
    Map<String, List<String>> variantsByName() {
        return variantsByName;
    }

    Optional<String> schemaOf(Use use) {
        return Optional.ofNullable(schemaByVariant.get(use.declaration() + "#" + use.variant()));
    }
}
