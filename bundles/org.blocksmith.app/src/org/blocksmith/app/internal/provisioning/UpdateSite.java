package org.blocksmith.app.internal.provisioning;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.net.Network;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An update site that has been read, and that the installation remembers for later updates. */
@NonNullByDefault({})
public record UpdateSite(URI location, IMetadataRepository units) {

    /** Reads the site afresh, and adds it to the known ones. */
    static UpdateSite load(IProvisioningAgent agent, URI location) throws IOException {
        Network.useForAllConnections();
        agent.registerService(UIServices.SERVICE_NAME, new UnattendedAnswers());
        IMetadataRepositoryManager sites = agent.getService(IMetadataRepositoryManager.class);
        IArtifactRepositoryManager artifacts = agent.getService(IArtifactRepositoryManager.class);
        // Forgetting a site drops what was cached of it, and loading it adds it again.
        boolean known = sites.removeRepository(location);
        artifacts.removeRepository(location);
        try {
            IMetadataRepository units = sites.loadRepository(location, new NullProgressMonitor());
            artifacts.loadRepository(location, new NullProgressMonitor());
            return new UpdateSite(location, units);
        } catch (ProvisionException e) {
            if (known) {
                sites.addRepository(location);
                artifacts.addRepository(location);
            }
            throw new IOException(URIUtil.toUnencodedString(location) + ": " + Installation.describe(e.getStatus()), e);
        } finally {
            storeKnownSites();
        }
    }

    /** p2 writes its list of sites in a delayed job, which fails if the command has ended by then. */
    @SuppressWarnings("restriction")
    private static void storeKnownSites() {
        Object family = org.eclipse.equinox.internal.p2.engine.ProfilePreferences.PROFILE_SAVE_JOB_FAMILY;
        try {
            Job.getJobManager().wakeUp(family);
            Job.getJobManager().join(family, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The sites that were used before, or added in the preferences, unless they are switched off there. */
    static List<URI> known(IProvisioningAgent agent) {
        return Stream.of(agent.getService(IMetadataRepositoryManager.class)
                        .getKnownRepositories(IRepositoryManager.REPOSITORIES_NON_SYSTEM))
                .sorted()
                .toList();
    }

    /** The address of a site that the user has named by its address, folder or zip file. */
    static URI locate(String site) throws IOException {
        if (site.matches("(?i)(https?|file|jar):.*")) {
            try {
                return URIUtil.fromString(site);
            } catch (URISyntaxException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
        if (!Files.exists(Path.of(site))) {
            throw new IOException(InputException.describe(site, new NoSuchFileException(site)));
        }
        return address(Path.of(site));
    }

    /** The address of a site in a folder or a zip file. */
    public static URI address(Path site) {
        URI file = site.toAbsolutePath().normalize().toFile().toURI();
        return Files.isRegularFile(site) ? URIUtil.toJarURI(file, null) : file;
    }
}
