package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomForm.Access;
import org.openapiinterfaces.server.RandomForm.Need;
import org.openapiinterfaces.server.RandomForm.Part;
import org.openapiinterfaces.tree.Nodes;

/** A response has what Get requires, and {@code diff} gives the smallest patch for an edit of it. */
class FormTest {
    private static final Predicate<Part> IS_SENT =
            part -> part.access() != Access.READ_ONLY && part.access() != Access.KEY;

    private static Resource resourceOf(RandomForm form) {
        return Contract.read(
                        Validators.convert(form.document, "outputFor: runtime").text())
                .resource("Root");
    }

    @Property(seed = "1", tries = 100)
    void afterAnAcceptedRequestTheResponseFitsGet(@ForAll long seed) {
        RandomForm form = new RandomForm(new Random(seed));
        Resource resource = resourceOf(form);
        // The oracle is Get, without requiring the members that are the server's to set.
        ObjectNode relaxed = form.document.deepCopy();
        relaxed.findValues("members")
                .forEach(members -> members.forEach(member -> {
                    JsonNode schema = member.get("schema");
                    if (member.path("required").size() == 1
                            && !(member.has("mutable")
                                    && (schema.path("default").isTextual()
                                            || schema.path("type").isArray()))) {
                        ((ObjectNode) member).remove("required");
                    }
                }));
        Predicate<JsonNode> fitsGet =
                Validators.of(Validators.parse(Validators.convert(relaxed, "").text()), "Root");
        for (int i = 0; i < 10; i++) {
            String stored = form.stored().toString();
            JsonNode body = form.value(form.root, IS_SENT, part -> part.need() == Need.ALWAYS);
            JsonNode patch = clearing(form, form.root, Validators.parse(stored), body);
            List<Outcome> outcomes = List.of(
                    resource.create(body.toString()),
                    resource.replace(stored, body.toString()),
                    resource.patch(stored, patch.toString()));

            assertThat(outcomes)
                    .as("%s and %s on %s in %s", body, patch, stored, form.document)
                    .allSatisfy(outcome -> assertThat(outcome)
                            .isInstanceOfSatisfying(
                                    Outcome.Accepted.class,
                                    accepted -> assertThat(
                                                    fitsGet.test(Validators.parse(resource.response(accepted.value()))))
                                            .as(accepted.value())
                                            .isTrue()));
        }
    }

    /** A complete value as a patch that clears every stored member that it lacks. */
    private static JsonNode clearing(RandomForm form, RandomForm.Type type, JsonNode stored, JsonNode value) {
        if (!value.isObject() || !stored.isObject()) {
            return value;
        }
        ObjectNode patch = form.document.objectNode();
        Function<JsonNode, Function<String, Part>> parts = object -> key -> type instanceof RandomForm.Struct struct
                ? struct.membersOf(object).get(key)
                : new Part(Access.MUTABLE, Need.OPTIONAL, ((RandomForm.MapOf) type).value());
        stored.forEachEntry((key, held) -> {
            Part old = parts.apply(stored).apply(key);
            if (old.access() == Access.MUTABLE && Objects.equals(stored.get("kind"), value.get("kind"))) {
                patch.putNull(key);
            }
        });
        // A switch is left to the other property, whose edits have to clear the old members.
        JsonNode sent = Objects.equals(stored.get("kind"), value.get("kind"))
                ? value
                : form.document.objectNode().set("kind", stored.get("kind"));
        sent.forEachEntry((key, held) ->
                patch.set(key, clearing(form, parts.apply(sent).apply(key).type(), stored.path(key), held)));
        return patch;
    }

    @Property(seed = "2", tries = 100)
    void theDiffOfAnEditIsAcceptedAndHasNothingToSpare(@ForAll long seed) {
        RandomForm form = new RandomForm(new Random(seed));
        Resource resource = resourceOf(form);
        Predicate<Part> isEditable = IS_SENT.and(part -> part.access() != Access.WRITE_ONLY);
        for (int i = 0; i < 10; i++) {
            String stored = form.stored().toString();
            String before = resource.response(stored);
            JsonNode after = form.edited(form.root, Validators.parse(before));
            JsonNode patch = Validators.parse(resource.diff(before, after.toString()));
            Outcome outcome = resource.patch(stored, patch.toString());
            String context =
                    "%s gave %s for the edit %s of %s in %s".formatted(patch, outcome, after, stored, form.document);

            assertThat(outcome).as(context).isInstanceOf(Outcome.Accepted.class);
            String result = ((Outcome.Accepted) outcome).value();
            assertThat(form.only(form.root, Validators.parse(resource.response(result)), isEditable))
                    .as(context)
                    .isEqualTo(form.only(form.root, after, isEditable));
            assertThat(textsIn(Validators.parse(result)))
                    .as(context)
                    .containsAll(textsIn(form.only(form.root, after, IS_SENT)));
            smaller(patch)
                    .forEach(less -> assertThat(resource.patch(stored, less.toString()))
                            .as("%s is enough, and not %s", less, context)
                            .isNotEqualTo(outcome));
        }
    }

    private static List<String> textsIn(JsonNode value) {
        return value.isTextual()
                ? List.of(value.textValue())
                : value.valueStream().flatMap(inner -> textsIn(inner).stream()).toList();
    }

    /** The patch without one key, in each way. It keeps the keys that the rules add, and arrays, which are sent as a whole. */
    private static Stream<JsonNode> smaller(JsonNode patch) {
        return Nodes.keys(patch).stream()
                .filter(key -> !key.equals("kind") && !key.equals("version"))
                .flatMap(key -> Stream.concat(
                        Stream.of(patch.<ObjectNode>deepCopy().<JsonNode>without(key)),
                        smaller(patch.get(key))
                                .map(inner -> patch.<ObjectNode>deepCopy().<JsonNode>set(key, inner))));
    }
}
