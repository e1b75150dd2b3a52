package dev.fileferry.download;

import java.util.Set;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Tells a renewed link from a link to another file, by the rules of the Node downloader. */
final class Link {
  /** Parameters that sign a request or make it expire, as those of S3, Azure and CDNs do. */
  private static final Pattern PROOF =
      Pattern.compile(
          "(?i)x-[a-z]+-signature|signature|sig|hmac|hdnts|__token__|auth_key|verify"
              + "|expires?|expiry|exp|validto");

  /** Parameters that may also choose the file, and so are passed over only beside a proof. */
  private static final Pattern GRANT =
      Pattern.compile(
          "(?i)x-[a-z]+-(algorithm|credential|date|expires|signedheaders|security-token)"
              + "|awsaccesskeyid|ossaccesskeyid|googleaccessid|key-pair-id|keyname|policy|jwt|token"
              + "|md5|validfrom|s[teprv]|spr|sip|sk[estv]|sk[ot]id");

  private Link() {}

  /** What stays the same when it is signed again: all but its password, signature and expiry. */
  static String identityOf(HttpUrl url) {
    HttpUrl.Builder rest = url.newBuilder().password("");
    Set<String> names = url.queryParameterNames();
    if (names.stream().noneMatch(name -> PROOF.matcher(name).matches())) return rest.toString();
    for (String name : names) {
      if (PROOF.matcher(name).matches() || GRANT.matcher(name).matches())
        rest.removeAllQueryParameters(name);
    }
    return rest.toString();
  }
}
