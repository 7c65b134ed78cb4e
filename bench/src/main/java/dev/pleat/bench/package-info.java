/** JMH suites that set Pleat beside the JDK and libdeflate, and a race of the command against GNU gzip. */
@NullMarked
package dev.pleat.bench;

import org.jspecify.annotations.NullMarked;
