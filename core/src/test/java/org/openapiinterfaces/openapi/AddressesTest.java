package org.openapiinterfaces.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
    /** The pairs are those of RFC 3986, section 5.4, that have no fragment. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "g:h g:h",
                "g http://a/b/c/g",
                "./g http://a/b/c/g",
                "g/ http://a/b/c/g/",
                "/g http://a/g",
                "//g http://g",
                "?y http://a/b/c/d;p?y",
                "g?y http://a/b/c/g?y",
                ";x http://a/b/c/;x",
                "g;x http://a/b/c/g;x",
                "'' http://a/b/c/d;p?q",
                ". http://a/b/c/",
                "./ http://a/b/c/",
                ".. http://a/b/",
                "../ http://a/b/",
                "../g http://a/b/g",
                "../.. http://a/",
                "../../ http://a/",
                "../../g http://a/g",
                "../../../g http://a/g",
                "../../../../g http://a/g",
                "/./g http://a/g",
                "/../g http://a/g",
                "g. http://a/b/c/g.",
                ".g http://a/b/c/.g",
                "g.. http://a/b/c/g..",
                "..g http://a/b/c/..g",
                "./../g http://a/b/g",
                "./g/. http://a/b/c/g/",
                "g/./h http://a/b/c/g/h",
                "g/../h http://a/b/c/h",
                "g;x=1/./y http://a/b/c/g;x=1/y",
                "g;x=1/../y http://a/b/c/y",
                "g?y/./x http://a/b/c/g?y/./x",
                "g?y/../x http://a/b/c/g?y/../x",
                "http:g http:g"
            })
    void referencesResolveAsTheRfcSays(String reference, String expected) {
        assertThat(Addresses.resolve(URI.create("http://a/b/c/d;p?q"), reference)
                        .orElseThrow())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "http://[2001:db8::1]:80/a/b, c, http://[2001:db8::1]:80/a/c",
        "https://example.com, a, https://example.com/a",
        "'tag:example.com,2024:s/a', b, 'tag:example.com,2024:s/b'",
        "urn:example:a, ?v=2, urn:example:a?v=2",
        "https://example.com/a, x//y, https://example.com/x//y",
        "https://example.com/a, %7Ea {b}%, https://example.com/~a%20%7Bb%7D%25"
    })
    void anySchemeAndHostCanBeTheBase(String base, String reference, String expected) {
        assertThat(Addresses.resolve(URI.create(base), reference).orElseThrow()).hasToString(expected);
    }
}
