package org.standort.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toUnmodifiableSet;
import static org.standort.web.http.HttpError.Status.FORBIDDEN;
import static org.standort.web.http.HttpError.Status.UNAUTHORIZED;

import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who may ask. The Host check stops a foreign name that was pointed at this machine, and the Origin
 * check a foreign page in the user's browser.
 */
public final class AccessCheck {
  private static final String BEARER = "Bearer ";

  private final Set<String> hosts;
  private final Optional<String> token;

  /** Answers to the names of loopback and the given ones, on any port: a tunnel may change that. */
  public AccessCheck(Collection<String> hosts, Optional<String> token) {
    this.hosts =
        Stream.concat(Stream.of("localhost", "127.0.0.1", "[::1]"), hosts.stream())
            .map(host -> host.toLowerCase(Locale.ROOT))
            .collect(toUnmodifiableSet());
    this.token = token;
  }

  /** Takes the headers {@code Host}, {@code Origin} and {@code Sec-Fetch-Site}. */
  void checkSource(@Nullable String host, @Nullable String origin, @Nullable String site) {
    if (host == null || !hosts.contains(withoutPort(host).toLowerCase(Locale.ROOT))) {
      throw FORBIDDEN.because(
          "this server does not answer to that host name; start it with --allow-host NAME");
    }
    if (origin != null && !isOwn(origin, host) && !isOwnBehindProxy(origin, host, site)) {
      throw FORBIDDEN.because(
          "pages from another origin may not use this server; a proxy must pass Host on as the"
              + " browser sent it");
    }
  }

  private static boolean isOwn(String origin, String host) {
    return Stream.of(
            "http://" + host,
            "https://" + host,
            "http://" + host.replaceFirst(":80$", ""),
            "https://" + host.replaceFirst(":443$", ""))
        .anyMatch(origin::equalsIgnoreCase);
  }

  /**
   * Whether only the port is missing from Host, as from nginx's {@code $host}, and the page is not
   * that of another port. Browsers say so in a header that no page can set, except over plain HTTP
   * beyond loopback. There the token decides, which they let no other origin send.
   */
  private boolean isOwnBehindProxy(String origin, String host, @Nullable String site) {
    String name = withoutPort(origin);
    boolean plain = name.equalsIgnoreCase("http://" + host);
    return site == null
        ? plain && token.isPresent()
        : site.equals("same-origin") && (plain || name.equalsIgnoreCase("https://" + host));
  }

  private static String withoutPort(String address) {
    return address.replaceFirst(":\\d+$", "");
  }

  void checkToken(@Nullable String authorization) {
    if (token.isEmpty()) {
      return;
    }
    boolean bearer =
        authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
    String given = authorization != null && bearer ? authorization.substring(BEARER.length()) : "";
    if (!MessageDigest.isEqual(given.strip().getBytes(UTF_8), token.get().getBytes(UTF_8))) {
      throw UNAUTHORIZED.because("send the server's token as \"Authorization: Bearer TOKEN\"");
    }
  }
}
