package dev.pleat.dictionaries;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Templates for the scripts and letters that the training text has little or nothing of. */
final class MadeUpScripts {
    /** In each list the commoner ones come first. */
    private static final String KANJI = "日人一大年本中出時行事見国会分上生者自間子手方思前合言地私何家気来学十下今的後場女物長部入立同業内発二三"
            + "対実社彼高知小目定動体理用作当度性力明金関話心所持問法代通新意全開要化外現成無世表最先名取主情連月少以聞考相市結感様機"
            + "味書経身面続多文教変使平食道不次初正員山水近加信山田東京都電車語読店買売安記報道特別受付題解決必強調活海引重期政民公共"
            + "在有頭顔声男父母親友達待帰終始送着急死違違話夜朝昨週曜午半万円品番号料画映写真音楽校院病運転計議選利制務設保産界各等";

    private static final String ENDINGS = "の|に|を|は|が|と|で|も|の|に|を|は|した|する|して|から|している|される|された|である|です|ます|ました"
            + "|ない|という|として|など|には|では|への|による|について|ている|ていた|だった|った|って|ること|があり|がある|になる|のため"
            + "|ような|ように|られる|ません|でした|ですが|ください|しました|します|まで|より|ので|ても|なかった|かった|える|ける|しい|く|い|る|り";

    private static final String KOREAN_ENDINGS =
            "|||이|의|을|를|은|는|에|가|로|과|와|도|한|에서|으로|하는|하고|하여|했다|한다|이다|에는|적인" + "|합니다|입니다|된|할|해|들이|에게|까지|부터|되어|하지|하기|였다|습니다";

    private static final String KOREAN_WORDS = "수|있다|그|이|있는|것|등|및|한|위해|대한|더|때|것이다|없다|같은|우리|그리고|하지만|있습니다"
            + "|않는|통해|또한|가장|함께|많은|다른|사람|때문에|경우|지금|오늘|정말|한국|서울|안녕하세요|감사합니다";

    private static final String SYLLABLES = "이사대지기자정인시수전상일부국제가공장성동원구주문화관리조경회보학신소유계방중용연개업생선교무위실내"
            + "비발영체금여법물민재산세분고도우안미결통행적과의식진당치모운출명현입단양해표역간거심요오차작설감정확최종활력권평속특본매건환";

    private static final String HEBREW = "יוהלמארתבשנעםכדחקפסןגטצזךףץ";
    private static final String ARMENIAN = "աոնրեիւկմտհսյլվթցդպգբքծղշըխչէզժձջռփճօֆ";

    /** Letters of Turkish, the Baltic, Nordic and South Slavic languages, Maltese and others, each after its plain one. */
    private static final List<String> ACCENTS = List.of(
            "iısşgğcçuüoö",
            "aāeēiīuūsšzžnņlļkķ",
            "eėuųaąiįsšcčuū",
            "dðtþaáiíuúoóeæyý",
            "cćdđzžsšcč",
            "hħzżgġcċ",
            "lľoôaätť",
            "eəiısş",
            "eẹoọsṣ",
            "eɛoɔnŋdɗ");

    private static final int INDIC_BLOCK = 0x80;

    private MadeUpScripts() {}

    /** Adds to the templates of {@link MadeUpValues}. */
    static void addTo(Templates t) {
        List<String> standardKanji = twoByteCharacters("EUC-JP", 0xCE);
        List<String> standardSyllables = twoByteCharacters("EUC-KR", 0xC8);
        List<String> standardHanzi = twoByteCharacters("GB2312", 0xD6);
        defineSkewed(t, "commonKanji", KANJI, "");
        t.define("standardKanji", () -> t.pick(standardKanji));
        t.define("hanzi", () -> t.pick(standardHanzi));
        t.define("anyKanji", "‹commonKanji›|‹commonKanji›|‹commonKanji›|‹commonKanji›|‹standardKanji›|‹kanji›");
        defineSkewed(t, "kanaEnding", ENDINGS, "\\|");
        t.define("comma", "||||||、|、|。");
        t.define("clause", """
                ‹anyKanji 1 2›‹kanaEnding›‹comma›|‹anyKanji 2›‹kanaEnding›‹comma›|‹anyKanji 1 4›‹kanaEnding 1 2›‹comma›|\
                ‹anyKanji›‹hiragana 1 4›‹kanaEnding›‹pause›|‹katakana 2 7›‹kanaEnding›|‹anyKanji 1 2›‹kanaEnding›‹hiragana 2 4›""");
        t.define(
                "japanese",
                "‹clause 1 8›。|‹clause 1 5›|「‹clause 1 5›」|‹n›‹anyKanji›‹clause 1 3›|　‹clause 2 8›。|（‹clause›）");

        defineSkewed(t, "commonSyllable", SYLLABLES, "");
        t.define("standardSyllable", () -> t.pick(standardSyllables));
        t.define("syllable", "‹commonSyllable›|‹commonSyllable›|‹commonSyllable›|‹commonSyllable›|‹standardSyllable›");
        defineSkewed(t, "koreanEnding", KOREAN_ENDINGS, "\\|");
        defineSkewed(t, "koreanWord", KOREAN_WORDS, "\\|");
        t.define(
                "eojeol",
                " ‹syllable 2›‹koreanEnding›| ‹syllable 1 3›‹koreanEnding›| ‹syllable 2›‹koreanEnding›| ‹koreanWord›");
        t.define(
                "korean",
                "‹syllable 2 3›‹eojeol 0 6›|‹syllable 2›‹eojeol 1 4›,‹eojeol 1 4›.|‹n›‹syllable›‹eojeol 0 3›");

        defineSkewed(t, "hebrewLetter", HEBREW, "");
        defineSkewed(t, "armenianLetter", ARMENIAN, "");
        t.define("hebrewWord", " ‹hebrewLetter 2 7›");
        t.define("armenianWord", " ‹armenianLetter 2 11›");
        t.define(
                "abjadOrAlphabet",
                "‹hebrewLetter 2 7›‹hebrewWord 0 8›‹stop›|‹armenianLetter 2 9›‹armenianWord 0 6›‹stop›");
    }

    /** A sentence with the letters of a language that the training text lacks. */
    static String accented(String sentence, Templates t) {
        String pairs = t.pick(ACCENTS);
        StringBuilder changed = new StringBuilder();
        for (int i = 0; i < sentence.length(); i++) {
            int pair = 2 * t.random.nextInt(pairs.length() / 2);
            changed.append(sentence.charAt(i) == pairs.charAt(pair) ? pairs.charAt(pair + 1) : sentence.charAt(i));
        }
        return changed.toString();
    }

    /** The scripts of India keep like letters in like places, so a sentence in one spells its sounds in any other. */
    static String inIndicBlock(String sentence, int block) {
        return mapped(sentence, point -> {
            int moved = block + point % INDIC_BLOCK;
            return point >= 0x900 && point < 0xD80 && Character.isDefined(moved) ? moved : point;
        });
    }

    /** A sentence in a script that nobody uses: all that is not ASCII moves by one random distance. */
    static String inUnknownScript(String sentence, Templates t) {
        int first =
                sentence.codePoints().filter(point -> point > 0x7F).findFirst().orElse(0);
        int[] starts = {0x180, 0x1000, 0x1000, 0xA000, 0xE000, 0x10000};
        int[] sizes = {0x600, 0x2000, 0x2000, 0xC00, 0x1800, 0xF000};
        int area = t.random.nextInt(starts.length);
        int distance = starts[area] + t.random.nextInt(sizes[area]) - first;
        return mapped(sentence, point -> point > 0x7F && Math.abs(point - first) < 0x100 ? point + distance : point);
    }

    private static String mapped(String text, IntUnaryOperator change) {
        return text.codePoints()
                .map(change)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static void defineSkewed(Templates t, String name, String choices, String separator) {
        List<String> list = List.of(choices.split(separator));
        t.define(name, () -> t.pickEarly(list));
    }

    /** The national character sets list their everyday characters first, from row B0 on. */
    private static List<String> twoByteCharacters(String charset, int lastRow) {
        List<String> characters = new ArrayList<>();
        for (int row = 0xB0; row <= lastRow; row++) {
            for (int cell = 0xA1; cell <= 0xFE; cell++) {
                characters.add(new String(new byte[] {(byte) row, (byte) cell}, Charset.forName(charset)));
            }
        }
        return characters;
    }
}
