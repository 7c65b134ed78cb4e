package dev.pleat.jpa;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.ModelRegistry;
import jakarta.persistence.AttributeConverter;
import org.jspecify.annotations.Nullable;

/**
 * Stores a {@code String} attribute as a registry's code. Write a subclass for each set of models, and name it in
 * {@code @Convert}. Null stays null. The parameters of a query on the attribute are converted too, with the model that
 * writes. Thread-safe if {@link #models} is.
 *
 * <p>EclipseLink needs the annotation on the subclass, and the interface named again. Hibernate takes it either way.
 *
 * <pre>
 * &#64;Converter
 * public class TownName extends CompressedStringConverter implements AttributeConverter&lt;String, byte[]&gt; {
 *     protected ModelRegistry models() { return townModels; }
 * }
 * </pre>
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public abstract class CompressedStringConverter implements AttributeConverter<@Nullable String, byte @Nullable []> {
    /** For subclasses. */
    protected CompressedStringConverter() {}

    /** Returns the current models. This is called for every value, so keep them in a field. */
    protected abstract ModelRegistry models();

    /**
     * Returns the writing model's code.
     *
     * @throws IllegalArgumentException if the value has an unpaired surrogate
     */
    @Override
    public final byte @Nullable [] convertToDatabaseColumn(@Nullable String value) {
        return value == null ? null : models().compress(value);
    }

    /**
     * Returns the value of any model's code.
     *
     * @throws CorruptDataException if the code is bad, or its model is missing
     */
    @Override
    public final @Nullable String convertToEntityAttribute(byte @Nullable [] code) {
        return code == null ? null : models().decompressString(code);
    }
}
