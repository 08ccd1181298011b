package org.blocksmith.workbench.internal.compare;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.compare.INavigatable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;

/** Lets the IDE's own Next Difference and Previous Difference step through a comparison, and from its ends on to other files. */
@NonNullByDefault({})
record ChangeNavigation(Viewer viewer, Supplier<Optional<ComparisonView>> shown) implements INavigatable {
    private static int direction(int flag) {
        return flag == NEXT_CHANGE || flag == FIRST_CHANGE ? 1 : -1;
    }

    private static boolean isEnd(int flag) {
        return flag == FIRST_CHANGE || flag == LAST_CHANGE;
    }

    @Override
    public Object getInput() {
        return viewer.getInput();
    }

    @Override
    public boolean hasChange(int flag) {
        return shown.get()
                .filter(view -> isEnd(flag) ? view.hasChanges() : view.hasNeighbour(direction(flag)))
                .isPresent();
    }

    /** Returns true if the end of the comparison was reached instead. */
    @Override
    public boolean selectChange(int flag) {
        if (isEnd(flag)) {
            shown.get().ifPresent(view -> view.goToEnd(direction(flag)));
            return false;
        }
        boolean found = hasChange(flag);
        if (found) {
            shown.get().orElseThrow().step(direction(flag));
        }
        return !found;
    }

    @Override
    public boolean openSelectedChange() {
        return false;
    }
}
