package dev.fileferry.activity;

import static org.junit.Assert.assertEquals;

import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.text.SpannableString;
import dev.fileferry.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

/** What senders really put in intents, beyond what JSON can describe. */
@RunWith(RobolectricTestRunner.class)
public class ForeignIntentTest {
  private static final Uri URI = Uri.parse("content://com.other/a%2Fb");

  /** Like a class that only the sender has, it cannot be read back. */
  private static final class SendersOwn implements Parcelable {
    @Override
    public int describeContents() {
      return 0;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {}
  }

  @Test
  public void findsTheStreamWhateverItsType() {
    for (Intent intent :
        List.of(
            send().putExtra(Intent.EXTRA_STREAM, URI),
            send().putExtra(Intent.EXTRA_STREAM, URI.toString()),
            send().putExtra(Intent.EXTRA_STREAM, new Parcelable[] {URI, new Bundle()}),
            send()
                .putParcelableArrayListExtra(
                    Intent.EXTRA_STREAM, new ArrayList<>(Arrays.asList(null, URI))))) {
      assertAcceptsTheUri(intent);
    }
  }

  @Test
  public void readsStyledTextAsText() throws Exception {
    ForeignIntent foreign = read(send().putExtra(Intent.EXTRA_TEXT, new SpannableString("styled")));
    assertEquals(
        List.of("styled"),
        Json.texts(
            foreign.toJson().getJSONObject("intent").getJSONObject("extras"), Intent.EXTRA_TEXT));
  }

  @Test
  public void survivesAnExtraThatCannotBeRead() {
    Intent intent = send().putExtra(Intent.EXTRA_STREAM, new SendersOwn());
    intent.setClipData(ClipData.newRawUri("", URI));
    assertAcceptsTheUri(intent);
  }

  private static void assertAcceptsTheUri(Intent sent) {
    assertEquals(
        Json.object(URI.toString(), URI.toString()).toString(),
        read(sent).toJson().optJSONObject("accepted").toString());
  }

  private static Intent send() {
    return new Intent(Intent.ACTION_SEND);
  }

  private static ForeignIntent read(Intent sent) {
    Parcel parcel = Parcel.obtain();
    sent.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    return new ForeignIntent(
        RuntimeEnvironment.getApplication(), Intent.CREATOR.createFromParcel(parcel));
  }
}
