package org.blocksmith.workbench.internal.compare;

import java.util.HashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import org.blocksmith.model.Labels;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The texts and icons of the platform's merge viewer, which asks for them by keys such as {@code action.CopyLeftToRight.tooltip}. */
@NonNullByDefault({})
final class PlatformTexts extends ListResourceBundle {
    private static final Labels LABELS = Labels.of(PlatformTexts.class);

    /** The icons are the platform's own. */
    private static final Map<String, String> ICONS = Map.of(
            "CopyLeftToRight", "copy_r_co.svg",
            "CopyRightToLeft", "copy_l_co.svg",
            "EnableAncestor", "ancestorpane_co.svg",
            "SwitchLeftAndRight", "switch.svg");

    /** The label of one of the platform's actions. */
    static String label(String action) {
        return LABELS.get("compare.platform.action." + action);
    }

    @Override
    protected Object[][] getContents() {
        Map<String, String> texts = new HashMap<>();
        texts.put("title", LABELS.get("compare.viewer"));
        texts.put("saveDialog.title", LABELS.get("compare.platform.saveDialog.title"));
        texts.put("saveDialog.message", LABELS.get("compare.platform.saveDialog.message"));
        ICONS.forEach((action, icon) -> {
            texts.put("action." + action + ".image", icon);
            for (String use : List.of("label", "tooltip", "tooltip.checked", "tooltip.unchecked")) {
                texts.put("action." + action + "." + use, label(action));
            }
        });
        return texts.entrySet().stream()
                .map(text -> new Object[] {text.getKey(), text.getValue()})
                .toArray(Object[][]::new);
    }
}
