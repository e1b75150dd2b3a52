package dev.fileferry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.os.TransactionTooLargeException;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class BridgeExceptionTest {
  /** Robolectric has no Binder limit, so this is the exception as Instrumentation wraps it. */
  @Test
  public void explainsAnIntentThatIsTooLarge() {
    BridgeException failure =
        BridgeException.from(
            new RuntimeException("Failure from system", new TransactionTooLargeException()));
    assertEquals("INVALID_ARGUMENT", failure.code);
    assertTrue(failure.getMessage().contains("as a file"));
  }
}
