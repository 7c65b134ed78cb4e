package dev.pleat.cli.flags;

/** The command line makes no sense, so no work was started. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String command;

    /** Creates an exception for a command such as {@code "pleat gzip"}. */
    public UsageException(String command, String problem) {
        super(problem);
        this.command = command;
    }

    /** Returns the command whose help applies. */
    public String command() {
        return command;
    }
}
