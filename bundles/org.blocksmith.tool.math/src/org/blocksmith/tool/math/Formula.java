package org.blocksmith.tool.math;

import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.TextLook;
import org.jsoup.nodes.Element;

/**
 * A formula within a line: {@code <span class="math" data-atom>\(x^2\)</span>}. A web editor without such a tool keeps the text between the
 * tags, and web pages commonly typeset what stands between those brackets.
 */
public final class Formula implements AtomTool, AtomTool.Source {
    private static final String DISPLAY = "data-display";
    private static final Mark ELEMENT = Mark.of("span").with("class", "math").with("contenteditable", "false");

    static String latex(Mark mark) {
        String text = mark.content().text();
        return text.length() >= 4 && text.startsWith("\\(") && text.endsWith("\\)")
                ? text.substring(2, text.length() - 2)
                : text;
    }

    /** Markdown may have set a formula within a line between double dollar signs, which it is to get back. */
    private static Mark of(String latex, boolean display) {
        return display ? of(latex).with(DISPLAY, "") : of(latex);
    }

    private static boolean isDisplay(Atom atom) {
        return atom.mark().attributes().containsKey(DISPLAY);
    }

    private static Mark of(String latex) {
        return ELEMENT.withContent(RichText.of("\\(" + latex + "\\)"));
    }

    @Override
    public Mark mark() {
        return of("");
    }

    @Override
    public boolean matches(Mark mark) {
        return mark.attribute("class").equals("math");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around;
    }

    @Override
    public String name(Atom atom) {
        return MathTool.LABELS.get("name", text(atom));
    }

    @Override
    public String text(Atom atom) {
        return latex(atom.mark());
    }

    @Override
    public Optional<Element> toHtml(Atom atom, ExportContext context) {
        Element formula = text(atom).isBlank() ? new Element("span") : FormulaHtml.of(text(atom), false, context);
        return Optional.of(isDisplay(atom) ? formula.addClass("display") : formula);
    }

    /** Takes the formulas of our own export, of KaTeX and of Wikipedia, and any MathML that carries its LaTeX. */
    @Override
    public Optional<Mark> onPaste(Element element) {
        boolean isOwn = element.attr("role").equals("math") && element.hasClass("math");
        if (isOwn) {
            boolean isBlock = element.closest(".math-block") != null;
            return isBlock
                    ? Optional.empty()
                    : Optional.of(of(
                            element.hasAttr("alt") ? element.attr("alt") : element.wholeText(),
                            element.hasClass("display")));
        }
        if (!element.nameIs("math") && !element.hasClass("katex") && !element.hasClass("mwe-math-element")) {
            return Optional.empty();
        }
        return Stream.of(
                        element.select("annotation[encoding=application/x-tex]").text(),
                        element.select("math").attr("alttext"))
                .filter(latex -> !latex.isBlank())
                .findFirst()
                .map(latex -> of(latex.strip()
                        .replaceFirst("(?s)^\\{\\\\(?:display|text)style (.*)}$", "$1")
                        .strip()));
    }

    @Override
    public Optional<Source> source() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return MathTool.LABELS.get("placeholder");
    }

    @Override
    public RichText read(Atom atom) {
        return RichText.of(text(atom));
    }

    @Override
    public Atom write(Atom atom, RichText text) {
        return Atom.of(of(text.text(), isDisplay(atom)));
    }

    @Override
    public String problem(Atom atom) {
        return Latex.typeset(text(atom), false).error();
    }
}
