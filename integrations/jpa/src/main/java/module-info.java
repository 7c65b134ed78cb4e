import org.jspecify.annotations.NullMarked;

/** Compressed string columns, through JPA or plain JDBC. */
@NullMarked
module dev.pleat.jpa {
    requires static org.jspecify;
    requires static transitive jakarta.persistence;
    requires transitive dev.pleat.codec;
    requires transitive java.sql;

    exports dev.pleat.jpa;
}
