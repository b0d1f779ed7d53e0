package org.standort.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A client of the API. It holds every answer to the server's OpenAPI document. */
final class Client {
  static final ObjectMapper JSON = new ObjectMapper();
  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  static final String FORM = "multipart/form-data; boundary=standort-boundary";

  /** Only a cancel ends a job with these options. */
  static final String ENDLESS = "strategy=tabu&timeLimit=1h&threads=1";

  final String address;
  final Contract contract;
  private final String[] credentials;

  /** A file in a form. */
  static final class Part {
    private final String head;
    private final byte[] content;

    Part(String field, String name, byte[] content) {
      head = "Content-Disposition: form-data; name=\"%s\"; filename=\"%s\"".formatted(field, name);
      this.content = content;
    }

    static Part of(String name, String content) {
      return new Part("file", name, content.getBytes(UTF_8));
    }

    static Part of(Path file) throws IOException {
      return new Part("file", file.getFileName().toString(), Files.readAllBytes(file));
    }
  }

  /** Takes headers for every request, as names and values in turn. */
  Client(Standort server, String... credentials) throws Exception {
    this.address = server.address();
    this.credentials = credentials;
    contract = new Contract(send(request("/api/v1/openapi.json")).json(200));
  }

  static String example(String name) throws IOException {
    return Files.readString(Standort.ROOT.resolve("examples").resolve(name));
  }

  HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address + path)).timeout(Patience.LIMIT);
    return credentials.length == 0 ? request : request.headers(credentials);
  }

  static Answer send(HttpRequest.Builder request) throws Exception {
    return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
  }

  Answer call(String method, String path, BodyPublisher body, String... headers) throws Exception {
    HttpRequest.Builder request = request("/api/v1" + path).method(method, body);
    for (int at = 0; at < headers.length; at += 2) {
      request.setHeader(headers[at], headers[at + 1]);
    }
    Answer answer = send(request);
    contract.check(method, path, answer);
    return answer;
  }

  Answer get(String path, String... headers) throws Exception {
    return call("GET", path, BodyPublishers.noBody(), headers);
  }

  Answer delete(String path) throws Exception {
    return call("DELETE", path, BodyPublishers.noBody());
  }

  Answer post(String path, String json) throws Exception {
    return send("POST", path, json);
  }

  Answer send(String method, String path, String json) throws Exception {
    return call(method, path, BodyPublishers.ofString(json), "Content-Type", "application/json");
  }

  Answer upload(String path, Part... parts) throws Exception {
    return call("POST", path, BodyPublishers.ofByteArray(form(parts)), "Content-Type", FORM);
  }

  static byte[] form(Part... parts) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Part part : parts) {
      body.writeBytes(("--standort-boundary\r\n" + part.head + "\r\n\r\n").getBytes(UTF_8));
      body.writeBytes(part.content);
      body.writeBytes("\r\n".getBytes(UTF_8));
    }
    body.writeBytes("--standort-boundary--\r\n".getBytes(UTF_8));
    return body.toByteArray();
  }

  /** The path of what an answer has made. */
  static String made(Answer answer, int status) {
    return answer.is(status).header("Location").replaceFirst("^/api/v1", "");
  }

  String submit(String query, String body) throws Exception {
    return made(post("/jobs?" + query, body), 202);
  }

  String state(String job) throws Exception {
    return get(job).json(200).path("state").asText();
  }

  /** The job once it has ended. */
  JsonNode await(String job) throws Exception {
    Patience.until(job + " to end", () -> !List.of("queued", "running").contains(state(job)));
    return get(job).json(200);
  }
}
