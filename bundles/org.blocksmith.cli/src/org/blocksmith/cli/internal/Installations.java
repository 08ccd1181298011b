package org.blocksmith.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.blocksmith.app.internal.provisioning.Installation;
import org.blocksmith.tools.internal.shared.RequiredService;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.osgi.service.datalocation.Location;

/** Opens installations for p2. It needs Equinox. */
final class Installations {
    private static final RequiredService<IProvisioningAgent> AGENT =
            new RequiredService<>(Installations.class, IProvisioningAgent.class);
    private static final RequiredService<IProvisioningAgentProvider> AGENTS =
            new RequiredService<>(Installations.class, IProvisioningAgentProvider.class);

    private Installations() {}

    /** The installation that is running. */
    static Installation running() throws IOException {
        giveP2ItsFolder();
        return Installation.running(AGENT.get());
    }

    static Installation in(Path folder) throws IOException {
        giveP2ItsFolder();
        return Installation.in(folder, AGENTS.get());
    }

    /** p2's transport keeps preferences, and a command must not share the folder of a running workbench for them. */
    private static void giveP2ItsFolder() throws IOException {
        Location data = Platform.getInstanceLocation();
        if (!data.isSet()) {
            data.set(new URL(Platform.getConfigurationLocation().getURL(), "provisioning/"), false);
        }
    }
}
