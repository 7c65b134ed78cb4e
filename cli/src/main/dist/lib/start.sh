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

# Makes $scratch in a folder. It goes when the calling subshell ends.
make_scratch() {
    scratch=$(mktemp -d "$1/pleat-scratch.XXXXXX") || exit 1
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 1' HUP INT TERM
}

# Whether a URL spells the path as it is.
is_plain() (
    LC_ALL=C
    case $1 in *[!A-Za-z0-9/._-]*) exit 1 ;; esac
)

# A class-data archive holds the start-up classes ready parsed. Where none can be made, an empty one says so.
build_archive() (
    mkdir -p "$cache" && [ -w "$cache" ] || exit 1
    # The JVM must be able to spell the folders' names, whatever the caller's locale.
    read_paths_as_utf8 "$cache"
    if is_plain "$jar"; then
        make_scratch "$cache"
        entry=$jar
    else
        # JDK 17 archives no class of a jar whose real path is not plain. So it is shown a link to a copy in a plain
        # folder. The archive keeps the link's name, which afterwards leads to the jar itself.
        is_plain "${TMPDIR-}" && make_scratch "${TMPDIR:-/tmp}" || make_scratch /tmp
        entry=$archive.${scratch##*.}.jar
        cp -p "$jar" "$scratch/pleat.jar" && ln -s "$scratch/pleat.jar" "$entry"
    fi
    "$java" -XX:DumpLoadedClassList="$scratch/classes" -cp "$entry" dev.pleat.cli.Rehearsal "$scratch" ${family:+"$family"} &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:SharedArchiveFile="$scratch/archive" \
            -cp "$entry" || { rm -f "$scratch/archive" && : >"$scratch/archive"; }
    for old in "$cache"/*.jsa; do
        serves_a_jar "$old" || rm -f "$old" "$old".*.jar
    done
    ln -sf "$jar" "$archive.${scratch##*.}.jar"
    # A move from another file system is a copy, and half an archive would crash a JVM that starts meanwhile.
    part=$archive.${scratch##*.}.part
    mv -f "$scratch/archive" "$part" && touch -r "$jar" "$part" && mv -f "$part" "$archive" || rm -f "$part"
)

have_one_date() {
    [ -f "$1" ] && [ -f "$2" ] && ! [ "$1" -ot "$2" ] && ! [ "$1" -nt "$2" ]
}

# Several installations share the cache, so beside each archive lies a link to its jar.
serves_a_jar() {
    for link in "$1".*.jar; do
        have_one_date "$1" "$link" && return
    done
    return 1
}

# The JVM cannot open a path that is not in the locale's charset. The command itself needs no locale. A path that is not
# UTF-8 is left to the user's locale, which may be Latin-1.
read_paths_as_utf8() {
    case $1 in *[!\ -~]*)
        printf %s "$1" | iconv -f UTF-8 -t UTF-8 >/dev/null 2>&1
        [ $? = 1 ] || export LC_ALL=C.UTF-8
    esac
}

# The JVM would open a file of its own in place of a closed standard stream. This way using it fails, as it should.
true 3>&2 || exec 2</dev/null
{ true 3<&0; } 2>/dev/null || exec 0>/dev/null
{ true 3>&1; } 2>/dev/null || exec 1</dev/null

# A shell cannot trap a signal that its caller ignores.
sigpipe=ignored
trap sigpipe=default PIPE
kill -s PIPE $$
trap - PIPE

read_paths_as_utf8 "$root"

case ${0##*/} in gzip | gunzip | zcat) set -- "${0##*/}" "$@" ;; esac
choose_jar "${1-}"

# An archive serves one JDK and one jar. The ZIP commands have their own, so that the others need not map their classes.
case ${1-} in zip | unzip) family=zip ;; *) family= ;; esac
key=$(ls -iL "$java" "$jar" 2>/dev/null | cksum)
archive=$cache/${key%% *}$family.jsa
have_one_date "$archive" "$jar" || build_archive </dev/null >/dev/null 2>&1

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
case ${1-} in gzip | gunzip | zcat | zip | unzip)
    jit="-XX:Tier3MinInvocationThreshold=1 -XX:Tier4MinInvocationThreshold=2
        -XX:Tier4BackEdgeThreshold=3000000 -XX:PerMethodTrapLimit=0 -XX:PerBytecodeTrapLimit=0
        -XX:LoopMaxUnroll=4 -XX:-UseSuperWord -XX:CompileCommand=quiet"
    for cold in 'huffman.CodeBuilder::*' 'huffman.PackageMerge::*' huffman.Codewords::assign 'encoder.Block*::*' \
        'encoder.DynamicHeaderWriter::*' encoder.TokenWriter::setCodes 'encoder.OnePassWriter::*' lz77.Prices::learn \
        lz77.Prices::priceAlphabet lz77.Prices::totalPrice lz77.LazyParser::parse lz77.Chains::link \
        'decoder.DynamicHeaderReader::*' 'huffman.TableBuilder::*' 'decoder.Decoder::*' 'decoder.TokenDecoder::*' \
        'decoder.WideDecoder::*' 'ahead.Guess::*' 'encoder.Parsers::*' lz77.NoiseSkipper::parse; do
        jit="$jit -XX:CompileCommand=MaxNodeLimit,dev.pleat.internal.$cold,1"
    done
esac
# The same goes for the code that runs once for each entry of a ZIP archive.
if [ "$family" = zip ]; then
    for cold in 'org.*' 'sun.*' 'dev.pleat.c*'; do
        jit="$jit -XX:CompileCommand=MaxNodeLimit,$cold::*,1"
    done
fi
[ "${1-}" = bench ] && native=--enable-native-access=ALL-UNNAMED || native=

# shellcheck disable=SC2086 # These are lists of words.
set -- $collector $jit $native ${JAVA_OPTS-} -cp "$jar" dev.pleat.cli.Main "$@"
[ -s "$archive" ] && set -- -XX:SharedArchiveFile="$archive" "$@"
exec "$java" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dpleat.terminals="$terminals" \
    -Dpleat.sigpipe=$sigpipe "$@"
