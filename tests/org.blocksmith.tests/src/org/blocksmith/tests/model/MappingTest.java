package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.TextSelection;
import org.junit.jupiter.api.Test;

/** Mappings on their own, without an editor. */
class MappingTest {
    private static final Mapping SPLIT = Mapping.splice(at(2, 1, 5), at(2, 1, 5), at(3, 0, 0));

    private static Position at(int block, int field, int offset) {
        return new Position(block, field, offset);
    }

    @Test
    void aSplitShiftsOffsetsInItsFieldAndFieldsInItsBlock() {
        assertThat(Stream.of(at(2, 1, 4), at(2, 1, 7), at(2, 3, 7), at(4, 3, 7))
                        .map(position -> SPLIT.follow(position).orElseThrow()))
                .containsExactly(at(2, 1, 4), at(3, 0, 2), at(3, 2, 7), at(5, 3, 7));
        assertThat(SPLIT.map(at(2, 1, 5), Mapping.Side.BEFORE)).isEqualTo(at(2, 1, 5));
        assertThat(SPLIT.map(at(2, 1, 5), Mapping.Side.AFTER)).isEqualTo(at(3, 0, 0));
        assertThat(SPLIT.then(SPLIT.invert())).isEqualTo(Mapping.IDENTITY);
    }

    @Test
    void aPositionInReplacedTextGoesToItsSideOfTheReplacement() {
        Mapping replace = Mapping.splice(at(0, 0, 2), at(0, 0, 6), at(0, 0, 3));
        assertThat(replace.follow(at(0, 0, 4))).isEmpty();
        assertThat(IntStream.of(2, 4, 6)
                        .map(offset -> replace.map(at(0, 0, offset), Mapping.Side.BEFORE)
                                .offset()))
                .containsExactly(2, 2, 3);
        assertThat(IntStream.of(2, 4, 6)
                        .map(offset -> replace.map(at(0, 0, offset), Mapping.Side.AFTER)
                                .offset()))
                .containsExactly(2, 3, 3);
        assertThat(replace.map(new TextSelection(at(0, 0, 3), at(0, 0, 5)))).isEmpty();
    }

    @Test
    void aRangeFallsApartWhereItsPartsAreMovedApart() {
        Mapping swap = Mapping.of(List.of(
                new Stretch(at(0, 0, 0), at(1, 0, 0), at(1, 0, 0)),
                new Stretch(at(1, 0, 0), at(2, 0, 0), at(0, 0, 0))));
        assertThat(swap.map(new TextSelection(at(0, 0, 3), at(1, 0, 2))))
                .containsExactly(
                        new TextSelection(at(1, 0, 3), at(2, 0, 0)), new TextSelection(at(0, 0, 0), at(0, 0, 2)));
    }

    @Test
    void theLargestIntegerStillMeansTheEnd() {
        assertThat(SPLIT.invert().map(at(3, 0, Integer.MAX_VALUE), Mapping.Side.AFTER))
                .isEqualTo(at(2, 1, Integer.MAX_VALUE));
    }

    @Test
    void stretchesThatOverlapAreRefused() {
        Stretch first = new Stretch(at(0, 0, 0), at(0, 0, 5), at(0, 0, 0));
        for (Stretch second : List.of(
                new Stretch(at(0, 0, 4), at(0, 0, 6), at(1, 0, 0)),
                new Stretch(at(1, 0, 0), at(1, 0, 1), at(0, 0, 4)))) {
            assertThatThrownBy(() -> Mapping.of(List.of(first, second))).hasMessageContaining("overlaps");
        }
    }

    @Test
    void aComposedMappingFollowsCharactersAsItsPartsDo() {
        Random random = new Random(3);
        Supplier<Position> any = () -> at(random.nextInt(3), random.nextInt(3), random.nextInt(4));
        Supplier<Mapping> splice = () -> {
            List<Position> ends = Stream.generate(any).limit(3).sorted().collect(Collectors.toList());
            Collections.shuffle(ends.subList(1, 3), random);
            return Mapping.splice(ends.get(0), ends.get(1), ends.get(2));
        };
        for (int round = 0; round < 5000; round++) {
            Mapping first = splice.get().then(splice.get());
            Mapping second = splice.get();
            Mapping both = first.then(second);
            Position character = any.get();
            assertThat(both.follow(character)).isEqualTo(first.follow(character).flatMap(second::follow));
            assertThat(both.invert()).isEqualTo(second.invert().then(first.invert()));
        }
    }
}
