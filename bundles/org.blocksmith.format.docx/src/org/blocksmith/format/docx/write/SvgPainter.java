package org.blocksmith.format.docx.write;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Conventions;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Paints an SVG picture as a PNG, which Word demands beside it. Nothing that the picture refers to is loaded. */
final class SvgPainter {
    private static final Pattern ACTIVE =
            Pattern.compile("(?i)<!ENTITY|<\\?xml-stylesheet|[<:](script|foreignObject)|@import|\\son\\w+\\s*="
                    + "|(href\\s*+=\\s*+[\"']|url\\(\\s*+[\"']?+)(?!#|data:image/(png|jpeg|gif))");

    private SvgPainter() {}

    /** Whether the picture has no script, and names no other file that the reader's program might fetch. */
    static boolean isSelfContained(byte[] svg) {
        return !ACTIVE.matcher(new String(svg, StandardCharsets.ISO_8859_1)).find();
    }

    static Optional<Bitmap> paint(byte[] svg) throws IOException {
        String source = new String(svg, StandardCharsets.ISO_8859_1);
        if (!source.contains("<svg") || source.contains("<!ENTITY")) {
            return Optional.empty();
        }
        // A document type names a file too, and the picture does not need it.
        byte[] plain = source.replaceFirst("<!DOCTYPE[^>\\[]*+>", "").getBytes(StandardCharsets.ISO_8859_1);
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(new OnlyEmbedded())
                .build();
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(plain), null, context);
        if (document == null || !(document.size().width > 0 && document.size().height > 0)) {
            return Optional.empty();
        }
        double width = document.size().width;
        double height = document.size().height;
        double scale = Math.min(Conventions.SVG_SCALE, Math.sqrt(Bitmap.MOST_PIXELS / (width * height)));
        BufferedImage image = new BufferedImage(side(width * scale), side(height * scale), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(image.getWidth() / width, image.getHeight() / height);
            document.render(null, graphics, new ViewBox((float) width, (float) height));
        } finally {
            graphics.dispose();
        }
        return Optional.of(new Bitmap(Bitmap.encode(image, "png"), "png", width, height, Bitmap.Origin.SVG));
    }

    /** Allows only data addresses. The library's own policy for this writes each refusal to standard error. */
    @NonNullByDefault({})
    private static final class OnlyEmbedded implements ResourcePolicy {
        @Override
        public URI resolveResourceURI(URI base, String address) {
            return address.startsWith("data:") ? ResourcePolicy.DENY_EXTERNAL.resolveResourceURI(base, address) : null;
        }

        @Override
        public URI resolveResourceURI(URI base, URI address) {
            return resolveResourceURI(base, address.toString());
        }
    }

    private static int side(double pixels) {
        return (int) Math.max(1, Math.min(Short.MAX_VALUE, Math.round(pixels)));
    }
}
