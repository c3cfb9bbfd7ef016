package org.openapiinterfaces.internal.report;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.fge.jsonpatch.diff.JsonDiff;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.openapiinterfaces.internal.mistakes.Crashes;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.tree.Nodes;

/** Records how long each pass took on one input, and what it changed. */
public final class Trace implements PassListener {
    private static final int CHANGES_SHOWN = 5;
    /** JsonDiff takes quadratic time, so it is given one component or operation at a time. */
    private static final int DIFF_DEPTH = 3;

    private final StringBuilder text = new StringBuilder();
    private JsonNode before = MissingNode.getInstance();
    private long started;

    public Trace(String input) {
        text.append("trace of ").append(SafeText.line(input)).append('\n');
    }

    @Override
    public void before(String pass, Document document) {
        before = before.isMissingNode() ? snapshot(document.root()) : before;
        started = System.nanoTime();
    }

    @Override
    public void after(String pass, Document document) {
        double millis = (System.nanoTime() - started) / 1e6;
        JsonNode after = snapshot(document.root());
        List<String> changes = new ArrayList<>();
        diff(before, after, JsonPointer.empty(), 0, changes);
        before = after;
        text.append(String.format(
                Locale.ROOT,
                "  %-20s %8.1f ms  %d %s\n",
                pass,
                millis,
                changes.size(),
                changes.size() == 1 ? "change" : "changes"));
        changes.stream()
                .limit(CHANGES_SHOWN)
                .forEach(change ->
                        text.append("      ").append(SafeText.line(change)).append('\n'));
        text.append(changes.size() > CHANGES_SHOWN ? "      ...\n" : "");
    }

    @Override
    public void crashed(String pass, Throwable thrown) {
        text.append("  ").append(pass).append(" crashed\n");
        Crashes.stack(thrown)
                .forEach(line ->
                        text.append("      ").append(SafeText.line(line)).append('\n'));
    }

    /** The report. The copies of the document are let go. */
    public String finish() {
        before = MissingNode.getInstance();
        return text.toString();
    }

    private static void diff(JsonNode old, JsonNode now, JsonPointer path, int depth, List<String> changes) {
        if (old.isMissingNode() || now.isMissingNode()) {
            changes.add((old.isMissingNode() ? "add " : "remove ") + path);
        } else if (depth < DIFF_DEPTH && old.isObject() && now.isObject()) {
            Set<String> keys = new LinkedHashSet<>(Nodes.keys(old));
            keys.addAll(Nodes.keys(now));
            keys.forEach(key -> diff(old.path(key), now.path(key), path.appendProperty(key), depth + 1, changes));
        } else if (!old.equals(now)) {
            JsonDiff.asJson(old, now)
                    .forEach(change -> changes.add(change.path("op").asText() + " " + path
                            + change.path("path").asText()));
        }
    }

    /** Numbers become text, since JsonDiff cannot compare {@code .inf}. */
    private static JsonNode snapshot(JsonNode node) {
        if (node.isObject()) {
            ObjectNode copy = Nodes.object(node);
            node.forEachEntry((key, value) -> copy.set(key, snapshot(value)));
            return copy;
        }
        if (node.isArray()) {
            return Nodes.array(node)
                    .addAll(node.valueStream().map(Trace::snapshot).toList());
        }
        return node.isNumber() ? TextNode.valueOf("number " + node.asText()) : node;
    }
}
