package org.blocksmith.tool.embed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.json.JsonObject;

/**
 * A site whose addresses become embeds.
 *
 * @param frame the address that Editor.js loads, with {@code $1} and {@code $2} for the groups of {@code page}
 * @param width 0 where the service has no fixed size
 */
record EmbedService(String name, String title, Pattern page, String frame, int width, int height) {
    private static final String HOST = "https?://(?:www\\.|m\\.)?";
    private static final String PART = "([\\w.@~%=-]+)";
    private static final String REST = "/?(?:[?#]\\S*)?";
    private static final Map<String, String> YOUTUBE_OPTIONS =
            Map.of("t", "start", "start", "start", "time_continue", "start", "end", "end", "list", "list");

    static final List<EmbedService> KNOWN = List.of(
            of(
                    "youtube",
                    "YouTube",
                    "(?:youtu\\.be/|youtube\\.com/(?:embed/|shorts/|v/|watch\\?(?:\\S*?&)?v=))([\\w-]+)(?:[&]\\S*)?",
                    "https://www.youtube.com/embed/$1",
                    580,
                    320),
            of(
                    "vimeo",
                    "Vimeo",
                    "(?:player\\.)?vimeo\\.com/(?:[\\w-]+/)*(\\d+)",
                    "https://player.vimeo.com/video/$1?title=0&byline=0",
                    580,
                    320),
            of("coub", "Coub", "coub\\.com/view/" + PART, "https://coub.com/embed/$1", 580, 320),
            of("vine", "Vine", "vine\\.co/v/" + PART, "https://vine.co/v/$1/embed/simple/", 580, 320),
            of(
                    "imgur",
                    "Imgur",
                    "(?:i\\.)?imgur\\.com/(?:\\w+/)*([a-zA-Z0-9]+)(?:\\.gifv)?",
                    "http://imgur.com/$1/embed",
                    540,
                    500),
            of("gfycat", "Gfycat", "gfycat\\.com/(?:detail/)?([a-zA-Z]+)", "https://gfycat.com/ifr/$1", 580, 436),
            of(
                    "twitch-video",
                    "Twitch",
                    "twitch\\.tv/(?:videos|\\w+/v)/(\\d+)",
                    "https://player.twitch.tv/?video=v$1",
                    600,
                    366),
            of("twitch-channel", "Twitch", "twitch\\.tv/(\\w+)", "https://player.twitch.tv/?channel=$1", 600, 366),
            of(
                    "yandex-music-track",
                    "Yandex Music",
                    "music\\.yandex\\.ru/album/(\\d+)/track/(\\d+)",
                    "https://music.yandex.ru/iframe/#track/$1/$2/",
                    540,
                    100),
            of(
                    "yandex-music-album",
                    "Yandex Music",
                    "music\\.yandex\\.ru/album/(\\d+)",
                    "https://music.yandex.ru/iframe/#album/$1/",
                    540,
                    400),
            of(
                    "yandex-music-playlist",
                    "Yandex Music",
                    "music\\.yandex\\.ru/users/" + PART + "/playlists/(\\d+)",
                    "https://music.yandex.ru/iframe/#playlist/$1/$2/show/cover/description/",
                    540,
                    400),
            of(
                    "codepen",
                    "CodePen",
                    "codepen\\.io/" + PART + "/pen/" + PART,
                    "https://codepen.io/$1/embed/$2?height=300&theme-id=0&default-tab=css,result&embed-version=2",
                    600,
                    300),
            of(
                    "instagram",
                    "Instagram",
                    "instagram\\.com/(?:p|reel)/" + PART,
                    "https://www.instagram.com/p/$1/embed",
                    400,
                    505),
            of(
                    "twitter",
                    "X",
                    "(?:twitter|x)\\.com/\\w+/status/(\\d+)",
                    "https://platform.twitter.com/embed/Tweet.html?id=$1",
                    600,
                    300),
            of(
                    "reddit",
                    "Reddit",
                    "reddit\\.com/([\\w/%-]+)",
                    "https://www.redditmedia.com/$1?ref_source=embed&ref=share&embed=true",
                    600,
                    300),
            of(
                    "pinterest",
                    "Pinterest",
                    "(?:\\w+\\.)?pinterest\\.com/pin/" + PART,
                    "https://assets.pinterest.com/ext/embed.html?id=$1",
                    0,
                    0),
            of(
                    "facebook",
                    "Facebook",
                    "facebook\\.com/" + PART + "/([\\w./%-]+)",
                    "https://www.facebook.com/plugins/post.php?href=https://www.facebook.com/$1/$2&width=500",
                    0,
                    0),
            of(
                    "aparat",
                    "Aparat",
                    "aparat\\.com/v/" + PART,
                    "https://www.aparat.com/video/video/embed/videohash/$1/vt/frame",
                    600,
                    300),
            of("miro", "Miro", "miro\\.com/app/board/" + PART, "https://miro.com/app/live-embed/$1", 0, 0),
            // Editor.js puts this value into its frame as it stands, and a gist can only be shown by its script.
            of(
                    "github",
                    "GitHub Gist",
                    "gist\\.github\\.com/" + PART + "/" + PART,
                    "data:text/html;charset=utf-8,<base target=\"_blank\"><script src=\"https://gist.github.com/$1/$2.js\"></script>",
                    600,
                    300),
            of(
                    "whimsical",
                    "Whimsical",
                    "whimsical\\.com/(?:[\\w-]+-)?([a-zA-Z0-9]{16,22})(?:@\\w+)?",
                    "https://whimsical.com/embed/$1",
                    600,
                    300),
            of(
                    "figma",
                    "Figma",
                    // The query belongs to the group, since its node-id says which frame is meant.
                    "figma\\.com/([\\w./%-]+(?:\\?[^\\s\"'<>#]*)?)",
                    "https://www.figma.com/embed?embed_host=share&url=https://www.figma.com/$1",
                    600,
                    300));

    private static EmbedService of(String name, String title, String page, String frame, int width, int height) {
        return new EmbedService(name, title, Pattern.compile(HOST + page + REST), frame, width, height);
    }

    /**
     * A service in the form of Editor.js's config: {@code regex}, {@code embedUrl}, {@code width} and {@code height}.
     */
    static EmbedService configured(String name, JsonObject settings) {
        String frame = Matcher.quoteReplacement(settings.text("embedUrl")).replace("<%= remote_id %>", "$1");
        return new EmbedService(
                name, name, Pattern.compile(settings.text("regex")), frame, (int) settings.number("width", 0), (int)
                        settings.number("height", 0));
    }

    /** The data of a block for the address, if it is this service's. */
    Optional<JsonObject> embed(String address) {
        Matcher matcher = page.matcher(address);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        StringBuilder embed = new StringBuilder();
        matcher.appendReplacement(embed, frame);
        JsonObject data = JsonObject.of("service", name)
                .with("source", address)
                .with("embed", embed + (name.equals("youtube") ? youtubeOptions(address) : ""));
        return Optional.of(width == 0 ? data : data.with("width", width).with("height", height));
    }

    private static String youtubeOptions(String address) {
        String options = Pattern.compile("[?&](\\w+)=([\\w-]+)")
                .matcher(address)
                .results()
                .filter(option -> YOUTUBE_OPTIONS.containsKey(option.group(1)))
                .map(option -> YOUTUBE_OPTIONS.get(option.group(1)) + "="
                        + option.group(2).replaceFirst("^(\\d+)s$", "$1"))
                .collect(Collectors.joining("&"));
        return options.isEmpty() ? "" : "?" + options;
    }
}
