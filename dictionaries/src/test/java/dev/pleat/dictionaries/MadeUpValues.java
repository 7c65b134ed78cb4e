package dev.pleat.dictionaries;

import java.util.List;
import java.util.Locale;

/** Templates for the kinds of value that the training text has too few of. */
final class MadeUpValues {
    /** The first and last letter of scripts and symbol blocks. */
    private static final int[][] SCRIPTS = {
        {0x3AC, 0x3CE},
        {0x430, 0x45F},
        {0x561, 0x586},
        {0x5D0, 0x5EA},
        {0x621, 0x64A},
        {0x780, 0x7B0},
        {0x901, 0x94D},
        {0x981, 0x9CD},
        {0xA01, 0xA4D},
        {0xA81, 0xACD},
        {0xB01, 0xB4D},
        {0xB82, 0xBCD},
        {0xC01, 0xC4D},
        {0xC82, 0xCCD},
        {0xD02, 0xD4D},
        {0xD82, 0xDDF},
        {0xE01, 0xE4D},
        {0xE81, 0xECD},
        {0xF40, 0xFBC},
        {0x1000, 0x103E},
        {0x10D0, 0x10F0},
        {0x1200, 0x135A},
        {0x13A0, 0x13F4},
        {0x1401, 0x1676},
        {0x1780, 0x17D2},
        {0x1820, 0x1877},
        {0x1E00, 0x1FFC},
        {0x2190, 0x27BF},
        {0x2D30, 0x2D67},
        {0xAC00, 0xD7A3},
        {0xAC00, 0xD7A3},
        {0xAC00, 0xD7A3},
        {0xFF01, 0xFF9F},
        {0x1F300, 0x1F64F}
    };

    /** Roughly the commonest first. */
    private static final String HIRAGANA = "のたいにしてとはなをかがるでっらうもれんすりこだまくさきあそけどえつおよわちめみせやろじばねょべずげほひへびむごぶぐぎづぼざふゃぞゆぜぬぱゅぴぽ";

    private MadeUpValues() {}

    static Templates from(TrainingText text) {
        Templates t = new Templates();
        defineNumbers(t);
        defineNames(t, text);
        defineAddresses(t, text);
        defineMarkup(t, text);
        defineScripts(t, String.join("", text.chinese));
        return t;
    }

    private static void defineNumbers(Templates t) {
        t.defineLetters("d", "0123456789");
        t.defineLetters("lead", "111112223344556789");
        t.defineLetters("x", "0123456789abcdef");
        t.defineLetters("X", "0123456789ABCDEF");
        t.defineLetters("a", "abcdefghijklmnopqrstuvwxyz");
        t.defineLetters("A", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        t.defineLetters("base", "acgt");
        t.defineLetters("BASE", "ACGT");
        t.define("any", () -> Character.toString(' ' + t.random.nextInt(95)));
        t.define("alnum", "‹a›|‹a›|‹a›|‹A›|‹A›|‹A›|‹d›");
        t.define("b64", () -> t.random.nextInt(24) == 0 ? t.pick(List.of("+", "/", "-", "_")) : t.fill("‹alnum›"));
        t.define("token", "‹b64 8 44›|‹b64 22›==|‹b64 43›=|‹alnum 6 32›");
        t.define("n", "‹d›|‹lead›‹d›|‹lead›‹d 0 3›");
        t.define("year", "19‹d 2›|200‹d›|201‹d›|202‹d›|202‹d›|203‹d›");
        t.define("month", () -> twoDigits(1 + t.random.nextInt(12)));
        t.define("day", () -> twoDigits(1 + t.random.nextInt(31)));
        t.define("hour", () -> twoDigits(t.random.nextInt(24)));
        t.define("sixty", () -> twoDigits(t.random.nextInt(60)));
        t.define("octet", () -> Integer.toString(t.random.nextInt(256)));
        t.define("date", "‹year›-‹month›-‹day›");
        t.define("time", "‹hour›:‹sixty›:‹sixty›");
        t.define("zone", "||Z|Z|.‹d 3›Z|.‹d 6›|+‹hour›:00|-‹hour›:00");
        t.define("sign", "||-");
        t.define("real", "‹sign›‹n›.‹d 1 15›");
        t.defineLetters("cut", "..,,--  /:_");
        t.define("digitGroup", "‹cut›‹d 1 6›");
        t.define("number", """
                ‹sign›‹lead›‹d 0 9›.‹d 2›|‹sign›‹lead›‹d 0 9›.‹d 1 6›|‹d 1 8›‹digitGroup 1 5›|‹d 1 8›‹digitGroup 1 2›|\
                ‹lead›‹d 0 9›|‹lead›‹d 0 18›|‹d 4 12›|000‹d 2 9›|‹n›.‹d 2›|$‹n›.‹d 2›|‹n›,‹d 3›.‹d 2›|‹n›,‹d 2›|‹n›%|\
                ‹real›|‹real›|‹real›,‹real›|‹real›, ‹real›|(‹real›, ‹real›)|[‹real›,‹real›]|‹d›.‹d 1 9›e‹sign›‹n›|\
                ‹date›|‹date›|‹date›T‹time›‹zone›|‹date›T‹time›‹zone›|‹date› ‹time›‹zone›|‹time›|\
                ‹month›/‹day›/‹year›|‹day›/‹month›/‹year›|‹day›.‹month›.‹year›|‹octet›.‹octet›.‹octet›.‹octet›|\
                ‹n›.‹n›.‹n›|‹d 3›-‹d 3›-‹d 4›|(‹d 3›) ‹d 3›-‹d 4›|+‹n› ‹d 3› ‹d 4 7›|‹A 1 3›-‹d 3 8›|‹A 1 3›‹d 4 9›""");
        t.defineLetters("variant", "89ab");
        t.defineLetters("version", "4444417");
        t.define("uuid", "‹x 8›-‹x 4›-‹version›‹x 3›-‹variant›‹x 3›-‹x 12›");
        t.define("pair", ":‹x 2›");
        t.define("group", ":‹x 4›");
        t.define(
                "hex",
                "‹uuid›|‹uuid›|‹uuid›|‹uuid›|‹x 4 16›|‹x 4 70›|‹x 32›|‹x 40›|‹x 64›|0x‹x 4 16›|#‹x 6›|‹x 2›‹pair 5›|‹x 4›‹group 7›");
    }

    private static void defineNames(Templates t, TrainingText text) {
        t.define("word", () -> t.pick(text.englishWords));
        t.define("foreign", () -> t.pick(text.foreignWords));
        t.define("Word", () -> capitalised(t.fill("‹word›")));
        t.define("Foreign", () -> capitalised(t.fill("‹foreign›")));
        t.define("name", () -> t.pick(text.names));
        t.define("known", () -> t.pick(text.titles));
        t.define("Term", "‹Word›|‹Word›|‹Foreign›");
        t.define("link", " | | | | | | | of | of the | and | the | in | & |, |: |-| de |'s | for ");
        t.define("more", "‹link›‹Term›");
        t.define("aside", "||||||||| (‹word›)| (‹year› ‹word›)| ‹year›| ‹n›|, ‹Term›");
        t.define(
                "title",
                "‹name›|‹name›‹aside›|‹known›|‹Term›‹more 0 3›‹aside›|‹Term›‹more 1 2›‹aside›|The ‹Term›‹more 0 2›");
        t.define("slug", () -> t.fill("‹title›").replace(' ', '_'));
        t.define("way", "Street|Street|Avenue|Road|Drive|Lane|Court|Place|Boulevard|Way|St|Ave|Rd");
        t.define("compass", "||||North |South |East |West ");
        t.define("street", "‹n› ‹compass›‹Term› ‹way›|‹compass›‹Term› ‹way›|‹compass›‹n› ‹way›");
        t.define("label", "‹Word› ‹d 1 9›|‹Word›#‹d 4 9›|‹Word›-‹d 2 9›|‹Word›_000‹d 2 6›");
        t.define("initials", "‹A 2 4›|‹A 2 4›, ‹A 2 4›|‹A›.‹A›.|‹A 2 3›-‹A 1 3›");
        t.define("lastName", () -> t.fill("‹name›").replaceAll(".* ", ""));
        t.define("heading", "‹title›|‹title›|‹title›|‹title›|‹title›|‹slug›|‹slug›|‹slug›|‹lastName›|‹street›|‹label›");
        t.define("shouted", "‹lastName›|‹lastName›|‹Foreign›|‹title›|‹title›|‹street›|‹initials›");
    }

    private static void defineAddresses(Templates t, TrainingText text) {
        t.define("site", () -> t.pick(text.domains).replaceAll("\\..*", ""));
        t.define("top", "com|com|com|com|com|com|org|org|net|io|de|co.uk|edu|gov|fr|ru|info|‹a 2›");
        t.define("sub", "www.|www.|www.|||‹word›.|en.|api.|‹a 2 3›.");
        t.define("brand", "‹word›|‹word›‹word›|‹site›|‹foreign›|‹word›-‹word›");
        t.define("popular", "google.com|github.com|wikipedia.org|youtube.com|facebook.com|amazon.com|example.com");
        t.define("host", "‹sub›‹brand›.‹top›|‹sub›‹brand›.‹top›|‹sub›‹brand›.‹top›|‹sub›‹brand›.‹top›|‹sub›‹popular›");
        t.define("common", """
                src|main|java|test|tests|lib|bin|usr|var|etc|home|docs|include|resources|org|com|core|util|api|v1|\
                index|images|static|assets|content|wiki|news|article|user|data|config|files|search|page|build|tmp|log""");
        t.define("dashed", "-‹word›");
        t.define("snaked", "_‹word›");
        t.define("identifier", "‹word›|‹word›‹Word 1 2›|‹Word 1 4›|‹word›‹snaked 1 2›|‹word›‹dashed 1 4›");
        t.define(
                "step",
                "/‹common›|/‹common›|/‹common›|/‹word›|/‹identifier›|/‹identifier›|/‹lead›‹d 0 7›|/‹slug›|/‹year›/‹month›");
        t.define(
                "type",
                "html|html|htm|php|aspx|jpg|png|pdf|txt|json|xml|js|css|java|java|py|c|h|cpp|rs|go|ts|md|yml|gz|csv");
        t.define(
                "argument",
                "id=‹d 1 8›|‹word›=‹d 1 4›|‹word›=‹word›|‹a 1 3›=‹alnum 4 12›|q=‹word›+‹word›|‹word›=‹word›%20‹word›");
        t.define("ending", "||/|.‹type›|.‹type›|.‹type›?‹argument›|?‹argument›&‹argument›");
        t.define("scheme", "http|https");
        t.define("url", "‹scheme›://‹host›‹step 0 4›‹ending›");
        t.define("path", "‹step 1 5›/‹identifier›.‹type›|‹common›‹step 0 5›/‹identifier›.‹type›");
        t.define("windowsPath", () -> t.fill("C:‹step 1 4›.‹type›").replace('/', '\\'));
        t.define("user", () -> t.fill("‹name›")
                .toLowerCase(Locale.ROOT)
                .replace(".", "")
                .replace(" ", t.pick(List.of(".", ".", "_", ""))));
        t.define(
                "mailHost",
                "gmail.com|gmail.com|yahoo.com|hotmail.com|outlook.com|‹brand›.‹top›|‹brand›.‹top›|‹brand›.‹top›");
        t.define("email", "‹user›@‹mailHost›|‹user›@‹mailHost›|‹user›‹n›@‹mailHost›");
        t.define(
                "product",
                "‹Word 1 2›/‹n›.‹n›|‹Word›/‹n›.‹d›.‹n›|(‹Word›; ‹Word› ‹n›.‹d›; ‹a 2›-‹A 2›)|‹Word›|‹A 2 4›-‹d 2 4›");
        t.define("products", " ‹product›");
        t.define(
                "technical",
                "‹url›|‹url›|‹url›|‹url›|‹path›|‹path›|‹path›|‹email›|‹email›|‹identifier›|‹host›|‹product›‹products 0 5›");
    }

    private static void defineMarkup(Templates t, TrainingText text) {
        t.define("sentence", () -> t.pick(text.english).replace("\"", ""));
        t.define("usualKey", () -> t.pick(text.keys));
        t.define(
                "key",
                "id|name|type|value|status|email|created_at|timestamp|message|‹usualKey›|‹usualKey›|‹word›|‹word›‹Word›|‹word›_‹word›");
        t.define("content", "‹word›|‹word›|‹title›|‹title›|‹street›|‹number›|‹number›|‹sentence›|‹email›|‹url›|‹uuid›");
        t.define(
                "value",
                "\"‹content›\"|\"‹content›\"|\"‹content›\"|\"‹word›\"|‹n›|‹d 1 9›|‹real›|true|false|null|[‹n›,‹n›]");
        t.define("member", ",\"‹key›\":‹value›");
        t.define("spacedMember", ", \"‹key›\": ‹value›");
        t.define("object", "{\"‹key›\":‹value›‹member 0 5›}|{\"‹key›\": ‹value›‹spacedMember 0 5›}");
        t.define("TAG", () -> t.fill("‹word›").toUpperCase(Locale.ROOT));
        t.define("tag", "div|span|p|a|li|td|title|item|name|‹word›|‹word›|‹word›|‹TAG›|‹TAG›");
        t.define("attribute", "|| ‹key›=\"‹word›\"");
        t.define("element", () -> t.fill("<§‹attribute›>‹content›</§>").replace("§", t.fill("‹tag›")));
        t.define("markup", "‹element›|‹element›|‹element 2›|<‹tag›‹attribute›>|</‹tag›>");
    }

    private static void defineScripts(Templates t, String chinese) {
        t.define("script", () -> {
            int[] range = SCRIPTS[t.random.nextInt(SCRIPTS.length)];
            t.define("letter", () -> Character.toString(range[0] + t.random.nextInt(range[1] - range[0] + 1)));
            return t.fill("‹letter 2 8›‹scriptWord 0 5›");
        });
        t.define("scriptWord", " ‹letter 2 8›");
        t.define(
                "hiragana",
                () -> String.valueOf(HIRAGANA.charAt(t.random.nextInt(1 + t.random.nextInt(HIRAGANA.length())))));
        t.define(
                "katakana",
                () -> t.random.nextInt(8) == 0
                        ? "ー"
                        : Character.toString(t.fill("‹hiragana›").charAt(0) + 'ァ' - 'ぁ'));
        int[] han = chinese.codePoints().filter(c -> c >= 0x4E00 && c <= 0x9FFF).toArray();
        t.define(
                "kanji",
                () -> Character.toString(
                        t.random.nextInt(4) == 0
                                ? 0x4E00 + t.random.nextInt(0x5200)
                                : han[t.random.nextInt(han.length)]));
        t.define("pause", "||||||||、|、|。|「|」");
        t.define(
                "phrase",
                "‹kanji 1 2›‹hiragana 1 5›‹pause›|‹kanji 1 3›‹hiragana 1 3›‹pause›|‹kanji›‹hiragana 2 7›‹pause›|‹katakana 2 7›‹hiragana›");
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
