package org.blocksmith.core.internal.presence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.ComposedText;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.core.internal.viewport.PeerLayer;
import org.blocksmith.core.internal.viewport.Sideways;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Works out where on the page the carets and the flags of other people stand. One placer serves one arrangement. */
final class SignPlacer {
    private static final TextLook NAME =
            TextLook.BODY.scaled(0.7).with(TextLook.Style.BOLD).in(Ink.PAGE);
    /** These lengths are in pixels for 16-pixel text. */
    private static final int FLAG_HEIGHT = 15;

    private static final int FLAG_PADDING = 4;
    private static final int DOT = 6;

    private final Viewport viewport;
    private final Visibility visibility;
    private final PageStyle style;
    private final Palette palette;
    private final ComposedText composed;
    private final Rectangle page;
    private final List<PeerLayer.Sign> carets = new ArrayList<>();
    private final List<PeerLayer.Sign> flags = new ArrayList<>();

    /**
     * Where a person is on the page.
     *
     * @param bounds the bar of a caret, or else the corner of the selected cells or blocks
     * @param leftwards whether the text runs from right to left there, as the flag then does
     */
    private record Foot(Rectangle bounds, boolean isCaret, boolean leftwards) {}

    SignPlacer(Viewport viewport, Visibility visibility, PageStyle style, ComposedText composed, Rectangle page) {
        this.viewport = viewport;
        this.visibility = visibility;
        this.style = style;
        this.composed = composed;
        this.page = page;
        palette = style.palette();
    }

    /** The signs in the order in which they are painted. */
    List<PeerLayer.Sign> signs() {
        return Stream.concat(carets.stream(), flags.stream()).toList();
    }

    /** Adds the signs of a person who is in view. The name is shown if that is asked for, or if the pointer is near. */
    void add(PeerCaret peer, Ink ink, boolean named, Point pointer) {
        footOf(peer).filter(foot -> foot.bounds.intersects(page)).ifPresent(foot -> {
            Rectangle bar = foot.bounds;
            int dot = palette.px(DOT);
            Rectangle near = new Rectangle(bar.x - dot, bar.y - dot, bar.width + 2 * dot, bar.height + 2 * dot);
            if (foot.isCaret) {
                carets.add(new PeerLayer.Sign(bar, ink, Optional.empty()));
            }
            if (named || near.contains(pointer)) {
                addFlag(foot, peer.name(), ink);
            } else if (foot.isCaret) {
                // The dot tells the caret from the user's own.
                carets.add(new PeerLayer.Sign(
                        new Rectangle(bar.x + (bar.width - dot) / 2, bar.y - dot / 2, dot, dot),
                        ink,
                        Optional.empty()));
            }
        });
    }

    private Optional<Foot> footOf(PeerCaret peer) {
        Position head = peer.head();
        OptionalInt closed = visibility
                .tree()
                .ancestors(head.block())
                .filter(index -> !visibility.isOpen(index))
                .min();
        if (closed.isPresent()) {
            // The title of a closed toggle stands for all that it hides.
            return viewport.shown(closed.getAsInt())
                    .flatMap(frame -> frame.content().hasText()
                            ? caret(frame, frame.content().end(frame.index()))
                            : Optional.of(corner(frame, PeerLayer.outline(frame, palette))));
        }
        return viewport.shown(head.block()).flatMap(frame -> {
            if (peer.selection() instanceof BlockSelection
                    || head.field() >= frame.scene().fieldCount()) {
                return Optional.of(corner(frame, PeerLayer.outline(frame, palette)));
            }
            Optional<Rectangle> cells = PeerLayer.cells(frame, peer.selection());
            return cells.isEmpty()
                    ? caret(frame, head)
                    : cells.map(area -> area.intersection(
                                    frame.scene().table().orElseThrow().window()))
                            .filter(area -> !area.isEmpty())
                            .map(area -> corner(frame, area));
        });
    }

    private Foot corner(BlockFrame frame, Rectangle area) {
        boolean mirrored = frame.scene().isMirrored();
        int top = frame.top() + area.y;
        // An area that begins above the page has its flag at the page's top.
        int y = top < 0 && top + area.height > 0 ? 0 : top;
        return new Foot(
                new Rectangle(
                        mirrored ? area.x + area.width - 1 : area.x,
                        y,
                        1,
                        Math.min(area.height, palette.px(2 * FLAG_HEIGHT))),
                false,
                mirrored);
    }

    /** A field that is far from the screen is not typeset for this. */
    private Optional<Foot> caret(BlockFrame frame, Position position) {
        FieldLayout layout = frame.scene().layouts().get(position.field());
        if (layout == null) {
            return Optional.empty();
        }
        int offset = Math.min(
                layout.text().length(), composed.shownOffset(frame.index(), position.field(), position.offset()));
        Rectangle row = frame.caretBounds(position.at(offset));
        int width = Math.max(2, palette.px(2));
        int inset = row.height / 8;
        return Optional.of(new Foot(
                        new Rectangle(row.x - width / 2, row.y + inset, width, row.height - 2 * inset),
                        true,
                        layout.isRightToLeft(offset)))
                .filter(foot -> frame.scene().sideways().stream()
                        .map(Sideways::window)
                        .allMatch(window -> row.x >= window.x && row.x <= window.x + window.width));
    }

    /** A flag stands on its caret. At the page's top it hangs under it, and it gives way to the page's sides and to earlier flags. */
    private void addFlag(Foot foot, String name, Ink ink) {
        Typesetter.Spec text = new Typesetter.Spec(RichText.of(name), NAME, -1, false);
        int width = Math.min(page.width, style.typesetter().line(text).width() + 2 * palette.px(FLAG_PADDING));
        int height = palette.px(FLAG_HEIGHT);
        Rectangle bar = foot.bounds;
        int overlap = foot.isCaret ? palette.px(2) : 1;
        int above = bar.y - height + overlap;
        Rectangle flag = new Rectangle(
                Math.max(0, Math.min(foot.leftwards ? bar.x + bar.width - width : bar.x, page.width - width)),
                above >= 0 ? above : foot.isCaret ? bar.y + bar.height - overlap : bar.y,
                width,
                height);
        for (int tries = flags.size(); tries > 0; tries--) {
            flags.stream()
                    .map(PeerLayer.Sign::bounds)
                    .filter(flag::intersects)
                    .findFirst()
                    .ifPresent(other -> {
                        int beside = foot.leftwards ? other.x - width - 1 : other.x + other.width + 1;
                        if (beside >= 0 && beside + width <= page.width) {
                            flag.x = beside;
                        } else {
                            flag.y = other.y + (above < page.height / 2 ? height + 1 : -height - 1);
                        }
                    });
        }
        flags.add(new PeerLayer.Sign(flag, ink, Optional.of(text)));
    }
}
