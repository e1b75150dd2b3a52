package com.facebook.react.bridge;

/** Stands in for React Native's class, whose maps live in C++. */
public final class Arguments {
  private Arguments() {}

  public static WritableMap createMap() {
    return new JavaOnlyMap();
  }
}
