package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of our objects and the JDK's of the same name, which get the same calls. */
record Twins(Object ours, Object theirs) {
    private static final Map<Class<?>, Method[]> METHODS = new HashMap<>();

    /** What a call gave: a value, or the class of its exception. */
    static Object call(Object target, String name, Object... arguments) {
        for (Method method : METHODS.computeIfAbsent(target.getClass(), Class::getMethods)) {
            if (method.getName().equals(name) && accepts(method.getParameterTypes(), arguments)) {
                try {
                    method.trySetAccessible();
                    return method.invoke(target, arguments);
                } catch (InvocationTargetException e) {
                    return e.getCause().getClass();
                } catch (IllegalAccessException e) {
                    throw new LinkageError(name, e);
                }
            }
        }
        throw new AssertionError("no method " + name);
    }

    /** Makes the call on both, and returns the result, which must be the same. */
    Object both(String name, Object... arguments) {
        Object expected = call(theirs, name, arguments);
        assertEquals(expected, call(ours, name, arguments), name);
        return expected;
    }

    void agreeOn(String... getters) {
        Stream.of(getters).forEach(this::both);
    }

    static byte[] data(Random random, int maxLength) {
        Generator[] kinds = Generator.values();
        int length = random.nextInt(1 + (maxLength >> random.nextInt(12)));
        return kinds[random.nextInt(kinds.length)].generate(length, random.nextLong());
    }

    static int size(Random random) {
        return 1 + random.nextInt(1 << random.nextInt(17));
    }

    private static boolean accepts(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isPrimitive()
                                ? arguments[i] instanceof Number
                                : types[i].isInstance(arguments[i]));
    }
}
