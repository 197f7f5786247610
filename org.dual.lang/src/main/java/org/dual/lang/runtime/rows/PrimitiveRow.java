package org.dual.lang.runtime.rows;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a primitive operation. Its Java types give its signature: {@code long}, {@code double},
 * {@code boolean}, {@code String} and {@code void} stand for {@code Int}, {@code Float}, {@code Bool}, {@code String}
 * and {@code 1}, and {@link Cells.Array}, {@link Cells.Ref} and {@code Object} for {@code Array A}, {@code Ref A} and
 * {@code A}.
 *
 * <p>Two parameters are no inputs. A first {@code Console}, {@code World} or {@link Cells.Maker} is what the row acts
 * on. A last {@code int} is the site of the call, which a row takes if it can fail.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface PrimitiveRow {
    /** As in {@code primitive "array.get"}. The prelude's have no dot, and an overload's adds its type: {@code add:Float}. */
    String name();

    Effect effect();

    /** What the inputs are called, with spaces between. */
    String inputs() default "a b";
}
