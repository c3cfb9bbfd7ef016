package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.tree.Nodes;

/**
 * Converts everything except schemas from 3.1 to 3.0. For example, {@code webhooks} becomes {@code x-webhooks}.
 */
final class DocumentTo30 {
    /** HTTP gives a body no meaning for these methods, and 3.0 then ignores it. */
    private static final Set<String> WITHOUT_BODY = Set.of("get", "head", "delete", "options", "trace");

    private final Document document;
    private final ConversionLosses losses;
    private final References references;
    private final BiPredicate<JsonNode, String> isDue;
    private final Set<String> mutualTls = new HashSet<>();

    DocumentTo30(Document document, ConversionLosses losses) {
        this(document, losses, (object, key) -> true);
    }

    /** {@code isDue} says which keys of an object may be converted. */
    DocumentTo30(Document document, ConversionLosses losses, BiPredicate<JsonNode, String> isDue) {
        this.isDue = isDue;
        this.document = document;
        this.losses = losses;
        this.references = new References(document);
    }

    /** Converts the whole document. */
    void convert() {
        ObjectNode root = document.root();
        convertKeys();
        Nodes.objectAt(root, "paths");
        root.set("openapi", Nodes.text("3.0.0", root.get("openapi")));
    }

    void convertKeys() {
        ObjectNode root = document.root();
        boolean movesPathItems = isDue.test(root, "webhooks") || isDue.test(root.path("components"), "pathItems");
        if (movesPathItems) {
            new PathItemInlining(document, losses).inline();
        }
        moveMutualTls();
        for (Reference reference : movesPathItems ? references.all() : List.<Reference>of()) {
            if (reference.role() != Reference.Role.EXAMPLE) {
                reference.redirect(reference
                        .text()
                        .replaceFirst("^#/webhooks/", "#/x-webhooks/")
                        .replaceFirst("^#/components/pathItems/", "#/components/x-pathItems/"));
            }
        }
        Output.each(document, this::convert);
    }

    private void convert(Site site) {
        ObjectNode node = site.node();
        switch (site.kind()) {
            case DOCUMENT -> {
                keepAsExtension(node, "webhooks", "webhooks");
                keepAsExtension(node, "jsonSchemaDialect", "jsonSchemaDialect");
                convertSecurity(node);
            }
            case INFO -> keepAsExtension(node, "summary", "info.summary");
            case LICENSE -> keepAsExtension(node, "identifier", "license.identifier");
            case ENCODING -> adviseOnMultipartStyle(site);
            case OPERATION -> {
                if (WITHOUT_BODY.contains(site.name()) && node.has("requestBody") && isDue.test(node, "requestBody")) {
                    losses.adviseIgnored(
                            node.get("requestBody"),
                            "the `requestBody` of a " + site.name().toUpperCase(Locale.ROOT));
                }
                if (Nodes.keys(node).stream().allMatch(key -> isDue.test(node, key))
                        && (!node.isEmpty() || isDue.test(node, "responses"))) {
                    requireResponse(node);
                }
                convertSecurity(node);
            }
            case PARAMETER -> {
                dropKeysBesideReference(node);
                if (node.path("in").asText().equals("path") && isDue.test(node, "in")) {
                    // Only the schema of 3.0 insists on what the text of both versions says.
                    node.putIfAbsent("required", BooleanNode.TRUE);
                }
            }
            case SCHEMA, PATH_ITEM -> {}
            default -> dropKeysBesideReference(node);
        }
    }

    /** 3.0 has these only for a URL-encoded form. */
    private void adviseOnMultipartStyle(Site encoding) {
        boolean isMultipart = encoding.owner()
                .filter(owner -> MediaTypes.isMultipart(owner.name()))
                .isPresent();
        for (String key : isMultipart ? List.of("style", "explode", "allowReserved") : List.<String>of()) {
            if (encoding.value().has(key) && isDue.test(encoding.value(), key)) {
                losses.adviseIgnored(encoding.value().get(key), "`" + key + "` in the `encoding` of a multipart body");
            }
        }
    }

    private void keepAsExtension(ObjectNode node, String key, String name) {
        if (isDue.test(node, key)) {
            losses.keepAsExtension(node, key, name);
        }
    }

    private static void requireResponse(ObjectNode operation) {
        if (!operation.has("$ref")
                && Nodes.keys(operation.path("responses")).stream().allMatch(key -> key.startsWith("x-"))) {
            Nodes.objectAt(Nodes.objectAt(operation, "responses"), "default")
                    .put("description", "The responses are not described.");
        }
    }

    private void dropKeysBesideReference(ObjectNode node) {
        if (node.path("$ref").isTextual()) {
            for (String key : Nodes.keys(node)) {
                if (!key.equals("$ref") && isDue.test(node, key)) {
                    losses.warn(
                            ConversionLosses.NOT_IN_3_0,
                            node.remove(key),
                            "OpenAPI 3.0 allows no `" + key + "` beside this `$ref`, so it is removed");
                }
            }
        }
    }

    private void moveMutualTls() {
        List<Site> schemes = document.components("securitySchemes").children().stream()
                .filter(scheme ->
                        references.follow(scheme).value().path("type").asText().equals("mutualTLS")
                                && isDue.test(scheme.value(), "type"))
                .toList();
        for (Site scheme : schemes) {
            losses.warn(
                    ConversionLosses.NOT_IN_3_0,
                    scheme.value(),
                    "OpenAPI 3.0 has no `mutualTLS`; the scheme is kept under `x-securitySchemes`");
            scheme.remove();
            document.editComponents("x-securitySchemes").set(scheme.name(), scheme.value());
            mutualTls.add(scheme.name());
        }
    }

    /** 3.0 has neither the schemes that were moved, nor roles for schemes other than OAuth's. */
    private void convertSecurity(ObjectNode owner) {
        JsonNode written = owner.path("security").deepCopy();
        for (JsonNode requirement : owner.path("security")) {
            for (String name : Nodes.keys(requirement)) {
                String type = references
                        .follow(document.components("securitySchemes").child(name))
                        .value()
                        .path("type")
                        .asText();
                if (mutualTls.contains(name)) {
                    ((ObjectNode) requirement).remove(name);
                } else if ((type.equals("http") || type.equals("apiKey"))
                        && isDue.test(requirement, name)
                        && requirement.get(name) instanceof ArrayNode roles) {
                    roles.removeAll();
                }
            }
        }
        if (!written.equals(owner.path("security"))) {
            losses.warn(
                    ConversionLosses.LOOSENED,
                    written,
                    "OpenAPI 3.0 cannot require roles or `mutualTLS`; the full `security` is kept as `x-security`");
            owner.set(Components.freeName("x-security", owner::has), written);
        }
    }
}
