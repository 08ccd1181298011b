package org.blocksmith.core.internal.picture;

import java.io.IOException;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.blocksmith.assets.Web;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.DataAddress;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.osgi.service.prefs.BackingStoreException;

/** The pictures of one editor. Sizes are kept for all that were read, and pixels for those most recently painted. */
public final class Pictures {
    /** The preference node and key under which the user's "always" is stored. */
    public static final String NODE = "org.blocksmith.core";

    public static final String ALWAYS = "loadRemoteImages";

    private static final Labels LABELS = Labels.of(Pictures.class);
    private static final long CACHED_PIXELS = 24_000_000;
    /** Requests beyond this many are for pictures that have long scrolled by. */
    private static final int QUEUED = 24;

    private final Control page;
    private final Display display;
    private final Assets assets;
    private final Runnable changed;
    private final Map<String, Point> sizes = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();
    private final Map<String, Loaded> images = new LinkedHashMap<>(64, 0.75f, true);
    /** A picture is decoded smaller only once, since it may also stand elsewhere on the screen in its larger size. */
    private final Set<String> shrunk = new HashSet<>();

    private final Set<String> requested = new HashSet<>();
    private final Deque<Request> queue = new ConcurrentLinkedDeque<>();
    private final Job loader = Job.createSystem("Load pictures", (ICoreRunnable) this::load);
    private boolean remoteAllowed;
    private boolean disposed;

    /** A picture's natural size, or why it is not known. */
    public record Status(Optional<Point> size, String message, boolean blocked) {}

    private record Request(String address, int width, int zoom) {}

    private record Loaded(Image image, int width, long pixels) {}

    public Pictures(Control page, Assets assets, Runnable changed) {
        this.page = page;
        display = page.getDisplay();
        this.assets = assets;
        this.changed = changed;
    }

    /** Has each picture decoded again when it is next painted. Their sizes are kept, so nothing moves. */
    public void forgetPixels() {
        images.values().forEach(loaded -> loaded.image().dispose());
        images.clear();
    }

    public void allowRemote() {
        remoteAllowed = true;
        changed.run();
    }

    public List<MenuEntry> permissionMenu() {
        return List.of(
                MenuEntry.of(LABELS.get("picture.document"), this::allowRemote),
                MenuEntry.of(LABELS.get("picture.always"), () -> {
                    allowAlways();
                    allowRemote();
                }));
    }

    private static void allowAlways() {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(NODE);
        node.putBoolean(ALWAYS, true);
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.of(Pictures.class).warn("Cannot store the permission to load pictures", e);
        }
    }

    public boolean isBlocked(String address) {
        return Addresses.isWeb(address)
                && !remoteAllowed
                && !InstanceScope.INSTANCE.getNode(NODE).getBoolean(ALWAYS, false);
    }

    public boolean isLoaded(String address) {
        return sizes.containsKey(address);
    }

    /** Starts to load the picture for this width, if that is allowed and has not happened. */
    public Status status(String address, int width) {
        if (sizes.containsKey(address)) {
            return new Status(Optional.ofNullable(sizes.get(address)), "", false);
        }
        if (isBlocked(address)) {
            return new Status(
                    Optional.empty(),
                    LABELS.get(
                            "picture.remote", address.replaceFirst("(?s)^\\w+://(?:[^/@]*@)?([^/?#]{0,100}).*", "$1")),
                    true);
        }
        request(address, width);
        return new Status(Optional.empty(), failures.getOrDefault(address, LABELS.get("picture.loading")), false);
    }

    public void paint(GC gc, String address, Rectangle bounds) {
        Loaded loaded = images.get(address);
        int natural = sizes.getOrDefault(address, new Point(0, 0)).x;
        if (loaded == null
                || loaded.width() < Math.min(natural, bounds.width)
                || loaded.width() > bounds.width * 2 && shrunk.add(address)) {
            request(address, bounds.width);
        }
        if (loaded != null) {
            draw(gc, loaded.image(), bounds);
        }
    }

    private static void draw(GC gc, Image image, Rectangle bounds) {
        Rectangle source = image.getBounds();
        if (!Util.isGtk() || source.width != bounds.width || Math.abs(source.height - bounds.height) > 1) {
            gc.drawImage(image, 0, 0, source.width, source.height, bounds.x, bounds.y, bounds.width, bounds.height);
            return;
        }
        // On GTK, drawImage copies every pixel into the heap each time. A pattern does not.
        Pattern pattern = new Pattern(gc.getDevice(), image);
        Transform shift = new Transform(gc.getDevice(), 1, 0, 0, 1, bounds.x, bounds.y);
        gc.setTransform(shift);
        gc.setBackgroundPattern(pattern);
        gc.fillRectangle(0, 0, source.width, Math.min(source.height, bounds.height));
        gc.setBackgroundPattern(null);
        gc.setTransform(null);
        shift.dispose();
        pattern.dispose();
    }

    /** The pixels that are held. */
    public long cachedPixels() {
        return images.values().stream().mapToLong(Loaded::pixels).sum();
    }

    private void request(String address, int width) {
        if (!failures.containsKey(address) && !isBlocked(address) && requested.add(address)) {
            queue.push(
                    new Request(address, width, Math.max(100, page.getMonitor().getZoom())));
            Request dropped = queue.size() > QUEUED ? queue.pollLast() : null;
            if (dropped != null) {
                requested.remove(dropped.address());
            }
            loader.schedule();
        }
    }

    private void load(@Nullable IProgressMonitor monitor) {
        for (Request next = queue.poll(); next != null; next = queue.poll()) {
            Request request = next;
            try {
                PictureDecoder.Decoded decoded =
                        PictureDecoder.decode(read(request.address()), request.width() * request.zoom() / 100);
                finish(request, () -> keep(request, decoded));
            } catch (IOException e) {
                finish(request, () -> {
                    sizes.remove(request.address());
                    failures.put(request.address(), LABELS.get("picture.failed", InputException.cause(e)));
                });
            }
        }
    }

    private byte[] read(String address) throws IOException {
        if (Addresses.isWeb(address)) {
            return Web.of(JsonObject.EMPTY).get(address);
        }
        if (Addresses.isInlineImage(address) || Addresses.isInlineSvg(address)) {
            try {
                return DataAddress.decode(address);
            } catch (IllegalArgumentException e) {
                throw new IOException(LABELS.get("picture.format"), e);
            }
        }
        String shown = address.substring(0, Math.min(100, address.length()));
        return TextFile.bytes(
                assets.resolve(address).orElseThrow(() -> new IOException(LABELS.get("picture.missing", shown))));
    }

    private void finish(Request request, Runnable result) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!disposed) {
                    requested.remove(request.address());
                    result.run();
                    changed.run();
                }
            });
        }
    }

    private void keep(Request request, PictureDecoder.Decoded decoded) {
        ImageData data = decoded.pixels();
        sizes.put(request.address(), decoded.size());
        int scale = Math.max(1, request.zoom() / 100);
        ImageDataProvider provider = zoom -> zoom == 100 * scale
                ? data
                : zoom == 100 ? data.scaledTo(Math.max(1, data.width / scale), Math.max(1, data.height / scale)) : null;
        Image image = scale == 1 ? new Image(display, data) : new Image(display, provider);
        Loaded old = images.put(request.address(), new Loaded(image, request.width(), (long) data.width * data.height));
        if (old != null) {
            old.image().dispose();
        }
        for (Iterator<Loaded> oldest = images.values().iterator();
                images.size() > 1 && cachedPixels() > CACHED_PIXELS;
                oldest.remove()) {
            oldest.next().image().dispose();
        }
    }

    public void dispose() {
        disposed = true;
        queue.clear();
        images.values().forEach(loaded -> loaded.image().dispose());
        images.clear();
    }
}
