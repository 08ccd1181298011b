package org.blocksmith.live.ui.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.live.internal.room.RoomStatus;
import org.blocksmith.model.Labels;

/** Tells the user, and screen readers, what happens to the connection and who comes and goes. */
final class RoomNews {
    private static final Labels LABELS = Labels.of(RoomNews.class);
    /** A connection that is back within this time was not lost for the user. */
    private static final int GRACE_MILLIS = 2000;
    /** People who come or go within this time are named together. */
    private static final int GATHER_MILLIS = 700;

    private final Membership membership;
    private final Page page;
    private final Runnable tellOffline = this::tellOffline;
    private final Runnable tellPeople = this::tellPeople;
    private Map<Long, String> toldPeople = Map.of();
    private Optional<RoomStatus> last = Optional.empty();
    private Runnable withdrawQuestion = () -> {};
    private boolean toldOffline;

    RoomNews(Membership membership, Page page) {
        this.membership = membership;
        this.page = page;
    }

    void statusChanged(RoomStatus status) {
        if (last.equals(Optional.of(status))) {
            return;
        }
        boolean offline = status.state() == RoomStatus.State.OFFLINE;
        if (!offline || last.filter(before -> before.state() == status.state()).isEmpty()) {
            page.getDisplay().timerExec(offline ? GRACE_MILLIS : -1, tellOffline);
        }
        last = Optional.of(status);
        withdrawQuestion.run();
        membership.remedy().filter(any -> !offline).ifPresent(remedy -> {
            page.announce(status.message());
            withdrawQuestion = membership.notices().ask(status.message(), remedy);
        });
        if (status.state() == RoomStatus.State.CONNECTED && toldOffline) {
            toldOffline = false;
            tell(LABELS.get("news.online"));
        }
    }

    /** The user is trying again, and must hear of a second failure even if it reads like the first. */
    void retrying() {
        withdrawQuestion.run();
        last = Optional.empty();
    }

    private void tellOffline() {
        if (!toldOffline) {
            toldOffline = true;
            tell(LABELS.get("news.offline"));
        }
    }

    private void tell(String message) {
        page.announce(message);
        membership.notices().mention(message);
    }

    void peopleChanged() {
        page.getDisplay().timerExec(GATHER_MILLIS, tellPeople);
    }

    /** Nobody has left just because our own connection has. */
    private void tellPeople() {
        if (membership.status().state() != RoomStatus.State.CONNECTED) {
            return;
        }
        Map<Long, String> now = new LinkedHashMap<>();
        membership.people().forEach(person -> now.put(person.id(), person.name()));
        String news = (sentence("news.joined", now, toldPeople) + " " + sentence("news.left", toldPeople, now)).strip();
        toldPeople = now;
        if (!news.isEmpty()) {
            page.announce(news);
        }
    }

    private static String sentence(String key, Map<Long, String> people, Map<Long, String> except) {
        String names = people.entrySet().stream()
                .filter(person -> !except.containsKey(person.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : LABELS.get(key, names);
    }

    void close() {
        page.getDisplay().timerExec(-1, tellOffline);
        page.getDisplay().timerExec(-1, tellPeople);
    }
}
