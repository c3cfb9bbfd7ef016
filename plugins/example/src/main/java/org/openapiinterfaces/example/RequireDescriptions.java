package org.openapiinterfaces.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;

/** Warns of each member that has no description. It changes nothing; {@code --strict} makes it a gate. */
public final class RequireDescriptions implements Pass<NoOptions> {
    private static final Problem UNDESCRIBED =
            Problem.warning("undescribed-member", "add a `description` to the member or its schema");

    @Override
    public String name() {
        return "require-descriptions";
    }

    @Override
    public String description() {
        return "Warns of members that have no description.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("resolve-includes", "a member can inherit its description"),
                Order.before("prune-emit", "`prune-emit` removes the interfaces"));
    }

    @Override
    public List<Problem> problems() {
        return List.of(UNDESCRIBED);
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        for (Declaration declaration : OpenApiInterfaces.declarations(document).all()) {
            Stream.concat(declaration.members().stream(), declaration.additionalMembers().stream())
                    .filter(member -> isUndescribed(member.node()))
                    .filter(member -> declaration.variants().stream()
                            .filter(member::isIn)
                            .anyMatch(variant -> isUndescribed(member.schemaIn(variant))))
                    .forEach(member -> context.report(UNDESCRIBED.at(
                            member.position(), "the member `" + member.name() + "` has no description")));
        }
    }

    private static boolean isUndescribed(JsonNode object) {
        return object.path("description").asText().isBlank();
    }
}
