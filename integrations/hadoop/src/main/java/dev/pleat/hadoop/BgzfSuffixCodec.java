package dev.pleat.hadoop;

/** {@link PleatBgzfCodec} for the suffix {@code .bgzf}. Hadoop finds it as a service, so it needs no setting. */
public final class BgzfSuffixCodec extends PleatBgzfCodec {
    /** Called by Hadoop. */
    public BgzfSuffixCodec() {}

    @Override
    public String getDefaultExtension() {
        return ".bgzf";
    }
}
