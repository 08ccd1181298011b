package org.blocksmith.tools;

import java.util.HashMap;
import java.util.Map;

/**
 * What the sanitizer lets pass in data. Rules reach through arrays and objects down to the strings.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public sealed interface Rules {
    /** No rules of one's own. */
    Rules NONE = new ByField(Map.of());
    /** Leaves strings as they are: for those that are not HTML. */
    Rules UNTOUCHED = new Untouched();
    /** Removes every tag, those of inline tools too. */
    Tags NO_TAGS = new Tags(Map.of(), false);
    /** Allows the marks of the inline tools and nothing else. */
    Tags MARKS = new Tags(Map.of(), true);
    /** Allows line breaks and the marks of the inline tools. */
    Tags MARKS_AND_BREAKS = tag("br", TagRule.NO_ATTRIBUTES);

    /** Allows one tag, named in lower case, in every string. */
    static Tags tag(String name, TagRule rule) {
        return MARKS.and(name, rule);
    }

    /** Gives rules to the values under one key, at any depth. */
    static ByField field(String key, Rules rules) {
        return new ByField(Map.of(key, rules));
    }

    /** These rules with the tags of inline tools and tunes added. For a tag that both name, these rules win. */
    Rules merge(Tags inline);

    /**
     * Rules by tag. A tag without a rule is removed.
     *
     * @param merges whether the tags of inline tools and tunes are added
     */
    record Tags(Map<String, TagRule> tags, boolean merges) implements Rules {
        public Tags {
            tags = Map.copyOf(tags);
        }

        /** Also allows this tag. If it has a rule already, what either keeps is kept. */
        public Tags and(String name, TagRule rule) {
            Map<String, TagRule> more = new HashMap<>(tags);
            more.merge(name, rule, TagRule::or);
            return new Tags(more, merges);
        }

        @Override
        public Tags merge(Tags inline) {
            Map<String, TagRule> all = new HashMap<>(merges ? inline.tags : Map.of());
            all.putAll(tags);
            return new Tags(all, merges);
        }
    }

    /** Rules by key. A string under no named key is left as it is. */
    record ByField(Map<String, Rules> fields) implements Rules {
        public ByField {
            fields = Map.copyOf(fields);
        }

        /** A copy that also gives rules to the values under this key. */
        public ByField and(String key, Rules rules) {
            Map<String, Rules> more = new HashMap<>(fields);
            more.put(key, rules);
            return new ByField(more);
        }

        @Override
        public Rules merge(Tags inline) {
            Map<String, Rules> merged = new HashMap<>(fields);
            merged.replaceAll((key, rules) -> rules.merge(inline));
            return new ByField(merged);
        }
    }

    /** See {@link #UNTOUCHED}. */
    record Untouched() implements Rules {
        @Override
        public Rules merge(Tags inline) {
            return this;
        }
    }
}
