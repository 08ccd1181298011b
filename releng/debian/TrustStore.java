import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;

/** Writes the certificates in a folder as a trust store for Java. Its arguments are the folder and the file to write. */
public final class TrustStore {
    private TrustStore() {}

    public static void main(String[] arguments) throws Exception {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        CertificateFactory reader = CertificateFactory.getInstance("X.509");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(arguments[0]))) {
            for (Path file : files) {
                try (InputStream in = Files.newInputStream(file)) {
                    store.setCertificateEntry("authority " + store.size(), reader.generateCertificate(in));
                }
            }
        }
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            // This is the password that every Java's trust store has.
            store.store(out, "changeit".toCharArray());
        }
    }
}
