package org.openapiinterfaces.pass;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of an options record. Its type is {@code boolean}, {@code int}, {@code String}, an enum,
 * {@link InlineOrFile}, {@link FileName}, {@link Selection}, another such record, or a {@code List}, {@code Optional} or {@code Map} with text keys of
 * these. An enum constant {@code SIBLING_KEYS} is written {@code sibling-keys}, unless it overrides
 * {@code toString}. To reject a value, throw {@link IllegalArgumentException} from the record's constructor.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
    /** One sentence for {@code --list-passes} and editors. */
    String value();

    /** The key in {@code pipeline.yml}, where it is not the component's name. */
    String key() default "";
}
