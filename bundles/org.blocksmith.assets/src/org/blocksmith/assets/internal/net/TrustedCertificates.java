package org.blocksmith.assets.internal.net;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The authorities whose certificates we accept from servers: Java's own, the system's, and those in the file that the
 * variable {@code SSL_CERT_FILE} names. A company installs its own authority in the system, where Java does not look.
 */
public final class TrustedCertificates {
    /** The stores of Windows and of macOS. */
    private static final List<String> STORES = List.of("Windows-ROOT", "KeychainStore");

    /** Where Debian, Red Hat and SUSE keep all that they trust. */
    private static final List<String> FILES =
            List.of("/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/ca-bundle.pem");

    private TrustedCertificates() {}

    /** A new context with these authorities. Where an administrator or the host application has set up Java's, it is that. */
    public static SSLContext context() {
        try {
            SSLContext standard = SSLContext.getDefault();
            if (!standard.getProtocol().equals("Default")
                    || System.getProperty("javax.net.ssl.trustStore") != null
                    || System.getProperty("javax.net.ssl.keyStore") != null) {
                return standard;
            }
            KeyStore all = KeyStore.getInstance(KeyStore.getDefaultType());
            all.load(null, null);
            int number = 0;
            for (Certificate authority : authorities()) {
                all.setCertificateEntry("authority " + number++, authority);
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trustManagers(all), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("This Java cannot set up TLS", e);
        }
    }

    /** Without a store, the result has Java's own authorities. */
    private static TrustManager[] trustManagers(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static Set<Certificate> authorities() throws GeneralSecurityException {
        Set<Certificate> found = new HashSet<>();
        for (TrustManager trust : trustManagers(null)) {
            if (trust instanceof X509TrustManager java) {
                found.addAll(List.of(java.getAcceptedIssuers()));
            }
        }
        STORES.stream()
                .filter(type -> Security.getProviders("KeyStore." + type) != null)
                .forEach(type -> addStore(type, found));
        Stream.concat(
                        FILES.stream().filter(file -> Files.exists(Path.of(file))),
                        Stream.ofNullable(System.getenv("SSL_CERT_FILE")).filter(file -> !file.isEmpty()))
                .forEach(file -> addFile(file, found));
        return found;
    }

    private static void addStore(String type, Set<Certificate> found) {
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                if (store.isCertificateEntry(alias)) {
                    found.add(store.getCertificate(alias));
                }
            }
        } catch (GeneralSecurityException | IOException e) {
            ILog.of(TrustedCertificates.class).warn("Cannot read the certificates in " + type, e);
        }
    }

    private static void addFile(String file, Set<Certificate> found) {
        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            found.addAll(CertificateFactory.getInstance("X.509").generateCertificates(in));
        } catch (GeneralSecurityException | IOException e) {
            ILog.of(TrustedCertificates.class).warn("Cannot read the certificates in " + file, e);
        }
    }
}
