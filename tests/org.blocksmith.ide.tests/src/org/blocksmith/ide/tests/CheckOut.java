package org.blocksmith.ide.tests;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.team.FileModificationValidationContext;
import org.eclipse.core.resources.team.FileModificationValidator;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.team.core.RepositoryProvider;

/** A version control that has files checked out before they are changed, and answers as the test says. */
public final class CheckOut extends RepositoryProvider {
    static final String ID = "org.blocksmith.ide.tests.checkOut";
    static volatile IStatus answer = Status.OK_STATUS;

    @Override
    public String getID() {
        return ID;
    }

    @Override
    public void configureProject() {}

    @Override
    public void deconfigure() {}

    @Override
    public FileModificationValidator getFileModificationValidator2() {
        return new FileModificationValidator() {
            @Override
            public IStatus validateEdit(IFile[] files, FileModificationValidationContext context) {
                return answer;
            }

            @Override
            public IStatus validateSave(IFile file) {
                return Status.OK_STATUS;
            }
        };
    }
}
