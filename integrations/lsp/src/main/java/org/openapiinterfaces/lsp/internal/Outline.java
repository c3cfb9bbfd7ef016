package org.openapiinterfaces.lsp.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Lists the interfaces and members that a file declares itself. */
final class Outline {
    private Outline() {}

    @SuppressWarnings("deprecation") // An editor that cannot nest symbols takes only this older type.
    static List<Either<SymbolInformation, DocumentSymbol>> of(Path file, Buffers buffers, EditorAbilities editor) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        BiConsumer<DocumentSymbol, @Nullable String> addFlat =
                (symbol, container) -> symbols.add(Either.forLeft(new SymbolInformation(
                        symbol.getName(),
                        symbol.getKind(),
                        new Location(buffers.uri(file), symbol.getRange()),
                        container)));
        for (DocumentSymbol declaration : interfacesIn(file, buffers)) {
            if (editor.nestsSymbols()) {
                symbols.add(Either.forRight(declaration));
            } else {
                addFlat.accept(declaration, null);
                declaration.getChildren().forEach(member -> addFlat.accept(member, declaration.getName()));
            }
        }
        return symbols;
    }

    private static List<DocumentSymbol> interfacesIn(Path file, Buffers buffers) {
        Spans spans = new Spans(buffers);
        return Inspection.alone(file, buffers).stream()
                .flatMap(document -> OpenApiInterfaces.declarations(document).all().stream())
                .filter(declaration -> !declaration.name().isBlank())
                .map(declaration -> {
                    DocumentSymbol symbol = symbol(
                            declaration.name(),
                            SymbolKind.Interface,
                            declaration.position(),
                            declaration.node(),
                            spans);
                    symbol.setDetail(declaration.sort().name().toLowerCase(Locale.ROOT));
                    symbol.setChildren(declaration.members().stream()
                            .filter(member -> !member.name().isBlank())
                            .map(member ->
                                    symbol(member.name(), SymbolKind.Property, member.position(), member.node(), spans))
                            .toList());
                    return symbol;
                })
                .toList();
    }

    private static DocumentSymbol symbol(String name, SymbolKind kind, Position position, JsonNode body, Spans spans) {
        Span key = spans.token(position);
        int last = Math.max(key.line(), lastLine(body) - 1);
        Range whole = new Range(
                key.range().getStart(),
                new Span(key.file(), last, 0, spans.line(key.file(), last).length())
                        .range()
                        .getEnd());
        return new DocumentSymbol(name, kind, whole, key.range());
    }

    private static int lastLine(JsonNode node) {
        return Math.max(
                Nodes.position(node).line(),
                node.valueStream()
                        .reduce((first, second) -> second)
                        .map(Outline::lastLine)
                        .orElse(0));
    }
}
