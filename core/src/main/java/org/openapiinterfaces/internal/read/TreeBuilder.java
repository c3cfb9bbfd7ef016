package org.openapiinterfaces.internal.read;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.LocatedArray;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/** Builds a located tree from Jackson's tokens, of JSON or of YAML. Only YAML has anchors, aliases and merge keys. */
final class TreeBuilder {

    /** An object has the same key twice. */
    static final Problem DUPLICATE_KEY = Problem.error("duplicate-key", "remove one of the two, or rename it");

    /** A file is nested more deeply than the limit. */
    static final Problem TOO_DEEP =
            Problem.error("too-deep", "flatten the file, or raise the limit with `--max-depth`");

    private final Source source;
    private final JsonParser parser;
    private final @Nullable YamlTokens yaml;
    private final Limits limits;
    private final Reporter reporter;
    private final Aliases aliases;
    private long nodeCount;
    private int deepest;

    TreeBuilder(Source source, JsonParser parser, Limits limits, Reporter reporter) {
        this.source = source;
        this.parser = parser;
        this.yaml = parser instanceof YamlTokens tokens ? tokens : null;
        this.limits = limits;
        this.reporter = reporter;
        this.aliases = new Aliases(limits);
    }

    /** The one value of the text; a missing node if it has none. */
    JsonNode document() throws IOException {
        if (parser.nextToken() == null) {
            return MissingNode.getInstance();
        }
        JsonNode root = node(offset(), 1);
        if (parser.nextToken() != null) {
            throw TreeParser.secondDocument(source.position(offset()));
        }
        aliases.expand();
        return root;
    }

    private JsonNode node(int keyOffset, int depth) throws IOException {
        Origin origin = new Origin(source, offset(), keyOffset);
        String anchor = yaml == null ? null : yaml.anchor();
        if (yaml == null || anchor == null) {
            return written(origin, depth);
        }
        if (yaml.isCurrentAlias()) {
            Aliases.Anchored anchored = aliases.use(anchor, origin);
            nodeCount += anchored.size();
            reach(depth - 1 + anchored.height(), origin);
            return anchored.node();
        }
        aliases.open(anchor);
        long countBefore = nodeCount;
        int deepestBefore = deepest;
        deepest = depth - 1;
        String text = yaml.writtenScalar();
        JsonNode node = written(origin, depth);
        aliases.define(anchor, new Aliases.Anchored(node, nodeCount - countBefore, deepest - depth + 1, text));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private JsonNode written(Origin origin, int depth) throws IOException {
        nodeCount++;
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(origin, depth);
            case START_ARRAY -> array(origin, depth);
            // An alias can make a value of a key that has an anchor.
            case FIELD_NAME -> Scalars.node(requireNonNull(yaml).keyAsValue(), origin);
            default -> Scalars.node(parser.currentToken(), parser.getText(), origin);
        };
    }

    private void reach(int depth, Origin origin) {
        if (depth > limits.depth()) {
            throw new Rejection(TOO_DEEP.at(
                    origin.valuePosition(), "the nesting is deeper than the limit of " + limits.depth() + " levels"));
        }
        deepest = Math.max(deepest, depth);
    }

    private JsonNode array(Origin origin, int depth) throws IOException {
        reach(depth, origin);
        ArrayNode array = new LocatedArray(origin);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int offset = offset();
            int index = array.size();
            boolean isAlias = isAlias();
            JsonNode item = node(offset, depth + 1);
            array.add(item);
            if (isAlias && item.isContainerNode()) {
                aliases.copyLater(item, offset, copy -> array.set(index, copy));
            }
        }
        return array;
    }

    private JsonNode object(Origin origin, int depth) throws IOException {
        reach(depth, origin);
        ObjectNode object = new LocatedObject(origin);
        JsonNode merged = null;
        int mergeIndex = 0;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            if (yaml == null || !yaml.isMergeKey()) {
                entry(object, depth);
            } else if (merged == null) {
                mergeIndex = object.size();
                merged = mergeValue(depth);
            } else {
                throw new Rejection(duplicateKey("<<", offset(), merged).withRemedy("merge a list: `<<: [*a, *b]`"));
            }
        }
        if (merged != null) {
            aliases.mergeLater(object, mergeIndex, merged);
        }
        return object;
    }

    private void entry(ObjectNode object, int depth) throws IOException {
        int keyOffset = offset();
        String key = key(keyOffset, depth);
        parser.nextToken();
        boolean isAlias = isAlias();
        JsonNode value = node(keyOffset, depth + 1);
        JsonNode first = object.putIfAbsent(key, value);
        if (first != null) {
            reporter.report(duplicateKey(key, keyOffset, first));
        } else if (isAlias) {
            aliases.copyLater(value, keyOffset, copy -> object.set(key, copy));
        }
    }

    private String key(int offset, int depth) throws IOException {
        String anchor = yaml == null ? null : yaml.anchor();
        if (anchor != null && isAlias()) {
            String text =
                    aliases.use(anchor, new Origin(source, offset, offset)).text();
            if (text == null) {
                throw new Rejection(YamlMistakes.keyIsNoText(source, offset));
            }
            return text;
        }
        if (anchor != null) {
            node(offset, depth + 1);
        }
        return parser.currentName();
    }

    private JsonNode mergeValue(int depth) throws IOException {
        int keyOffset = offset();
        parser.nextToken();
        JsonNode value = node(keyOffset, depth + 1);
        for (JsonNode part : value.isArray() ? value : List.of(value)) {
            if (!part.isObject()) {
                throw new Rejection(TreeParser.SYNTAX
                        .at(source.position(keyOffset), "the merge key `<<` takes an object or a list of objects")
                        .withRemedy("merge an object, or put `<<` in quotes to make it an ordinary key"));
            }
        }
        return value;
    }

    private boolean isAlias() {
        return yaml != null && yaml.isCurrentAlias();
    }

    private int offset() {
        return yaml == null ? (int) parser.currentTokenLocation().getCharOffset() : yaml.offset();
    }

    private Diagnostic duplicateKey(String key, int second, JsonNode first) {
        return DUPLICATE_KEY
                .at(source.position(second), "the key `" + key + "` is repeated")
                .withNote(first, "first written here");
    }
}
