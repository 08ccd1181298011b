package org.blocksmith.app.internal.provisioning;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.net.Network;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.Update;
import org.eclipse.equinox.p2.operations.UpdateOperation;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Sets up p2's wizards in the Help menu. Declarative Services creates it when the first of them opens. */
@NonNullByDefault({})
@SuppressWarnings("restriction") // Only this base class connects the wizards with their preference pages.
public final class WizardPolicy extends org.eclipse.equinox.internal.p2.ui.sdk.SDKPolicy {

    public WizardPolicy() {
        Network.useForAllConnections();
    }

    /** Says why parts of a read-only installation cannot be updated, and goes on with the user's own additions. */
    @Override
    public boolean continueWorkingWithOperation(ProfileChangeOperation operation, Shell shell) {
        if (operation instanceof UpdateOperation update) {
            IProfile profile = ProvisioningUI.getDefaultUI()
                    .getSession()
                    .getProvisioningAgent()
                    .getService(IProfileRegistry.class)
                    .getProfile(update.getProfileId());
            List<IInstallableUnit> locked = Stream.of(update.getSelectedUpdates())
                    .map(found -> found.toUpdate)
                    .filter(unit -> Features.isLocked(profile, unit))
                    .sorted()
                    .toList();
            if (!locked.isEmpty()) {
                MessageDialog.openInformation(
                        shell,
                        Labels.of(WizardPolicy.class).get("update.title"),
                        Features.explainLock(profile, locked));
                Update[] possible = Stream.of(update.getSelectedUpdates())
                        .filter(found -> !locked.contains(found.toUpdate) && !Features.isShipped(found.toUpdate))
                        .toArray(Update[]::new);
                if (possible.length == 0) {
                    return false;
                }
                update.setSelectedUpdates(possible);
                update.resolveModal(new NullProgressMonitor());
            }
        }
        return super.continueWorkingWithOperation(operation, shell);
    }
}
