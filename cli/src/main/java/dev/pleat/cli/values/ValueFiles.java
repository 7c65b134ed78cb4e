package dev.pleat.cli.values;

import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.MeteredInput;
import dev.pleat.cli.io.Progress;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueReader;
import dev.pleat.dictionaries.Trial;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of a command's files, one file after the other, with a progress bar. Failures are {@link FileFailure}s. */
public final class ValueFiles implements AutoCloseable {
    private static final int MAX_HEADING_LENGTH = 40;

    private final List<String> operands;
    private final ValueFormat format;
    private final boolean notesHeader;
    private final Environment environment;
    private final Messages messages;
    private boolean printsWhileReading;
    private boolean isQuiet;
    private byte @Nullable [] content;
    private List<String> headings = List.of();
    private int opened;
    private long count;
    private @Nullable InputStream file;
    private @Nullable Progress progress;
    private @Nullable ValueReader reader;

    /** Prepares to read the files among the flags. */
    public ValueFiles(Parsed flags, ValueFormat format, Environment environment, Messages messages) {
        this.format = format;
        this.environment = environment;
        this.messages = messages;
        operands = operandsOf(flags);
        // A column's number does not show that there is a header, so the user is told which row was left out.
        notesHeader =
                Objects.requireNonNullElse(flags.value("--column"), "").matches("#?[0-9]+") && !flags.has("--header");
    }

    /** Returns the files to read, where {@code -} is standard input. */
    public static List<String> operandsOf(Parsed flags) {
        return flags.operands().isEmpty() ? List.of("-") : flags.operands();
    }

    /** Leaves out the bar if standard output is a terminal, where it would garble the results. */
    public ValueFiles printingWhileReading() {
        printsWhileReading = true;
        return this;
    }

    /** Leaves out the notes on how a file was read, for a first look at one that will be read again. */
    public ValueFiles quiet() {
        isQuiet = true;
        return this;
    }

    /** Reads these bytes, unless they are null, in place of the one file. So a pipe can be read twice. */
    public ValueFiles holding(byte @Nullable [] bytes) {
        content = bytes;
        return this;
    }

    /** Returns the next row's chosen values, or null after the last file. */
    public @Nullable List<byte[]> nextRow() {
        try {
            while (reader != null || opened < operands.size()) {
                ValueReader current = reader == null ? open(operands.get(opened++)) : reader;
                List<byte[]> row = current.nextRow();
                if (row != null) {
                    count++;
                    return row;
                }
                headings = current.headings();
                close();
                if (!isQuiet) {
                    current.notes().forEach(note -> messages.note(currentName() + ": " + note));
                }
            }
            return null;
        } catch (IOException e) {
            throw new FileFailure(currentName(), e);
        }
    }

    /** Returns the next value, or null after the last file. */
    public byte @Nullable [] next() {
        List<byte[]> row = nextRow();
        return row == null ? null : row.get(0);
    }

    /** Returns the remaining values, for one pass. {@code atEnd} runs after the last. */
    public Iterable<byte[]> once(Runnable atEnd) {
        Iterator<byte[]> values = new Values(atEnd);
        return () -> values;
    }

    /** Draws from the remaining values, and makes sure that there is something to train on and to measure. */
    public Trial trial() {
        Trial trial = Trial.of(once(() -> {
            if (count < 2) {
                throw new FileFailure(
                        names(), "it takes two values to train on one and test on another; found " + count);
            }
        }));
        if (trial.heldBack().stream().allMatch(value -> value.length == 0)) {
            throw new FileFailure(names(), "the held-back values are all empty, so there is nothing to measure");
        }
        return trial;
    }

    /** Returns the cells above the chosen columns in the last file opened, if it had a header. */
    public List<String> headings() {
        return headings;
    }

    /** Returns the first line of the last row if that is a FASTA or FASTQ record, else null. */
    public @Nullable String sequenceTitle() {
        return reader == null ? null : reader.sequenceTitle();
    }

    /** Returns how many rows have been read. */
    public long count() {
        return count;
    }

    /** Returns a failure that names the file and the line of the last row. */
    public FileFailure faultInLastRow(String cause) {
        return new FileFailure(currentName(), Objects.requireNonNull(reader).position() + ": " + cause);
    }

    /** Returns the names of all the files, for a message about them as a whole. */
    public String names() {
        return operands.stream().map(ValueFiles::nameOf).collect(Collectors.joining(", "));
    }

    /** Closes the file being read and wipes its bar. Standard input stays open. */
    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
        try {
            if (reader != null) {
                reader.close();
            }
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new FileFailure(currentName(), e);
        } finally {
            file = null;
            reader = null;
        }
    }

    private ValueReader open(String operand) throws IOException {
        InputStream source = environment.in();
        long size = Progress.UNKNOWN;
        boolean sharesScreen = printsWhileReading && environment.outIsTerminal();
        if (content != null) {
            source = new ByteArrayInputStream(content);
        } else if (operand.equals("-")) {
            sharesScreen |= environment.inIsTerminal();
        } else {
            Path path = environment.path(operand);
            source = Files.newInputStream(path);
            file = source;
            size = Files.isRegularFile(path) ? Files.size(path) : Progress.UNKNOWN;
        }
        progress = new Progress(environment, nameOf(operand), size, !sharesScreen);
        reader = format.newReader(new MeteredInput(source, progress), operand);
        headings = reader.headings();
        if (notesHeader && !isQuiet && !reader.headings().isEmpty()) {
            progress.close();
            messages.note(nameOf(operand) + ": reading below the heading '"
                    + shorten(reader.headings().get(0).strip()) + "'; give --no-header if that is a value");
        }
        return reader;
    }

    private static String shorten(String heading) {
        return heading.codePointCount(0, heading.length()) <= MAX_HEADING_LENGTH
                ? heading
                : heading.substring(0, heading.offsetByCodePoints(0, MAX_HEADING_LENGTH)) + "...";
    }

    private String currentName() {
        return nameOf(operands.get(opened - 1));
    }

    private static String nameOf(String operand) {
        return operand.equals("-") ? "stdin" : operand;
    }

    private final class Values implements Iterator<byte[]> {
        private final Runnable atEnd;
        private byte @Nullable [] pending;
        private boolean ended;

        Values(Runnable atEnd) {
            this.atEnd = atEnd;
        }

        @Override
        public boolean hasNext() {
            if (pending == null && !ended) {
                pending = ValueFiles.this.next();
                ended = pending == null;
                if (ended) {
                    atEnd.run();
                }
            }
            return !ended;
        }

        @Override
        public byte[] next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            byte[] value = Objects.requireNonNull(pending);
            pending = null;
            return value;
        }
    }
}
