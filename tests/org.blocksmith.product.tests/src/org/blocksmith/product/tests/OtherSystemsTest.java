package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of the archives for Windows and macOS without those systems. */
class OtherSystemsTest {
    private static final int WINDOW = 2;
    private static final int CONSOLE = 3;

    @TempDir
    Path folder;

    @Test
    void windowsHasALauncherWithAConsoleAndOneWithout() throws IOException {
        try (ZipFile zip = new ZipFile(
                Product.ARCHIVES.resolve("blocksmith-win32.win32.x86_64.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.contains("/org.eclipse.e4.ui.swt.win32_"));
            assertThat(subsystem(zip, "blocksmith/blocksmith.exe")).isEqualTo(WINDOW);
            assertThat(subsystem(zip, "blocksmith/blocksmith.com")).isEqualTo(CONSOLE);
        }
    }

    /** Reads from a Windows program's header which kind of program it is. */
    private static int subsystem(ZipFile zip, String name) throws IOException {
        ByteBuffer program = ByteBuffer.wrap(
                        zip.getInputStream(zip.getEntry(name)).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
        return program.getShort(program.getInt(0x3c) + 0x5c);
    }

    private void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private void java(String name, String version, String processor) throws IOException {
        Path home = folder.resolve("Library/Java/JavaVirtualMachines/" + name + "/Contents/Home");
        script(home.resolve("bin/java"), "echo \"" + name + " $$ $*\"");
        Files.writeString(
                home.resolve("release"), "JAVA_VERSION=\"%s\"\nOS_ARCH=\"%s\"\n".formatted(version, processor));
    }

    /** Scripts stand in for the commands of macOS, and for its installations of Java. */
    @Test
    void theMacBundleBecomesAJavaThatFitsOrSaysThatThereIsNone() throws Exception {
        Programs.run(0, folder, "tar", "-xzf", Product.ARCHIVES.resolve("blocksmith-macosx.cocoa.aarch64.tar.gz"));
        Path contents = Files.move(folder.resolve("Blocksmith.app"), folder.resolve("My Blocksmith.app"))
                .resolve("Contents");
        Element plist = Jsoup.parse(Files.readString(contents.resolve("Info.plist")), Parser.xmlParser());
        assertThat(contents.resolve("Resources")
                        .resolve(plist.select("key:matches(^CFBundleIconFile$) + string")
                                .text()))
                .isRegularFile();
        assertThat(contents.resolve("Eclipse/plugins")).isDirectoryContaining("glob:**renderers.swt.cocoa_*");
        script(folder.resolve("bin/uname"), "echo Darwin");
        script(folder.resolve("bin/osascript"), "echo \"$*\"");
        Object[] finder = {
            "env",
            "-i",
            "HOME=" + folder,
            "PATH=" + folder.resolve("bin") + ":/usr/bin:/bin",
            contents.resolve("MacOS")
                    .resolve(plist.select("key:matches(^CFBundleExecutable$) + string")
                            .text()),
            "-psn_0_1"
        };
        java("a-old", "1.8.0_402", "aarch64");
        java("b-intel", "21.0.2", "x86_64");
        assertThat(Programs.run(1, folder, finder)).contains("display alert", "Java 17", "arm64");

        java("c-fits", "17.0.9", "aarch64");
        Files.delete(folder.resolve("output"));
        Process application = Programs.start(folder, finder);
        assertThat(application.waitFor()).isZero();
        assertThat(folder.resolve("output"))
                .content()
                .startsWith("c-fits " + application.pid() + " -XstartOnFirstThread")
                .endsWith(".jar\n");
    }
}
