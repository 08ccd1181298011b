package org.blocksmith.format.docx.read;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the ids in one part stand for. */
final class Relationships {
    /** The name of another part, or an address outside the file. The type is the last word of its URI. */
    record Target(String type, String name, boolean isExternal) {}

    private static final Target MISSING = new Target("", "", false);

    private final Map<String, Target> targets = new LinkedHashMap<>();

    /** @param part the name of a part; an empty one stands for the package */
    Relationships(Input input, String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        input.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", link -> {
            String type = link.keep().attribute("Type");
            boolean isExternal = link.attribute("TargetMode").equals("External") || type.endsWith("/hyperlink");
            String target = link.attribute("Target");
            targets.put(
                    link.attribute("Id"),
                    new Target(
                            type.substring(type.lastIndexOf('/') + 1),
                            isExternal ? target : resolve(folder, target, input.archive()),
                            isExternal));
        });
    }

    private static String resolve(String folder, String target, Archive archive) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        String name = String.join("/", path);
        try {
            return archive.has(name) ? name : URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return name;
        }
    }

    /** The target with this id. One that is missing has an empty name. */
    Target get(String id) {
        return targets.getOrDefault(id, MISSING);
    }

    /** The parts of this type, each once. */
    List<String> parts(String type) {
        return targets.values().stream()
                .filter(target -> target.type().equals(type) && !target.isExternal())
                .map(Target::name)
                .distinct()
                .toList();
    }

    /** The first part of this type, or an empty name. */
    String part(String type) {
        return parts(type).stream().findFirst().orElse("");
    }
}
