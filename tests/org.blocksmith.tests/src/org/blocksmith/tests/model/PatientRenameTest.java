package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.PatientRename;
import org.junit.jupiter.api.Test;

/** A rename that Windows refuses while a virus scanner has the file open. The attempts fail as they do there. */
class PatientRenameTest {
    private final List<Long> pauses = new ArrayList<>();

    @Test
    void succeedsOnceTheFileIsFree() throws IOException {
        Deque<IOException> refusals = new ArrayDeque<>(List.of(
                new FileSystemException("draft", "doc.json", "The process cannot access the file"),
                new AccessDeniedException("draft", "doc.json", null)));
        PatientRename.repeat(
                () -> {
                    if (!refusals.isEmpty()) {
                        throw refusals.pop();
                    }
                },
                pauses::add);
        assertThat(pauses).hasSize(2);
    }

    private String causeOf(IOException refusal) {
        return InputException.cause(catchIOException(() -> PatientRename.repeat(
                () -> {
                    throw refusal;
                },
                pauses::add)));
    }

    @Test
    void namesTheRealCauseAfterAWhile() {
        assertThat(causeOf(new AccessDeniedException("draft", "doc.json", null)))
                .startsWith("another program has the file open");
        assertThat(pauses.stream().mapToLong(Long::longValue).sum()).isBetween(2000L, 3000L);
    }

    @Test
    void aMissingFolderIsNotWaitedFor() {
        causeOf(new NoSuchFileException("draft"));
        assertThat(pauses).isEmpty();
    }
}
