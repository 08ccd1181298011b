package org.blocksmith.app.internal.provisioning;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blocksmith.model.Labels;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQuery;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finds and names features among p2's installable units. The product counts as one of them. */
@NonNullByDefault({})
final class Features {
    static final String APPLICATION = "org.blocksmith.app.feature";

    private static final String GROUP = ".feature.group";

    private Features() {}

    /** The newest version of a feature, whose id may lack p2's suffix. */
    static Optional<IInstallableUnit> find(IQueryable<IInstallableUnit> source, String feature) {
        return newest(source, feature.endsWith(GROUP) ? feature : feature + GROUP);
    }

    static Optional<IInstallableUnit> newest(IQueryable<IInstallableUnit> source, String id) {
        return sorted(source, QueryUtil.createLatestQuery(QueryUtil.createIUQuery(id))).stream()
                .findFirst();
    }

    /** The newest version of each feature, without the product. */
    static List<IInstallableUnit> all(IQueryable<IInstallableUnit> source) {
        return sorted(source, QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery())).stream()
                .filter(unit -> unit.getId().endsWith(GROUP))
                .toList();
    }

    /** What was installed for its own sake, and not because something else needs it. */
    static List<IInstallableUnit> roots(IProfile profile) {
        return sorted(profile, new UserVisibleRootQuery());
    }

    private static List<IInstallableUnit> sorted(IQueryable<IInstallableUnit> source, IQuery<IInstallableUnit> query) {
        return source.query(query, null).toSet().stream().sorted().toList();
    }

    /** Whether the unit is the product or one of its features, all of which must have the same version. */
    static boolean isShipped(IInstallableUnit unit) {
        return unit.getId().equals("blocksmith") || unit.getId().startsWith("org.blocksmith.");
    }

    /**
     * Whether the unit lies in a folder that this user cannot write to. p2 then keeps the user's own additions in the
     * home folder, and locks the rest.
     */
    static boolean isLocked(IProfile profile, IInstallableUnit unit) {
        String lock = profile.getInstallableUnitProperty(unit, IProfile.PROP_PROFILE_LOCKED_IU);
        return lock != null && Integer.parseInt(lock) != IProfile.LOCK_NONE;
    }

    /** Says why locked units cannot be changed, and who can change them. */
    static String explainLock(IProfile profile, Collection<IInstallableUnit> locked) {
        return Labels.of(Features.class)
                .get("install.locked", names(locked), profile.getProperty(IProfile.PROP_INSTALL_FOLDER));
    }

    static String name(IInstallableUnit unit) {
        return unit.getId().replace(GROUP, "");
    }

    static String names(Collection<IInstallableUnit> units) {
        return units.stream().map(Features::name).collect(Collectors.joining(", "));
    }
}
