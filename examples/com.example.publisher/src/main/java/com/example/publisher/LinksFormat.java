package com.example.publisher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.jsoup.Jsoup;

/** Writes the address of each link on a line of its own, for a program that checks them. */
public final class LinksFormat implements FormatWriter {
    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        for (HtmlPage.Part part : context.html(context.monitor()).parts()) {
            for (String address :
                    Jsoup.parseBodyFragment(part.html()).select("a[href]").eachAttr("href")) {
                out.write((address.replaceAll("\\R", "") + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
