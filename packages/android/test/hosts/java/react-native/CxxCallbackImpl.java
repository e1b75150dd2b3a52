package com.facebook.react.bridge;

/** Stands in for React Native's class, which calls into C++. */
public final class CxxCallbackImpl {
  private final Callback target;

  CxxCallbackImpl(Callback target) {
    this.target = target;
  }

  public void invoke(Object... args) {
    target.invoke(args);
  }
}
