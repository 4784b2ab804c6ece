package dev.lookahead.visualizer.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;

/** Asks the user for a file. The system's own dialogs are outside the window, so tests answer in their place. */
public interface FileChooser {
    /** A model or a trace, or a MiniZinc model and its data; empty if the user cancels. */
    List<String> toOpen(Shell window);

    Optional<String> toSave(Shell window, String suggestedName);

    Optional<String> folder(Shell window);

    /** Whether bookmarks that are not saved may go. */
    boolean mayDiscardBookmarks(Shell window);

    /** The system's dialogs. */
    static FileChooser system() {
        return new FileChooser() {
            private String folder = System.getProperty("user.dir");

            @Override
            public List<String> toOpen(Shell window) {
                FileDialog dialog = new FileDialog(window, SWT.OPEN | SWT.MULTI);
                return ask(dialog, "Open").stream()
                        .flatMap(any -> Stream.of(dialog.getFileNames()))
                        .map(name -> Path.of(folder).resolve(name).toString())
                        .toList();
            }

            @Override
            public Optional<String> toSave(Shell window, String suggestedName) {
                FileDialog dialog = new FileDialog(window, SWT.SAVE);
                dialog.setFileName(suggestedName);
                dialog.setOverwrite(true);
                return ask(dialog, "Save");
            }

            @Override
            public Optional<String> folder(Shell window) {
                DirectoryDialog dialog = new DirectoryDialog(window);
                dialog.setText("Choose a folder");
                dialog.setFilterPath(folder);
                return Optional.ofNullable(dialog.open());
            }

            @Override
            public boolean mayDiscardBookmarks(Shell window) {
                MessageBox question = new MessageBox(window, SWT.ICON_WARNING | SWT.OK | SWT.CANCEL);
                question.setText("Unsaved bookmarks");
                question.setMessage("This run has bookmarks that are not saved. File → Save Trace keeps them.");
                question.setButtonLabels(Map.of(SWT.OK, "Discard them"));
                return question.open() == SWT.OK;
            }

            private Optional<String> ask(FileDialog dialog, String title) {
                dialog.setText(title);
                dialog.setFilterPath(folder);
                Optional<String> file = Optional.ofNullable(dialog.open());
                folder = file.isPresent() ? dialog.getFilterPath() : folder;
                return file;
            }
        };
    }
}
