/**
 * Decodes ordinary DEFLATE data on several threads, with no index. Workers guess where blocks start further on, and decode
 * from there. The method is that of rapidgzip (Knespel and Brunst, 2023).
 */
@NullMarked
package dev.pleat.internal.ahead;

import org.jspecify.annotations.NullMarked;
