package dev.pleat.ncd;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An SVG document under way. All text goes through the JDK's XML writer, so a label cannot become markup. */
final class Svg {
    static final int MARGIN = 16;

    private static final int FONT_SIZE = 13;
    private static final int MAX_LABEL_LENGTH = 48;

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final StringWriter document = new StringWriter();
    private final XMLStreamWriter xml;

    Svg(double width, double height) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        write(() -> open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "font-family",
                "sans-serif",
                "font-size",
                FONT_SIZE));
        shape("rect", "width", "100%", "height", "100%", "fill", "white");
    }

    /** Replaces what XML cannot hold or a line cannot show. */
    static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean isInvalid = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
            clean.appendCodePoint(isInvalid ? 0xFFFD : Character.isISOControl(c) ? ' ' : c);
        });
        return clean.toString();
    }

    /** Enough for the widest label in any common font. */
    static double widthOf(List<String> labels) {
        return labels.stream()
                .mapToDouble(label ->
                        shortened(label).codePoints().mapToDouble(Svg::widthOf).sum())
                .max()
                .orElse(0);
    }

    /** Attributes are names and values in turn. */
    void shape(String name, Object... attributes) {
        write(() -> {
            open(name, attributes);
            xml.writeEndElement();
            xml.writeCharacters("\n");
        });
    }

    void label(String text, Object... attributes) {
        write(() -> {
            open("text", attributes);
            xml.writeAttribute("dy", "0.35em");
            xml.writeCharacters(shortened(text));
            xml.writeEndElement();
            xml.writeCharacters("\n");
        });
    }

    String finish() {
        write(() -> {
            xml.writeEndElement();
            xml.flush();
        });
        return document + "\n";
    }

    static String number(double value) {
        return value == Math.rint(value) ? Long.toString((long) value) : String.format(Locale.ROOT, "%.1f", value);
    }

    private static double widthOf(int character) {
        boolean isWide = character >= 0x1100 || "MWmw@%".indexOf(character) >= 0;
        return FONT_SIZE * (isWide ? 1.05 : Character.isLowerCase(character) ? 0.65 : 0.8);
    }

    private static String shortened(String label) {
        String clean = printable(label);
        return clean.codePointCount(0, clean.length()) <= MAX_LABEL_LENGTH
                ? clean
                : clean.substring(0, clean.offsetByCodePoints(0, MAX_LABEL_LENGTH - 1)) + "…";
    }

    private void open(String name, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            xml.writeAttribute(
                    attributes[i].toString(), value instanceof Number n ? number(n.doubleValue()) : value.toString());
        }
    }

    private static void write(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
