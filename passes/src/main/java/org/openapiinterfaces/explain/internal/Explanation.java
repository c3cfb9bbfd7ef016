package org.openapiinterfaces.explain.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.report.SafeText;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.VariantTargets;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Watches a conversion, and tabulates one interface's members against its variants. */
public final class Explanation implements PassListener {
    private static final String OWN_SCHEMA = " (own schema)";

    private final String name;
    private JsonNode unflattened = MissingNode.getInstance();
    private List<String> known = List.of();
    private @Nullable String text;

    public Explanation(String name) {
        this.name = name;
    }

    @Override
    public void before(String pass, Document document) {
        if (pass.equals("resolve-includes")) {
            unflattened = Interfaces.of(document).deepCopy();
        }
    }

    @Override
    public void after(String pass, Document document) {
        if (pass.equals("split-variants")) {
            known = Nodes.keys(Interfaces.of(document));
            JsonNode declared = Interfaces.of(document).path(name);
            text = declared.isMissingNode() ? null : heading(declared) + "\n" + align(rows(document, declared));
        }
    }

    /** The table, once the conversion has run; empty if the interface was not found. */
    public Optional<String> text() {
        return Optional.ofNullable(text);
    }

    public Diagnostic notFound() {
        return Interfaces.UNKNOWN
                .at(Position.UNKNOWN, "no interface is named `" + name + "`")
                .suggesting(name, known);
    }

    private String heading(JsonNode declared) {
        String kind = Interfaces.isOperations(declared)
                ? "operations"
                : Interfaces.isUnion(declared) ? "union" : "data interface";
        List<String> parameters = Nodes.textsIn(declared.path("typeParameters"));
        List<String> bases = new ArrayList<>(lineage(name, new LinkedHashSet<>()));
        bases.remove(name);
        Collections.reverse(bases);
        StringJoiner lines = new StringJoiner("\n", "", "\n")
                .add(SafeText.line(name + " (" + kind + ", " + Nodes.position(declared) + ")"));
        addLine(lines, "template of", parameters);
        addLine(lines, "includes", bases);
        addLine(
                lines,
                "with",
                unflattened
                        .path(name)
                        .path("with")
                        .propertyStream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue().asText())
                        .toList());
        addLine(
                lines,
                "also has",
                Stream.of("memberNames", "deprecated", "externalDocs", "examples")
                        .filter(declared::hasNonNull)
                        .toList());
        addLine(
                lines,
                "fills",
                unflattened.has(name)
                        ? List.of()
                        : List.of(declared.path(WorkingKeys.INSTANCE).asText()));
        return lines.toString();
    }

    private static void addLine(StringJoiner lines, String label, List<String> values) {
        if (!values.isEmpty()) {
            lines.add(SafeText.line("  " + label + " " + String.join(", ", values)));
        }
    }

    private List<List<String>> rows(Document document, JsonNode declared) {
        List<List<String>> rows = new ArrayList<>();
        // The pass has reported any mistakes already.
        ParsedInterfaces declarations = ParsedInterfaces.read(document, ignored -> {});
        ParsedInterface declaration = declarations.withSchemas(name);
        if (declaration == null) {
            rows.add(List.of("operation", "operationId", "from"));
            for (Site operation : Site.root(Kind.PATH_ITEM, declared).owned(Kind.OPERATION)) {
                rows.add(List.of(
                        operation.name(),
                        operation.value().path("operationId").asText("-"),
                        from(operation.value(), own -> own.path(operation.name()))));
            }
            return rows;
        }
        VariantTargets targets = new VariantTargets(document);
        Function<Variant, Optional<Site>> schema =
                variant -> targets.of(new InterfaceReference(name, variant.toString()));
        rows.add(row(
                declaration,
                declaration instanceof ParsedInterface.Data ? "member" : "alternative",
                Variant::toString,
                "from"));
        if (declaration instanceof ParsedInterface.Data data) {
            JsonNode put = schema.apply(Variant.PUT).map(Site::value).orElse(MissingNode.getInstance());
            for (ParsedMember member : data.byName().values()) {
                boolean listedInPut = put.path("properties").has(member.name());
                rows.add(row(
                        declaration,
                        member.name(),
                        variant -> cell(member, variant, listedInPut),
                        from(member.node(), own -> own.path("members").path(member.name()))));
            }
            ParsedMember other = data.additional();
            if (other != null) {
                boolean listedInPut = put.path("additionalProperties").isObject();
                rows.add(row(
                        declaration,
                        "(other keys)",
                        variant -> cell(other, variant, listedInPut),
                        from(other.node(), own -> own.path("additionalMembers"))));
            }
        } else if (declaration instanceof ParsedInterface.Union union) {
            for (ObjectNode alternative : union.alternatives()) {
                InterfaceReference reference =
                        InterfaceReference.in(alternative).orElseThrow();
                rows.add(row(
                        declaration,
                        reference.name(),
                        variant -> declarations
                                .resolveSame(reference, variant, false)
                                .suffix(),
                        Nodes.position(alternative).toString()));
            }
        }
        if (declaration instanceof ParsedInterface.Data
                && declaration.variants().stream()
                        .flatMap(variant -> schema.apply(variant).stream())
                        .anyMatch(site -> Interfaces.isOpenVariant(site.value()))) {
            rows.add(row(
                    declaration,
                    "(open)",
                    variant -> schema.apply(variant)
                            .map(site -> Interfaces.isOpenVariant(site.value()) ? "yes" : "no")
                            .orElse("-"),
                    ""));
        }
        rows.add(row(
                declaration,
                "(schema)",
                variant -> schema.apply(variant).map(Site::name).orElse("not emitted"),
                ""));
        return rows;
    }

    private static String cell(ParsedMember member, Variant variant, boolean listedInPut) {
        if (!member.isIn(variant)) {
            return variant.equals(Variant.PUT) && listedInPut ? "read-only" : "-";
        }
        String mark = member.schemaIn(variant).equals(member.schema()) ? "" : OWN_SCHEMA;
        if (variant.isFrom(Variant.MERGE_PATCH) && !member.isRequiredIn(variant)) {
            return (member.isNeededIn(variant) ? "set" : "set or clear") + mark;
        }
        String presence = member.isRequiredIn(variant) ? "required" : "optional";
        return presence + (member.isKey() && variant.isFrom(Variant.PUT) ? " key" : "") + mark;
    }

    /** Each interface that writes this part, the one that has the last word first. */
    private String from(JsonNode flattened, UnaryOperator<JsonNode> part) {
        StringJoiner places = new StringJoiner(", over ")
                .setEmptyValue(Nodes.position(flattened).toString());
        for (String ancestor : lineage(name, new LinkedHashSet<>())) {
            JsonNode written = part.apply(unflattened.path(ancestor));
            if (written.isObject()) {
                Position at = Nodes.position(written);
                places.add(ancestor + " (" + at.file() + ":" + at.line() + ")");
            }
        }
        return places.toString();
    }

    private Set<String> lineage(String of, Set<String> found) {
        if (found.add(of)) {
            JsonNode includes = unflattened.path(of).path("$includes");
            List<String> bases = includes.isTextual() ? List.of(includes.textValue()) : Nodes.textsIn(includes);
            for (int i = bases.size() - 1; i >= 0; i--) {
                lineage(bases.get(i), found);
            }
        }
        return found;
    }

    private static List<String> row(
            ParsedInterface declaration, String first, Function<Variant, String> cell, String last) {
        List<String> row = new ArrayList<>(List.of(first));
        declaration.variants().stream().map(cell).forEach(row::add);
        row.add(last);
        return row;
    }

    private static String align(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            String line = IntStream.range(0, row.size())
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(joining("  "));
            out.append(SafeText.line(line.stripTrailing())).append('\n');
        }
        return out.toString();
    }
}
