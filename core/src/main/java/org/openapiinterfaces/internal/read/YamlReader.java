package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.report.Refusal;
import org.openapiinterfaces.internal.tree.LocatedArray;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.LocatedText;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** Builds a located tree from SnakeYAML's events. Jackson's YAML parser hides the quoting and anchors that this needs. */
final class YamlReader {
    static final Problem UNKNOWN_TAG = Problem.error("unknown-tag", "remove the tag, or put the text in quotes");

    private static final int LARGE_FILE = 1 << 19;
    private static final String CORE_TAG = "tag:yaml.org,2002:";

    static {
        // The two escapes that YAML 1.2 added. The table is SnakeYAML's own, and this only makes it accept more.
        ScannerImpl.ESCAPE_REPLACEMENTS.putIfAbsent('/', "/");
        ScannerImpl.ESCAPE_REPLACEMENTS.putIfAbsent('\t', "\t");
    }

    private final Source source;
    private final Limits limits;
    private final Reporter reporter;
    private final YamlCharacters characters;
    private final TokenBuffer tokens;
    private final ParserImpl parser;
    private final Aliases aliases;
    private final Map<String, String> sharedKeys = new HashMap<>();
    private long nodeCount;
    private int deepest;

    private YamlReader(Source source, Limits limits, Reporter reporter) {
        this.source = source;
        this.limits = limits;
        this.reporter = reporter;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        char[] text = source.text().toCharArray();
        YamlMistakes.refuseControlCharacters(source, text);
        this.characters = new YamlCharacters(text);
        this.tokens = new TokenBuffer(new ScannerImpl(characters, options), text.length > LARGE_FILE);
        this.parser = new ParserImpl(tokens);
        this.aliases = new Aliases(limits);
    }

    static JsonNode read(Source source, Limits limits, Reporter reporter) {

        YamlReader reader = new YamlReader(source, limits, reporter);
        try (reader.tokens) {
            return reader.document();
        }
    }

    private JsonNode document() {
        next();
        JsonNode root = MissingNode.getInstance();
        for (Event start = next(); start instanceof DocumentStartEvent; start = next()) {
            Event first = next();
            // A `---` with nothing after it holds no document.
            boolean empty = first instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().isEmpty();
            if (!empty && !root.isMissingNode()) {
                throw new Refusal(TreeParser.SECOND_DOCUMENT.at(position(start), "a second document starts here"));
            }
            root = empty ? root : node(first, offset(first), 1);
            next();
        }
        aliases.expand();
        return root;
    }

    private Event next() {
        try {
            return parser.getEvent();
        } catch (MarkedYAMLException e) {
            throw new Refusal(YamlMistakes.explain(source, e));
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner has no mark for an escape that is out of range, or for an unknown %YAML version.
            throw new Refusal(TreeParser.SYNTAX.at(
                    source.position(characters.getIndex()), "this is not valid YAML: " + e.getMessage()));
        }
    }

    private JsonNode node(Event event, int keyOffset, int depth) {
        Origin origin = new Origin(source, offset(event), keyOffset);
        String anchor = ((NodeEvent) event).getAnchor();
        if (event instanceof AliasEvent) {
            Aliases.Anchored anchored = aliases.use(anchor, origin);
            nodeCount += anchored.size();
            reach(depth - 1 + anchored.height(), origin);
            return anchored.node();
        }
        if (anchor == null) {
            return written(event, origin, depth);
        }
        aliases.open(anchor);
        long countBefore = nodeCount;
        int deepestBefore = deepest;
        deepest = depth - 1;
        JsonNode node = written(event, origin, depth);
        String text = event instanceof ScalarEvent scalar ? scalar.getValue() : null;
        aliases.define(anchor, new Aliases.Anchored(node, nodeCount - countBefore, deepest - depth + 1, text));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private JsonNode written(Event event, Origin origin, int depth) {
        nodeCount++;
        if (event instanceof ScalarEvent scalar) {
            return scalar(scalar, origin);
        }
        reach(depth, origin);
        boolean isObject = event instanceof MappingStartEvent;
        String tag = ((CollectionStartEvent) event).getTag();
        if (tag != null && !tag.equals("!") && !tag.equals(CORE_TAG + (isObject ? "map" : "seq"))) {
            reportTag(tag, origin);
        }
        return isObject ? object(origin, depth) : array(origin, depth);
    }

    private void reach(int depth, Origin origin) {
        if (depth > limits.depth()) {
            throw TreeParser.tooDeep(origin.valuePosition(), limits);
        }
        deepest = Math.max(deepest, depth);
    }

    private JsonNode scalar(ScalarEvent event, Origin origin) {
        String tag = event.getTag();
        if (tag == null && event.isPlain()) {
            return Scalars.plain(event.getValue(), origin);
        }
        if (tag == null || tag.equals("!") || tag.equals(CORE_TAG + "str")) {
            return new LocatedText(event.getValue(), origin);
        }
        JsonNode value = Scalars.plain(event.getValue(), origin);
        boolean fits = switch (tag) {
            case CORE_TAG + "null" -> value.isNull();
            case CORE_TAG + "bool" -> value.isBoolean();
            case CORE_TAG + "int" -> value.isIntegralNumber();
            case CORE_TAG + "float" -> value.isNumber();
            default -> false;
        };
        if (!fits) {
            reportTag(tag, origin);
        }
        return value;
    }

    private void reportTag(String tag, Origin origin) {
        reporter.report(UNKNOWN_TAG.at(
                origin.valuePosition(),
                "the tag `" + tag.replace(CORE_TAG, "!!") + "` is unknown, or does not fit this value"));
    }

    private JsonNode array(Origin origin, int depth) {
        ArrayNode array = new LocatedArray(origin);
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            JsonNode item = node(event, offset(event), depth + 1);
            int index = array.size();
            array.add(item);
            if (event instanceof AliasEvent && item.isContainerNode()) {
                aliases.copyLater(item, offset(event), copy -> array.set(index, copy));
            }
        }
        return array;
    }

    private JsonNode object(Origin origin, int depth) {
        ObjectNode object = new LocatedObject(origin);
        JsonNode merged = null;
        int mergeIndex = 0;
        for (Event keyEvent = next(); !(keyEvent instanceof CollectionEndEvent); keyEvent = next()) {
            if (!isMergeKey(keyEvent)) {
                entry(object, keyEvent, depth);
            } else if (merged == null) {
                mergeIndex = object.size();
                merged = mergeValue(keyEvent, depth);
            } else {
                throw new Refusal(TreeParser.duplicateKey("<<", position(keyEvent), merged)
                        .withRemedy("merge a list: `<<: [*a, *b]`"));
            }
        }
        if (merged != null) {
            aliases.mergeLater(object, mergeIndex, merged);
        }
        return object;
    }

    private void entry(ObjectNode object, Event keyEvent, int depth) {
        String key = key(keyEvent, depth);
        Event valueEvent = next();
        JsonNode value = node(valueEvent, offset(keyEvent), depth + 1);
        JsonNode first = object.putIfAbsent(key, value);
        if (first != null) {
            reporter.report(TreeParser.duplicateKey(key, position(keyEvent), first));
        } else if (valueEvent instanceof AliasEvent) {
            aliases.copyLater(value, offset(keyEvent), copy -> object.set(key, copy));
        }
    }

    private static boolean isMergeKey(Event event) {
        return event instanceof ScalarEvent key
                && key.getValue().equals("<<")
                && (key.getTag() == null ? key.isPlain() : key.getTag().equals(CORE_TAG + "merge"));
    }

    private JsonNode mergeValue(Event keyEvent, int depth) {
        JsonNode value = node(next(), offset(keyEvent), depth + 1);
        for (JsonNode part : value.isArray() ? value : List.of(value)) {
            if (!part.isObject()) {
                throw new Refusal(TreeParser.SYNTAX
                        .at(position(keyEvent), "the merge key `<<` takes an object or a list of objects")
                        .withRemedy("merge an object, or put `<<` in quotes to make it an ordinary key"));
            }
        }
        return value;
    }

    private String key(Event event, int depth) {
        String key = null;
        if (event instanceof ScalarEvent scalar) {
            key = scalar.getValue();
            if (scalar.getAnchor() != null || scalar.getTag() != null) {
                node(event, offset(event), depth + 1);
            } else if (scalar.isPlain() && !key.isEmpty() && YamlMistakes.looksLikeSpace(key.charAt(0))) {
                throw new Refusal(YamlMistakes.falseSpace(source, offset(event)));
            }
        } else if (event instanceof AliasEvent alias) {
            key = aliases.use(alias.getAnchor(), new Origin(source, offset(event), offset(event)))
                    .text();
        }
        if (key == null) {
            throw new Refusal(TreeParser.SYNTAX
                    .at(position(event), "a key must be text, not a list or an object")
                    .withRemedy("put text that starts with `{` or `[` in quotes"));
        }
        String shared = sharedKeys.putIfAbsent(key, key);
        return shared == null ? key : shared;
    }

    private static int offset(Event event) {
        return event.getStartMark().getIndex();
    }

    private Position position(Event event) {
        return source.position(offset(event));
    }
}
