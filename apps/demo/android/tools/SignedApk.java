import com.android.apksig.ApkSigner;
import com.android.apksig.ApkVerifier;
import com.android.apksig.KeyConfig;
import com.android.zipflinger.ZipArchive;
import com.android.zipflinger.ZipSource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;

/** {@code SignedApk RESOURCES CODE KEYSTORE PASSWORD OUT}: packs, aligns, signs and verifies. */
final class SignedApk {
  /** Kotlin's and the libraries' notes for compilers, which no device reads. */
  private static final String UNUSED = "(kotlin|META-INF)/.*|.*\\.kotlin_\\w+|.*/";

  private SignedApk() {}

  public static void main(String[] args) throws Exception {
    Path unsigned = Path.of(args[4] + ".unsigned");
    Files.deleteIfExists(unsigned);
    try (ZipArchive apk = new ZipArchive(unsigned)) {
      for (String part : List.of(args[0], args[1])) {
        ZipSource source = new ZipSource(Path.of(part));
        for (String name : source.entries().keySet()) {
          // Android maps stored entries into memory, and refuses a resource table that it cannot.
          if (!name.matches(UNUSED)) source.select(name, name, ZipSource.COMPRESSION_NO_CHANGE, 4);
        }
        apk.add(source);
      }
    }

    char[] password = args[3].toCharArray();
    KeyStore store = KeyStore.getInstance(new File(args[2]), password);
    String alias = store.aliases().nextElement();
    KeyConfig key = new KeyConfig.Jca((PrivateKey) store.getKey(alias, password));
    List<X509Certificate> chain = List.of((X509Certificate) store.getCertificate(alias));
    File signed = new File(args[4]);
    new ApkSigner.Builder(List.of(new ApkSigner.SignerConfig.Builder(alias, key, chain).build()))
        .setInputApk(unsigned.toFile())
        .setOutputApk(signed)
        .setV1SigningEnabled(false)
        .build()
        .sign();
    Files.delete(unsigned);

    ApkVerifier.Result result = new ApkVerifier.Builder(signed).build().verify();
    if (!result.isVerified()) throw new IllegalStateException(result.getAllErrors().toString());
  }
}
