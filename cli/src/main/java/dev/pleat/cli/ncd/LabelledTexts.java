package dev.pleat.cli.ncd;

import java.util.List;

/** The texts of one file, with a label for each or for none. */
record LabelledTexts(List<String> labels, List<byte[]> texts) {}
