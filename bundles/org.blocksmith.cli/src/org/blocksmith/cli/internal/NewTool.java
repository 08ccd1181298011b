package org.blocksmith.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.blocksmith.app.internal.provisioning.UpdateSite;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code blocksmith new-tool}: writes a Tycho project from the files under {@code template/}. */
@NonNullByDefault({})
@Command(name = "new-tool")
final class NewTool implements Callable<Integer> {
    private static final String TEMPLATE = "/template/";

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", descriptionKey = "toolName")
    private String name;

    @Option(names = "--package", paramLabel = "ID")
    private String id;

    @Option(
            names = "--site",
            paramLabel = "SITE",
            descriptionKey = "buildSite",
            defaultValue = "${env:BLOCKSMITH_SITE:-site}")
    private String site;

    @Option(names = "--dir", paramLabel = "DIR")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        String lower = name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
        String bundle = id != null ? id : "com.example." + (SourceVersion.isKeyword(lower) ? lower + "tool" : lower);
        if (!name.matches("[a-zA-Z][a-zA-Z0-9]*([-_][a-zA-Z0-9]+)*") || !SourceVersion.isName(bundle)) {
            throw new ParameterException(spec.commandLine(), Invocation.LABELS.get("newTool.name"));
        }
        Path root = folder != null ? folder : Path.of(name);
        if (Files.exists(root) && Objects.requireNonNullElse(root.toFile().list(), new String[1]).length > 0) {
            throw new IOException(Invocation.LABELS.get("newTool.exists", root));
        }
        List<String> words = Stream.of(name.split("[-_]"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .toList();
        String className = String.join("", words);
        String address = site.matches("(?i)(https?|file|jar):.*")
                ? site
                : UpdateSite.address(Path.of(site)).toString();
        Map<String, String> values = Map.of(
                "ID",
                bundle,
                "PATH",
                bundle.replace('.', '/'),
                "CLASS",
                className,
                "TITLE",
                String.join(" ", words),
                "TYPE",
                Character.toLowerCase(className.charAt(0)) + className.substring(1),
                "SITE",
                address.replace("&", "&amp;"),
                "DOT",
                ".");
        for (URL entry : Collections.list(FrameworkUtil.getBundle(NewTool.class).findEntries(TEMPLATE, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                Path file = root.resolve(
                        fill(entry.getPath().substring(TEMPLATE.length()).replaceFirst("\\.in$", ""), values));
                Files.createDirectories(file.getParent());
                try (InputStream in = entry.openStream()) {
                    Files.writeString(file, fill(new String(in.readAllBytes(), StandardCharsets.UTF_8), values));
                }
            }
        }
        main.out().println(Invocation.LABELS.get("newTool.done", root, bundle));
        return 0;
    }

    private static String fill(String template, Map<String, String> values) {
        return Pattern.compile("__([A-Z]+)__")
                .matcher(template)
                .replaceAll(name -> Matcher.quoteReplacement(values.get(name.group(1))));
    }
}
