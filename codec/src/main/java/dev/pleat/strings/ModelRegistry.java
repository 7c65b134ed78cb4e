package dev.pleat.strings;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.internal.strings.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Numbered models, for data that drifts. It writes with one model, and puts that model's number in a byte before the
 * code. So it reads what any of its models wrote. The one that writes is the newest, which has the highest number, unless
 * {@link #writingWith} chose another.
 *
 * <p>Immutable and thread-safe. Store each model with its number, and never give a number to another model.
 */
public final class ModelRegistry {
    private static final int MAX_NUMBER = 255;
    private static final int NEWEST = -1;

    private final SortedMap<Integer, StringCodec> models;

    /** The number of the model that writes, or {@link #NEWEST}. */
    private final int writer;

    private ModelRegistry(SortedMap<Integer, StringCodec> models, int writer) {
        this.models = Collections.unmodifiableSortedMap(models);
        this.writer = writer;
    }

    /**
     * Returns a registry of one model.
     *
     * @throws IllegalArgumentException if the number is not from 0 to 255
     */
    public static ModelRegistry of(int number, StringCodec model) {
        return new ModelRegistry(new TreeMap<>(), NEWEST).with(number, model);
    }

    /**
     * Returns a registry that has this model too. A choice made by {@link #writingWith} stays.
     *
     * @throws IllegalArgumentException if the number is not from 0 to 255, or belongs to another model
     */
    public ModelRegistry with(int number, StringCodec model) {
        if (number < 0 || number > MAX_NUMBER) {
            throw new IllegalArgumentException("a model's number must be from 0 to " + MAX_NUMBER + ", not " + number);
        }
        SortedMap<Integer, StringCodec> more = new TreeMap<>(models);
        StringCodec earlier = more.put(number, Objects.requireNonNull(model, "model"));
        if (earlier != null && !earlier.equals(model)) {
            throw new IllegalArgumentException("the number " + number + " belongs to the model " + earlier.id());
        }
        return new ModelRegistry(more, writer);
    }

    /**
     * Returns a registry that writes with the model of this number, and still reads with all. That lets every process
     * load a new model before any of them writes codes that need it.
     *
     * @throws IllegalArgumentException if no model here has the number
     */
    public ModelRegistry writingWith(int number) {
        if (!models.containsKey(number)) {
            throw new IllegalArgumentException(
                    "cannot write with model number " + number + ": the registry has " + models.keySet());
        }
        return new ModelRegistry(models, number);
    }

    /** Returns the models by number, oldest first. */
    public SortedMap<Integer, StringCodec> models() {
        return models;
    }

    /**
     * Returns the writing model's number and its code for the value's UTF-8.
     *
     * @throws IllegalArgumentException if the value has an unpaired surrogate
     */
    public byte[] compress(String value) {
        return compress(Utf8.encode(value));
    }

    /** Returns the writing model's number and its code for the value. */
    public byte[] compress(byte[] value) {
        int number = writer == NEWEST ? models.lastKey() : writer;
        return numbered(number, model(number).compress(value));
    }

    /**
     * Returns each model's numbered code for the value's UTF-8, oldest first.
     *
     * @throws IllegalArgumentException if the value has an unpaired surrogate
     */
    public List<byte[]> allCodes(String value) {
        return allCodes(Utf8.encode(value));
    }

    /** Returns each model's numbered code, oldest first. Until old rows are recoded, a look-up must try them all. */
    public List<byte[]> allCodes(byte[] value) {
        List<byte[]> codes = new ArrayList<>();
        models.forEach((number, model) -> codes.add(numbered(number, model.compress(value))));
        return codes;
    }

    /**
     * Returns the value of a numbered code, as text.
     *
     * @throws CorruptDataException if its model is not here or does not know the code, or the value is not UTF-8
     */
    public String decompressString(byte[] code) {
        return Utf8.decode(decompress(code));
    }

    /**
     * Returns the value of a numbered code.
     *
     * @throws CorruptDataException if its model is not here or does not know the code
     */
    public byte[] decompress(byte[] code) {
        if (code.length == 0) {
            throw new CorruptDataException(Reason.TRUNCATED, "the code has no model number", 0);
        }
        int number = Byte.toUnsignedInt(code[0]);
        StringCodec model = model(number);
        try {
            return model.decompress(Arrays.copyOfRange(code, 1, code.length));
        } catch (CorruptDataException e) {
            throw new CorruptDataException(e.reason(), "this is no code of model number " + number, e.offset() + 1);
        }
    }

    private StringCodec model(int number) {
        StringCodec model = models.get(number);
        if (model == null) {
            throw new CorruptDataException(
                    Reason.MISSING_MODEL,
                    "the code needs model number " + number + ", and the registry has " + models.keySet(),
                    0);
        }
        return model;
    }

    private static byte[] numbered(int number, byte[] code) {
        byte[] numbered = new byte[1 + code.length];
        numbered[0] = (byte) number;
        System.arraycopy(code, 0, numbered, 1, code.length);
        return numbered;
    }
}
