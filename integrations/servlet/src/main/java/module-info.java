import org.jspecify.annotations.NullMarked;

/** A Jakarta Servlet filter that compresses responses, and can decode requests. */
@NullMarked
module dev.pleat.servlet {
    requires static org.jspecify;
    requires dev.pleat.codec;
    requires transitive jakarta.servlet;

    exports dev.pleat.servlet;
}
