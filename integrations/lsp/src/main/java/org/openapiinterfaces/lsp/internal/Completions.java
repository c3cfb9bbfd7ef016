package org.openapiinterfaces.lsp.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Offers what can be written at the cursor. Only the text before it decides, since the rest is often not typed yet. */
final class Completions {
    /** Stands in the text for what is being typed, so that the parser and the walker say what kind of place that is. */
    private static final String MARK = "cursor\u00A7";

    private static final Pattern WORD_LETTER = Pattern.compile("[\\w$.#-]");

    private static final List<String> STANDARD =
            Variant.STANDARD.stream().map(Variant::name).toList();

    private final Cursor cursor;
    private final String word;
    /** What comes after the cursor in its line. */
    private final String rest;

    private final String quote;
    private final Supplier<Map<String, List<String>>> variantsByName;

    private Completions(
            Cursor cursor, String word, String rest, String quote, Supplier<Map<String, List<String>>> variantsByName) {
        this.rest = rest;
        this.quote = quote;
        this.cursor = cursor;
        this.word = word;
        this.variantsByName = variantsByName;
    }

    static List<CompletionItem> at(Cursor cursor, Workspace workspace, Buffers buffers) {
        String text = buffers.text(cursor.file());
        int end = Buffers.offset(text, cursor.line(), cursor.column());
        int start = end;
        while (start > 0
                && WORD_LETTER.matcher(text.substring(start - 1, start)).matches()) {
            start--;
        }
        String word = text.substring(start, end);
        String before = text.substring(0, start > 0 && "\"'".indexOf(text.charAt(start - 1)) >= 0 ? start - 1 : start);
        boolean isValue =
                before.substring(before.lastIndexOf('\n') + 1).stripTrailing().endsWith(":");
        String entry = "\"" + MARK + "\": 0";
        // The comment has JSON read as YAML, which minds neither a key in a list nor a missing end.
        JsonNode tree = TextRepair.treeOfStart("#\n" + before + (isValue ? " {" + entry + "}" : entry));
        List<Site> holders = new ArrayList<>();
        Site.root(Kind.DOCUMENT, tree).walk(site -> {
            if (site.value().has(MARK) && site.kind() != Kind.DATA) {
                holders.add(site);
            }
            return true;
        });
        if (holders.isEmpty() || cursor.file().endsWith("pipeline.yml") || word.startsWith("#")) {
            return List.of();
        }
        Cursor inText = new Cursor(cursor.file(), cursor.line(), end - Buffers.offset(text, cursor.line(), 0));
        boolean needsQuotes =
                before.length() == start && Format.ofExtension(cursor.file()).equals(Optional.of(Format.JSON));
        return new Completions(
                        inText,
                        word,
                        text.substring(end, Buffers.offset(text, cursor.line(), Integer.MAX_VALUE)),
                        needsQuotes ? "\"" : "",
                        () -> {
                            Map<String, List<String>> all = new LinkedHashMap<>();
                            Inspection.around(cursor.file(), workspace, buffers)
                                    .forEach(inspection -> all.putAll(inspection.variantsByName()));
                            return all;
                        })
                .in(holders.get(0), isValue);
    }

    private List<CompletionItem> in(Site holder, boolean isValue) {
        Site value = holder.parent().filter(list -> list.value().isArray()).orElse(holder);
        Site owner = value.parent().orElse(value);
        boolean isKeyword = !owner.isCollection();
        if (isKeyword
                && (List.of("$interface", "$includes").contains(value.name())
                        || (isValue
                                && (value.name().equals("interface")
                                        || owner.name().equals("with"))))) {
            return names(value);
        }
        boolean listsVariants = value.value().isArray()
                && (owner.is(Kind.INTERFACE)
                        ? List.of("emit", "open").contains(value.name())
                        : owner.is(Kind.MEMBER) && value.name().equals("required"));
        if (listsVariants
                || (isValue && value.name().equals("from") && owner.keyword().equals("variants"))) {
            return variants(STANDARD.stream(), word);
        }
        if (isValue) {
            return List.of();
        }
        if (holder.isCollection() && holder.name().equals("variants")) {
            return variants(Stream.concat(STANDARD.stream(), Stream.of("Request")), word);
        }
        return LanguageKeys.at(holder).entrySet().stream()
                .filter(key -> !holder.value().has(key.getKey()))
                .map(key -> {
                    CompletionItem item = item(key.getKey(), CompletionItemKind.Property, word);
                    item.setDocumentation(key.getValue());
                    return item;
                })
                .toList();
    }

    private List<CompletionItem> names(Site value) {
        Map<String, List<String>> all = variantsByName.get();
        int hash = word.indexOf('#');
        if (hash < 0) {
            Site user = value.parent().orElse(value);
            boolean isReference = value.name().equals("$interface");
            Stream<String> parameters = value.enclosing(Kind.INTERFACE).stream()
                    .flatMap(own -> Nodes.textsIn(own.value().path("typeParameters")).stream());
            // Only a set of operations has no variants.
            Stream<String> fitting = all.keySet().stream()
                    .filter(name -> isReference
                            ? all.getOrDefault(name, List.of()).isEmpty() == user.is(Kind.PATH_ITEM)
                            : !(user.is(Kind.INTERFACE) && user.name().equals(name)));
            return Stream.concat(value.name().equals("$includes") ? Stream.empty() : parameters, fitting)
                    .map(name -> item(name, CompletionItemKind.Interface, word))
                    .toList();
        }
        // What is not declared may be a template's parameter.
        List<String> own = all.getOrDefault(word.substring(0, hash), STANDARD);
        return variants(
                Stream.concat(own.stream(), own.isEmpty() ? Stream.empty() : Stream.of("SameAsInterface")),
                word.substring(hash + 1));
    }

    private List<CompletionItem> variants(Stream<String> names, String typed) {
        return names.map(name -> item(name, CompletionItemKind.EnumMember, typed))
                .toList();
    }

    private CompletionItem item(String label, CompletionItemKind kind, String typed) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        int restOfWord = rest.length() - rest.replaceFirst("^[\\w$.-]+", "").length();
        Span whole =
                new Span(cursor.file(), cursor.line(), cursor.column() - typed.length(), cursor.column() + restOfWord);
        item.setTextEdit(Either.forLeft(new TextEdit(whole.range(), quote + label + quote)));
        return item;
    }
}
