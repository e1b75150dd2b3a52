package dev.fileferry;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Exempts code from the build's API 24 check. Every caller must test {@code SDK_INT} first. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface NeedsApi {
  /** The lowest API level that has everything the code calls. */
  int value();
}
