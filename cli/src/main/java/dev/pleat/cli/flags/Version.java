package dev.pleat.cli.flags;

/** The answer to {@code --version}. */
public final class Version {
    private Version() {}

    /** Returns the program's name and the version in its jar's manifest, with a line end. */
    public static String line() {
        String version = Version.class.getPackage().getImplementationVersion();
        return "pleat " + (version == null ? "(not packaged)" : version) + "\n";
    }
}
