package dev.pleat.trie;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** guava-testlib's suites. */
class CollectionSuitesTest {
    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void map(boolean isSorted, boolean isMutable) {
        TestStringMapGenerator generator = new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                TrieMap<String> map = new TrieMap<>(options(isSorted));
                Arrays.stream(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                return isMutable ? map : map.snapshot();
            }

            @Override
            public Iterable<Map.Entry<String, String>> order(List<Map.Entry<String, String>> entries) {
                return isSorted
                        ? entries.stream().sorted(Map.Entry.comparingByKey()).toList()
                        : entries;
            }
        };
        List<Feature<?>> changes = List.of(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
        assertPasses(MapTestSuiteBuilder.using(generator)
                .named("TrieMap")
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        MapFeature.ALLOWS_NULL_VALUES,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES)
                .withFeatures(isMutable ? changes : List.of())
                .createTestSuite());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void set(boolean isSorted) {
        TestStringSetGenerator generator = new TestStringSetGenerator() {
            @Override
            protected Set<String> create(String[] keys) {
                return new TrieSet(Arrays.asList(keys), options(isSorted));
            }

            @Override
            public List<String> order(List<String> keys) {
                return isSorted ? keys.stream().sorted().toList() : keys;
            }
        };
        assertPasses(SetTestSuiteBuilder.using(generator)
                .named("TrieSet")
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_QUERIES,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .createTestSuite());
    }

    private static TrieOption[] options(boolean isSorted) {
        return isSorted ? new TrieOption[0] : new TrieOption[] {TrieOption.INSERTION_ORDER};
    }

    private static void assertPasses(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);
        List<TestFailure> failures = Collections.list(result.failures());
        failures.addAll(Collections.list(result.errors()));
        assertTrue(result.runCount() > 200 && failures.isEmpty(), () -> result.runCount() + " ran: " + failures);
    }
}
