package org.openapiinterfaces.passes.internal.shared.jsonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    private static final String SHOP = """
            {"a": [10, 20, 30, 40], "o": {"x": {"n": 1, "t": "ab"}, "y": {"n": 1.0e1, "t": "a\\nb"}, "z": {"t": null}}, "é": true}""";

    private static String select(String query, String json) throws Exception {
        return Query.parse(query, 100).select(new ObjectMapper().readTree(json)).stream()
                .map(match -> match.value().toString())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            $.a[0, -1]                          => 10 40
            $.a[4]                              => ``
            $.a[1:3]                            => 20 30
            $.a[::-2]                           => 40 20
            $.a[::0]                            => ``
            $.é                                 => true
            $['\\u00e9']                        => true
            $..n                                => 1 10.0
            $.o[?@.n == 10].t                   => "a\\nb"
            $.o[?@.n < $.a[0]].n                => 1
            $.o[?!@.n]                          => {"t":null}
            $.o[?@.t == null]                   => {"t":null}
            $.o[?@.absent == @.n]               => {"t":null}
            $.a[?@ > 10 && @ < 30 || @ == 40]   => 20 40
            $.o[?length(@.t) == 3].n            => 10.0
            $.o[?count(@['n', 'n']) == 2].n     => 1 10.0
            $[?value(@..z.t) == null].x.n       => 1
            $.o[?match(@.t, 'a.?b')].n          => 1
            $.o[?search(@.t, '\\\\p{Ll}b')].n   => 1
            $.o[?match(@.t, '(')]               => ``
            """)
    void selects(String query, String expected) throws Exception {
        assertThat(select(query, SHOP)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a.b                  => 0
            $.a-b                => 3
            $[1 2]               => 4
            $[?@.a == ]          => 10
            $[?@.* == 1]         => 3
            $[?size(@) == 1]     => 3
            $[9007199254740992]  => 2
            """)
    void anInvalidQueryNamesItsPlace(String query, int offset) {
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> Query.parse(query, 100))
                .satisfies(e -> assertThat(e.offset()).isEqualTo(offset));
    }

    @Test
    void aDeepQueryIsRefusedBeforeTheStackEnds() {
        for (String opening : List.of("(", "@[?", "length(", "!(")) {
            assertThatExceptionOfType(QueryException.class)
                    .isThrownBy(() -> Query.parse("$[?" + opening.repeat(100_000), 100))
                    .matches(QueryException::isTooDeep);
        }
    }

    /** A matcher that backtracks, or a list of all the repeats, would not end. */
    @Test
    void smallQueriesStaySmallWork() throws Exception {
        assertThat(select("$[?match(@, '(a*)*b')]", "[\"" + "a".repeat(5000) + "\"]"))
                .isEmpty();
        assertThat(select("$" + "[0,0]".repeat(80), "[".repeat(80) + "7" + "]".repeat(80)))
                .isEqualTo("7");
    }

    @Test
    void anyTextGivesAQueryOrALocatedError() throws Exception {
        List<String> pieces = List.of(
                "$", "@", ".", "..", "*", "[", "]", "[?", "(", ")", "'", "\"", "\\", "\\u", "d83d", "a", "o", "n", "0",
                "-", "1", "e", ":", ",", " ", "==", "<", "!", "&&", "||", "null", "length(", "match(", "count(", "'a*'",
                "[0]", ".a", "[?@", "\n", "\ud83d", "é");
        JsonNode shop = new ObjectMapper().readTree(SHOP);
        Random random = new Random(1);
        int valid = 0;
        for (int i = 0; i < 200_000; i++) {
            String text = (random.nextInt(20) == 0 ? "" : "$")
                    + random.ints(random.nextInt(9), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
            try {
                Query.parse(text, 100).select(shop);
                valid++;
            } catch (QueryException e) {
                assertThat(e.offset()).as(text).isBetween(0, text.length());
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(valid).isBetween(10_000, 190_000);
    }

    @Test
    void aCountFromTheRootIsTheSameAtEveryNode() throws QueryException {
        ArrayNode wide = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, 300_000).forEach(wide::add);
        assertThat(Query.parse("$..[?count($..*) == 300000]", 10).select(wide)).hasSize(300_000);
    }
}
