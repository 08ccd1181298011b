package org.blocksmith.app.internal.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Keeps the features that a user has added to an installation that only an administrator can change. Whenever the
 * administrator changes it, p2 forgets all such additions. Their files are still in the user's folder, so they can be
 * installed again without any site.
 */
@NonNullByDefault({})
public final class UserFeatures {
    /** The files that describe the additions to the platform, and those by which it notices that they are outdated. */
    private static final List<String> OUTDATED = List.of(
            "config.ini",
            ".baseConfigIniTimestamp",
            ConfigurationFolder.BUNDLE_LIST,
            "org.eclipse.equinox.simpleconfigurator/.baseBundlesInfoTimestamp");

    private UserFeatures() {}

    /**
     * Installs the additions again, for the next start.
     *
     * @return a message for each one that does not fit the changed installation
     */
    public static List<String> restore(Installation installation) throws IOException {
        IProfile earlier = lastChosenState(installation);
        List<IInstallableUnit> remaining = additions(installation.profile());
        if (!remaining.isEmpty()) {
            // The installation's files are new but its content is not, so p2 believes that nothing was lost.
            installation.apply(
                    new UninstallOperation(installation.session(), remaining), installation.context(List.of()));
        }
        for (String name : OUTDATED) {
            Files.deleteIfExists(ConfigurationFolder.path().resolve(name));
        }
        List<String> problems = new ArrayList<>();
        for (IInstallableUnit feature : additions(earlier)) {
            ProvisioningContext context = installation.context(List.of());
            context.setExtraInstallableUnits(
                    List.copyOf(earlier.query(QueryUtil.ALL_UNITS, null).toSet()));
            try {
                if (Features.newest(installation.profile(), feature.getId())
                        .filter(Features.roots(installation.profile())::contains)
                        .isEmpty()) {
                    installation.apply(new InstallOperation(installation.session(), List.of(feature)), context);
                }
            } catch (IOException e) {
                ILog.of(UserFeatures.class).warn("Cannot restore " + feature, e);
                problems.add(Labels.of(UserFeatures.class).get("restore.failed", Features.name(feature)));
            }
        }
        if (!problems.isEmpty()) {
            ConfigurationFolder.leaveNotice(problems);
        }
        return problems;
    }

    private static List<IInstallableUnit> additions(IProfile profile) {
        return Features.roots(profile).stream()
                .filter(unit -> !Features.isLocked(profile, unit))
                .toList();
    }

    /** The newest state of the user's profile, other than the one with which p2 has started afresh. */
    private static IProfile lastChosenState(Installation installation) {
        IProfile profile = installation.profile();
        IProfileRegistry registry = installation.agent().getService(IProfileRegistry.class);
        String id = profile.getProfileId();
        return LongStream.of(registry.listProfileTimestamps(id))
                .filter(time -> !IProfile.STATE_SHARED_INSTALL_VALUE_NEW.equals(
                        registry.getProfileStateProperties(id, time).get(IProfile.STATE_PROP_SHARED_INSTALL)))
                .boxed()
                .max(Long::compare)
                .map(time -> registry.getProfile(id, time))
                .orElse(profile);
    }
}
