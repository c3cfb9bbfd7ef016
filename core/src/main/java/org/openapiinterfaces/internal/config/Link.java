package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.internal.options.OptionBinder;
import org.openapiinterfaces.internal.options.OptionType;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Nodes;

/** A pass in a chain that is being built, with its options so far and the places that they come from. */
final class Link {
    private final JsonNode written;
    private final Place place;
    private final List<Settings.Source> options = new ArrayList<>();
    private Step<?> step;

    /** {@code written} is its name in a pipeline file, or a missing node. */
    Link(Pass<?> pass, JsonNode written, Place place) {
        this.step = Step.of(pass);
        this.written = written;
        this.place = place;
    }

    Step<?> step() {
        return step;
    }

    String name() {
        return step.name();
    }

    JsonNode written() {
        return written;
    }

    Place place() {
        return place;
    }

    /** Replaces the options that are named, and keeps the others. */
    void set(JsonNode named, OptionBinder binder) {
        step = binder.bind(step, named);
        named.forEachEntry((option, value) -> {
            String setting = name() + "." + option;
            // An object changes only the keys that it has, so earlier ones still count.
            options.removeIf(earlier -> earlier.setting().equals(setting) && !value.isObject());
            options.add(new Settings.Source(setting, value));
        });
    }

    /** Puts the items of each list after those that its option has. */
    void extend(JsonNode lists, OptionBinder binder) {
        ObjectNode joined = Nodes.object(lists);
        lists.forEachEntry((option, items) -> {
            joined.set(option, Nodes.textArray(texts(option), items).addAll((ArrayNode) items));
            options.add(new Settings.Source(name() + "." + option, items));
        });
        step = binder.bind(step, joined);
    }

    /** The items of an option that is a list. */
    List<String> texts(String option) {
        return OptionType.textsOf(step.options(), option);
    }

    /** Where the pass and its options were asked for. A pass of the default chain has only its options. */
    List<Settings.Source> sources() {
        List<Settings.Source> sources = new ArrayList<>(options);
        if (!written.isMissingNode() || place.side() != Place.Side.AS_LISTED) {
            sources.add(0, new Settings.Source("add", Nodes.text(name(), written)));
        }
        return sources;
    }
}
