package dev.pleat.cli.io;

import java.io.IOException;
import java.io.PrintStream;

/** Writes errors and warnings to standard error, one line each, and keeps the exit status that they add up to. */
public final class Messages {
    private static final int SUCCESS = 0;
    private static final int ERROR = 1;
    private static final int WARNING = 2;

    private final PrintStream err;
    private boolean quiet;
    private int exitStatus = SUCCESS;
    private int errorStatus = ERROR;

    /** Writes to {@code err}. */
    public Messages(PrintStream err) {
        this.err = err;
    }

    /** Hides warnings from now on. They still count in the exit status. */
    public void hideWarnings() {
        quiet = true;
    }

    /** Reports an error. */
    public void error(String text) {
        note(text);
        exitStatus = errorStatus;
    }

    /** Makes the exit status an answer, as grep's is: 1 means no, and so an error gives 2. */
    public void expectAnswer() {
        errorStatus = 2;
    }

    /** Sets the exit status to the answer. */
    public void answer(boolean yes) {
        exitStatus = yes ? SUCCESS : 1;
    }

    /** Reports a failure of the work on a file. */
    public void error(String file, IOException failure) {
        error(describe(file, failure));
    }

    /** Reports a warning. */
    public void warning(String text) {
        if (!quiet) {
            note(text);
        }
        countWarning();
    }

    /** Reports a failure that left the work usable. */
    public void warning(String file, IOException failure) {
        warning(describe(file, failure));
    }

    /** Counts a warning that the user has been told of in another way. */
    public void countWarning() {
        if (exitStatus == SUCCESS) {
            exitStatus = WARNING;
        }
    }

    /** Writes a line that leaves the exit status alone. */
    public void note(String text) {
        print(prefixed(text) + "\n");
    }

    /** Writes a question, and leaves the line open for the answer. */
    public void ask(String question) {
        print(prefixed(question));
    }

    /** Writes {@link NativeText} as it is. */
    public void print(String text) {
        err.writeBytes(NativeText.encode(text));
        err.flush();
    }

    /** Returns 1 after any error, else 2 after any warning, else 0. */
    public int exitStatus() {
        return exitStatus;
    }

    private static String prefixed(String text) {
        return "pleat: " + NativeText.printable(text);
    }

    private static String describe(String file, IOException failure) {
        return (failure instanceof OutputFileException output ? output.name() : file) + ": " + Causes.of(failure);
    }
}
