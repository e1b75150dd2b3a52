package com.facebook.react.bridge;

import android.content.Context;
import android.content.ContextWrapper;

/** Stands in for React Native's class, which needs androidx and a running JavaScript engine. */
public final class ReactApplicationContext extends ContextWrapper {
  ReactApplicationContext(Context base) {
    super(base);
  }
}
