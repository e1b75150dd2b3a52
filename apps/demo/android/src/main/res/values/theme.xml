<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="night">#0c2633</color>
  <color name="sea">#0a6b80</color>

  <!-- A WebView tells its page that the system is dark only under a dark theme. -->
  <style name="System" parent="android:Theme.Material.Light.NoActionBar" />

  <style name="Ferry" parent="System">
    <item name="android:windowBackground">@color/night</item>
    <item name="android:statusBarColor">@color/night</item>
    <item name="android:navigationBarColor">@color/night</item>
  </style>
</resources>
