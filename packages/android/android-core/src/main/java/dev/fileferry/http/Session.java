package dev.fileferry.http;

import java.util.function.Consumer;
import org.json.JSONObject;

/** What lasts through all the tries of one transfer. */
public final class Session {
  public final RequestOptions options;
  public final Control control = new Control();
  public final Progress progress;
  public final RetryBudget budget;

  public Session(RequestOptions options, Consumer<JSONObject> listener) {
    this.options = options;
    progress = new Progress(listener);
    budget = new RetryBudget(options);
  }
}
