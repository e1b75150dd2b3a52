package dev.fileferry.files;

import android.content.ContentResolver;
import android.database.ContentObserver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Asks a documents provider for one piece of work, and waits until an answer is complete. */
final class DocumentRows {
  /** One document, as its provider describes it. */
  static final class Row {
    final String id;
    final Details details;

    private Row(Cursor cursor) {
      id = Details.column(cursor, Document.COLUMN_DOCUMENT_ID);
      details = Details.of(cursor, Details.column(cursor, Document.COLUMN_MIME_TYPE));
    }
  }

  private static final String[] COLUMNS = {
    Document.COLUMN_DOCUMENT_ID,
    Document.COLUMN_DISPLAY_NAME,
    Document.COLUMN_SIZE,
    Document.COLUMN_MIME_TYPE,
    Document.COLUMN_LAST_MODIFIED
  };

  /** A provider that finishes before its cursor is observed sends no further notice. */
  private static final long ASK_AGAIN_MS = 2000;

  private static final long CHECK_MS = 50;

  final ContentResolver resolver;
  long timeoutMs = 30_000;
  long foldersMade;
  private final Meter meter;

  DocumentRows(ContentResolver resolver, Meter meter) {
    this.resolver = resolver;
    this.meter = meter;
  }

  /** The document's own row, or null if the provider gives none. */
  Row one(Uri document) {
    try (Cursor cursor = resolver.query(document, COLUMNS, null, null, null, null)) {
      return cursor != null && cursor.moveToFirst() ? new Row(cursor) : null;
    }
  }

  /** All of a folder's rows. A cloud provider first answers with what it has, marked as loading. */
  List<Row> in(Uri folder) throws IOException {
    Uri children =
        DocumentsContract.buildChildDocumentsUriUsingTree(
            folder, DocumentsContract.getDocumentId(folder));
    long start = System.nanoTime();
    while (true) {
      try (Cursor cursor = resolver.query(children, COLUMNS, null, null, null, null)) {
        if (cursor == null) throw new FileNotFoundException("The folder " + folder + " is gone.");
        Bundle extras = cursor.getExtras() != null ? cursor.getExtras() : Bundle.EMPTY;
        String error = extras.getString(DocumentsContract.EXTRA_ERROR);
        if (error != null)
          throw new IOException("The provider could not list " + folder + ": " + error);
        if (!extras.getBoolean(DocumentsContract.EXTRA_LOADING)) return read(cursor);
        long leftMs = timeoutMs - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (leftMs <= 0) {
          throw new BridgeException(
              "TIMEOUT", folder + " was still loading after " + timeoutMs + " ms. Try again.");
        }
        awaitChange(cursor, Math.min(leftMs, ASK_AGAIN_MS));
      }
    }
  }

  private static List<Row> read(Cursor cursor) {
    List<Row> rows = new ArrayList<>();
    while (cursor.moveToNext()) rows.add(new Row(cursor));
    return rows;
  }

  private void awaitChange(Cursor cursor, long limitMs) throws IOException {
    Semaphore changed = new Semaphore(0);
    ContentObserver observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean own) {
            changed.release();
          }
        };
    cursor.registerContentObserver(observer);
    try {
      for (long waited = 0; waited < limitMs; waited += CHECK_MS) {
        meter.check();
        if (changed.tryAcquire(CHECK_MS, TimeUnit.MILLISECONDS)) return;
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("Stopped while a folder was loading.", interrupted);
    } finally {
      cursor.unregisterContentObserver(observer);
    }
  }
}
