package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.mistakes.KnownCodes;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Reads the keys that a pipeline file, a profile and an override have in common. */
final class LayerReader {

    /** The pipeline file names a pass that does not exist. */
    static final Problem UNKNOWN_PASS = Problem.error(
            "unknown-pass", "run `--list-passes` to see the names; for a plugin's pass, list its jar under `plugins`");

    private final PassCatalog catalog;
    private final boolean isCatalogWhole;
    private final Reporter reporter;

    /** Unless the catalog is whole, an unknown name may belong to a plugin that was not loaded. */
    LayerReader(PassCatalog catalog, boolean isCatalogWhole, Reporter reporter) {
        this.catalog = catalog;
        this.isCatalogWhole = isCatalogWhole;
        this.reporter = reporter;
    }

    /** Within a layer, {@code remove} comes before {@code add}, so that the two together can move a pass. */
    Layer read(PipelineFile part) {
        Fields fields = part.fields();
        List<Setting> settings = new ArrayList<>();
        fields.value("passes", "a list", JsonNode::isArray).ifPresent(passes -> {
            settings.add(new Setting.NewChain(passes));
            passes.forEach(item -> listed(item).ifPresent(settings::add));
        });
        fields.text("outputFor").flatMap(this::outputFor).ifPresent(settings::add);
        for (JsonNode name : fields.texts("remove")) {
            pass(name).ifPresent(pass -> settings.add(new Setting.Remove(pass, name)));
        }
        fields.list("add").forEach(item -> added(item).ifPresent(settings::add));
        fields.object("configure")
                .ifPresent(configure -> configure.forEachEntry((name, options) -> pass(name, Nodes.keyPosition(options))
                        .ifPresent(pass -> settings.add(new Setting.Configure(pass, options, options)))));
        fields.object("severity")
                .ifPresent(severity -> settings.addAll(SeverityKeys.read(
                        severity, new KnownCodes(catalog.problemsByPlugin().values(), isCatalogWhole), reporter)));
        fields.text("format").flatMap(this::format).ifPresent(settings::add);
        fields.value("strict", "`true` or `false`", JsonNode::isBoolean)
                .ifPresent(strict -> settings.add(new Setting.ChooseStrict(strict.booleanValue(), strict)));
        return new Layer(part.folder(), settings);
    }

    private Optional<Setting> listed(JsonNode item) {
        if (item.isTextual()) {
            return pass(item).map(pass -> new Setting.Add(pass, item, MissingNode.getInstance(), Place.AS_LISTED));
        }
        if (item.isObject() && item.size() == 1) {
            String name = Nodes.keys(item).get(0);
            return pass(name, Nodes.keyPosition(item.get(name)))
                    .map(pass -> new Setting.Add(pass, item, item.get(name), Place.AS_LISTED));
        }
        reporter.report(Fields.wrongType(
                item, "an item of `passes`", "a pass's name, or one name with its options indented below it"));
        return Optional.empty();
    }

    private Optional<Setting> added(JsonNode item) {
        if (!item.isObject()) {
            reporter.report(Fields.wrongType(item, "an item of `add`", "an object such as `{pass: bundle}`"));
            return Optional.empty();
        }
        Fields fields = new Fields(item, reporter);
        if (fields.allowOnly("an item of `add`", List.of("pass", "before", "after", "options"))
                && !item.hasNonNull("pass")) {
            reporter.report(Fields.MISSING_KEY.at(item, "an item of `add` needs the key `pass`"));
        }
        if (item.hasNonNull("before") && item.hasNonNull("after")) {
            reporter.report(Fields.WRONG_VALUE
                    .atKey(item.get("after"), "give `before` or `after`, not both")
                    .withRemedy("remove one of them"));
        }
        Optional<Place> before = place(fields, "before", Place.Side.BEFORE);
        Place place = place(fields, "after", Place.Side.AFTER).or(() -> before).orElse(Place.USUAL);
        return fields.text("pass")
                .flatMap(name -> pass(name).map(pass -> new Setting.Add(pass, name, item.path("options"), place)));
    }

    private Optional<Place> place(Fields fields, String key, Place.Side side) {
        return fields.text(key).filter(name -> pass(name).isPresent()).map(name -> new Place(side, name));
    }

    private Optional<Pass<?>> pass(JsonNode name) {
        return pass(name.textValue(), Nodes.position(name));
    }

    private Optional<Pass<?>> pass(String name, Position at) {
        Optional<Pass<?>> pass = catalog.find(name).map(PassCatalog.Entry::pass);
        if (pass.isEmpty() && isCatalogWhole) {
            reporter.report(
                    UNKNOWN_PASS.at(at, "no pass is named `" + name + "`").suggesting(name, catalog.names()));
        }
        return pass;
    }

    private Optional<Setting> outputFor(JsonNode written) {
        Optional<OutputFor> chosen = OutputFor.named(written.textValue());
        if (chosen.isEmpty()) {
            reporter.report(OutputFor.unknown(written.textValue(), Nodes.position(written)));
        }
        return chosen.map(outputFor -> new Setting.ChooseOutputFor(outputFor, written));
    }

    private Optional<Setting> format(JsonNode written) {
        return switch (written.textValue()) {
            case "yaml" -> Optional.of(new Setting.ChooseFormat(Format.YAML, written));
            case "json" -> Optional.of(new Setting.ChooseFormat(Format.JSON, written));
            default -> {
                reporter.report(Fields.WRONG_VALUE
                        .at(written, "`format` must be `yaml` or `json`")
                        .suggesting(written.textValue(), List.of("yaml", "json")));
                yield Optional.empty();
            }
        };
    }
}
