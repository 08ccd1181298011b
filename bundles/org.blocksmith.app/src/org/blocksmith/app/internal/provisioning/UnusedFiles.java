package org.blocksmith.app.internal.provisioning;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.ArtifactKeyQuery;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Deletes the bundles and features that an update or a removal has left behind. p2's own garbage collector spares all that
 * the running process was started with, so after a command it would delete nothing.
 *
 * <p>A workbench loads classes from its bundles for as long as it runs. It therefore holds a shared lock, and files are
 * deleted only while nobody does. Whatever has to stay goes when the next workbench starts.
 */
@NonNullByDefault({})
public final class UnusedFiles {
    private static final String LOCK = "running.lock";

    /** The locks last until the process ends, provided that their channels are not collected before. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private UnusedFiles() {}

    /** Deletes what is unused in the running installation, and then protects the rest. This is for a background job. */
    public static void tidyAndHold(Callable<Installation> running) {
        try {
            Path own = ConfigurationFolder.path().getParent();
            if (hasUnlistedBundles(own)) {
                remove(running.call());
            }
            // A user who cannot write to the installation runs bundles from two folders.
            for (Path home : new HashSet<>(List.of(own, ConfigurationFolder.folderOf(Platform.getInstallLocation())))) {
                hold(home.resolve("configuration").resolve(LOCK));
            }
        } catch (Exception e) {
            ILog.of(UnusedFiles.class).warn("Cannot remove unused bundles", e);
        }
    }

    /** Tells without starting p2, which takes a second, whether it has anything to do. */
    private static boolean hasUnlistedBundles(Path home) throws IOException {
        Path list = ConfigurationFolder.path().resolve(ConfigurationFolder.BUNDLE_LIST);
        String[] bundles = home.resolve("plugins").toFile().list();
        if (bundles == null || !Files.exists(list)) {
            return false;
        }
        String listed = Files.readString(list);
        return Stream.of(bundles).anyMatch(bundle -> !listed.contains("/" + bundle));
    }

    private static void hold(Path lock) throws IOException {
        if (Files.isWritable(lock.getParent())) {
            lock.toFile().createNewFile();
        }
        if (Files.isReadable(lock)) {
            FileChannel channel = FileChannel.open(lock, StandardOpenOption.READ);
            HELD.add(channel);
            channel.lock(0, Long.MAX_VALUE, true);
        }
    }

    static void remove(Installation installation) {
        IProfile profile = installation.profile();
        Path home = Path.of(profile.getProperty(IProfile.PROP_CACHE));
        Path lock = home.resolve("configuration").resolve(LOCK);
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                IArtifactRepository pool = installation
                        .agent()
                        .getService(IArtifactRepositoryManager.class)
                        .loadRepository(home.toFile().toURI(), new NullProgressMonitor());
                Set<IArtifactKey> unused =
                        pool.query(ArtifactKeyQuery.ALL_KEYS, null).toSet();
                profile.query(QueryUtil.ALL_UNITS, null).forEach(unit -> unused.removeAll(unit.getArtifacts()));
                pool.removeDescriptors(unused.toArray(IArtifactKey[]::new), new NullProgressMonitor());
            }
        } catch (IOException | ProvisionException e) {
            ILog.of(UnusedFiles.class).warn("Cannot remove unused bundles from " + home, e);
        }
    }
}
