package org.blocksmith.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleControlListener;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;

/** Asks SWT's accessibility listeners what a screen reader would. SWT gives no public way to call them. */
final class Speech {

    private Speech() {}

    static <T> List<T> listeners(Accessible accessible, String name, Class<T> type) {
        try {
            java.lang.reflect.Field field = Accessible.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(accessible) instanceof List<?> all
                    ? all.stream().map(type::cast).toList()
                    : List.of();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static String name(Accessible accessible) {
        AccessibleEvent event = new AccessibleEvent(accessible);
        event.childID = ACC.CHILDID_SELF;
        listeners(accessible, "accessibleListeners", AccessibleListener.class)
                .forEach(listener -> listener.getName(event));
        return Objects.requireNonNullElse(event.result, "");
    }

    static AccessibleControlEvent ask(
            Accessible accessible, BiConsumer<AccessibleControlListener, AccessibleControlEvent> question) {
        AccessibleControlEvent event = new AccessibleControlEvent(accessible);
        event.childID = ACC.CHILDID_SELF;
        listeners(accessible, "accessibleControlListeners", AccessibleControlListener.class)
                .forEach(listener -> question.accept(listener, event));
        return event;
    }

    static int role(Accessible accessible) {
        return ask(accessible, AccessibleControlListener::getRole).detail;
    }

    static int state(Accessible accessible) {
        return ask(accessible, AccessibleControlListener::getState).detail;
    }

    static List<Accessible> children(Accessible accessible) {
        return Stream.of(ask(accessible, AccessibleControlListener::getChildren).children)
                .map(Accessible.class::cast)
                .toList();
    }
}
