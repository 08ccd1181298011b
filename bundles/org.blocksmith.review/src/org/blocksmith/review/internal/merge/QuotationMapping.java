package org.blocksmith.review.internal.merge;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.Gap;
import org.blocksmith.review.internal.align.Likeness;
import org.blocksmith.review.internal.align.Words;
import org.blocksmith.tools.internal.comments.FieldTexts;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Follows quoted text from one version of a block into another, by the words that the two have in common. */
final class QuotationMapping {
    private QuotationMapping() {}

    /** The quotation, which is exact in the old block, in the new one. It takes in the words that have replaced some of its own. */
    static Optional<Quotation> map(Quotation quotation, BlockContent before, BlockContent after) {
        List<String> olds = texts(before);
        List<String> news = texts(after);
        int field = Alignment.of(olds, news, Likeness.<String>byJson(JsonString::new))
                .newIndex(quotation.field());
        if (field < 0) {
            return Optional.empty();
        }
        Words old = new Words(RichText.of(olds.get(quotation.field())));
        Words now = new Words(RichText.of(news.get(field)));
        int[] partners = old.partnersIn(now);
        IntSummaryStatistics ends = new IntSummaryStatistics();
        for (int unit = 0; unit < old.size(); unit++) {
            int from = Math.max(quotation.offset(), old.start(unit));
            int to = Math.min(quotation.end(), old.end(unit));
            if (from < to && partners[unit] >= 0) {
                ends.accept(now.start(partners[unit]) + from - old.start(unit));
                ends.accept(now.start(partners[unit]) + to - old.start(unit));
            }
        }
        for (Gap gap : Gap.between(partners, unit -> partners[unit] >= 0, now.size())) {
            if (gap.oldSize() > 0
                    && gap.newSize() > 0
                    && old.start(gap.oldFrom()) < quotation.end()
                    && old.end(gap.oldTo() - 1) > quotation.offset()) {
                ends.accept(now.start(gap.newFrom()));
                ends.accept(now.end(gap.newTo() - 1));
            }
        }
        return ends.getCount() == 0
                ? Optional.empty()
                : Optional.of(Quotation.of(field, now.text(), ends.getMin(), ends.getMax()));
    }

    private static List<String> texts(BlockContent content) {
        FieldTexts texts = FieldTexts.of(content);
        return IntStream.range(0, texts.count()).mapToObj(texts::text).toList();
    }
}
