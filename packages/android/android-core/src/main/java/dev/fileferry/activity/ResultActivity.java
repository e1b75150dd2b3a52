package dev.fileferry.activity;

import android.app.Activity;

/** Starts other apps' activities and takes their results. */
public final class ResultActivity extends Activity implements Screens.Invisible {}
