package dev.fileferry.device;

import android.content.Context;
import android.security.keystore.KeyGenParameterSpec;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.Key;
import java.security.KeyStoreSpi;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.security.cert.Certificate;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Date;
import java.util.Enumeration;
import java.util.function.Supplier;
import javax.crypto.KeyGeneratorSpi;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * Stands for the Android Keystore, which Robolectric lacks. Keys are files, so they outlive a
 * killed JVM as they outlive a process. The cipher is the JDK's.
 */
final class FileKeystore extends Provider {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "AndroidKeyStore";

  private final File folder;

  private FileKeystore(File folder) {
    super(NAME, "1", "A stand-in for tests");
    this.folder = folder;
    offer("KeyStore", NAME, Store::new);
    offer("KeyGenerator", "AES", Generator::new);
  }

  /** Replaces the one of the device before, whose classes came from another loader. */
  static void install(Context context) {
    Security.removeProvider(NAME);
    Security.addProvider(new FileKeystore(folder(context)));
  }

  static File folder(Context context) {
    return new File(context.getDataDir(), "keystore");
  }

  private void offer(String type, String algorithm, Supplier<Object> make) {
    putService(
        new Service(this, type, algorithm, type, null, null) {
          @Override
          public Object newInstance(Object unused) {
            return make.get();
          }
        });
  }

  private final class Generator extends KeyGeneratorSpi {
    private KeyGenParameterSpec spec;

    @Override
    protected void engineInit(AlgorithmParameterSpec given, SecureRandom random) {
      spec = (KeyGenParameterSpec) given;
    }

    @Override
    protected void engineInit(SecureRandom random) {
      throw new UnsupportedOperationException("Cannot initialize without a KeyGenParameterSpec");
    }

    @Override
    protected void engineInit(int size, SecureRandom random) {
      engineInit(random);
    }

    /** As on a device, a new key replaces any of that alias. */
    @Override
    protected SecretKey engineGenerateKey() {
      byte[] key = new byte[spec.getKeySize() / 8];
      new SecureRandom().nextBytes(key);
      try {
        folder.mkdirs();
        Files.write(new File(folder, spec.getKeystoreAlias()).toPath(), key);
      } catch (IOException failure) {
        throw new ProviderException(failure);
      }
      return new SecretKeySpec(key, "AES");
    }
  }

  /** Only looking a key up is in use. */
  private final class Store extends KeyStoreSpi {
    @Override
    public Key engineGetKey(String alias, char[] password) {
      try {
        if (!engineContainsAlias(alias)) return null;
        return new SecretKeySpec(Files.readAllBytes(new File(folder, alias).toPath()), "AES");
      } catch (IOException failure) {
        throw new ProviderException(failure);
      }
    }

    @Override
    public boolean engineContainsAlias(String alias) {
      return new File(folder, alias).exists();
    }

    @Override
    public void engineLoad(InputStream stream, char[] password) {}

    @Override
    public Certificate[] engineGetCertificateChain(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Certificate engineGetCertificate(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Date engineGetCreationDate(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void engineSetKeyEntry(String alias, Key key, char[] password, Certificate[] chain) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void engineSetKeyEntry(String alias, byte[] key, Certificate[] chain) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void engineSetCertificateEntry(String alias, Certificate certificate) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void engineDeleteEntry(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Enumeration<String> engineAliases() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int engineSize() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean engineIsKeyEntry(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean engineIsCertificateEntry(String alias) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String engineGetCertificateAlias(Certificate certificate) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void engineStore(OutputStream stream, char[] password) {
      throw new UnsupportedOperationException();
    }
  }
}
