package org.blocksmith.app.internal.provisioning;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.model.Labels;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the commands {@code install}, {@code update} and {@code uninstall} do. */
@NonNullByDefault({})
public final class Provisioning {
    private static final Labels LABELS = Labels.of(Provisioning.class);

    private final Installation installation;
    private final Consumer<String> report;

    /** The consumer gets a line for each thing that was done. */
    public Provisioning(Installation installation, Consumer<String> report) {
        this.installation = installation;
        this.report = report;
    }

    /**
     * Installs or updates the features. If none is named, that is the site's only one; a site with several is just listed.
     * A newer feature of Blocksmith's own takes the rest of Blocksmith along, because they work only in one version.
     */
    public void install(String site, List<String> features) throws IOException {
        UpdateSite source = UpdateSite.load(installation.agent(), UpdateSite.locate(site));
        List<IInstallableUnit> offered = Features.all(source.units());
        if (features.isEmpty() && offered.size() != 1) {
            list(site, offered);
            return;
        }
        IProfile profile = installation.profile();
        Set<IInstallableUnit> wanted = new TreeSet<>();
        for (String feature : features.isEmpty() ? List.of(offered.get(0).getId()) : features) {
            IInstallableUnit unit = Features.find(source.units(), feature)
                    .orElseThrow(() ->
                            new IOException(LABELS.get("install.absent", site, feature, Features.names(offered))));
            if (isNew(profile, unit)) {
                wanted.add(unit);
            } else {
                report.accept(LABELS.get("install.present", Features.name(unit)));
            }
        }
        if (wanted.stream().anyMatch(Features::isShipped)) {
            updates(profile, List.of(source)).stream()
                    .filter(Features::isShipped)
                    .forEach(wanted::add);
        }
        List<IInstallableUnit> locked = locked(profile, wanted);
        if (!locked.isEmpty()) {
            throw new IOException(Features.explainLock(profile, locked));
        }
        add(wanted, List.of(source));
    }

    private void list(String site, List<IInstallableUnit> offered) throws IOException {
        if (offered.isEmpty()) {
            throw new IOException(LABELS.get("install.empty", site));
        }
        report.accept(LABELS.get("install.choose", site));
        int width = offered.stream()
                .mapToInt(unit -> Features.name(unit).length())
                .max()
                .orElseThrow();
        for (IInstallableUnit unit : offered) {
            String title = Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_NAME, null), "");
            report.accept(("  %-" + width + "s  %s  %s").formatted(Features.name(unit), unit.getVersion(), title));
        }
    }

    /**
     * Brings all that is installed to its newest version on the site, or else on all known sites. What can be updated is,
     * even if a site cannot be read or a part is locked.
     *
     * @return a message for each such problem
     */
    public List<String> update(Optional<String> site) throws IOException {
        List<URI> locations =
                site.isPresent() ? List.of(UpdateSite.locate(site.get())) : UpdateSite.known(installation.agent());
        if (locations.isEmpty()) {
            throw new IOException(LABELS.get("update.noSite"));
        }
        List<String> problems = new ArrayList<>();
        List<UpdateSite> sources = new ArrayList<>();
        for (URI location : locations) {
            try {
                sources.add(UpdateSite.load(installation.agent(), location));
            } catch (IOException e) {
                problems.add(e.getMessage());
            }
        }
        IProfile profile = installation.profile();
        List<IInstallableUnit> updates = updates(profile, sources);
        List<IInstallableUnit> locked = locked(profile, updates);
        if (!locked.isEmpty()) {
            problems.add(Features.explainLock(profile, locked));
            updates.removeIf(unit -> locked.contains(unit)
                    || Features.isShipped(unit) && locked.stream().anyMatch(Features::isShipped));
        }
        if (updates.isEmpty() && problems.isEmpty()) {
            report.accept(LABELS.get("update.none"));
        }
        add(updates, sources);
        return problems;
    }

    /** The newest version of each root for which the sites have a newer one, in a list that may be changed. */
    private static List<IInstallableUnit> updates(IProfile profile, List<UpdateSite> sources) {
        IQueryable<IInstallableUnit> offered = QueryUtil.compoundQueryable(
                sources.stream().map(UpdateSite::units).toList());
        return Features.roots(profile).stream()
                .flatMap(root -> Features.newest(offered, root.getId()).stream())
                .filter(unit -> isNew(profile, unit))
                .collect(Collectors.toList());
    }

    private static boolean isNew(IProfile profile, IInstallableUnit unit) {
        return Features.newest(profile, unit.getId())
                .filter(present -> present.getVersion().compareTo(unit.getVersion()) >= 0)
                .isEmpty();
    }

    /** Those of the units whose installed version is locked. */
    private static List<IInstallableUnit> locked(IProfile profile, Collection<IInstallableUnit> units) {
        return units.stream()
                .filter(unit -> Features.newest(profile, unit.getId())
                        .filter(present -> Features.isLocked(profile, present))
                        .isPresent())
                .toList();
    }

    private void add(Collection<IInstallableUnit> units, List<UpdateSite> sources) throws IOException {
        if (!units.isEmpty()) {
            installation.apply(
                    new InstallOperation(installation.session(), units),
                    installation.context(
                            sources.stream().map(UpdateSite::location).toList()));
            units.forEach(unit -> report.accept(LABELS.get("install.done", Features.name(unit), unit.getVersion())));
            UnusedFiles.remove(installation);
        }
    }

    public void uninstall(List<String> features) throws IOException {
        IProfile profile = installation.profile();
        List<IInstallableUnit> units = new ArrayList<>();
        for (String feature : features) {
            IInstallableUnit unit = Features.find(profile, feature)
                    .orElseThrow(() -> new IOException(
                            LABELS.get("uninstall.absent", feature, Features.names(Features.all(profile)))));
            if (Features.isLocked(profile, unit)) {
                throw new IOException(Features.explainLock(profile, List.of(unit)));
            }
            if (!Features.roots(profile).contains(unit)) {
                throw new IOException(LABELS.get("uninstall.needed", feature));
            }
            units.add(unit);
        }
        refuseIfNeeded(profile, units);
        installation.apply(new UninstallOperation(installation.session(), units), installation.context(List.of()));
        units.forEach(unit -> report.accept(LABELS.get("uninstall.done", Features.name(unit))));
        UnusedFiles.remove(installation);
    }

    /** p2 would report success for a feature that another one needs, and leave it installed. */
    private void refuseIfNeeded(IProfile profile, List<IInstallableUnit> units) throws IOException {
        IPlanner planner = installation.agent().getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(profile);
        request.removeAll(units);
        IProvisioningPlan plan = planner.getProvisioningPlan(request, installation.context(List.of()), null);
        for (IInstallableUnit unit : units) {
            if (plan.getStatus().isOK()
                    && Features.newest(plan.getRemovals(), unit.getId()).isEmpty()) {
                throw new IOException(LABELS.get("uninstall.needed", Features.name(unit)));
            }
        }
    }
}
