package dev.pleat.corpus.values;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the binary files that people mistake for tables or text by their first bytes, so that an error can name them. */
final class BinaryFiles {
    static final String ZIP_START = "PK\3\4";

    private static final String EXPORT = "export it as CSV or JSON Lines";
    private static final String SAVE = "save it as .xlsx or CSV";
    private static final String UNPACK = "unpack it first";
    private static final String NO_VALUES = "it holds no values to read";

    /** A start is a regular expression over bytes. Each has more than letters in it, since a value may be "PAR1". */
    private record Kind(String start, String name, String advice) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("PAR[1E][\\x00-\\x08\\x0e-\\x1f]", "a Parquet file", EXPORT),
            new Kind("ARROW1\\x00|FEA1\\x00|\\xff{4}..\\x00\\x00", "an Arrow or Feather file", EXPORT),
            new Kind("Obj\\x01", "an Avro file", EXPORT),
            new Kind("ORC[\\x00-\\x08\\x0e-\\x1f]", "an ORC file", EXPORT),
            new Kind("SQLite format 3\\x00", "an SQLite database", EXPORT),
            new Kind(".{8}DUCK.\\x00", "a DuckDB database", EXPORT),
            new Kind("\\x89HDF", "an HDF5 file", EXPORT),
            new Kind("\\x93NUMPY", "a NumPy array", EXPORT),
            new Kind("\\x80[\\x02-\\x05]", "a Python pickle", EXPORT),
            new Kind("BAM\\x01|CRAM[\\x02-\\x04]", "a BAM or CRAM file", "convert it with samtools fastq"),
            new Kind("\\xd0\\xcf\\x11\\xe0", "an old or encrypted Office file, such as .xls", SAVE),
            new Kind("PK\\x03\\x04", "a zip archive or a workbook", "unpack it, or give --column and no --format"),
            new Kind("\\x28\\xb5\\x2f\\xfd", "Zstandard data", UNPACK),
            new Kind("\\xfd7zXZ", "xz data", UNPACK),
            new Kind("BZh[1-9]1AY&SY", "bzip2 data", UNPACK),
            new Kind("\\x04\\x22\\x4d\\x18", "LZ4 data", UNPACK),
            new Kind("\\x1f\\x8b\\x08", "gzip within gzip", UNPACK),
            new Kind("7z\\xbc\\xaf", "a 7z archive", UNPACK),
            new Kind("Rar!\\x1a", "a RAR archive", UNPACK),
            new Kind(".{256}\\x00ustar", "a tar archive", UNPACK),
            new Kind("%PDF-\\d\\.\\d", "a PDF document", "extract its text first"),
            new Kind("\\x89PNG", "a PNG image", NO_VALUES),
            new Kind("\\xff\\xd8\\xff", "a JPEG image", NO_VALUES),
            new Kind("\\x7fELF|\\xca\\xfe\\xba\\xbe", "a program", NO_VALUES),
            new Kind("\\x89P[A-Z]{2}[\\x01-\\x08]", "one of Pleat's own files, such as a model", NO_VALUES));

    private BinaryFiles() {}

    /** Takes a file's first bytes, one in each character. */
    static void refuse(String start) throws BadInput {
        if (isPlainText(start)) {
            return;
        }
        for (Kind kind : KINDS) {
            if (Pattern.compile(kind.start(), Pattern.DOTALL).matcher(start).lookingAt()) {
                throw new BadInput("this is " + kind.name() + ", not text; " + kind.advice());
            }
        }
    }

    /** Spares most files the compiling of the patterns. */
    private static boolean isPlainText(String start) {
        for (int i = 0; i < start.length(); i++) {
            char c = start.charAt(i);
            if (c > '~' || (c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
                return false;
            }
        }
        return !start.startsWith("%PDF") && !start.startsWith("BZh");
    }
}
