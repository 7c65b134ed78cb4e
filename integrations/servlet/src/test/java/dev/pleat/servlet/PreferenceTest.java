package dev.pleat.servlet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   |         | false
            gzip, deflate, br, zstd              | GZIP    | false
            deflate, gzip                        | GZIP    | false
            X-GZIP                               | GZIP    | false
            gzip;q=0.5, deflate ; Q=0.501        | DEFLATE | false
            gzip;q=0                             |         | false
            gzip;q=0.000, *                      | DEFLATE | false
            gzip;q=0.001                         | GZIP    | false
            gzip;q=0.5, identity                 |         | false
            gzip;q=0.5, *;q=0.8, deflate;q=0     |         | false
            gzip;q=1.0, identity; q=0.5, *;q=0   | GZIP    | false
            gzip, identity;q=0                   | GZIP    | true
            deflate, *;q=0                       | DEFLATE | true
            *                                    | GZIP    | false
            br, notgzip, ,,                      |         | false
            gzip;q=NaN, deflate;q=               |         | false
            """)
    void followsTheQualityValues(String header, Coding coding, boolean refusesIdentity) {
        assertEquals(new Preference(coding, refusesIdentity), Preference.of(Headers.elements(List.of(header))));
    }
}
