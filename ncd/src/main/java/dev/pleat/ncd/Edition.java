package dev.pleat.ncd;

/** Which way of counting a measure follows. An earlier one is kept so that a saved classifier gives the labels that it gave. */
enum Edition {
    /** That of version 1 of the classifier's file. After an insertion in short DNA it is slow to find its place again. */
    FIRST,
    CURRENT
}
