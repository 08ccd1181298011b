package org.blocksmith.core.internal.text;

import org.blocksmith.core.Appearance;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.swt.widgets.Display;

/** The palette and the typesetter that an editor uses at present. Both are replaced when its appearance changes. */
public final class PageStyle {
    private final ConfiguredTools tools;
    private final AtomShapes atoms;
    private Palette palette;
    private Typesetter typesetter;

    public PageStyle(Display display, Appearance appearance, ConfiguredTools tools, AtomShapes atoms) {
        this.atoms = atoms;
        this.tools = tools;
        palette = new Palette(display, appearance);
        typesetter = new Typesetter(palette, tools, atoms);
    }

    public Palette palette() {
        return palette;
    }

    public Typesetter typesetter() {
        return typesetter;
    }

    /** Whether the configuration mirrors the page. */
    public boolean isRightToLeft() {
        return tools.config().rightToLeft();
    }

    /**
     * Switches to another appearance. The old fonts stay valid until {@code restyle} has taken them off the controls.
     */
    public void change(Appearance appearance, Runnable restyle) {
        Palette old = palette;
        typesetter.clear();
        palette = new Palette(old.display(), appearance);
        typesetter = new Typesetter(palette, tools, atoms);
        restyle.run();
        old.dispose();
    }

    public void dispose() {
        typesetter.clear();
        palette.dispose();
    }
}
