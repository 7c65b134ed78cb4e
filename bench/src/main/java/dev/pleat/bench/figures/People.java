package dev.pleat.bench.figures;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Makes rows of any number from real names and cities. The same count always gives the same rows. */
final class People {
    private final List<String> firstNames;
    private final List<String> lastNames;
    private final List<String> cities;

    record Person(String name, String city) {
        String line() {
            return name + ", " + city;
        }
    }

    People(DataFolder data) throws IOException {
        firstNames = data.lines("strings/firstname.txt");
        lastNames = data.lines("strings/lastname.txt");
        cities = data.lines("strings/city.txt");
    }

    Stream<Person> draw(int count) {
        Random random = new Random(1);
        return Stream.generate(() ->
                        new Person(pick(firstNames, random) + " " + pick(lastNames, random), pick(cities, random)))
                .limit(count);
    }

    Stream<String> lines(int count) {
        return draw(count).map(Person::line);
    }

    /** Returns the first rows, each with two characters left out. */
    Stream<String> misspelt(int count) {
        Random random = new Random(2);
        return lines(count).map(line -> {
            var query = new StringBuilder(line);
            query.deleteCharAt(random.nextInt(query.length()));
            return query.deleteCharAt(random.nextInt(query.length())).toString();
        });
    }

    Stream<String> csv(int count) {
        return Stream.concat(
                Stream.of("name,city"),
                draw(count).map(person -> CSVFormat.DEFAULT.format(person.name(), person.city())));
    }

    private static String pick(List<String> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
