package org.standort.cluster.wire;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one task that callers give Hazelcast's executor: a {@link RunRequest} as JSON, with the
 * {@link PackedProblem} of a new run. It is known by number, and holds no code and no name of a
 * class.
 */
public final class Call implements Callable<byte[]>, IdentifiedDataSerializable {
  private static final int FACTORY = 1988;
  private static final int TYPE = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final @Nullable BiFunction<RunRequest, PackedProblem, RunReport> worker;
  private byte[] request = {};
  private PackedProblem packed = PackedProblem.NONE;

  /** A call to be sent. */
  public Call(RunRequest request, PackedProblem packed) throws IOException {
    this.worker = null;
    this.request = JSON.writeValueAsBytes(request);
    this.packed = packed;
  }

  private Call(BiFunction<RunRequest, PackedProblem, RunReport> worker) {
    this.worker = worker;
  }

  /** Has the calls that reach a member answered by this worker. */
  public static void answerWith(
      BiFunction<RunRequest, PackedProblem, RunReport> worker, SerializationConfig config) {
    config.addDataSerializableFactory(FACTORY, type -> new Call(worker));
  }

  /** Reads what {@link #call} returned. */
  public static RunReport report(byte[] answer) throws IOException {
    return JSON.readValue(answer, RunReport.class);
  }

  /** Answers a fault in words too, since Hazelcast would send an exception as a Java object. */
  @Override
  public byte[] call() throws IOException {
    RunReport report;
    try {
      report =
          Objects.requireNonNull(worker).apply(JSON.readValue(request, RunRequest.class), packed);
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
      report = RunReport.only(RunReport.State.FAILED, "it could not answer: " + fault);
    }
    return JSON.writeValueAsBytes(report);
  }

  @Override
  public int getFactoryId() {
    return FACTORY;
  }

  @Override
  public int getClassId() {
    return TYPE;
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeByteArray(request);
    out.writeByteArray(packed.bytes);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    request = in.readByteArray();
    packed = new PackedProblem(in.readByteArray());
  }
}
