package dev.pleat.corpus.values;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of FASTA or FASTQ. A sequence is given unwrapped and in upper case. */
final class SequenceRows implements Rows {
    private static final List<String> FIELDS = List.of("name", "description", "sequence", "quality");
    private static final int SEQUENCE = FIELDS.indexOf("sequence");
    private static final String LINES_ADVICE = "; give --format lines to take each line as it is";

    private static final Pattern FASTQ_START = Pattern.compile("@.*+\\R(?:[A-Za-z.*-]++\\R)++\\+.*+\\R[!-~]++(\\R|$)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern RESIDUES = Pattern.compile("[A-Za-z.*?-]*+");

    /** Fewer letters than this below a line with {@code >} may be the answer to a quoted mail. */
    private static final int MIN_BASES = 8;

    private static final int MIN_AMINO_ACIDS = 25;

    private final SeparatedRows lines;
    private final boolean isFastq;
    private final ValueFormat format;
    private final List<Integer> chosen = new ArrayList<>();
    private @Nullable String line;
    private String title = "";
    private String position = "line 1";

    SequenceRows(Reader text, boolean isFastq, ValueFormat format) throws IOException {
        this.isFastq = isFastq;
        this.format = format;
        lines = new SeparatedRows(text, format);
        for (String column : format.choice.columns()) {
            chosen.add(Columns.find(column, FIELDS.subList(0, isFastq ? FIELDS.size() : SEQUENCE + 1)));
        }
        if (chosen.isEmpty()) {
            chosen.add(SEQUENCE);
        }
        advance();
    }

    /** Returns whether text that starts so is beyond doubt FASTQ. */
    static boolean looksLikeFastq(String start) {
        return FASTQ_START.matcher(start).lookingAt();
    }

    /** Returns whether text that starts so is beyond doubt FASTA: below each title are only bases or amino acids. */
    static boolean looksLikeFasta(String start) {
        long letters = 0;
        long bases = 0;
        int longest = 0;
        Stream<String> sequenceLines = start.lines().filter(text -> !text.startsWith(">") && !text.startsWith(";"));
        for (String text : sequenceLines.flatMap(SPACES::splitAsStream).toList()) {
            if (!RESIDUES.matcher(text).matches()) {
                return false;
            }
            letters += text.length();
            bases += text.chars().filter(c -> "ACGTUNacgtun-".indexOf(c) >= 0).count();
            longest = Math.max(longest, text.length());
        }
        return start.startsWith(">")
                && (longest >= MIN_AMINO_ACIDS || (bases >= MIN_BASES && 10 * bases >= 9 * letters));
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        while (line != null && (line.isEmpty() || isComment(line))) {
            advance();
        }
        if (line == null) {
            return null;
        }
        position = lines.position();
        char opener = isFastq ? '@' : '>';
        if (line.charAt(0) != opener) {
            throw fault("a " + kind() + " record starts with '" + opener + "'" + LINES_ADVICE);
        }
        title = line.substring(1).strip();
        String sequence = readSequence();
        String[] words = SPACES.split(title, 2);
        List<String> fields = List.of(
                words[0], words.length > 1 ? words[1] : "", sequence, isFastq ? readQuality(sequence.length()) : "");
        return chosen.stream().map(fields::get).toList();
    }

    @Override
    public String position() {
        return position;
    }

    @Override
    public @Nullable String title() {
        return format.encoding.toName(title);
    }

    @Override
    public void addNotesTo(List<String> notes) {
        if (format.layout == Layout.AUTO && format.choice.columns().isEmpty()) {
            notes.add("read as " + kind() + ", so each value is a whole sequence in upper case" + LINES_ADVICE);
        }
    }

    private String readSequence() throws IOException {
        StringBuilder sequence = new StringBuilder();
        for (advance(); line != null && !line.startsWith(isFastq ? "+" : ">"); advance()) {
            for (int i = 0; i < line.length() && !isComment(line); i++) {
                char c = line.charAt(i);
                if ((c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || ".*?-".indexOf(c) >= 0) {
                    sequence.append(c);
                } else if (c != ' ' && c != '\t') {
                    throw new BadInput(lines.position() + ": " + Names.quote(Character.toString(line.codePointAt(i)))
                            + " cannot be in a " + kind() + " sequence" + LINES_ADVICE);
                }
            }
            if (sequence.length() > format.maxValueBytes) {
                throw fault(BadInput.overLimit(format.maxValueBytes));
            }
        }
        return sequence.toString().toUpperCase(Locale.ROOT);
    }

    /** A line of qualities may start with '@', so only their number tells where they end. */
    private String readQuality(int length) throws IOException {
        if (line == null) {
            throw fault("the FASTQ record is cut short before its '+' line");
        }
        StringBuilder quality = new StringBuilder();
        for (advance(); line != null && quality.length() < length; advance()) {
            quality.append(line);
        }
        if (quality.length() != length) {
            throw fault("the FASTQ record has " + length + " bases, and not as many qualities");
        }
        return quality.toString();
    }

    private boolean isComment(String text) {
        return !isFastq && text.startsWith(";");
    }

    private void advance() throws IOException {
        List<String> next = lines.next();
        line = next == null ? null : next.get(0).strip();
    }

    private String kind() {
        return isFastq ? "FASTQ" : "FASTA";
    }

    private BadInput fault(String cause) {
        return new BadInput(position + ": " + cause);
    }
}
