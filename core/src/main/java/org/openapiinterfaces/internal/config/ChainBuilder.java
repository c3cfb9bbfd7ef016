package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.chain.OrderCheck;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.options.OptionBinder;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Makes the chain from {@code passes}, {@code add}, the flags and {@code configure}, in that order. */
final class ChainBuilder {

    /** The pipeline file names a pass that does not exist. */
    static final Problem UNKNOWN_PASS = Problem.error(
            "unknown-pass", "run `--list-passes` to see the names; for a plugin's pass, list its jar under `plugins`");

    /** The pipeline file configures a pass, or places another beside it, but that pass does not run. */
    static final Problem NOT_IN_CHAIN = Problem.error("pass-not-in-chain", "add it under `add` or `passes`");

    /** Two passes are in an order in which they cannot work, or a pass is listed twice. */
    static final Problem BAD_ORDER =
            Problem.error("bad-order", "move one of the two passes, or remove the repeated one");

    /**
     * A pass in the chain.
     *
     * @param written its name in the file, or a missing node
     * @param precedes the pass that its {@code before} names, or empty
     * @param follows the pass that its {@code after} names, or empty
     */
    private record Link(Step<?> step, JsonNode written, String precedes, String follows) {
        Link(Step<?> step, JsonNode written) {
            this(step, written, "", "");
        }
    }

    private final PassCatalog catalog;
    private final boolean isCatalogWhole;
    private final List<PassFlag> flags;
    private final PipelineFile file;
    private final OptionBinder binder;
    private final DiagnosticLog reporter;
    private final List<Link> chain = new ArrayList<>();
    private final Set<String> addedByFlags = new HashSet<>();

    /** Unless the catalog is whole, an unknown name may belong to a plugin that failed to load. */
    ChainBuilder(
            PassCatalog catalog,
            boolean isCatalogWhole,
            List<PassFlag> flags,
            PipelineFile file,
            DiagnosticLog reporter) {
        this.catalog = catalog;
        this.isCatalogWhole = isCatalogWhole;
        this.flags = flags;
        this.file = file;
        this.binder = file.binder();
        this.reporter = reporter;
    }

    /** The layers are the file, and perhaps one of its profiles. After a mistake the chain is empty. */
    Pipeline build(List<PipelineFile> layers) {
        file.fields().list("passes").forEach(this::append);
        if (!file.root().path("passes").isArray()) {
            Pipeline.defaults(catalog)
                    .steps()
                    .forEach(step -> chain.add(new Link(fresh(step.pass()), MissingNode.getInstance())));
        }
        layers.forEach(layer -> layer.fields().list("add").forEach(this::add));
        flags.stream().filter(flag -> flag.effect() != PassFlag.Effect.ADD).forEach(flag -> addForFlags(flag.pass()));
        for (PipelineFile layer : layers) {
            layer.fields()
                    .object("configure")
                    .ifPresent(configure -> configure.forEachEntry((name, options) -> {
                        if (isInChain(name, Nodes.keyPosition(options))) {
                            configure(name, options);
                        }
                    }));
        }
        for (PassFlag flag : flags) {
            if (flag.effect() == PassFlag.Effect.SET) {
                configure(flag.pass(), flag.written());
            } else if (flag.effect() == PassFlag.Effect.EXTEND) {
                chain.replaceAll(link -> link.step().name().equals(flag.pass())
                        ? bound(link, flag.writtenAfter(link.step().options()))
                        : link);
            } else if (flag.effect() == PassFlag.Effect.ADD) {
                addForFlags(flag.pass());
            }
        }
        checkOrder();
        // Options that failed to bind would only be found missing again.
        if (!reporter.hasErrors()) {
            chain.forEach(link ->
                    link.step().check(found -> reporter.report(found.orAt(Nodes.position(link.written())))));
        }
        return Pipeline.of(
                catalog,
                reporter.hasErrors()
                        ? List.of()
                        : chain.stream().<Step<?>>map(Link::step).toList());
    }

    /** Adds a pass if flags ask for it, and only the first time that this is called for it. */
    private void addForFlags(String name) {
        if (!addedByFlags.add(name)) {
            return;
        }
        for (PassFlag flag : flags) {
            boolean isRepeat = flag.effect() == PassFlag.Effect.ADD;
            if (flag.pass().equals(name)
                    && flag.effect() != PassFlag.Effect.DEFAULT
                    && (isRepeat || !names().contains(name))) {
                Step<?> step = fresh(catalog.find(name).orElseThrow().pass());
                insertAtUsualPlace(new Link(
                        isRepeat ? file.binderOfFlags().bind(step, flag.written()) : step, MissingNode.getInstance()));
            }
        }
    }

    private void append(JsonNode item) {
        if (item.isTextual()) {
            step(item.textValue(), Nodes.position(item), MissingNode.getInstance())
                    .ifPresent(step -> chain.add(new Link(step, item)));
        } else if (item.isObject() && item.size() == 1) {
            item.forEachEntry((name, options) ->
                    step(name, Nodes.keyPosition(options), options).ifPresent(step -> chain.add(new Link(step, item))));
        } else {
            reporter.report(Fields.wrongType(
                    item, "an item of `passes`", "a pass's name, or one name with its options indented below it"));
        }
    }

    private void add(JsonNode item) {
        if (!item.isObject()) {
            reporter.report(Fields.wrongType(item, "an item of `add`", "an object such as `{pass: bundle}`"));
            return;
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
        Optional<String> before = anchor(fields, "before");
        Optional<String> after = anchor(fields, "after");
        fields.text("pass")
                .ifPresent(name -> step(name.textValue(), Nodes.position(name), item.path("options"))
                        .ifPresent(step -> insert(new Link(step, name, before.orElse(""), after.orElse("")))));
    }

    private Optional<String> anchor(Fields fields, String key) {
        fields.text(key)
                .map(JsonNode::textValue)
                .filter(name -> !names().contains(name))
                .ifPresent(this::addForFlags);
        return fields.text(key)
                .filter(name -> isInChain(name.textValue(), Nodes.position(name)))
                .map(JsonNode::textValue);
    }

    private void insert(Link link) {
        if (!link.precedes().isEmpty()) {
            chain.add(names().indexOf(link.precedes()), link);
        } else if (link.follows().isEmpty()) {
            insertAtUsualPlace(link);
        } else {
            // Passes added after the same one keep their written order.
            int index = names().lastIndexOf(link.follows()) + 1;
            while (index < chain.size() && chain.get(index).follows().equals(link.follows())) {
                index++;
            }
            chain.add(index, link);
        }
    }

    /** Before the first pass that the catalog lists later or that a constraint puts later, but after all that must precede it. */
    private void insertAtUsualPlace(Link link) {
        Pass<?> pass = link.step().pass();
        int rank = catalog.names().indexOf(pass.name());
        int index = chain.size();
        int earliest = 0;
        for (int i = chain.size() - 1; i >= 0; i--) {
            Link at = chain.get(i);
            Pass<?> other = at.step().pass();
            // A pass that the user has placed says nothing about the usual order, and stays beside the one it names.
            boolean isPlaced = !at.precedes().isEmpty() || !at.follows().isEmpty();
            boolean listedLater = isPlaced
                    ? index == i + 1 && !at.precedes().isEmpty()
                    : isBuiltIn(other) && catalog.names().indexOf(other.name()) > rank;
            if (listedLater || OrderCheck.objection(other, pass).isPresent()) {
                index = i;
            }
            if (OrderCheck.objection(pass, other).isPresent()) {
                earliest = Math.max(earliest, i + 1);
            }
        }
        chain.add(Math.max(index, earliest), link);
    }

    private boolean isBuiltIn(Pass<?> pass) {
        return catalog.find(pass.name())
                .filter(entry -> entry.origin().equals(PassCatalog.BUILT_IN))
                .isPresent();
    }

    private void configure(String name, JsonNode options) {
        chain.replaceAll(link -> link.step().name().equals(name) ? bound(link, options) : link);
    }

    private Link bound(Link link, JsonNode options) {
        return new Link(binder.bind(link.step(), options), link.written(), link.precedes(), link.follows());
    }

    private Optional<Step<?>> step(String name, Position at, JsonNode options) {
        return pass(name, at).map(pass -> binder.bind(fresh(pass), options));
    }

    /** A pass with its own defaults, and over them those of the flags. */
    private Step<?> fresh(Pass<?> pass) {
        Step<?> step = Step.of(pass);
        for (PassFlag flag : flags) {
            if (flag.effect() == PassFlag.Effect.DEFAULT && flag.pass().equals(pass.name())) {
                step = binder.bind(step, flag.written());
            }
        }
        return step;
    }

    private Optional<Pass<?>> pass(String name, Position at) {
        Optional<Pass<?>> pass = catalog.find(name).map(PassCatalog.Entry::pass);
        if (pass.isEmpty() && isCatalogWhole) {
            reporter.report(
                    UNKNOWN_PASS.at(at, "no pass is named `" + name + "`").suggesting(name, catalog.names()));
        }
        return pass;
    }

    private boolean isInChain(String name, Position at) {
        if (pass(name, at).isPresent() && !names().contains(name)) {
            reporter.report(NOT_IN_CHAIN.at(at, "`" + name + "` is not in the chain"));
        }
        return names().contains(name);
    }

    private List<String> names() {
        return chain.stream().map(link -> link.step().name()).toList();
    }

    private void checkOrder() {
        Set<JsonNode> cited = Nodes.identitySet();
        for (OrderCheck.Breach breach : OrderCheck.breaches(
                chain.stream().<Pass<?>>map(link -> link.step().pass()).toList())) {
            JsonNode later = chain.get(breach.later()).written();
            JsonNode written =
                    later.isMissingNode() ? chain.get(breach.earlier()).written() : later;
            // One misplaced pass can break many constraints.
            if (cited.add(written)) {
                reporter.report(BAD_ORDER.at(written, breach.message()));
            }
        }
    }
}
