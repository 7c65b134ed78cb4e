package dev.pleat.dictionaries;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Templates for lines in the common formats of logs, of which the training text has none. */
final class MadeUpLogs {
    /** In each list the commoner words come first. */
    private static final String NOUNS = """
            user file server service request connection client session data error task time system event job node message \
            process application state status id name type value thread block host port address response manager handler \
            config configuration resource key cache memory size path directory version update package module device \
            network socket stream container instance context database query transaction table index record operation \
            command method class object token password authentication login account access permission policy timeout \
            result code count number source target destination channel queue worker pool cluster storage disk volume \
            interface driver kernel core proxy protocol packet buffer header content entry log report exception failure \
            attempt action level mode option parameter property info item list map group domain controller provider \
            factory listener scheduler monitor agent daemon engine runtime component plugin library image snapshot \
            backup partition segment offset length limit lock handle callback notification signal timer interval \
            duration progress step stage phase test check output input payload body field column row schema model view \
            window screen display activity power battery security certificate credentials identity role owner \
            metadata metrics registry repository route endpoint gateway peer master replica shard topic consumer \
            producer batch commit checkpoint recovery shutdown startup allocation capacity usage load rate total \
            bytes seconds files items records connections requests settings flags reason details order payment customer \
            product email link upload download environment location reference instruction processor hardware address""";

    private static final String VERBS = """
            start connect receive send create open close read write load update fail stop add remove get set find \
            process register initialize check complete delete use run call return wait accept request execute finish \
            save store install configure enable disable detect assign allocate release change resolve verify validate \
            schedule submit launch cancel reject deny refuse ignore skip retry restart reset terminate exit kill \
            disconnect establish listen bind mount flush sync commit parse generate fetch download upload copy move \
            transfer handle notify report publish apply select match authenticate expire exceed abort recover restore \
            clean clear refresh reload resume suspend attach acquire invoke build scan serve log queue lock""";

    private static final String ADJECTIVES = """
            new invalid current local remote default unknown active available failed pending internal unexpected next last \
            empty missing valid successful ready idle public private main primary maximum minimum total free old initial \
            temporary external secure global virtual duplicate required unsupported illegal critical normal slow""";

    private static final String IRREGULAR = "send sent|read read|write written|get got|set set|find found|run run"
            + "|reset reset|bind bound|build built|stop stopped|skip skipped|submit submitted|commit committed"
            + "|scan scanned|log logged|transfer transferred";

    private final Templates t;

    /** The nouns of the line at hand. Lines keep to their subject, and so repeat themselves. */
    private final List<String> mentioned = new ArrayList<>();

    private MadeUpLogs(Templates t) {
        this.t = t;
    }

    /** Adds {@code ‹log›}, {@code ‹message›} and {@code ‹code›} to the templates of {@link MadeUpValues}. */
    static void addTo(Templates t) {
        MadeUpLogs logs = new MadeUpLogs(t);
        logs.defineWords();
        logs.defineNames();
        logs.defineMessages();
        logs.defineLines();
    }

    private void defineWords() {
        List<String> nouns = List.of(NOUNS.split(" "));
        List<String> verbs = List.of(VERBS.split(" "));
        List<String> adjectives = List.of(ADJECTIVES.split(" "));
        t.define("noun", () -> {
            int kind = t.random.nextInt(12);
            String noun = kind < 2 && !mentioned.isEmpty()
                    ? t.pick(mentioned)
                    : kind == 2 ? t.fill("‹word›") : t.pickEarly(nouns);
            mentioned.add(noun);
            return noun;
        });
        t.define("verb", () -> t.pickEarly(verbs));
        t.define("verbed", () -> past(t.pickEarly(verbs)));
        t.define("verbing", () -> gerund(t.pickEarly(verbs)));
        t.define("adjective", () -> t.pickEarly(adjectives));
        for (String part : List.of("noun", "verb", "verbed", "verbing", "adjective")) {
            t.define(MadeUpValues.capitalised(part), () -> MadeUpValues.capitalised(t.fill("‹" + part + "›")));
            t.define(part.toUpperCase(Locale.ROOT), () -> t.fill("‹" + part + "›")
                    .toUpperCase(Locale.ROOT));
        }
    }

    private void defineNames() {
        t.define("Class", "‹Noun 1 3›|‹Noun 2›|‹Adjective›‹Noun 1 2›|‹A 2 4›‹Noun 1 2›|‹Noun 1 2›Impl|‹Verb›‹Noun›");
        t.define("method", "‹verb›‹Noun 0 2›|on‹Noun 0 1›‹Verbed›|‹noun›‹Noun›|is‹Adjective›");
        t.define(
                "CONSTANT",
                "‹NOUN›|‹NOUN›_‹NOUN›|‹NOUN›_‹VERBED›|‹VERBING›|‹VERBED›|‹VERB›_‹NOUN›|‹A 1 4›_‹NOUN›_‹NOUN›");
        t.define("dotted", ".‹noun›|.‹noun›|.‹a 2 4›|.‹common›");
        t.define("vendor", """
                org.apache|org.springframework|org.eclipse|org.hibernate|com.google|com.android|com.apple|com.microsoft|\
                com.amazonaws|io.netty|java.lang|java.util|java.io|java.net|com.‹word›|org.‹word›|io.‹word›""");
        t.define(
                "qualified",
                "‹vendor›‹dotted 1 4›.‹Class›|‹vendor›‹dotted 1 3›.‹Class›$‹Class›|‹noun›‹dotted 0 2›.‹Class›");
        t.define("logger", "‹qualified›|‹qualified›|‹Class›|‹Class›|‹noun›‹dotted 1 3›|‹Class›.java:‹n›|‹A 2 5›");
        t.define(
                "thread",
                "main|main|pool-‹d›-thread-‹n›|Thread-‹n›|‹Class›|‹Class›-‹n›|‹noun›-‹noun›-‹n›|‹Noun› ‹noun› ‹n›");
        t.define(
                "program",
                "sshd|kernel|systemd|cron|sudo|su|dhclient|postfix/smtpd|ftpd|‹noun›d|‹noun›|‹Class›|‹a 3 6›");
        t.define("machine", "localhost|‹noun›-‹n›|‹word›|‹noun›‹d 1 3›|‹a 2 3›‹d 1 4›|‹host›|‹A 2 4›-‹A 2›‹d 2 4›");
        t.define("ip", """
                ‹octet›.‹octet›.‹octet›.‹octet›|10.‹octet›.‹octet›.‹octet›|192.168.‹d›.‹octet›|127.0.0.1|0.0.0.0|\
                172.‹d 2›.‹octet›.‹octet›""");
        t.define("peer", "‹ip›|‹ip›:‹lead›‹d 3 4›|/‹ip›:‹lead›‹d 3 4›|‹host›|‹host›:443|‹machine›:‹lead›‹d 1 4›");
        t.define("zeros", "0");
        t.define("serial", "‹lead›‹d 0 18›|‹zeros 1 6›‹d 1 3›|‹lead›‹d 2 5›|1‹d 9›|1‹d 12›|-‹lead›‹d 8 18›");
        t.define(
                "address",
                "0x‹x 1 16›|0x‹zeros 1 7›‹x 1 8›|0x‹X 2 8›|‹x 8›|‹x 12 40›|‹uuid›|‹uuid›|‹X 4 16›|‹x 2›‹pair 5›");
        t.define("tied", "_‹serial›|_‹noun›|-‹serial›|-‹noun›");
        t.define("folder", "/‹noun›|/‹common›");
        t.define("backslashed", "\\‹Class›|\\‹Noun›|\\Windows|\\System32|\\Program Files|\\Users|\\‹noun›");
        t.define("fresh", """
                ‹n›|‹n›|‹n›|‹serial›|‹serial›|‹address›|‹address›|‹peer›|‹peer›|‹noun›|‹noun›‹tied 1 3›|‹Class›|‹CONSTANT›|\
                ‹folder 1 5›|‹folder 1 4›/‹noun›‹tied 0 1›.‹type›|C:‹backslashed 1 4›.‹a 3›|‹url›|‹qualified›|true|false|\
                null|0|0|1|‹n›.‹n›.‹n›|‹n›.‹d›.‹d 1 5›.‹n›|‹real›|‹n› ‹unit›|‹Noun›-‹Noun›-‹Noun›|root|‹date› ‹time›""");
        t.define("unit", "ms|ms|bytes|bytes|seconds|s|KB|MB|GB|sec|milliseconds|times");
        List<String> things = new ArrayList<>();
        t.define("thing", () -> {
            things.add(t.random.nextInt(8) == 0 && !things.isEmpty() ? t.pick(things) : t.fill("‹fresh›"));
            return things.get(things.size() - 1);
        });
        t.define("forget", () -> {
            things.clear();
            mentioned.clear();
            return "";
        });
    }

    private void defineMessages() {
        t.define(
                "subject",
                "‹noun›|‹noun›|‹noun› ‹noun›|‹adjective› ‹noun›|the ‹noun›|‹noun› ‹thing›|‹noun› ‹thing›|‹Class›");
        t.define("preposition", "for|for|to|to|from|from|on|in|with|of|at|by|as|after|and|while ‹verbing›|because of");
        t.define("field", "‹noun›|‹noun›|‹noun›‹Noun›|‹noun›_‹noun›|‹Noun›|‹a 2 4›|‹A 2 5›");
        t.define(
                "setting",
                "‹field›=‹thing›|‹field›=‹thing›|‹field›: ‹thing›|‹field› = ‹thing›|‹field›:‹thing›|‹field›=\"‹thing›\"");
        t.define("spaced", """
                ‹preposition› ‹subject›|‹preposition› ‹subject›|‹preposition› ‹thing›|‹preposition› ‹thing›|‹setting›|\
                (‹thing›)|[‹thing›]|'‹thing›'|(‹setting›)|[‹setting›]|‹thing›|- ‹CONSTANT›""");
        t.define(
                "marked",
                ": ‹thing›|, ‹setting›|, ‹setting›|; ‹setting›|. ‹statement›|: ‹statement›|, ‹verbing› ‹subject›");
        t.define("detail", " ‹spaced›| ‹spaced›|‹marked›");
        t.define("statement", """
                ‹Verbing› ‹subject›|‹Verbing› ‹subject›|‹Verbed› ‹subject›|‹Verbed› ‹subject›|‹Noun› ‹verbed›|\
                ‹noun› ‹verbed›|‹verbing› ‹subject›|‹Noun› ‹thing› ‹verbed›|‹Noun› ‹noun› ‹verbed›|‹Verb› ‹subject›|\
                Failed to ‹verb› ‹subject›|Unable to ‹verb› ‹subject›|Could not ‹verb› ‹subject›|Cannot ‹verb› ‹subject›|\
                Error ‹verbing› ‹subject›|‹Noun› is ‹adjective›|‹Noun› is not ‹verbed›|‹Noun› has been ‹verbed›|\
                ‹Noun› was ‹verbed› successfully|Successfully ‹verbed› ‹subject›|‹Adjective› ‹noun›|No ‹noun› ‹verbed›|\
                ‹Noun› not found|‹Noun› does not exist|‹Noun› already ‹verbed›|‹Noun› timed out|Trying to ‹verb› ‹subject›|\
                No such file or directory|Permission denied|‹method›|‹method›()|‹Class›.‹method›|‹Class›::‹method›|‹setting›|\
                ‹vendor›.‹Noun 1 2›Exception|‹Class›: ‹Verbing› ‹subject›|‹Noun› will be ‹verbed›|Warning: ‹adjective› ‹noun›""");
        t.define("stop", "||||.|.|...|!");
        t.define("event", "‹statement›‹detail 0 4›‹stop›");
        t.define("message", "‹forget›‹event›");
        t.define("code", "‹forget›‹anyCode›");
        t.define(
                "anyCode",
                "‹qualified›|‹Class›|‹method›|‹CONSTANT›|‹folder 1 6›/‹Class›.‹type›|‹folder 1 5›/‹noun›_‹noun›.‹type›");
    }

    private void defineLines() {
        t.define("Mon", "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec");
        t.define("Day", "Mon|Tue|Wed|Thu|Fri|Sat|Sun");
        t.define("recent", "200‹d›|201‹d›|201‹d›|202‹d›|202‹d›");
        t.define("fraction", "||,‹d 3›|.‹d 3›|.‹d 3›|.‹d 6›");
        t.define("stamp", """
                ‹recent›-‹month›-‹day› ‹time›‹fraction›|‹recent›-‹month›-‹day› ‹time›‹fraction›|\
                ‹recent›-‹month›-‹day› ‹time›‹fraction›|‹recent›-‹month›-‹day›T‹time›‹zone›|‹recent›/‹month›/‹day› ‹time›|\
                ‹d 2›/‹month›/‹day› ‹time›|‹time›‹fraction›|‹Day› ‹Mon› ‹day› ‹time› ‹recent›|‹month›/‹day›/‹recent› ‹time›|\
                ‹recent›‹month›‹day›‹cut›‹time›‹fraction›|‹d 2›‹month›‹day› ‹hour›‹sixty›‹sixty›|1‹d 9›‹fraction›|\
                ‹recent›.‹month›.‹day› ‹hour›.‹sixty›.‹sixty›‹fraction›""");
        t.define("LEVEL", "INFO|INFO|INFO|INFO|WARN|WARNING|ERROR|DEBUG|DEBUG|TRACE|FATAL");
        t.define("level", "info|info|notice|warn|error|debug");
        t.define("Level", "Info|Information|Warning|Error|Debug|Verbose");
        t.defineLetters("initial", "IIDDVWE");
        t.define("blank", " ");
        t.define("pid", "‹lead›‹d 2 4›");
        t.define("gap", " | | | |  | - |: |, |\t|‹blank 2 16›");
        t.define("prefix", """
                ‹LEVEL›|‹LEVEL›|[‹LEVEL›]|‹Level›|[‹thread›]|‹logger›|‹logger›|[‹logger›]|‹pid›|‹machine›|[‹address›]|\
                ‹stamp›|‹NOUN›|‹noun›""");
        t.define("column", "‹gap›‹prefix›");
        t.define("pairs", " ‹noun›=‹thing›");
        t.define("verbOfHttp", "GET|GET|GET|POST|PUT|DELETE|HEAD");
        t.define("statusOfHttp", "200|200|200|200|204|301|302|304|400|401|403|404|500|503");
        t.define("platform", """
                Windows NT 10.0; Win64; x64|Windows NT 6.‹d›; WOW64|Macintosh; Intel Mac OS X 10_‹n›_‹d›|X11; Linux x86_64|\
                Linux; Android ‹n›; ‹A 2›-‹A›‹d 3› Build/‹A 3›‹d 2›|iPhone; CPU iPhone OS ‹n›_‹d› like Mac OS X""");
        t.define("browser", """
                Mozilla/5.0 (‹platform›) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/‹n›.0.‹d 4›.‹n› Safari/537.36|\
                Mozilla/5.0 (‹platform›) AppleWebKit/‹d 3›.‹n› (KHTML, like Gecko) Version/‹n›.‹d› Mobile Safari/‹d 3›.‹n›|\
                Mozilla/5.0 (‹platform›; rv:‹n›.0) Gecko/20100101 Firefox/‹n›.0|curl/‹d›.‹n›.‹d›|\
                Mozilla/5.0 (compatible; ‹Word›bot/‹d›.‹d›; +‹url›)""");
        t.define("request", "\"‹verbOfHttp› ‹folder 1 4›‹ending› HTTP/1.1\" ‹statusOfHttp› ‹lead›‹d 1 4›");
        t.define("referred", "| \"-\" \"‹browser›\"| \"‹url›\" \"‹browser›\"");
        t.define("format", """
                ‹stamp› ‹LEVEL› [‹thread›] ‹logger›: ‹event›|‹stamp› [‹thread›] ‹LEVEL› ‹logger› - ‹event›|\
                ‹stamp› ‹LEVEL› ‹logger›: ‹event›|‹stamp› - ‹logger› - ‹LEVEL› - ‹event›|‹stamp›‹column 0 4›‹gap›‹event›|\
                ‹stamp›‹column 1 4›‹gap›‹event›|‹stamp›‹column 1 5›‹gap›‹event›|[‹stamp›]‹column 0 3›‹gap›‹event›|\
                ‹prefix› ‹stamp›‹column 0 4›‹gap›‹event›|[‹stamp›] [‹level›] ‹event›|\
                ‹Mon› ‹day› ‹time› ‹machine› ‹program›[‹pid›]: ‹event›|‹Mon› ‹day› ‹time› ‹machine› ‹program›[‹pid›]: ‹event›|\
                ‹Mon›  ‹d› ‹time› ‹machine› ‹program›: ‹event›|[‹blank 0 4›‹n›.‹d 6›] ‹noun›: ‹event›|\
                ‹month›-‹day› ‹time›.‹d 3› ‹blank 0 1›‹pid› ‹blank 0 1›‹pid› ‹initial› ‹Class›: ‹event›|\
                ‹initial›‹month›‹day› ‹time›.‹d 6› ‹pid› ‹noun›.go:‹n›] ‹event›|\
                ‹ip› - - [‹day›/‹Mon›/‹recent›:‹time› +0‹d›00] ‹request›‹referred›|‹stamp›‹column 0 2› ‹ip› ‹request›|\
                time=‹date›T‹time›Z level=‹level› msg="‹statement›"‹pairs 1 4›|\
                \tat ‹qualified›.‹method›(‹Class›.java:‹n›)|‹stamp›‹barred›""");
        t.define("barred", () -> t.fill("§‹prefix›§‹prefix›§‹event›").replace('§', '|'));
        t.define("log", "‹forget›‹format›");
    }

    private static String past(String verb) {
        for (String forms : IRREGULAR.split("\\|", -1)) {
            if (forms.startsWith(verb + " ")) {
                return forms.substring(verb.length() + 1);
            }
        }
        return verb.replaceAll("e$", "").replaceAll("y$", "i") + "ed";
    }

    private static String gerund(String verb) {
        return verb.replaceAll("e$", "")
                        .replaceAll("^(stop|skip|get|set|reset|run|submit|commit|scan|log)$", "$0§")
                        .replaceAll("(.)§", "$1$1")
                + "ing";
    }
}
