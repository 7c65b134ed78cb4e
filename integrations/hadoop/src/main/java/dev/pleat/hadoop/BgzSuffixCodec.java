package dev.pleat.hadoop;

/** {@link PleatBgzfCodec} for the suffix {@code .bgz}. Hadoop finds it as a service, so it needs no setting. */
public final class BgzSuffixCodec extends PleatBgzfCodec {
    /** Called by Hadoop. */
    public BgzSuffixCodec() {}

    @Override
    public String getDefaultExtension() {
        return ".bgz";
    }
}
