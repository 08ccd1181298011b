package org.blocksmith.app.internal.provisioning;

import java.security.cert.Certificate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Answers p2's questions, since nobody can be asked on the command line. By naming a site, the user has agreed to trust
 * its content, for this run alone.
 */
@NonNullByDefault({})
final class UnattendedAnswers extends UIServices {
    @Override
    public AuthenticationInfo getUsernamePassword(String location) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo refused) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
        return getTrustInfo(chains, List.of(), unsigned);
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, Collection<PGPPublicKey> keys, String[] unsigned) {
        return new TrustInfo(
                Stream.ofNullable(chains)
                        .flatMap(Stream::of)
                        .map(chain -> chain[0])
                        .toList(),
                keys,
                false,
                true);
    }
}
