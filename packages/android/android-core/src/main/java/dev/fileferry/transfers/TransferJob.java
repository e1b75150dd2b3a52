package dev.fileferry.transfers;

import android.app.job.JobParameters;
import android.app.job.JobService;
import android.content.Intent;

/** Where Android starts and stops background transfers, in a new process if need be. */
public final class TransferJob extends JobService {
  /** The action of the notification's button. */
  static final String CANCEL = "dev.fileferry.transfers.CANCEL";

  @Override
  public boolean onStartJob(JobParameters parameters) {
    Transfers.of(this).keeper.jobStarted(this, parameters);
    return true;
  }

  /** Asks to be run again. */
  @Override
  public boolean onStopJob(JobParameters parameters) {
    Transfers.of(this).keeper.jobStopped(parameters);
    return true;
  }

  @Override
  public int onStartCommand(Intent intent, int flags, int startId) {
    if (intent != null && CANCEL.equals(intent.getAction())) Transfers.of(this).cancelShown();
    stopSelf(startId);
    return START_NOT_STICKY;
  }
}
