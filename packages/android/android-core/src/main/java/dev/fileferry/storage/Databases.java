package dev.fileferry.storage;

import android.database.SQLException;
import android.database.sqlite.SQLiteDatabaseLockedException;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Methods;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The bridge's SQLite methods. TypeScript sends one call at a time for each connection. */
public final class Databases {
  private static final String IN_MEMORY = ":memory:";

  private final Methods methods;
  private final Map<String, SqlConnection> connections = new HashMap<>();
  private boolean closed;

  private Databases(Methods methods) {
    this.methods = methods;
  }

  /** Adds {@code sqlite.open}, {@code query}, {@code execute} and {@code close}. */
  public static void register(Methods methods) {
    Databases databases = new Databases(methods);
    databases.add("sqlite.open", databases::open);
    databases.add(
        "sqlite.query",
        call ->
            databases
                .connectionOf(call)
                .query(
                    call.text("sql"),
                    call.args.getJSONArray("values"),
                    call.args.optInt("limit", Integer.MAX_VALUE)));
    databases.add(
        "sqlite.execute",
        call ->
            databases
                .connectionOf(call)
                .execute(call.text("sql"), call.args.getJSONArray("valueLists")));
    databases.add("sqlite.close", databases::close);
    methods.onClose(databases::closeAll);
  }

  /** TypeScript tells failures apart by SQLite's own wording, so that is what it gets. */
  private void add(String name, Methods.Handler handler) {
    methods.addLong(
        name,
        call -> {
          try {
            return handler.handle(call);
          } catch (SQLiteDatabaseLockedException busy) {
            throw new BridgeException("IO_FAILED", "database is locked", busy);
          } catch (SQLException failure) {
            // The statement that Android appends could hold words that read like another failure.
            String message =
                String.valueOf(failure.getMessage())
                    .replaceFirst("(?s)(: )?, while compiling: .*", "");
            throw new BridgeException("IO_FAILED", message, failure);
          }
        });
  }

  private String open(Call call) {
    SqlConnection connection = new SqlConnection(pathOf(call.text("name")));
    String id = UUID.randomUUID().toString();
    synchronized (this) {
      if (closed) connection.close();
      else connections.put(id, connection);
    }
    return id;
  }

  private String pathOf(String name) {
    if (name.equals(IN_MEMORY)) return name;
    if (!name.matches("/[^\\x00]+|[^/\\x00]+")) {
      throw new BridgeException(
          "INVALID_ARGUMENT", "Pass a name such as \"app.db\", or an absolute path.");
    }
    File file = name.startsWith("/") ? new File(name) : methods.context.getDatabasePath(name);
    file.getParentFile().mkdirs();
    return file.getPath();
  }

  private synchronized SqlConnection connectionOf(Call call) {
    SqlConnection connection = connections.get(call.text("id"));
    if (connection == null)
      throw new BridgeException("CLOSED", "The database is closed. Open it again to use it.");
    return connection;
  }

  private Object close(Call call) {
    SqlConnection connection;
    synchronized (this) {
      connection = connections.remove(call.text("id"));
    }
    if (connection != null) connection.close();
    return null;
  }

  /**
   * On a thread of its own: a running statement has to end first, and the caller may be the main
   * thread.
   */
  private synchronized void closeAll() {
    closed = true;
    List<SqlConnection> open = new ArrayList<>(connections.values());
    connections.clear();
    if (!open.isEmpty())
      new Thread(() -> open.forEach(SqlConnection::close), "fileferry-sqlite-close").start();
  }
}
