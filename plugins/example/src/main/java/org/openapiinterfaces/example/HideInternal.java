package org.openapiinterfaces.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.tree.Nodes;

/** Removes the members, operations and parameters that carry a marker, to make a public document of a private one. */
public final class HideInternal implements Pass<HideInternal.Options> {
    private static final Problem PATH_PARAMETER =
            Problem.error("internal-path-parameter", "mark the whole operation instead");

    public record Options(
            @Option("The extension that is `true` on what is internal.")
            String marker) {
        public Options {
            if (!marker.startsWith("x-")) {
                throw new IllegalArgumentException("`marker` must start with `x-`");
            }
        }
    }

    @Override
    public String name() {
        return "hide-internal";
    }

    @Override
    public String description() {
        return "Removes the members, operations and parameters that are marked as internal.";
    }

    @Override
    public Options defaults() {
        return new Options("x-internal");
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "included files have internal parts too"),
                Order.after("resolve-includes", "an interface can mark a member that it inherits"),
                Order.after("expand-operations", "a path can mark an operation that it takes from an interface"),
                Order.before("split-variants", "a member must be removed before it is copied into the variants"));
    }

    @Override
    public List<Problem> problems() {
        return List.of(PATH_PARAMETER);
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        References references = new References(document);
        Predicate<Site> isMarked = site -> site.value().path(options.marker()).booleanValue();
        for (Declaration declaration : OpenApiInterfaces.declarations(document).all()) {
            Predicate<Member> isInternal =
                    member -> Stream.of(member.node(), member.node().path("schema"))
                            .anyMatch(node -> node.path(options.marker()).booleanValue());
            declaration.members().stream().filter(isInternal).forEach(member -> hide(member, declaration.node()));
            declaration
                    .additionalMembers()
                    .filter(isInternal)
                    .ifPresent(member -> declaration.node().remove("additionalMembers"));
        }
        // Everything is found first: a reference to a marked parameter needs its target to be still there.
        List<Site> hidden = new ArrayList<>();
        document.site().walk(site -> {
            boolean hide = (site.is(Kind.OPERATION) || site.is(Kind.PARAMETER))
                    && (isMarked.test(site) || isMarked.test(references.follow(site)));
            if (hide && references.follow(site).value().path("in").asText().equals("path")) {
                context.report(PATH_PARAMETER.at(site.position(), "a path parameter cannot be hidden"));
            } else if (hide) {
                hidden.add(site);
            }
            return !hide;
        });
        hidden.forEach(site -> hide(site));
    }

    private static void hide(Member member, ObjectNode declaration) {
        ((ObjectNode) declaration.get("members")).remove(member.name());
        // The interface's examples would still give the member away, and its views must not name what is gone.
        Stream.concat(
                        Stream.of(declaration.path("example")),
                        declaration.path("examples").valueStream())
                .filter(JsonNode::isObject)
                .forEach(example -> ((ObjectNode) example).remove(member.name()));
        for (JsonNode view : declaration.path("variants")) {
            Stream.of("only", "omit")
                    .forEach(list -> Nodes.removeItems(
                            view.path(list), name -> name.asText().equals(member.name())));
        }
    }

    private static void hide(Site site) {
        site.remove();
        Site owner = site.owner().orElseThrow();
        if (site.is(Kind.OPERATION) && owner.owned(Kind.OPERATION).isEmpty() && isPathOrWebhook(owner)) {
            owner.remove();
        }
    }

    private static boolean isPathOrWebhook(Site item) {
        return item.keyword().equals("webhooks")
                || item.owner().filter(paths -> paths.is(Kind.PATHS)).isPresent();
    }
}
