package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** Jackson's YAML parser, taught the 1.2 core schema, and to show the anchors and the exact offsets that it keeps to itself. */
final class YamlTokens extends YAMLParser {

    /** A YAML tag, such as {@code !env}, is unknown or does not fit its value. */
    static final Problem UNKNOWN_TAG = Problem.error("unknown-tag", "remove the tag, or put the text in quotes");

    private static final int LARGE_FILE = 1 << 19;
    private static final int LONGEST_SHARED = 12;
    private static final String CORE_TAG = "tag:yaml.org,2002:";

    private final Source source;
    private final Reporter reporter;
    private final YamlCharacters characters;
    private final TokenBuffer tokens;
    private final Map<String, String> sharedTexts = new HashMap<>();
    private boolean hasDocument;

    private YamlTokens(Source source, Reporter reporter, YamlCharacters characters, TokenBuffer tokens) {
        super(context(), 0, 0, null, null, new ParserImpl(tokens));
        this.source = source;
        this.reporter = reporter;
        this.characters = characters;
        this.tokens = tokens;
    }

    static JsonNode read(Source source, Limits limits, Reporter reporter) {
        String whole = withLastLineEnded(source.text());
        char[] text = whole.toCharArray();
        YamlMistakes.rejectControlCharacters(source, text);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        YamlCharacters characters = new YamlCharacters(whole, text);
        TokenBuffer tokens = new TokenBuffer(new ScannerImpl(characters, options), text.length > LARGE_FILE);
        try (YamlTokens parser = new YamlTokens(source, reporter, characters, tokens)) {
            return new TreeBuilder(source, parser, limits, reporter).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A last line of only spaces counts as a line of a block scalar, but the scanner counts it only if it ends. */
    private static String withLastLineEnded(String text) {
        return text.endsWith(" ") && text.substring(text.lastIndexOf('\n') + 1).isBlank() ? text + "\n" : text;
    }

    private static IOContext context() {
        return new IOContext(
                TreeParser.UNCONSTRAINED,
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false);
    }

    /** Where the current token starts in the text. */
    int offset() {
        return offset(_lastEvent);
    }

    private static int offset(Event event) {
        return event.getStartMark().getIndex();
    }

    /** The anchor that the current token has, or that it names if it is an alias. */
    @Nullable
    String anchor() {
        return ((NodeEvent) _lastEvent).getAnchor();
    }

    /** The text of the current token as it was written, if it is a scalar. */
    @Nullable
    String writtenScalar() {
        return _lastEvent instanceof ScalarEvent scalar ? scalar.getValue() : null;
    }

    boolean isMergeKey() {
        return _lastEvent instanceof ScalarEvent key
                && key.getValue().equals("<<")
                && (key.getTag() == null ? key.isPlain() : key.getTag().equals(CORE_TAG + "merge"));
    }

    Scalars.Typed keyAsValue() {
        return typed((ScalarEvent) _lastEvent);
    }

    @Override
    public String currentName() {
        return shared(_currentFieldName);
    }

    /** Short texts repeat often. And a key that is the very string that a pass asks for is found without comparing letters. */
    private String shared(String text) {
        return sharedTexts.computeIfAbsent(text, String::intern);
    }

    @Override
    protected Event getEvent() {
        Event event = next();
        while (event instanceof DocumentStartEvent) {
            Event first = next();
            // A `---` with nothing after it holds no document.
            boolean isEmpty = first instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().isEmpty();
            if (!isEmpty && hasDocument) {
                throw TreeParser.secondDocument(source.position(offset(event)));
            }
            hasDocument |= !isEmpty;
            event = isEmpty ? next() : first;
        }
        if (_currToken != JsonToken.FIELD_NAME
                && _parsingContext.inObject()
                && !(event instanceof CollectionEndEvent)) {
            return asKey(event);
        }
        if (event instanceof CollectionStartEvent start && start.getTag() != null) {
            String usual = CORE_TAG + (start instanceof MappingStartEvent ? "map" : "seq");
            if (!start.getTag().equals("!") && !start.getTag().equals(usual)) {
                reportTag(start.getTag(), start);
            }
        }
        return event;
    }

    private Event next() {
        try {
            return _yamlParser.getEvent();
        } catch (MarkedYAMLException e) {
            throw new Rejection(YamlMistakes.explain(source, e));
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner has no mark for an escape that is out of range, or for an unknown %YAML version.
            throw new Rejection(TreeParser.SYNTAX.at(
                    source.position(characters.getIndex()), "this is not valid YAML: " + e.getMessage()));
        }
    }

    /** Jackson takes only a scalar for a key, so an alias gets an empty one to stand in for it. */
    private ScalarEvent asKey(Event event) {
        if (event instanceof AliasEvent alias) {
            _currentIsAlias = true;
            return new ScalarEvent(
                    alias.getAnchor(),
                    null,
                    new ImplicitTuple(true, false),
                    "",
                    alias.getStartMark(),
                    alias.getEndMark(),
                    DumperOptions.ScalarStyle.PLAIN);
        }
        if (!(event instanceof ScalarEvent key)) {
            throw new Rejection(YamlMistakes.keyIsNoText(source, offset(event)));
        }
        if (key.getTag() != null && !key.getTag().equals(CORE_TAG + "merge")) {
            typed(key);
        } else if (key.isPlain()
                && !key.getValue().isEmpty()
                && YamlMistakes.looksLikeSpace(key.getValue().charAt(0))) {
            throw new Rejection(YamlMistakes.falseSpace(source, offset(key)));
        }
        return key;
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        Scalars.Typed typed = typed(scalar);
        _textValue = typed.text().length() > LONGEST_SHARED ? typed.text() : shared(typed.text());
        return typed.token();
    }

    private Scalars.Typed typed(ScalarEvent scalar) {
        String tag = scalar.getTag();
        if (tag == null ? !scalar.isPlain() : tag.equals("!") || tag.equals(CORE_TAG + "str")) {
            return new Scalars.Typed(JsonToken.VALUE_STRING, scalar.getValue());
        }
        Scalars.Typed typed = Scalars.plain(scalar.getValue());
        if (tag != null && !fits(tag, typed.token())) {
            reportTag(tag, scalar);
        }
        return typed;
    }

    private static boolean fits(String tag, JsonToken token) {
        return switch (tag) {
            case CORE_TAG + "null" -> token == JsonToken.VALUE_NULL;
            case CORE_TAG + "bool" -> token.isBoolean();
            case CORE_TAG + "int" -> token == JsonToken.VALUE_NUMBER_INT;
            case CORE_TAG + "float" -> token.isNumeric();
            default -> false;
        };
    }

    private void reportTag(String tag, Event event) {
        reporter.report(UNKNOWN_TAG.at(
                source.position(offset(event)),
                "the tag `" + tag.replace(CORE_TAG, "!!") + "` is unknown, or does not fit this value"));
    }

    @Override
    protected void _closeInput() {
        tokens.close();
    }
}
