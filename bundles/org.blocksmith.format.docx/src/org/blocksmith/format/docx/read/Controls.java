package org.blocksmith.format.docx.read;

/** Content controls are read as their content. Some only wrap text, but others are the fields of a form, which is a loss. */
final class Controls {
    private Controls() {}

    static void report(Xml properties, Input input) {
        if (properties.children().stream()
                .anyMatch(kind -> kind.name().matches("text|date|comboBox|dropDownList|dataBinding|showingPlcHdr"))) {
            input.report("in.controls");
        }
    }
}
