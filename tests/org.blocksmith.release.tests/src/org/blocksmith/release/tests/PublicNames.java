package org.blocksmith.release.tests;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.annotation.Annotation;
import javassist.bytecode.annotation.ArrayMemberValue;
import javassist.bytecode.annotation.ClassMemberValue;
import javassist.bytecode.annotation.MemberValue;
import javassist.bytecode.annotation.StringMemberValue;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Lists all the names, other than those of Java types, by which other people's programs and scripts refer to
 * Blocksmith. Each becomes one line, so a later release keeps its promise if it still has every line.
 */
final class PublicNames {
    private static final String PICOCLI = "picocli.CommandLine$";
    private static final String MAIN_COMMAND = "org.blocksmith.cli.internal.Main";

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicNames() {}

    static SortedSet<String> of(Site site) throws IOException {
        PublicNames names = new PublicNames();
        site.features().forEach(jar -> names.lines.add("feature " + Site.idOf(jar)));
        for (Path jar : site.ownBundles()) {
            names.addBundle(Site.idOf(jar), Site.entries(jar));
        }
        return names.lines;
    }

    private void addBundle(String bundle, Map<String, byte[]> files) throws IOException {
        lines.add("bundle " + bundle);
        Site.apiPackages(files).forEach(name -> lines.add("package " + name + " in " + bundle));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            if (path.equals("plugin.xml")) {
                addExtensions(bundle, xml(file.getValue()));
            } else if (path.endsWith(".exsd")) {
                addSchema(path, xml(file.getValue()));
            } else if (path.matches("OSGI-INF/[^/]*\\.xml")) {
                xml(file.getValue())
                        .select("provide:not([interface*=.internal.])")
                        .forEach(service -> lines.add("service " + service.attr("interface")));
            } else if (path.equals(MAIN_COMMAND.replace('.', '/') + ".class")) {
                addCommand("command", MAIN_COMMAND, files);
            }
        }
    }

    private static Element xml(byte[] bytes) {
        return Jsoup.parse(new String(bytes, StandardCharsets.UTF_8), Parser.xmlParser());
    }

    private void addExtensions(String bundle, Element plugin) {
        plugin.select("extension-point").forEach(point -> lines.add("point " + bundle + "." + point.attr("id")));
        for (Element extension : plugin.select("extension")) {
            String point = "extension " + extension.attr("point");
            if (extension.hasAttr("id")) {
                lines.add(point + " " + bundle + "." + extension.attr("id"));
            }
            for (Element element : extension.children().select("[id^=org.blocksmith.], blockTool, inlineTool, tune")) {
                String line =
                        point + " " + element.tagName() + " " + element.attr(element.hasAttr("id") ? "id" : "name");
                lines.add(line);
                element.select("commandParameter")
                        .forEach(parameter -> lines.add(line + " takes " + parameter.attr("id")));
            }
        }
    }

    /** The required attributes of an element share a line, because one more of them would break a contribution. */
    private void addSchema(String path, Element schema) {
        for (Element element : schema.select("element[name]")) {
            String line = path + " <" + element.attr("name") + ">";
            element.select("attribute[name]").eachAttr("name").forEach(name -> lines.add(line + " takes " + name));
            element.select("element[ref]").eachAttr("ref").forEach(name -> lines.add(line + " holds " + name));
            lines.add(line + " requires "
                    + new TreeSet<>(element.select("attribute[use=required]").eachAttr("name")));
        }
    }

    /** Adds a command with its flags, and then the commands that can follow it. */
    private void addCommand(String before, String className, Map<String, byte[]> files) throws IOException {
        ClassFile type = classFile(className, files);
        Annotation command = annotation(type.getAttribute(AnnotationsAttribute.visibleTag), "Command")
                .orElseThrow();
        String line = before + " " + ((StringMemberValue) command.getMemberValue("name")).getValue();
        lines.add(line);
        Stream.concat(
                        type.getFields().stream().map(field -> field.getAttribute(AnnotationsAttribute.visibleTag)),
                        type.getMethods().stream().map(method -> method.getAttribute(AnnotationsAttribute.visibleTag)))
                .flatMap(annotations -> annotation(annotations, "Option").stream())
                .flatMap(option -> values(option, "names").stream())
                .forEach(name -> lines.add(line + " " + ((StringMemberValue) name).getValue()));
        for (MemberValue subcommand : values(command, "subcommands")) {
            addCommand(line, ((ClassMemberValue) subcommand).getValue(), files);
        }
        // The main command adds its subcommands in code, so that only the one that runs is loaded.
        for (String used : className.equals(MAIN_COMMAND) ? type.getConstPool().getClassNames() : Set.<String>of()) {
            String name = used.replace('/', '.');
            if (!name.equals(className) && isCommand(name, files)) {
                addCommand(line, name, files);
            }
        }
    }

    private static boolean isCommand(String className, Map<String, byte[]> files) throws IOException {
        return files.containsKey(className.replace('.', '/') + ".class")
                && annotation(classFile(className, files).getAttribute(AnnotationsAttribute.visibleTag), "Command")
                        .isPresent();
    }

    private static ClassFile classFile(String className, Map<String, byte[]> files) throws IOException {
        return new ClassFile(
                new DataInputStream(new ByteArrayInputStream(files.get(className.replace('.', '/') + ".class"))));
    }

    private static List<MemberValue> values(Annotation annotation, String member) {
        return annotation.getMemberValue(member) instanceof ArrayMemberValue array
                ? List.of(array.getValue())
                : List.of();
    }

    private static Optional<Annotation> annotation(AttributeInfo annotations, String name) {
        return annotations instanceof AnnotationsAttribute all
                ? Optional.ofNullable(all.getAnnotation(PICOCLI + name))
                : Optional.empty();
    }
}
