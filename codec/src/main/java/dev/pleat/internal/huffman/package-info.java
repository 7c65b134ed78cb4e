/** Huffman codes: their lengths, their codewords and the tables that decode them. */
@NullMarked
package dev.pleat.internal.huffman;

import org.jspecify.annotations.NullMarked;
