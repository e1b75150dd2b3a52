package dev.fileferry.upload;

import dev.fileferry.http.Failure;
import java.io.IOException;

/** Remembers, for as long as an upload lives, whether a server may have applied its request. */
public interface Ledger {
  boolean mayBeApplied();

  /** Returns only once a later process would see it too. */
  void setMayBeApplied(boolean value) throws IOException;

  /** Writes only what is new. */
  default void note(boolean mayBeApplied) throws Failure {
    try {
      if (mayBeApplied != mayBeApplied()) setMayBeApplied(mayBeApplied);
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
  }

  /** For an upload that ends with its process. */
  static Ledger inMemory() {
    return new Ledger() {
      private boolean applied;

      @Override
      public boolean mayBeApplied() {
        return applied;
      }

      @Override
      public void setMayBeApplied(boolean value) {
        applied = value;
      }
    };
  }
}
