package org.blocksmith.core.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The host's controls around a page: their layouts, and the scrolled forms among them. Areas are in the page's coordinates. */
final class Surroundings {
    private final Composite page;

    Surroundings(Composite page) {
        this.page = page;
    }

    /** The composites around the page, from the innermost to the shell. */
    private List<Composite> ancestors() {
        List<Composite> ancestors = new ArrayList<>();
        for (Composite at = page; !(at instanceof Shell); at = at.getParent()) {
            ancestors.add(at.getParent());
        }
        return ancestors;
    }

    private List<ScrolledComposite> forms() {
        return ancestors().stream()
                .filter(ScrolledComposite.class::isInstance)
                .map(ScrolledComposite.class::cast)
                .filter(form -> form.getContent() != null && form.getVerticalBar() != null)
                .toList();
    }

    /** The client area of an ancestor. Locations are added up, as those on the screen lag behind a layout on GTK. */
    private Rectangle areaOf(Composite ancestor) {
        Rectangle area = ancestor.getClientArea();
        for (Control at = page; at != ancestor; at = at.getParent()) {
            area.x -= at.getLocation().x;
            area.y -= at.getLocation().y;
        }
        return area;
    }

    Rectangle visible() {
        return ancestors().stream().map(this::areaOf).reduce(page.getClientArea(), Rectangle::intersection);
    }

    /** Has the layouts ask the page for its size again. A scrolled form does not follow its content by itself, so it is told. */
    void layOut() {
        page.getShell().layout(new Control[] {page});
        for (ScrolledComposite form : forms()) {
            int width = form.getContent().getSize().x;
            fitContent(form);
            // A scroll bar that has come or gone changes the width, and with it the height of the text.
            if (form.getContent().getSize().x != width) {
                fitContent(form);
            }
        }
    }

    private static void fitContent(ScrolledComposite form) {
        Control content = form.getContent();
        int width = content.getSize().x;
        int trim = content instanceof Composite parent ? parent.computeTrim(0, 0, 0, 0).width : 0;
        int height = content.computeSize(Math.max(0, width - trim), SWT.DEFAULT, false).y;
        if (form.getExpandVertical()) {
            form.setMinHeight(height);
        } else {
            content.setSize(width, height);
        }
    }

    /** Scrolls the forms as little as it takes to show the area, or its top if it is too high. */
    void reveal(Rectangle area) {
        for (ScrolledComposite form : forms()) {
            Rectangle seen = areaOf(form);
            scroll(form, Math.min(area.y - seen.y, Math.max(0, area.y + area.height - seen.y - seen.height)));
        }
    }

    /** Scrolls the innermost form that can still move that way. Returns false if none can. */
    boolean scrollBy(int pixels) {
        return forms().stream().anyMatch(form -> scroll(form, pixels));
    }

    private static boolean scroll(ScrolledComposite form, int pixels) {
        Point origin = form.getOrigin();
        if (pixels != 0) {
            form.setOrigin(origin.x, Math.max(0, origin.y + pixels));
        }
        return !form.getOrigin().equals(origin);
    }
}
