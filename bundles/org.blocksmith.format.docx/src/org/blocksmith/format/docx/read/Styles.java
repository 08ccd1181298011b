package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The styles of a document, each with all that it inherits. */
final class Styles {
    /** A longer chain of styles is cut off, which also ends one that runs in a circle. */
    private static final int LONGEST_CHAIN = 24;

    private final Map<String, Xml> definitions = new HashMap<>();
    private final Map<String, Style> resolved = new HashMap<>();
    private String defaultId = "";
    private Xml defaults = Xml.NONE;

    /**
     * One style.
     *
     * @param chain its definition, followed by those that it is based on
     * @param names their names, in lower case
     * @param level the digit at the end of the name that gave the role, or 0
     */
    record Style(List<Xml> chain, List<String> names, Role role, int level) {
        /** The nearest definition of a property in a group such as {@code pPr}. */
        Xml property(String group, String name) {
            for (Xml definition : chain) {
                Xml found = definition.child(group).child(name);
                if (found.exists()) {
                    return found;
                }
            }
            return Xml.NONE;
        }

        /** Whether a table style sets off a part, such as {@code firstRow}. */
        boolean setsOff(String part) {
            return chain.stream()
                    .flatMap(definition -> definition.children("tblStylePr").stream())
                    .anyMatch(rule -> rule.attribute("type").equals(part));
        }
    }

    Styles(Input input, String part) {
        input.read(part, element -> {
            if (element.is("docDefaults")) {
                defaults = element.keep();
            } else if (element.is("style")) {
                definitions.put(element.attribute("styleId"), element.keep());
                if (element.attribute("type").equals("paragraph")
                        && element.attribute("default").matches("1|true|on")) {
                    defaultId = element.attribute("styleId");
                }
            }
        });
    }

    /** The language that the text has unless it names another, or an empty string. */
    String language() {
        return paragraph("").property("rPr", "lang").or(defaults.find("lang")).value();
    }

    /** A paragraph style. An empty id stands for the default one. */
    Style paragraph(String id) {
        return get(id.isEmpty() ? defaultId : id);
    }

    Style get(String id) {
        return definitions.containsKey(id) || id.isEmpty() ? resolved.computeIfAbsent(id, this::resolve) : resolve(id);
    }

    private Style resolve(String id) {
        List<Xml> chain = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String next = id; !next.isEmpty() && chain.size() < LONGEST_CHAIN; ) {
            Xml definition = definitions.getOrDefault(next, Xml.NONE);
            String name = definition.child("name").value();
            chain.add(definition);
            names.add((name.isEmpty() ? next : name).toLowerCase(Locale.ROOT));
            next = definition.child("basedOn").value();
        }
        for (String name : names) {
            Optional<Role> role = Role.named(name);
            if (role.isPresent()) {
                return new Style(
                        chain, names, role.get(), Math.max(0, Character.digit(name.charAt(name.length() - 1), 10)));
            }
        }
        return new Style(chain, names, Role.PLAIN, 0);
    }
}
