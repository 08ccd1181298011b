package org.blocksmith.app.internal.provisioning;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.net.NetworkFailures;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningJob;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One installed copy of Blocksmith, as p2 knows it. A change takes effect at its next start. */
@NonNullByDefault({})
public final class Installation {
    private static final Labels LABELS = Labels.of(Installation.class);

    private final IProvisioningAgent agent;
    private final String profileId;

    private Installation(IProvisioningAgent agent, String profileId) {
        this.agent = agent;
        this.profileId = profileId;
    }

    /** The installation that is running, whose agent is an OSGi service. */
    public static Installation running(IProvisioningAgent agent) throws IOException {
        IProfile profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        if (profile == null) {
            throw new IOException(LABELS.get("install.unmanaged"));
        }
        return new Installation(agent, profile.getProfileId());
    }

    /** Another installation, which may be too old to update itself. On macOS the folder may be the application bundle. */
    public static Installation in(Path folder, IProvisioningAgentProvider agents) throws IOException {
        Path inBundle = folder.resolve("Contents").resolve("Eclipse");
        Path home = (Files.isDirectory(inBundle) ? inBundle : folder)
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(home.resolve("p2"))) {
            throw new IOException(LABELS.get("installation.absent", folder));
        }
        if (!Files.isWritable(home.resolve("p2"))) {
            throw new IOException(LABELS.get("installation.readOnly", home));
        }
        try {
            IProvisioningAgent agent =
                    agents.createAgent(home.resolve("p2").toFile().toURI());
            IProfile profile = Stream.of(
                            agent.getService(IProfileRegistry.class).getProfiles())
                    .filter(candidate ->
                            Features.find(candidate, Features.APPLICATION).isPresent())
                    .findFirst()
                    .orElseThrow(() -> new IOException(LABELS.get("installation.absent", folder)));
            Installation installation = new Installation(agent, profile.getProfileId());
            installation.noteFolder(home);
            return installation;
        } catch (ProvisionException e) {
            throw new IOException(describe(e.getStatus()), e);
        }
    }

    /** A profile names the folder that it was built in, and p2 corrects that only for the one that is running. */
    private void noteFolder(Path home) throws IOException {
        if (!home.toString().equals(profile().getProperty(IProfile.PROP_INSTALL_FOLDER))) {
            IEngine engine = agent.getService(IEngine.class);
            IProvisioningPlan plan = engine.createPlan(profile(), context(List.of()));
            plan.setProfileProperty(IProfile.PROP_INSTALL_FOLDER, home.toString());
            plan.setProfileProperty(IProfile.PROP_CACHE, home.toString());
            check(engine.perform(plan, new NullProgressMonitor()));
        }
    }

    IProvisioningAgent agent() {
        return agent;
    }

    ProvisioningSession session() {
        return new ProvisioningSession(agent);
    }

    /** What is installed now. The result does not follow later changes. */
    IProfile profile() {
        return agent.getService(IProfileRegistry.class).getProfile(profileId);
    }

    /** Only the given sites are asked, and none that they refer to: the user named no other. */
    ProvisioningContext context(List<URI> sites) {
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(sites.toArray(URI[]::new));
        context.setArtifactRepositories(sites.toArray(URI[]::new));
        context.setProperty(ProvisioningContext.FOLLOW_ARTIFACT_REPOSITORY_REFERENCES, "false");
        return context;
    }

    /** Carries the operation out as a whole or not at all, without asking anybody. */
    void apply(ProfileChangeOperation operation, ProvisioningContext context) throws IOException {
        agent.registerService(UIServices.SERVICE_NAME, new UnattendedAnswers());
        operation.setProfileId(profileId);
        operation.setProvisioningContext(context);
        IStatus resolution = operation.resolveModal(new NullProgressMonitor());
        check(resolution);
        ProvisioningJob job = operation.getProvisioningJob(null);
        if (job == null) {
            throw new IOException(describe(resolution));
        }
        check(job.runModal(new NullProgressMonitor()));
    }

    private static void check(IStatus status) throws IOException {
        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new IOException(describe(status));
        }
    }

    /** All that p2 says of a failure, a line for each part, down to its deepest cause. */
    static String describe(IStatus status) {
        Stream<String> cause = Optional.ofNullable(status.getException()).map(NetworkFailures::cause).stream();
        return Stream.of(
                        Stream.of(status.getMessage()),
                        cause,
                        Stream.of(status.getChildren()).map(Installation::describe))
                .flatMap(lines -> lines)
                .filter(line -> !line.isBlank())
                .distinct()
                .collect(Collectors.joining("\n  "));
    }
}
