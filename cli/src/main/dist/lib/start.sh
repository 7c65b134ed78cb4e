# shellcheck shell=sh disable=SC2154
# The end of both launchers. They set $root, and define choose_jar, which sets $jar and $cache for a command.
# Standard input and output belong to the command: nothing else here may touch them.

fail() {
    printf 'pleat: %s\n' "$1" >&2
    exit 1
}

if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no bin/java"
else
    java=$(command -v java) || fail "java not found; install a JDK, 17 or later"
fi

# Makes $scratch, which goes when the calling subshell ends.
make_scratch() {
    scratch=$(mktemp -d "$cache/scratch.XXXXXX") || exit 1
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 1' HUP INT TERM
}

# A class-data archive holds the start-up classes ready parsed. Where none can be made, an empty one says so.
build_archive() (
    mkdir -p "$cache" || exit 1
    make_scratch
    "$java" -XX:DumpLoadedClassList="$scratch/classes" -cp "$jar" dev.pleat.cli.Rehearsal "$scratch" &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:SharedArchiveFile="$scratch/archive" \
            -cp "$jar" || { rm -f "$scratch/archive" && : >"$scratch/archive"; }
    for old in "$cache"/*.jsa; do
        is_dated_as_jar "$old" || rm -f "$old"
    done
    touch -r "$jar" "$scratch/archive" && mv -f "$scratch/archive" "$archive"
)

is_dated_as_jar() {
    [ -f "$1" ] && ! [ "$1" -ot "$jar" ] && ! [ "$1" -nt "$jar" ]
}

# The JVM would open a file of its own as a closed standard input. This way reading fails, as it should.
{ true 3<&0; } 2>/dev/null || exec 0>/dev/null

# The JVM cannot open a jar whose path is not in the locale's charset. The command itself needs no locale.
case $root in *[!\ -~]*) export LC_ALL=C.UTF-8 ;; esac

case ${0##*/} in gzip | gunzip | zcat) set -- "${0##*/}" "$@" ;; esac
choose_jar "${1-}"

# An archive serves one JDK and one jar.
key=$(ls -iL "$java" "$jar" 2>/dev/null | cksum)
archive=$cache/${key%% *}.jsa
is_dated_as_jar "$archive" || build_archive </dev/null >/dev/null 2>&1

terminals=
for descriptor in 0 1 2; do
    [ -t $descriptor ] && terminals=$terminals$descriptor
done

# The JVM refuses two collectors, so ours yields to the user's.
case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC\ *) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
esac

set -f

# A gzip run is short and has every core busy, so the optimizing compiler's time counts. It is told to start early, to
# compile each hot method once and whole, and to give up at once on the code that runs only once a block.
jit=
case ${1-} in gzip | gunzip | zcat)
    jit="-XX:Tier3MinInvocationThreshold=1 -XX:Tier4MinInvocationThreshold=2
        -XX:Tier4BackEdgeThreshold=3000000 -XX:PerMethodTrapLimit=0 -XX:PerBytecodeTrapLimit=0
        -XX:LoopMaxUnroll=4 -XX:-UseSuperWord -XX:CompileCommand=quiet"
    for cold in 'huffman.CodeBuilder::*' 'huffman.PackageMerge::*' huffman.Codewords::assign 'deflate.Block*::*' \
        'deflate.DynamicHeaderWriter::*' deflate.TokenWriter::setCodes 'deflate.OnePassWriter::*' lz77.Prices::learn \
        lz77.Prices::priceAlphabet lz77.Prices::totalPrice lz77.LazyParser::parse lz77.Chains::link; do
        jit="$jit -XX:CompileCommand=MaxNodeLimit,dev.pleat.internal.$cold,1"
    done
esac
[ "${1-}" = bench ] && native=--enable-native-access=ALL-UNNAMED || native=

# shellcheck disable=SC2086 # These are lists of words.
set -- $collector $jit $native ${JAVA_OPTS-} -cp "$jar" dev.pleat.cli.Main "$@"
[ -s "$archive" ] && set -- -XX:SharedArchiveFile="$archive" "$@"
exec "$java" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dpleat.terminals="$terminals" "$@"
