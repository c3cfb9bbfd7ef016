package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Mentions;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.Template;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives advice on likely mistakes in interfaces that are not errors, such as {@code type: strnig} or an override that no variant
 * uses.
 */
final class LikelyMistakes {

    /** {@code then} and {@code else} are reported through their {@code if}, and a {@code not} usually suits a patch too. */
    private static final Set<String> RULES_ON_KEYS = Keywords.where(each -> Keywords.COMPOSITIONS.contains(each.name())
            || each.name().equals("if")
            || (each.subject() == Keyword.Subject.OBJECT && each.applies() == Keyword.Applies.SOMETIMES));

    private final Document document;
    private final ParsedInterfaces declarations;
    private final Reporter reporter;
    private final Set<String> allParameters = new HashSet<>();

    LikelyMistakes(Document document, ParsedInterfaces declarations, Reporter reporter) {
        this.document = document;
        this.declarations = declarations;
        this.reporter = reporter;
    }

    void advise() {
        declarations.values().forEach(declared -> allParameters.addAll(Template.parametersOf(declared.node())));
        for (ParsedInterface declared : declarations.values()) {
            Set<String> parameters = Template.parametersOf(declared.node());
            if (!declared.emit().isEmpty()) {
                checkRequestRules(declared.node().path(Variants.KEY));
                checkExample(declared);
                declared.members().forEach(member -> checkUnusedOverrides(member, declared));
            }
            document.components(Interfaces.SECTION).child(declared.name()).walk(site -> {
                boolean isStructure = site.kind().isStructure();
                if (isStructure && site.is(site.kind()) && !site.is(Kind.MEMBER)) {
                    Template.adviseIfUnfilled(site.node(), parameters, allParameters, reporter);
                    Mentions.at(site).forEach(this::checkName);
                    if (site.is(Kind.SCHEMA) && !(declared instanceof ParsedInterface.Operations)) {
                        checkSchema(site, declared);
                    }
                }
                return isStructure;
            });
        }
    }

    /** A patch shows only some of an object's keys, so a rule about them together rejects patches that it should not. */
    private void checkRequestRules(JsonNode variants) {
        variants.path(Variants.REQUEST).forEachEntry((key, value) -> {
            boolean isRule =
                    key.equals("minProperties") ? value.asInt() > 1 : RULES_ON_KEYS.contains(key) && !value.isNull();
            if (isRule && !variants.path(Variant.MERGE_PATCH.name()).has(key)) {
                reporter.report(Interfaces.NEAR_MISS
                        .atKey(
                                value,
                                "`" + key
                                        + "` under `Request` also applies to PATCH, where it can reject a partial update")
                        .withRemedy("add `MergePatch: {" + key + ": null}`, or repeat it there if it is meant"));
            }
        });
    }

    /** `example` is copied as it is, so it would publish a member that an including interface or an overlay has removed. */
    private void checkExample(ParsedInterface declared) {
        if (declared instanceof ParsedInterface.Data data
                && data.additional() == null
                && !data.node().has(WorkingKeys.INCOMPLETE)) {
            data.node().path("example").forEachEntry((key, value) -> {
                if (!data.byName().containsKey(key)) {
                    reporter.report(Interfaces.NEAR_MISS
                            .atKey(
                                    value,
                                    "this example has the key `" + key + "`, which is not a member of `" + data.name()
                                            + "`")
                            .withRemedy("remove it from the example too")
                            .suggesting(
                                    key,
                                    Spelling.nearest(key, data.byName().keySet()).stream()
                                            .toList()));
                }
            });
        }
    }

    private void checkUnusedOverrides(Member member, ParsedInterface declared) {
        // An interface that turns an inherited flag off has no use for the inherited overrides, and that is no mistake.
        if (!member.node().has(Variants.KEY)
                || member.node().has("mutable")
                || member.node().has("initializable")
                || member.node().has("readable")) {
            return;
        }
        member.node().get(Variants.KEY).forEachEntry((name, patch) -> {
            if (name.equals(Variants.REQUEST)
                    || Variants.standard(name)
                            .filter(variant -> !member.isIn(variant))
                            .isPresent()) {
                reporter.report(Interfaces.NEAR_MISS
                        .atKey(
                                patch,
                                "no request of `" + declared.name() + "` has `" + member.name()
                                        + "`, so this override has no effect")
                        .withRemedy("make the member `mutable` or `initializable`"));
            }
        });
    }

    /** Where the interface is used, the same place gets an error, which takes this advice's place. */
    private void checkName(Declarations.Mention mention) {
        String name = mention.name();
        if (declarations.find(name).isEmpty()) {
            boolean mayBeWritten = Variants.STANDARD_NAMES.stream()
                    .anyMatch(variant -> document.components("schemas")
                            .value()
                            .has(VariantNames.USUAL.of(name, variant, mention.text())));
            if (!mayBeWritten && !document.root().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(Interfaces.NEAR_MISS
                        .at(mention.text(), "no interface is named `" + name + "`")
                        .withRemedy("declare it, or correct the name")
                        .suggesting(name, Nodes.keys(Interfaces.of(document))));
            }
        }
    }

    private void checkSchema(Site schema, ParsedInterface declared) {
        if (schema.keyword().equals("schema")) {
            schema.node().forEachEntry((key, value) -> {
                if (value.isObject()
                        && (key.equals(Variants.REQUEST)
                                || key.equals(Variants.KEY)
                                || declared.variant(key).isPresent())) {
                    reporter.report(Interfaces.NEAR_MISS
                            .atKey(value, "`" + key + "` means nothing in a schema, so it changes no variant")
                            .withRemedy("put it under `variants`, beside `schema`"));
                }
            });
        }
    }
}
