package org.blocksmith.print.internal;

import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.LossNotice;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a printer in the system's dialog, and prints the active document in the background. */
@NonNullByDefault({})
public final class PrintHandler extends AbstractHandler {
    private static final Labels LABELS = Labels.of(PrintHandler.class);

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part) {
            PrinterData chosen = new PrintDialog(part.getSite().getShell()).open();
            if (chosen != null) {
                print(part, chosen);
            }
        }
        return null;
    }

    private static void print(DocumentEditor part, PrinterData chosen) {
        EditorSession editor = part.session();
        String name = part.getPartName();
        Document whole = editor.document();
        Selection selection = editor.selection().get();
        boolean selected = chosen.scope == PrinterData.SELECTION;
        int first = selected ? selection.firstBlock() : 0;
        Document document = selected
                ? Document.of(whole.blocks().subList(first, Math.min(whole.size(), selection.lastBlock() + 1)))
                : whole;
        PrintJob job = new PrintJob(
                part.getSite().getShell().getDisplay(),
                chosen,
                name,
                part.formats(),
                document,
                editor.tools(),
                editor.folder().folders());
        editor.background().run(LABELS.get("running", name), job::run, losses -> {
            if (losses.isEmpty()) {
                editor.notifier().show(LABELS.get("done", name));
            } else {
                editor.notifier()
                        .error(LossNotice.of(
                                LABELS.get("losses", name),
                                losses.stream()
                                        .map(loss -> counted(loss, first))
                                        .toList()));
            }
        });
    }

    /** The loss with its block's index in the whole document, of which printing began at the first. */
    private static Loss counted(Loss loss, int first) {
        return loss.block() < 0 ? loss : new Loss(first + loss.block(), loss.type(), loss.line(), loss.message());
    }
}
