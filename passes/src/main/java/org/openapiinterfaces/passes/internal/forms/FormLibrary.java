package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Makes each form of a plain schema that is asked for, once, as a component. */
final class FormLibrary implements Reshaper.Library {
    static final Problem RENAMED = Problem.advice(
            "form-name-taken", "rename the schema that has the name or, if it is this form, refer to it yourself");

    /** {@code strangers} tells apart the copies for places that take more out than the schema's own flags do. */
    private record Key(String original, Form form, Role role, List<String> strangers) {}

    private final Document document;
    private final Flags flags;
    private final Omissions omissions;
    private final Roles roles;
    private final Needs needs;
    private final Naming naming;
    private final Reporter reporter;
    private final Reshaper reshaper;
    private final Map<Key, String> made = new HashMap<>();
    private final IdentityHashMap<JsonNode, String> originalNames = new IdentityHashMap<>();
    private final List<Site> sharedByRequests = new ArrayList<>();

    FormLibrary(
            Document document, Flags flags, List<Use> uses, RootPointers pointers, Naming naming, Reporter reporter) {
        this.document = document;
        this.flags = flags;
        this.omissions = new Omissions(flags, uses);
        this.roles = new Roles(flags, uses);
        this.needs = new Needs(document, flags, omissions, roles, uses, naming.names());
        this.naming = naming;
        this.reporter = reporter;
        this.reshaper = new Reshaper(flags, omissions, roles, pointers, this);
    }

    Reshaper reshaper() {
        return reshaper;
    }

    /** The form that a schema takes by itself; empty if it serves as it is, and then no later change may touch it. */
    Optional<Form> formOf(Site schema, Form wanted, Role role) {
        Optional<Form> form = needs.of(schema, wanted, role);
        if (form.isEmpty() && wanted != Form.OUTPUT) {
            sharedByRequests.add(schema);
        }
        return form;
    }

    /** The schemas that requests use as they are written. */
    List<Site> sharedByRequests() {
        return sharedByRequests;
    }

    /** A copy of a schema in a form, to take its place. */
    JsonNode replacement(Site original, Form form, Role role) {
        JsonNode copy = original.value().deepCopy();
        reshaper.reshape(copy, original, omissions.nobody(form), role);
        if (role instanceof Role.Envelope envelope
                && copy instanceof ObjectNode schema
                && !schema.has("$ref")
                && !(schema.path("allOf").size() == 1
                        && schema.get("allOf").get(0).has("$ref"))) {
            schema.put(WorkingKeys.ENVELOPE, envelope.key());
        }
        return copy;
    }

    Role roleOf(Use use) {
        return roles.of(use);
    }

    Needs needs() {
        return needs;
    }

    /** The name of the component that a form was made of. */
    Optional<String> originalName(JsonNode form) {
        return Optional.ofNullable(originalNames.get(form));
    }

    @Override
    public Optional<String> pointerTo(Site target, Company company, Role asked, Site referrer) {
        Role role = company.form() == Form.PATCH ? roles.settled(target, asked) : Role.PLAIN;
        boolean isPrivate = company.takesMoreFrom(target);
        Form form = isPrivate
                ? company.form()
                : formOf(target, company.form(), role).orElse(null);
        if (form == null) {
            return Optional.empty();
        }
        List<String> strangers = isPrivate
                ? company.strangersTo(target).stream()
                        .map(Site::pointer)
                        .sorted()
                        .toList()
                : List.of();
        Key key = new Key(target.pointer(), form, form == Form.PATCH ? role : Role.PLAIN, strangers);
        if (!made.containsKey(key)) {
            boolean isUsual = !isPrivate && roles.isUsual(target, key.role());
            String name = freeName(target, form, isUsual ? "" : nameOfComponentAbove(referrer));
            JsonNode copy = reshaper.standIn(target);
            document.editComponents("schemas").set(name, copy);
            // Known before the copy is reshaped, since it may refer to itself.
            made.put(key, Pointers.component("schemas", name));
            reshaper.reshape(copy, target, isPrivate ? company : omissions.nobody(form), key.role());
            if (copy instanceof ObjectNode schema) {
                mark(schema, target, key);
            }
        }
        return Optional.ofNullable(made.get(key));
    }

    private void mark(ObjectNode schema, Site original, Key key) {
        schema.put(WorkingKeys.DERIVED, true);
        if (Hoisting.isComponent(original)) {
            originalNames.put(schema, original.name());
        }
        if (key.role() instanceof Role.Envelope envelope) {
            schema.put(WorkingKeys.ENVELOPE, envelope.key());
        }
        if (key.form() == Form.PATCH) {
            schema.put(WorkingKeys.PARTIAL, true);
        }
        if (key.role() instanceof Role.Alternative alternative
                && flags.targets().propertyNames(original).contains(alternative.tag())) {
            schema.put(WorkingKeys.DISCRIMINATOR, alternative.tag());
            pin(schema, alternative.tag(), flags.discriminators().valuesToPin(original, alternative.tag()));
        }
    }

    /** Whole alternatives may differ by their required properties. Their patches can differ only by the discriminator. */
    private static void pin(ObjectNode patch, String tag, List<JsonNode> values) {
        if (!values.isEmpty()) {
            ObjectNode properties = Nodes.objectAt(patch, "properties");
            properties.putIfAbsent(tag, Nodes.object(patch).put("type", Schemas.typeOf(values.get(0))));
            Nodes.objectAt(properties, tag).set("enum", Nodes.array(patch).addAll(values));
        }
    }

    private static String nameOfComponentAbove(Site site) {
        return Hoisting.isComponent(site)
                ? site.name()
                : site.parent().map(FormLibrary::nameOfComponentAbove).orElse("Body");
    }

    private String freeName(Site original, Form form, String prefix) {
        String base = Hoisting.isComponent(original)
                ? original.name()
                : ComponentNames.after(Pointers.keys(original.pointer()));
        String wanted = naming.names().of(prefix + base, form);
        ObjectNode schemas = document.editComponents("schemas");
        String name = ComponentNames.free(wanted, schemas::has);
        if (!name.equals(wanted)) {
            reporter.report((prefix.isEmpty() && Hoisting.isComponent(original) ? naming.taken() : RENAMED)
                    .at(
                            original.position(),
                            "the name `" + wanted + "` is taken, so this form of `" + base + "` becomes `" + name + "`")
                    .withNote(schemas.get(wanted), "taken here"));
        }
        return name;
    }
}
