package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** The keys that passes leave in the document for later passes. {@code prune-emit} takes them out. */
public final class WorkingKeys {
    /** On a generated schema: its interface and variant, such as {@code Ticket#Post}. */
    public static final String VARIANT = "$variant";
    /** On a generated view: the variant that it is a view of. */
    public static final String FROM = "$from";

    /** On a generated patch: what its interface says of the patch itself, which is added once it is partial. */
    public static final String VERBATIM = "$verbatim";

    /** On the schema of a patch's other keys, if they cannot be cleared. */
    public static final String UNCLEARABLE = "$unclearable";

    /** On an interface that is only a filled template: that template and its arguments. */
    public static final String INSTANCE = "$instance";

    /** On a schema that was derived from a hand-written one. */
    public static final String DERIVED = "$derived";
    /** On a schema in Put's shape that {@code merge-patch} is to make partial. */
    public static final String PARTIAL = "$partial";
    /** On a schema that {@code merge-patch} has made partial, unless it is a variant. */
    public static final String PATCH = "$patch";

    /** On the null branch of a union: in 3.0, it is to be written without a type. */
    public static final String UNTYPED_NULL = "$untypedNull";

    /** On a patch schema: the name of the property that stays required. */
    public static final String DISCRIMINATOR = "$discriminator";
    /** On a patch schema: the properties that stay required, apart from a discriminator. */
    public static final String STILL_REQUIRED = "$stillRequired";

    /** On a patch schema: the properties that cannot be cleared because the resource requires them. */
    public static final String NEVER_CLEARED = "$neverCleared";

    /** On a patch schema: it is derived from a schema that only PATCH uses, so its author may have meant its {@code required}. */
    public static final String PATCH_ONLY = "$patchOnly";

    /** On a patch schema: the members that it must not touch. */
    public static final String LEFT_OUT = "$leftOut";
    /** On a property of a patch schema: the extensions that belong to the member, not to its schema. */
    public static final String MEMBER_KEYS = "$memberKeys";
    /** On the root, once interfaces are split: the template of each variant's name. */
    public static final String VARIANT_NAMES = "$variantNames";
    /** On the root: an object whose keys are the interfaces that have been copied, as bases, as templates or into paths. */
    public static final String COPIED = "$copied";

    /** On the root: the interfaces and members that {@code hide} has removed. {@link HiddenDeclarations} has its form. */
    public static final String HIDDEN = "$hiddenDeclarations";

    /** On the root: the markers that {@code hide} has run with so far. */
    public static final String MARKERS = "$hiddenMarkers";

    /** On the root or an interface: an error left it partial, so what it lacks is no further mistake. */
    public static final String INCOMPLETE = "$incomplete";

    public static final List<String> ALL = List.of(
            VARIANT,
            FROM,
            VERBATIM,
            UNCLEARABLE,
            INSTANCE,
            DERIVED,
            PARTIAL,
            PATCH,
            UNTYPED_NULL,
            DISCRIMINATOR,
            STILL_REQUIRED,
            NEVER_CLEARED,
            PATCH_ONLY,
            LEFT_OUT,
            MEMBER_KEYS,
            VARIANT_NAMES,
            COPIED,
            HIDDEN,
            MARKERS,
            INCOMPLETE);

    private WorkingKeys() {}

    /** Adds names to one of the keys that hold a list. */
    public static void addNames(ObjectNode schema, String key, List<String> names) {
        if (!names.isEmpty()) {
            Set<String> all = new LinkedHashSet<>(Nodes.textsIn(schema.path(key)));
            all.addAll(names);
            schema.set(key, Nodes.textArray(all, schema));
        }
    }

    /** Whether a schema is a variant of an interface, or is inside one. */
    public static boolean isInVariant(Site schema) {
        return isAtOrAbove(VARIANT, schema);
    }

    /** Whether a schema is a variant or a derived schema, or is inside one. */
    public static boolean isMadeByTool(Site schema) {
        return isInVariant(schema) || isAtOrAbove(DERIVED, schema);
    }

    private static boolean isAtOrAbove(String key, Site schema) {
        for (Site site = schema; site != null; site = site.parent().orElse(null)) {
            if (site.is(Kind.SCHEMA) && site.node().has(key)) {
                return true;
            }
        }
        return false;
    }
}
