# The components of the manifest are kept by rules that aapt2 writes, and OkHttp brings its own.
-keepclassmembers class * {
  @android.webkit.JavascriptInterface <methods>;
}
-keepattributes RuntimeVisibleAnnotations,AnnotationDefault,Signature,InnerClasses,EnclosingMethod
-keepclassmembers enum * {
  public static **[] values();
  public static ** valueOf(java.lang.String);
}
-repackageclasses

# Shrinking and renaming give nearly all of the saving, in a fraction of the time.
-dontoptimize

# The platform's classes are whole and not the SDK's stubs, so their private members name internals that are left out.
-dontwarn com.android.**,libcore.**,jdk.**,sun.**
