<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
  android:width="108dp" android:height="108dp" android:viewportWidth="72" android:viewportHeight="72">
  <group android:translateX="16" android:translateY="16">
    <path android:fillColor="#ffffff" android:pathData="M15.5 7h6.5l4.5 4.5V20H14V8.5A1.5 1.5 0 0 1 15.5 7Z" />
    <path android:fillColor="#a9dde6" android:pathData="m22 7 4.5 4.5H22Z" />
    <path android:fillColor="#ff9f5a" android:pathData="M7 21.5h26.5L29 28H10Z" />
    <path android:strokeColor="#a9dde6" android:strokeWidth="2" android:strokeLineCap="round"
      android:pathData="M7 32q3.25-2.4 6.5 0t6.5 0 6.5 0 6.5 0" />
  </group>
</vector>
