package org.openapiinterfaces.lsp.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.internal.mistakes.AcceptedFindings;
import org.openapiinterfaces.internal.mistakes.Codes;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** The edit that accepts a finding: it adds {@code x-ignore-findings} to the innermost object that has the finding. */
final class AcceptingEdit {
    private static final String REASON = "Say why this is accepted.";
    private static final Pattern FLOW_START = Pattern.compile("(?:[&!]\\S*\\s+)*\\{");

    private AcceptingEdit() {}

    /** Empty for an error that cannot be accepted, and for a file that does not parse. */
    static Optional<TextEdit> of(Diagnostic found, Buffers buffers, Spans spans) {
        Problem builtIn = Codes.builtIn().get(found.code());
        if (builtIn == null ? found.isError() : builtIn.severity() == Severity.ERROR) {
            return Optional.empty();
        }
        Position at = found.position();
        return new SourceFiles(Limits.DEFAULT, null, buffers::unsaved, mistake -> {})
                .quietTree(Path.of(at.file()))
                .flatMap(tree -> holder(Site.root(Kind.DOCUMENT, tree), at))
                .flatMap(holder -> edit(holder, found.code(), spans));
    }

    /** The object that is cited at a position, or else the one that holds the value there. */
    private static Optional<JsonNode> holder(Site root, Position at) {
        List<JsonNode> around = new ArrayList<>(List.of(root.value()));
        root.walk(site -> {
            boolean isAround = AcceptedFindings.isSearched(site) && holds(site.value(), at);
            if (isAround && !site.isCollection() && site.kind() != Kind.DATA) {
                around.add(site.value());
            }
            return isAround;
        });
        // With aliases, several objects hold one position. An edit must go where the object is written out.
        return around.stream().filter(object -> firstEntry(object).isPresent()).reduce((outer, inner) -> inner);
    }

    private static boolean holds(JsonNode node, Position at) {
        Origin origin = Origin.of(node);
        return Stream.of(origin.keyPosition(), origin.valuePosition())
                        .anyMatch(own -> own.line() == at.line() && own.column() == at.column())
                || node.valueStream().anyMatch(child -> holds(child, at));
    }

    /** The value of the first key that is written in an object, and not merged into it. */
    private static Optional<JsonNode> firstEntry(JsonNode object) {
        int start = Origin.of(object).offset();
        return object.valueStream()
                .filter(value -> object.isObject() && Origin.of(value).keyOffset() >= start)
                .min(Comparator.comparingInt(value -> Origin.of(value).keyOffset()));
    }

    private static Optional<TextEdit> edit(JsonNode holder, String code, Spans spans) {
        JsonNode accepted = holder.get(AcceptedFindings.KEY);
        if (accepted != null && accepted.has(code)) {
            return Optional.empty();
        }
        JsonNode object = accepted == null ? holder : accepted;
        return firstEntry(object).map(first -> {
            Origin origin = Origin.of(object);
            String text = requireNonNull(origin.source()).text();
            boolean isFlow = FLOW_START
                    .matcher(text)
                    .region(origin.offset(), text.length())
                    .lookingAt();
            // Quotes make it JSON, where the keys beside it have them.
            String quote = text.charAt(Origin.of(first).keyOffset()) == '"' ? "\"" : "";
            String entry = quote + code + quote + ": " + quote + REASON + quote;
            entry = accepted == null ? quote + AcceptedFindings.KEY + quote + ": {" + entry + "}" : entry;
            Position key = Nodes.keyPosition(first);
            Span before = spans.token(key).part(0, 0);
            return new TextEdit(before.range(), entry + (isFlow ? ", " : "\n" + " ".repeat(key.column() - 1)));
        });
    }
}
