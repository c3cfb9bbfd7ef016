package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/** One property for each of the first five promises of the library. A subclass says how the library gets its resources. */
abstract class Promises {
    abstract ServedResource api(long seed);

    @Property(seed = "1", tries = 60)
    void aPatchChangesOnlyWhatItNames(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(false);
            api.check(Method.PATCH, stored);
            api.check(Method.PATCH, stored, Extra.SWITCHES);
            for (String value : List.of(
                    stored.toString(), api.values.misshapen(api.stored(true)).toString())) {
                api.resources.forEach(resource -> assertThat(resource.patch(value, api.wrapped(Validators.json("{}"))))
                        .as(api.describe(resource, value))
                        .isEqualTo(new Outcome.Accepted(value)));
            }
        }
    }

    @Property(seed = "2", tries = 60)
    void aRequestWritesOnlyWhatItsSchemaLetsItWrite(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            for (Method method : Method.values()) {
                api.check(method, api.stored(false), Extra.SENDS_FORBIDDEN_MEMBERS);
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void aResponseShowsOnlyWhatGetAllows(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(false);
            Parts readable = new Parts(api.values, rights -> rights.isReadable, false);
            ObjectNode shown = (ObjectNode) readable.of(api.model.root, stored, "");
            for (Resource resource : api.resources) {
                ServedResource.assertSame(
                        shown,
                        resource.response(stored.toString()),
                        readable.unsure,
                        api.describe(resource, stored.toString()));
                for (JsonNode value : List.of(stored, api.stored(true), api.values.misshapen(stored))) {
                    api.assertNoSecret(resource.response(value.toString()), api.describe(resource, value.toString()));
                }
            }
            shown.remove(api.model.omitted);
            api.views.forEach(view -> ServedResource.assertSame(
                    shown,
                    view.response(stored.toString()),
                    readable.unsure,
                    api.describe(view, "a view of " + stored)));
        }
    }

    @Property(seed = "4", tries = 60)
    void putKeepsWhatAClientCannotWrite(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            api.check(Method.PUT, api.stored(false));
            api.check(Method.PUT, api.stored(false), Extra.SWITCHES);
        }
    }

    @Property(seed = "5", tries = 60)
    void a422IsAboutThisRequest(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            api.check(Method.PATCH, api.stored(true));
            api.check(Method.PATCH, api.stored(true), Extra.FORGETS_REQUIRED_MEMBERS);
        }
    }
}
