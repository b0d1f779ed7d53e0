package org.standort.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.command.ClusterOption;
import org.standort.model.InputException;
import org.standort.web.http.AccessCheck;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where to listen, whom to let in, and where to keep things. */
final class ServeOptions {
  private static final String TOKEN_VARIABLE = "STANDORT_TOKEN";
  private static final int MAX_PORT = 65_535;
  private static final int MAX_UPLOAD_MB = 1024;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port (default: 8080); 0 takes a free one.")
  private int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keep problems and results here (default: .standort/data in your home).")
  private Path data = Path.of(System.getProperty("user.home"), ".standort", "data");

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Listen on this address (default: 127.0.0.1). Beyond loopback it needs a token.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Answer to this host name too. Needs a token. May be repeated.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Ask clients for the token in this file (default: $" + TOKEN_VARIABLE + ").")
  private @Nullable Path tokenFile;

  @Option(
      names = "--max-upload",
      paramLabel = "MB",
      description = "Refuse larger uploads (default: 32).")
  private int maxUpload = 32;

  @Mixin final ClusterOption cluster = new ClusterOption();

  int port() {
    if (port < 0 || port > MAX_PORT) {
      throw new InputException("--port is " + port + "; give one from 0 to " + MAX_PORT);
    }
    return port;
  }

  Path data() {
    return data.toAbsolutePath();
  }

  long maxUploadBytes() {
    if (maxUpload < 1 || maxUpload > MAX_UPLOAD_MB) {
      throw new InputException("--max-upload is " + maxUpload + "; give 1 to " + MAX_UPLOAD_MB);
    }
    return (long) maxUpload << 20;
  }

  /** The host as a URL has it. */
  String hostInUrl() {
    return inUrl(host);
  }

  @SuppressWarnings("AddressSelection") // A server listens on one address.
  InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException unknown) {
      throw new InputException("--host \"" + host + "\" is no address; give one such as 127.0.0.1");
    }
  }

  AccessCheck guard(InetAddress address) throws IOException {
    Optional<String> token = token();
    if (token.isEmpty() && !(address.isLoopbackAddress() && allowedHosts.isEmpty())) {
      throw new InputException(
          "serving other machines needs a token; put one in "
              + TOKEN_VARIABLE
              + " or name its file with --token-file");
    }
    List<String> hosts = new ArrayList<>(allowedHosts);
    hosts.add(host);
    if (address.isAnyLocalAddress()) {
      NetworkInterface.networkInterfaces()
          .flatMap(NetworkInterface::inetAddresses)
          .forEach(own -> hosts.add(own.getHostAddress()));
    }
    return new AccessCheck(hosts.stream().map(ServeOptions::inUrl).toList(), token);
  }

  private static String inUrl(String name) {
    return name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
  }

  /** The token is no argument, since other users can see those. */
  private Optional<String> token() throws IOException {
    if (tokenFile != null && !Files.isReadable(tokenFile)) {
      throw new InputException(tokenFile.toString(), "the token's file cannot be read");
    }
    String token =
        tokenFile == null
            ? System.getenv(TOKEN_VARIABLE)
            : Files.readString(tokenFile, StandardCharsets.ISO_8859_1);
    if (token != null && !token.strip().matches("[!-~]{16,512}")) {
      throw new InputException(
          "the token must be 16 to 512 ASCII characters without spaces, such as the output of"
              + " \"openssl rand -hex 24\"");
    }
    return Optional.ofNullable(token).map(String::strip);
  }
}
