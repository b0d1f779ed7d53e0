package org.standort.model;

/**
 * No layout meets the problem's constraints, or none was found. The message says which, and what
 * conflicts.
 */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message meant for the user. */
  public InfeasibleException(String message) {
    super(message);
  }
}
