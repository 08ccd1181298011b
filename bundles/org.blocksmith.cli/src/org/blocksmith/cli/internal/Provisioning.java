package org.blocksmith.cli.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningJob;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;

/** Changes this installation through p2. The change takes effect at the next start. */
@NonNullByDefault({})
final class Provisioning {
    private static final String GROUP = ".feature.group";

    private final Consumer<String> report;
    private final IProvisioningAgent agent;
    private final IProfile profile;

    /** The agent is asked for only once p2 has a folder for its data. */
    Provisioning(Supplier<IProvisioningAgent> agents, Consumer<String> report) throws IOException {
        this.report = report;
        Location data = Platform.getInstanceLocation();
        if (!data.isSet()) {
            // p2's transport keeps preferences, and must not share the folder of a running workbench.
            data.set(new URL(Platform.getConfigurationLocation().getURL(), "provisioning/"), false);
        }
        agent = agents.get();
        agent.registerService(UIServices.SERVICE_NAME, new UnattendedAnswers());
        profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        if (profile == null) {
            throw new IOException(Main.LABELS.get("install.unmanaged"));
        }
    }

    void install(String site, List<String> features) throws IOException {
        URI location = locate(site);
        IMetadataRepository repository;
        try {
            IMetadataRepositoryManager sites = agent.getService(IMetadataRepositoryManager.class);
            IArtifactRepositoryManager artifacts = agent.getService(IArtifactRepositoryManager.class);
            // Forgetting the site drops what was cached of it. Loading it adds it again, for Check for Updates.
            sites.removeRepository(location);
            artifacts.removeRepository(location);
            repository = sites.loadRepository(location, new NullProgressMonitor());
            artifacts.loadRepository(location, new NullProgressMonitor());
        } catch (ProvisionException e) {
            throw new IOException(site + ": " + describe(e.getStatus()), e);
        }
        List<IInstallableUnit> wanted = new ArrayList<>();
        for (String feature : features) {
            IInstallableUnit unit = find(repository, feature)
                    .orElseThrow(
                            () -> new IOException(Main.LABELS.get("install.absent", site, feature, names(repository))));
            if (find(profile, feature)
                    .filter(present -> present.getVersion().compareTo(unit.getVersion()) >= 0)
                    .isPresent()) {
                report.accept(Main.LABELS.get("install.present", name(unit)));
            } else {
                wanted.add(unit);
            }
        }
        if (!wanted.isEmpty()) {
            apply(new InstallOperation(new ProvisioningSession(agent), wanted), location);
            wanted.forEach(unit -> report.accept(Main.LABELS.get("install.done", name(unit), unit.getVersion())));
        }
    }

    void uninstall(List<String> features) throws IOException {
        List<IInstallableUnit> units = new ArrayList<>();
        for (String feature : features) {
            IInstallableUnit unit = find(profile, feature)
                    .orElseThrow(() -> new IOException(Main.LABELS.get("uninstall.absent", feature, names(profile))));
            if (!Boolean.parseBoolean(profile.getInstallableUnitProperty(unit, IProfile.PROP_PROFILE_ROOT_IU))) {
                throw new IOException(Main.LABELS.get("uninstall.needed", feature));
            }
            units.add(unit);
        }
        apply(new UninstallOperation(new ProvisioningSession(agent), units));
        units.forEach(unit -> report.accept(Main.LABELS.get("uninstall.done", name(unit))));
    }

    private static URI locate(String site) throws IOException {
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
    static URI address(Path site) {
        URI file = site.toAbsolutePath().normalize().toFile().toURI();
        return Files.isRegularFile(site) ? URIUtil.toJarURI(file, null) : file;
    }

    private static Optional<IInstallableUnit> find(IQueryable<IInstallableUnit> source, String feature) {
        return source
                .query(
                        QueryUtil.createLatestQuery(
                                QueryUtil.createIUQuery(feature.endsWith(GROUP) ? feature : feature + GROUP)),
                        null)
                .toSet()
                .stream()
                .findFirst();
    }

    private static String name(IInstallableUnit unit) {
        return unit.getId().replace(GROUP, "");
    }

    private static String names(IQueryable<IInstallableUnit> source) {
        return source.query(QueryUtil.createIUGroupQuery(), null).toSet().stream()
                .filter(unit -> unit.getId().endsWith(GROUP))
                .map(Provisioning::name)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    /** Only the given sites are asked: the user named no other. */
    private void apply(ProfileChangeOperation operation, URI... sites) throws IOException {
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(sites);
        context.setArtifactRepositories(sites);
        context.setProperty(ProvisioningContext.FOLLOW_ARTIFACT_REPOSITORY_REFERENCES, "false");
        operation.setProvisioningContext(context);
        IStatus status = operation.resolveModal(new NullProgressMonitor());
        ProvisioningJob job =
                status.matches(IStatus.ERROR | IStatus.CANCEL) ? null : operation.getProvisioningJob(null);
        status = job == null ? status : job.runModal(new NullProgressMonitor());
        if (job == null || status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new IOException(describe(status));
        }
    }

    private static String describe(IStatus status) {
        return Stream.concat(
                        Stream.of(status.getMessage()),
                        Stream.of(status.getChildren()).map(Provisioning::describe))
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n  "));
    }
}
