package dev.fileferry.keystore;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import dev.fileferry.BridgeException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyStore;
import java.security.ProviderException;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.spec.GCMParameterSpec;

/**
 * Encrypts small secrets with AES-GCM under a key that never leaves the Android Keystore. Sealed
 * bytes are a format version (1), a 12-byte nonce, and the ciphertext with its tag.
 */
public final class Sealer {
  private static final String KEYSTORE = "AndroidKeyStore";
  private static final String CIPHER = "AES/GCM/NoPadding";
  private static final byte VERSION = 1;
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  /** Two threads that both made the key would leave the first one's secret unreadable. */
  private static final Object MAKING = new Object();

  private final String alias;

  /** Each name has its own key, which is made when it is first needed. */
  public Sealer(String name) {
    alias = "fileferry." + name;
  }

  public byte[] seal(byte[] secret) throws IOException {
    try {
      Cipher cipher = Cipher.getInstance(CIPHER);
      // The Keystore insists on choosing the nonce.
      cipher.init(Cipher.ENCRYPT_MODE, findOrMakeKey());
      byte[] nonce = cipher.getIV();
      byte[] encrypted = cipher.doFinal(secret);
      return ByteBuffer.allocate(1 + NONCE_BYTES + encrypted.length)
          .put(VERSION)
          .put(nonce)
          .put(encrypted)
          .array();
    } catch (GeneralSecurityException | ProviderException failure) {
      throw unavailable(failure);
    }
  }

  /**
   * Fails with {@code KEY_LOST} if the key is gone or is not the one that sealed these bytes, and
   * with an IOException if the Keystore does not answer, which may pass.
   */
  public byte[] open(byte[] sealed) throws IOException {
    if (sealed.length > 0 && sealed[0] > VERSION) {
      throw new BridgeException(
          "NEWER_FORMAT", "A secret is sealed in format " + sealed[0] + ". Update the app.");
    }
    int start = 1 + NONCE_BYTES;
    if (sealed.length < start + TAG_BITS / 8 || sealed[0] != VERSION)
      throw new BridgeException("DAMAGED", "A sealed secret is damaged.");
    try {
      Key key = findKey();
      if (key == null) throw lost(null);
      Cipher cipher = Cipher.getInstance(CIPHER);
      cipher.init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(TAG_BITS, sealed, 1, NONCE_BYTES));
      return cipher.doFinal(sealed, start, sealed.length - start);
    } catch (AEADBadTagException otherKey) {
      throw lost(otherKey);
    } catch (GeneralSecurityException | ProviderException failure) {
      throw unavailable(failure);
    }
  }

  private Key findKey() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance(KEYSTORE);
    store.load(null);
    return store.getKey(alias, null);
  }

  private Key findOrMakeKey() throws GeneralSecurityException, IOException {
    synchronized (MAKING) {
      Key key = findKey();
      if (key != null) return key;
      KeyGenerator generator = KeyGenerator.getInstance(KeyProperties.KEY_ALGORITHM_AES, KEYSTORE);
      generator.init(
          new KeyGenParameterSpec.Builder(
                  alias, KeyProperties.PURPOSE_ENCRYPT | KeyProperties.PURPOSE_DECRYPT)
              .setBlockModes(KeyProperties.BLOCK_MODE_GCM)
              .setEncryptionPaddings(KeyProperties.ENCRYPTION_PADDING_NONE)
              .setKeySize(256)
              .build());
      return generator.generateKey();
    }
  }

  private BridgeException lost(Throwable cause) {
    return new BridgeException(
        "KEY_LOST", "The Android Keystore no longer has the key \"" + alias + "\".", cause);
  }

  private static IOException unavailable(Exception cause) {
    return new IOException("The Android Keystore did not answer: " + cause, cause);
  }
}
