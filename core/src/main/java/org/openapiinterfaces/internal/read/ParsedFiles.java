package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.tree.Located;
import org.openapiinterfaces.internal.tree.LocatedArray;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;

/**
 * Keeps the files that one run has parsed, so that several profiles, or the many inputs that include one library, cost
 * one parse. Each caller gets a tree of its own. A kept tree gives way when memory runs short, and is then parsed again.
 */
public class ParsedFiles {
    /** A file as it was read, with its text. */
    record Loaded(Source source, TreeParser.Parsed parsed) {}

    /** The extension can decide how a text is read, and a link can have another one than its file. */
    private record Key(Path real, Optional<Format> extension, Limits limits) {}

    /** Its lock makes a second thread wait for the parse that the first has begun. */
    private static final class Slot {
        SoftReference<@Nullable Loaded> kept = new SoftReference<>(null);
        boolean wasAskedFor;
    }

    private final Map<Key, Slot> slots = new ConcurrentHashMap<>();

    /** With one profile, each input is read once, and to keep a copy would only take time. So inputs are kept once one has been asked for again. */
    private volatile boolean keepsInputs;

    /** A file with a mistake is not kept, so that each reader hears of it. */
    final Loaded get(Path file, boolean isInput, Limits limits, Function<Reporter, Loaded> parse, Reporter reporter) {
        Slot slot = slots.computeIfAbsent(
                new Key(FilePaths.real(file), Format.ofExtension(file), limits), key -> new Slot());
        Loaded loaded;
        synchronized (slot) {
            if (isInput && slot.wasAskedFor) {
                keepsInputs = true;
            }
            slot.wasAskedFor = true;
            if (isInput && !keepsInputs) {
                return parse.apply(reporter);
            }
            loaded = slot.kept.get();
            if (loaded == null) {
                AtomicBoolean hasMistake = new AtomicBoolean();
                loaded = parse.apply(mistake -> {
                    hasMistake.set(true);
                    reporter.report(mistake);
                });
                slot.kept = new SoftReference<>(hasMistake.get() ? null : loaded);
            }
        }
        String name = FilePaths.display(file);
        boolean isSameName = loaded.source().name().equals(name);
        Source source =
                isSameName ? loaded.source() : new Source(name, loaded.source().text());
        JsonNode tree = loaded.parsed().tree();
        return new Loaded(
                source,
                new TreeParser.Parsed(
                        isSameName ? tree.deepCopy() : copyInto(source, tree),
                        loaded.parsed().format()));
    }

    /** A copy whose diagnostics spell the file's path as this reader did, whichever thread came first. */
    private static JsonNode copyInto(Source source, JsonNode node) {
        Origin old = Origin.of(node);
        Origin origin = new Origin(source, old.offset(), old.keyOffset());
        if (node.isObject()) {
            ObjectNode copy = new LocatedObject(origin);
            node.forEachEntry((key, value) -> copy.set(key, copyInto(source, value)));
            return copy;
        }
        if (node.isArray()) {
            ArrayNode copy = new LocatedArray(origin);
            node.forEach(item -> copy.add(copyInto(source, item)));
            return copy;
        }
        return node instanceof Located located ? located.copyAt(origin) : node;
    }
}
