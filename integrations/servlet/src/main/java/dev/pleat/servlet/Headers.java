package dev.pleat.servlet;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;

/** Reads the headers whose value is a list, which may be spread over several lines (RFC 9110, 5.6.1). */
final class Headers {
    private Headers() {}

    /** Returns the elements in lower case. */
    static List<String> elements(Collection<String> lines) {
        List<String> elements = new ArrayList<>();
        for (String line : lines) {
            for (String element : line.split(",", -1)) {
                if (!element.isBlank()) {
                    elements.add(element.strip().toLowerCase(Locale.ROOT));
                }
            }
        }
        return elements;
    }

    static List<String> elements(HttpServletRequest request, String name) {
        Enumeration<String> lines = request.getHeaders(name);
        return lines == null ? List.of() : elements(Collections.list(lines));
    }

    static boolean lists(HttpServletRequest request, String name, String element) {
        return elements(request, name).contains(element);
    }

    /** Returns what comes before the parameters, in lower case. */
    static String withoutParameters(String value) {
        int end = value.indexOf(';');
        return (end < 0 ? value : value.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    }
}
