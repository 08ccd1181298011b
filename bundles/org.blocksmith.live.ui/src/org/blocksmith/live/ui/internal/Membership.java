package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.live.internal.binding.Binding;
import org.blocksmith.live.internal.binding.Peer;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomStatus;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.api.Events;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.RoomNote;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** An editor's stay in a room, from sharing or joining until it leaves or closes. Use it on the UI thread. */
final class Membership {
    private static final Labels LABELS = Labels.of(Membership.class);
    private static final String KEY = Membership.class.getName();

    private final DocumentEditor part;
    private final Room room;
    private final Binding binding;
    private final boolean isKept;
    private final RoomNotices notices;
    private final RoomNews news;
    private final StatusItem item;
    private final List<Events.Subscription> subscriptions = new ArrayList<>();
    private List<Person> people = List.of();
    private Optional<String> token;
    /** Whether the token goes into the secure storage once the server has taken it. */
    private boolean keepsToken;

    private boolean ended;
    private boolean hasFailed;

    private Membership(DocumentEditor part, Arrival arrival) {
        this.part = part;
        room = arrival.room();
        isKept = arrival.isKept();
        token = arrival.token();
        keepsToken = arrival.request().keepsToken() && arrival.request().token().isPresent();
        binding = arrival.document().bind(part.session(), arrival.request().author());
        notices = new RoomNotices(part.page());
        news = new RoomNews(this, part.page());
        item = new StatusItem(this);
    }

    /** @param restored whether the room's content comes from a state that was kept here */
    static Membership begin(DocumentEditor part, Arrival arrival, boolean restored) {
        Membership membership;
        try {
            membership = new Membership(part, arrival);
        } catch (RuntimeException e) {
            arrival.abandon();
            throw e;
        }
        part.editor().setData(KEY, membership);
        RecentRooms.add(arrival.room().address());
        if (!arrival.request().author().equals(author())) {
            Settings.put(Settings.AUTHOR, arrival.request().author());
        }
        membership.listen();
        part.roomTie().withdrawOffer();
        if (arrival.isKept()) {
            part.roomTie().enter(arrival.room().address().toString(), restored);
        }
        return membership;
    }

    private static String author() {
        return Settings.config(toldByTheEditor -> {}).author();
    }

    static Optional<Membership> of(@Nullable IEditorPart editor) {
        return editor instanceof DocumentEditor part
                        && part.editor() != null
                        && !part.editor().isDisposed()
                        && part.editor().getData(KEY) instanceof Membership own
                ? Optional.of(own)
                : Optional.empty();
    }

    /** The editors of all windows that are in a room. */
    static Stream<Membership> in(RoomAddress address) {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(reference -> of(reference.getEditor(false)).stream())
                .filter(membership -> membership.address().equals(address));
    }

    private void listen() {
        IEclipsePreferences.IPreferenceChangeListener renamed = event -> {
            if (event.getKey().equals(Settings.AUTHOR)) {
                post(() -> binding.setAuthor(author()));
            }
        };
        Settings.node().addPreferenceChangeListener(renamed);
        subscriptions.add(() -> Settings.node().removePreferenceChangeListener(renamed));
        subscriptions.add(binding.onPeers(this::peersChanged));
        subscriptions.add(binding.onFailure(() -> post(this::failed)));
        subscriptions.add(room.onStatus(() -> post(this::statusChanged)));
        subscriptions.add(room.onProblem(problem -> post(() -> report(problem))));
        // The editor hears of its disposal before its page does, so the binding can still use the engine.
        part.editor().addListener(SWT.Dispose, event -> end(false));
        item.install();
        peersChanged();
        room.keepConnected(token);
        if (status().state() == RoomStatus.State.CONNECTED) {
            statusChanged();
        }
    }

    private void post(Runnable code) {
        part.engine().thread().post(() -> {
            if (!ended) {
                code.run();
            }
        });
    }

    private void peersChanged() {
        List<Peer> peers = binding.peers();
        part.page()
                .presence()
                .show(peers.stream()
                        .flatMap(peer -> peer
                                .selection()
                                .map(selection -> new PeerCaret(peer.id(), peer.name(), peer.color(), selection))
                                .stream())
                        .toList());
        List<Person> now = peers.stream().map(Person::of).toList();
        if (!now.equals(people)) {
            people = now;
            item.refresh();
            news.peopleChanged();
        }
    }

    private void statusChanged() {
        RoomStatus status = status();
        if (status.state() == RoomStatus.State.FAILED) {
            part.roomTie().distrust();
        } else if (status.state() == RoomStatus.State.CONNECTED && keepsToken) {
            keepsToken = false;
            token.ifPresent(taken -> Job.createSystem("Keep the token", (ICoreRunnable) monitor ->
                            Tokens.ofUser().keep(address(), taken, problem -> post(() -> notices.problem(problem))))
                    .schedule());
        }
        item.refresh();
        news.statusChanged(status);
        if (status.state() == RoomStatus.State.CONNECTED && token.isPresent() && !room.isHocuspocus()) {
            // The user believes that the token protects the room, and the message says that it does not.
            notices.problem(status.message());
        }
    }

    /** The binding has closed itself, and the room has said why. */
    private void failed() {
        hasFailed = true;
        part.roomTie().distrust();
        leave();
    }

    /** A failure of the connection is told by its status, with what can be done about it. */
    private void report(String problem) {
        part.roomTie().distrust();
        if (!status().message().contains(problem)) {
            notices.problem(problem);
        }
    }

    /** What the user can do about the status, if it is not as it should be. */
    Optional<Notices.Choice> remedy() {
        RoomStatus.State state = status().state();
        if (state == RoomStatus.State.REFUSED || state == RoomStatus.State.CONNECTED && room.isReadOnly()) {
            return Optional.of(new Notices.Choice("token", LABELS.get("token.enter"), this::askForToken));
        }
        return state == RoomStatus.State.FAILED || state == RoomStatus.State.OFFLINE
                ? Optional.of(new Notices.Choice("retry", LABELS.get("retry"), this::retry))
                : Optional.empty();
    }

    private void askForToken() {
        RoomDialog dialog = new RoomDialog(
                part.getSite().getPage(), new TokenErrand(this), address().toString());
        dialog.show();
        dialog.closeWith(part.editor());
    }

    void useToken(RoomRequest request) {
        token = request.token();
        keepsToken = request.keepsToken();
        retry();
    }

    private void retry() {
        if (!ended) {
            news.retrying();
            room.keepConnected(token);
        }
    }

    DocumentEditor part() {
        return part;
    }

    RoomAddress address() {
        return room.address();
    }

    RoomStatus status() {
        return room.status();
    }

    /** The status in a word or two. */
    String shortStatus() {
        RoomStatus.State state = status().state();
        return LABELS.get(
                state == RoomStatus.State.CONNECTED && room.isReadOnly()
                        ? "status.readOnly"
                        : "status." + state.name().toLowerCase(Locale.ROOT));
    }

    boolean isKept() {
        return isKept;
    }

    List<Person> people() {
        return people;
    }

    RoomNotices notices() {
        return notices;
    }

    void showPeople() {
        item.openMenu();
    }

    void goTo(Person person) {
        part.getSite().getPage().activate(part);
        part.setFocus();
        if (!part.page().presence().goTo(person.id())) {
            notices.mention(LABELS.get("people.nowhere", person.name()));
        }
    }

    void copyAddress() {
        part.session().copyText(address().toString());
        notices.mention(LABELS.get("copied"));
    }

    /** Leaves an ordinary editor behind, with the document as it is. */
    void leave() {
        if (!ended && !isKept) {
            keepFiles();
        }
        end(true);
    }

    /** A room without a state on disk deletes its files when it closes. */
    private void keepFiles() {
        DocumentFolder folder = part.session().folder();
        try {
            folder.copyTo(
                            folder.folders().get(0),
                            part.engine().stored().blocks(),
                            part.engine().tools())
                    .forEach(notices::problem);
        } catch (IOException e) {
            notices.problem(InputException.describe(part.getPartName(), e));
        }
    }

    private void end(boolean editorStays) {
        if (ended) {
            return;
        }
        ended = true;
        Optional<RoomNote> note = part.roomTie().leave();
        part.editor().setData(KEY, null);
        subscriptions.forEach(Events.Subscription::cancel);
        binding.close();
        news.close();
        item.uninstall();
        if (editorStays) {
            notices.close();
            part.page().presence().show(List.of());
        }
        EditorThread thread = part.engine().thread();
        RoomStates.closeLater(() -> {
            boolean confirmed = RoomStates.close(room);
            note.filter(any -> confirmed).ifPresent(own -> finish(own, editorStays));
            if (editorStays && !hasFailed) {
                thread.post(() -> left(note.filter(any -> !confirmed)));
            }
        });
    }

    /** Somebody who has chosen to leave is not asked to rejoin. */
    private static void finish(RoomNote note, boolean onPurpose) {
        try {
            if (onPurpose) {
                note.delete();
            } else {
                note.finish();
            }
        } catch (IOException e) {
            ILog.of(Membership.class).warn("Cannot note that " + note.address() + " was left", e);
        }
    }

    private void left(Optional<RoomNote> unfinished) {
        unfinished.ifPresentOrElse(
                note -> notices.ask(
                        LABELS.get("left.unsent"),
                        new Notices.Choice(
                                "rejoin",
                                LABELS.get("left.rejoin"),
                                () -> new Rejoining(part.getSite().getPage()).rejoin(note))),
                () -> notices.mention(LABELS.get("left")));
    }
}
