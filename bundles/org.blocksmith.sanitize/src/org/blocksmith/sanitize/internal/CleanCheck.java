package org.blocksmith.sanitize.internal;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.blocksmith.model.Mark;
import org.blocksmith.model.internal.SimpleMarkup;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Rules;

/**
 * Finds out in one look at each string that cleaning would leave a block's data as it is, which is true of nearly all blocks that
 * an editor has saved. In any doubt it says no. Use it from one thread.
 */
final class CleanCheck {
    private final Predicate<Mark> isSpelledRight;
    private final Map<Rules.Tags, Accepting> byRules = new IdentityHashMap<>();

    CleanCheck(Predicate<Mark> isSpelledRight) {
        this.isSpelledRight = isSpelledRight;
    }

    /** @param fieldRules the rules for the fields that {@code rules} gives no tags */
    boolean isClean(JsonObject data, List<Field> fields, Rules rules, Rules.Tags fieldRules) {
        for (Field field : fields) {
            if (field.format() != Field.Format.PLAIN && field.path().get(data) instanceof JsonString html) {
                if (field.format() == Field.Format.HTML_LINES && html.value().contains("<br")
                        || !(BlockCleaner.rulesAt(rules, field.path()) instanceof Rules.Tags)
                                && !isClean(html, fieldRules)) {
                    return false;
                }
            }
        }
        return isClean(data, rules);
    }

    private boolean isClean(Json value, Rules rules) {
        if (value instanceof JsonString html) {
            return !(rules instanceof Rules.Tags tags) || SimpleMarkup.scan(html.value(), accepting(tags));
        }
        if (value instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                if (!isClean(array.get(i), rules)) {
                    return false;
                }
            }
        } else if (value instanceof JsonObject object) {
            List<String> keys = object.keys();
            List<Json> values = object.values();
            for (int i = 0; i < keys.size(); i++) {
                Rules inner = rules instanceof Rules.ByField byField
                        ? byField.fields().getOrDefault(keys.get(i), rules)
                        : rules;
                if (!isClean(values.get(i), inner)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Accepting accepting(Rules.Tags rules) {
        Accepting known = byRules.get(rules);
        if (known == null) {
            known = new Accepting(rules);
            byRules.put(rules, known);
        }
        return known;
    }

    /** Gives up at the first mark that the rules or its tool would change. */
    private final class Accepting implements SimpleMarkup.Visitor {
        private final SimpleMarkup.Visitor passes;
        private final Set<Mark> accepted = new HashSet<>();

        Accepting(Rules.Tags rules) {
            passes = new JsoupSanitizer.Passes(rules);
        }

        @Override
        public boolean open(Mark mark) {
            return accepted.contains(mark) || passes.open(mark) && isSpelledRight.test(mark) && accepted.add(mark);
        }

        @Override
        public boolean lineBreak() {
            return passes.lineBreak();
        }
    }
}
