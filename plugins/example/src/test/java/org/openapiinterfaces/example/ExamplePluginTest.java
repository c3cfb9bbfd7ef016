package org.openapiinterfaces.example;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.testkit.GoldenCases;

class ExamplePluginTest {
    private static final Path FIXTURES = Path.of("fixtures");

    @TestFactory
    List<DynamicTest> hideInternal() {
        return GoldenCases.ofPass(new HideInternal(), FIXTURES.resolve("hide-internal"));
    }

    @TestFactory
    List<DynamicTest> requireDescriptions() {
        return GoldenCases.ofPass(new RequireDescriptions(), FIXTURES.resolve("require-descriptions"));
    }

    @TestFactory
    List<DynamicTest> addPaging() {
        return GoldenCases.ofPass(new AddPaging(), FIXTURES.resolve("add-paging"));
    }

    @TestFactory
    List<DynamicTest> noPersonalData() {
        return GoldenCases.ofPass(new NoPersonalData(), FIXTURES.resolve("no-personal-data"));
    }

    @TestFactory
    List<DynamicTest> withTheBuiltInPasses() {
        PassCatalog catalog = BuiltInPasses.catalog()
                .with(new HideInternal(), "example")
                .with(new RequireDescriptions(), "example")
                .with(new AddPaging(), "example")
                .with(new NoPersonalData(), "example");
        return GoldenCases.ofChain(catalog, FIXTURES.resolve("chain"));
    }
}
