/** Flag parsing by GNU's conventions, on picocli. */
@NullMarked
package dev.pleat.cli.flags;

import org.jspecify.annotations.NullMarked;
