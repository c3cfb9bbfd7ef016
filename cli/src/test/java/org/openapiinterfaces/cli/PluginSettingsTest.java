package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a pipeline file finds plugins, and what it knows of their codes. */
class PluginSettingsTest {
    private static final String LISTS = """
            public java.util.List<Problem> problems() { return java.util.List.of(Problem.warning("house-rule", "obey")); }
            """;

    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.PLAIN);
    }

    private void jar(String file, String name, String members) throws IOException {
        new PluginJar(box)
                .manifest(name)
                .pass(
                        name,
                        "document.root().put(\"x-" + name + "\", context.profile().orElse(\"none\"));",
                        members,
                        PluginJar.SERVICES)
                .save(file);
    }

    @Test
    void aGlobInABaseFindsJarsAndAPassKnowsItsProfile() throws IOException {
        jar("org/rules/target/rules-1.2.jar", "rules", "");
        box.write("org/rules/target/rules-1.2-sources.jar", "not a jar");
        box.write("org/base.yml", "{plugins: ['*/target/rules-*'], add: [{pass: rules}]}");
        box.write("p.yml", "{extends: org/base.yml, profiles: {public: {}}, inputs: [api.yml]}");

        assertThat(box.run("@api.yml -p @org/base.yml").out()).endsWith("x-rules: none\n");
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-rules: public\n");
        assertThat(box.run("-p @p.yml -d @out --changed @org/rules/target/rules-1.1.jar")
                        .err())
                .startsWith("1 written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a-*.jar"                         | p.yml:1:11: error[plugin-missing] | matches no jar
            {maven: "com.example:absent:1.0"} | p.yml:1:19: error[plugin-missing] | mvn dependency:get -Dtransitive=false -Dartifact=com.example:absent:1.0
            {maven: "com.example:absent"}     | p.yml:1:19: error[wrong-value]    | group:artifact:version
            {maven: "a:../b:1"}               | p.yml:1:19: error[wrong-value]    | group:artifact:version
            {mavn: "a:b:1"}                   | p.yml:1:12: error[unknown-key]    | did you mean `maven`?
            7                                 | p.yml:1:11: error[wrong-type]     | a glob
            """)
    void aPluginThatCannotBeFoundStopsTheRun(String entry, String headline, String detail) throws IOException {
        box.write("p.yml", "plugins: [" + entry + "]\nadd: [{pass: its-pass}]");
        assertThat(box.rejection(2, "@api.yml -p @p.yml -o @out.yml"))
                .startsWith(headline)
                .contains(detail)
                .containsOnlyOnce("error[");
        assertThat(box.files()).doesNotContain("out.yml");
    }

    @Test
    void anUnknownCodeIsReportedOnlyIfEveryPluginListsItsOwn() throws IOException {
        jar("jars/a.jar", "lists", LISTS);
        box.write("api.yml", Sandbox.PLAIN + "x-ignore-findings: {house-rule: Known., other-word: Known.}");
        box.write("p.yml", "{plugins: [jars], severity: {house-rule: error, quite-other: off}}");
        Sandbox.Result result = box.run("@api.yml -p @p.yml --strict");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .contains("advice[unknown-code]", "`quite-other`", "`other-word`")
                .doesNotContain("`house-rule`");
        assertThat(box.run("-p @p.yml --list-passes").out()).contains("  reports warning[house-rule]\n");

        jar("jars/b.jar", "silent", "");
        assertThat(box.run("@api.yml -p @p.yml").err()).isEmpty();
        box.write("p.yml", "{plugins: [jars], severity: {house-rul: error, unknown-code: error}}");
        assertThat(box.rejection(2, "@api.yml -p @p.yml"))
                .contains("error[unknown-code]", "did you mean `house-rule`?");
    }
}
