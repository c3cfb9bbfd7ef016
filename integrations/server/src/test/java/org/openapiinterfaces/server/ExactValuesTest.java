package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, patterns and formats accept exactly what their specifications say. */
class ExactValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: integer, minimum: 0, maximum: 100} | 1e2 | 18446744073709551617
            {exclusiveMaximum: 0.3} | 0.29999999999999999999 | 0.30
            {enum: [9007199254740993]} | 9007199254740993.0 | 9007199254740992
            {const: {a: [1]}} | {'a':[1.0]} | {'a':[true]}
            {multipleOf: 0.01} | 19.99 | 19.999
            {format: int32} | -2147483648 | 2147483648
            {format: int64} | 9223372036854775807 | 9223372036854775808
            {minLength: 2, maxLength: 4294967295} | 'ab' | '\\ud83d\\ude00'
            {pattern: '^[a-z]{1,2048}$'} | 'abc' | 'abc\\n'
            {pattern: '^(?=.*\\d)[\\w\\-\\_]{4,}$'} | 'a-_1' | 'a-_b'
            {format: date-time} | '1998-12-31T15:59:60.1-08:00' | '2020-01-01T00:00:00Zx'
            {format: date} | '2024-02-29' | '2023-02-29'
            {format: email} | 'a.b@[IPv6:::1]' | 'a@b.c\\n'
            {format: uuid} | '123e4567-E89B-12d3-a456-426614174000' | ' 123e4567-e89b-12d3-a456-426614174000'
            {format: uri} | 'http://[::1]:80/a?b#c' | 'http://a/b c'
            {format: ipv4} | '10.0.0.255' | '10.0.0.01'
            {format: ipv6} | '::ffff:1.2.3.4' | '1::2::3'
            """)
    void oneValueIsAcceptedAndItsNeighbourIsNot(String schema, String valid, String invalid) {
        Resource resource = Resources.handWritten("3.1.0", "A: " + schema);

        assertThat(resource.create(Resources.text(valid))).isInstanceOf(Outcome.Accepted.class);
        assertThat(Resources.shown(resource.create(Resources.text(invalid)))).startsWith("400 # must");
    }
}
